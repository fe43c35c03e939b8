import { OWN_LINE, statementsOn } from './syntax';

/** Where the reading has got to. */
interface Mark {
  readonly offset: number;
  readonly line: number;
  /** The statements of that line that are still to come. */
  readonly waiting: readonly string[][];
}

/** A `*DO`, `*DOWHILE` or `*IF` that has been entered. */
export interface Block {
  readonly line: number;
  /** Of a loop: where its body starts, and the step to its next round, which says if there is one. */
  readonly loop?: { readonly start: Mark; readonly advance: () => boolean };
}

/** A deck or a macro, read as it runs, so that a large one is never held as statements. */
export class Source {
  line = 0;
  /** Where the next line starts. */
  offset = 0;
  readonly blocks: Block[] = [];
  private waiting: readonly string[][] = [];

  constructor(
    readonly text: string,
    /** Of its file; absent for the text that was run. */
    readonly name?: string,
  ) {}

  nextLine(): string | undefined {
    const { text, offset } = this;
    if (offset >= text.length) return undefined;
    const found = text.indexOf('\n', offset);
    const end = found < 0 ? text.length : found;
    this.offset = end + 1;
    this.line++;
    return text.slice(offset, end);
  }

  nextStatement(): string[] | undefined {
    while (this.waiting.length === 0) {
      const line = this.nextLine();
      if (line === undefined) return undefined;
      this.waiting = statementsOn(line);
    }
    const [statement] = this.waiting;
    this.waiting = this.waiting.slice(1);
    return statement;
  }

  /** Whether the line that was read last is marked as Camber's alone. */
  get isOnOwnLine(): boolean {
    const { text, offset } = this;
    return OWN_LINE.test(text.slice(text.lastIndexOf('\n', offset - 2) + 1, offset));
  }

  mark(): Mark {
    const { offset, line, waiting } = this;
    return { offset, line, waiting };
  }

  seek({ offset, line, waiting }: Mark): void {
    Object.assign(this, { offset, line, waiting });
  }

  /** Nothing more is read, and no block is left open. */
  end(): void {
    this.seek({ offset: this.text.length, line: this.line, waiting: [] });
    this.blocks.length = 0;
  }
}
