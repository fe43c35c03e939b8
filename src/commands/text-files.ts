import { InputError, quoted } from '../model/diagnostics';

/** Where a deck's text files come from and go to. */
export interface Folder {
  read(name: string): string;
  write(name: string, lines: readonly string[]): void;
}

/** A deck names its files without a folder, and so cannot reach outside its own. */
function checkName(name: string): string {
  if (!/[\\/:]/.test(name) && !name.startsWith('.')) return name;
  throw new InputError(`${quoted(name)} must be a plain file name, without a folder.`);
}

/** What the deck has written itself is read first. */
export class TextFiles implements Folder {
  private readonly written = new Map<string, readonly string[]>();

  constructor(private readonly folder?: Folder) {}

  read(name: string): string {
    const text =
      this.written.get(checkName(name).toLowerCase())?.join('\n') ?? this.folder?.read(name);
    if (text === undefined) throw new InputError(`There is no file ${quoted(name)}.`);
    return text;
  }

  write(name: string, lines: readonly string[]): void {
    this.written.set(checkName(name).toLowerCase(), lines);
    this.folder?.write(name, lines);
  }
}
