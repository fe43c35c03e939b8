import type { DeckState } from './deck-state';
import type { Fields } from './fields';

export interface Command {
  /** The names of its fields in order, with "-" for one that it does not read. */
  readonly fields: readonly string[];
  readonly summary: string;
  readonly run: (deck: DeckState, fields: Fields) => void;
}

export type Commands = Readonly<Record<string, Command>>;

/** "R1", "R2", … */
export function numbered(stem: string, first: number, last: number): string[] {
  return Array.from({ length: last - first + 1 }, (_, k) => `${stem}${first + k}`);
}
