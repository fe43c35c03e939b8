import type { Result } from '../analysis/result';
import { readRst, writeRst } from '../formats/rst';
import { InputError, quoted, type Diagnostic } from '../model/diagnostics';
import type { DeckFolder } from './folder';
import { NoResult } from './no-result';

const LONGEST_NAME = 248;

export function checkFileName(name: string): string {
  if (name.length <= LONGEST_NAME) return name;
  throw new InputError(`A file name may have ${LONGEST_NAME} characters, not ${name.length}.`);
}

function stemOf(name: string): string {
  return name.replace(/\.rst$/i, '');
}

/** Results under their file names, which ignore letter case. Each file is a list of load steps or modes. */
export class ResultFiles {
  jobName = 'file';
  private readonly files = new Map<string, { name: string; steps: readonly Result[] }>();
  private readonly unwritten = new Set<string>();

  constructor(
    private readonly folder: DeckFolder,
    private readonly report: (diagnostics: readonly Diagnostic[]) => void,
  ) {}

  /** A blank name is the job's. The steps replace any file of that name. */
  write(given: string, steps: readonly Result[]): void {
    const name = `${stemOf(checkFileName(given || this.jobName))}.rst`;
    this.files.set(name.toLowerCase(), { name, steps });
    this.unwritten.add(name.toLowerCase());
  }

  /** Once a run, since a file grows with each load step. */
  flush(options: Parameters<typeof writeRst>[1]): void {
    for (const [key, { name, steps }] of this.files) {
      if (this.unwritten.delete(key) && steps.length > 0) {
        this.folder.outer?.write(name, writeRst(steps, options));
      }
    }
  }

  /** The file that holds a result, and its place there. */
  placeOf(result: Result): { fileName: string; set: number } {
    const file = [...this.files.values()].find(({ steps }) => steps.includes(result));
    return {
      fileName: file?.name ?? `${this.jobName}.rst`,
      set: file?.steps.indexOf(result) ?? -1,
    };
  }

  /** What the deck has solved itself is read from memory, where every depth is at hand. */
  read(given: string): readonly Result[] {
    const name = `${stemOf(given || this.jobName)}.rst`;
    const known = this.files.get(name.toLowerCase());
    if (known) return known.steps;
    const bytes = this.folder.bytesOf(name);
    if (bytes) {
      const { results, diagnostics } = readRst(bytes);
      this.report(diagnostics);
      this.files.set(name.toLowerCase(), { name, steps: results });
      return results;
    }
    if (this.files.size === 0 && !given) throw new NoResult();
    const others = [...this.files.values()].map((file) => quoted(stemOf(file.name)));
    const advice = others.length > 0 ? ` Choose one with FILE: ${others.join(', ')}.` : '';
    throw new NoResult(`There is no result file ${quoted(stemOf(name))}.${advice}`);
  }
}
