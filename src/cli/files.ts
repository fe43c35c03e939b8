import { closeSync, mkdirSync, openSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../model/diagnostics';
import { checkLimit } from '../model/limits';

const REASONS: Readonly<Partial<Record<string, string>>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};
const LINES_PER_WRITE = 4096;

function explainFailure<Value>(what: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code ? new InputError(`Cannot ${what}: ${REASONS[code] ?? message}.`) : error;
  }
}

export function readInput(path: string): Uint8Array {
  return explainFailure(`read ${path}`, () => {
    checkLimit('fileBytes', statSync(path).size);
    return readFileSync(path);
  });
}

/** Writes in pieces, since a large result is longer than a string may be. */
export function writeLines(path: string, lines: Iterable<string>): void {
  explainFailure(`write ${path}`, () => {
    mkdirSync(dirname(path), { recursive: true });
    const file = openSync(path, 'w');
    try {
      const waiting: string[] = [];
      for (const line of lines) {
        waiting.push(`${line}\n`);
        if (waiting.length === LINES_PER_WRITE) writeFileSync(file, waiting.splice(0).join(''));
      }
      writeFileSync(file, waiting.join(''));
    } finally {
      closeSync(file);
    }
  });
}
