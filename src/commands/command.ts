import type { DeckState } from './deck-state';
import type { Fields } from './fields';

export interface Command {
  /** The names of its fields in order, with "-" for one that it does not read. */
  readonly fields: readonly string[];
  readonly summary: string;
  /** Set where MAPDL has no such command. Written decks depend on its name and its fields. */
  readonly isOwn?: true;
  readonly run: (deck: DeckState, fields: Fields) => void;
}

export type Commands = Readonly<Record<string, Command>>;

/** In a real set, or in the law of a material. */
export const MOST_CONSTANTS = 1000;

/** "R1", "R2", … */
export function numbered(stem: string, first: number, last: number): string[] {
  return Array.from({ length: last - first + 1 }, (_, k) => `${stem}${first + k}`);
}
