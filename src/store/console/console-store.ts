// What the console shows. The code that fills it is loaded on demand.
import { create } from 'zustand';
import type { Printed } from '../../commands/printed';
import type { Diagnostic } from '../../model/diagnostics';
import type { Progress } from '../../worker/protocol';
import type { Design } from '../design';
import { useStore } from '../store';
import type { View } from '../view';

/** An action in the panels, whose commands are worked out when somebody looks. */
export type Pending =
  | { readonly kind: 'step'; readonly before: WeakRef<Design>; readonly after: WeakRef<Design> }
  | {
      readonly kind: 'view';
      readonly of: Pick<Design, 'kind' | 'analysis' | 'sourceUnits'>;
      readonly before: View;
      readonly after: View;
      readonly madeAt: number;
    };

export type Content =
  | Pending
  | { readonly kind: 'typed' | 'echo' | 'text' | 'heading'; readonly text: string }
  | { readonly kind: 'table'; readonly listing: Exclude<Printed, string> }
  | { readonly kind: 'message'; readonly diagnostic: Diagnostic };

export type Entry = Content & { readonly id: number };

interface ConsoleState {
  readonly entries: readonly Entry[];
  /** What has been typed, oldest first. */
  readonly typed: readonly string[];
  /** The scalar parameters, each with the text that would set it. */
  readonly parameters: ReadonlyMap<string, string>;
  readonly job?: Progress & { readonly cancel: () => void };
  /** The file in the editor. */
  readonly deckName: string;
  readonly showsEditor: boolean;
  /** The messages of the editor's last run, and the text that their lines are in. */
  readonly marks?: { readonly text: string; readonly diagnostics: readonly Diagnostic[] };
  /** A new object asks the editor to show that line. */
  readonly sought?: { readonly line: number };
}

const MOST_ENTRIES = 500;

export const useConsole = create<ConsoleState>(() => ({
  entries: [],
  typed: [],
  parameters: new Map(),
  deckName: 'deck.inp',
  showsEditor: false,
}));

let entriesMade = 0;

export function addEntries(contents: readonly Content[]): void {
  const added = contents.map((content) => ({ ...content, id: ++entriesMade }));
  useConsole.setState(({ entries }) => ({ entries: [...entries, ...added].slice(-MOST_ENTRIES) }));
}

export function isPending(entry: Content): entry is Pending {
  return entry.kind === 'step' || entry.kind === 'view';
}

export function editDeck(deckName: string): void {
  useConsole.setState({ deckName, showsEditor: true });
  useStore.setState({ drawer: 'console' });
}

/** Whether a message is about a line of the deck in the editor. */
export function isMarked({ marks }: ConsoleState, { line, message }: Diagnostic): boolean {
  const isSame = (mark: Diagnostic): boolean =>
    mark.line === line && message.includes(mark.message);
  return line !== undefined && marks?.diagnostics.some(isSame) === true;
}

export function showLine(line: number): void {
  editDeck(useConsole.getState().deckName);
  useConsole.setState({ sought: { line } });
}
