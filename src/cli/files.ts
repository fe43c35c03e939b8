import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Folder } from '../commands/folder';
import { InputError, quoted } from '../model/diagnostics';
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

/** By whatever names or links they are reached. */
export function isSameFile(path: string, other: string): boolean {
  if (!existsSync(path) || !existsSync(other)) return false;
  return realpathSync.native(path) === realpathSync.native(other);
}

/** In pieces, since a large result is longer than a string may be. */
function writeLines(path: string, lines: Iterable<string>): void {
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
}

/** The file takes its name once it is whole: a failure leaves the old one, and no link is followed. */
export function writeOutput(path: string, content: Uint8Array | Iterable<string>): void {
  explainFailure(`write ${path}`, () => {
    mkdirSync(dirname(path), { recursive: true });
    const partial = join(dirname(path), `.camber-${process.pid}.part`);
    try {
      if (content instanceof Uint8Array) writeFileSync(partial, content);
      else writeLines(partial, content);
      renameSync(partial, path);
    } finally {
      rmSync(partial, { force: true });
    }
  });
}

/** Decks come from Windows, where names ignore letter case. */
function findIn(folder: string, name: string): string | undefined {
  if (!existsSync(folder)) return undefined;
  const isNamed = (other: string): boolean => other.toLowerCase() === name.toLowerCase();
  const found = existsSync(join(folder, name)) ? name : readdirSync(folder).find(isNamed);
  const path = found && join(folder, found);
  return path && statSync(path, { throwIfNoEntry: false })?.isFile() ? path : undefined;
}

function checkPlain(name: string): string {
  if (name === basename(name) && !/^\.*$|\0/.test(name)) return name;
  throw new InputError(`${quoted(name)} cannot be the name of a deck's file.`);
}

/** Reads from the output folder, then from the deck's own, and writes only to the first. */
export function deckFolder(deckPath: string, outputFolder = '.'): Folder {
  return {
    read(name) {
      const path = explainFailure(
        `read ${checkPlain(name)}`,
        () => findIn(outputFolder, name) ?? findIn(dirname(deckPath), name),
      );
      return path === undefined ? undefined : readInput(path);
    },
    write: (name, content) => writeOutput(join(outputFolder, checkPlain(name)), content),
  };
}
