import { forEachLine } from '../formats/text';
import { diagnosticOf, InputError, note, quoted, type Diagnostic } from '../model/diagnostics';
import type { Model } from '../model/model';
import { DeckState } from './deck-state';
import { Fields } from './fields';
import { statementsOn } from './syntax';
import { commandNamed, COMMANDS, WITHOUT_EFFECT } from './table';
import type { Folder } from './text-files';

export interface DeckOutcome {
  /** What was built, also when an error stopped the run. */
  readonly model: Model;
  readonly parameters: ReadonlyMap<string, number>;
  readonly listings: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

function runStatement(deck: DeckState, [word, ...texts]: string[]): void {
  const name = /^\S*$/.test(word) ? commandNamed(word.toUpperCase()) : undefined;
  if (name === undefined) {
    throw new InputError(
      `Camber does not support the command ${quoted(word)}. The run stops here.`,
    );
  }
  if (WITHOUT_EFFECT.includes(name)) {
    deck.passedOver.add(name);
    return;
  }
  const command = COMMANDS[name];
  command.run(deck, new Fields(name, command.fields, texts, deck.parameters));
}

/** Runs a deck to its end or to its first error. */
export function runDeck(text: string, folder?: Folder): DeckOutcome {
  const deck = new DeckState(folder);
  const { diagnostics, listings, passedOver } = deck;
  try {
    if (text.trim() === '') throw new InputError('The deck is empty.');
    forEachLine(text, (line, number) => {
      deck.line = number;
      for (const statement of statementsOn(line)) runStatement(deck, statement);
    });
  } catch (error) {
    diagnostics.push({ line: deck.line || undefined, ...diagnosticOf(error) });
  }
  if (passedOver.size > 0) {
    diagnostics.push(
      note(`Passed over, with no effect on the answer: ${[...passedOver].join(', ')}.`),
    );
  }
  return { model: deck.draft.model, parameters: deck.parameters.values, listings, diagnostics };
}
