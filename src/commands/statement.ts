// From a statement to the command or the macro that it names.
import { InputError, quoted } from '../model/diagnostics';
import { archiveStatement } from './archives/archives';
import type { DeckState } from './deck-state';
import { ARGUMENTS, runMacro } from './language/macros';
import { Source } from './language/source';
import { NoResult } from './no-result';
import { commandNamed, COMMANDS, spelledCommand } from './table';
import { goWithoutResult } from './unsolved';
import { passOver } from './without-effect';

function runCommand(deck: DeckState, name: string, texts: string[]): void {
  if (!Object.hasOwn(COMMANDS, name)) return passOver(deck, name, texts);
  const command = COMMANDS[name];
  command.run(deck, deck.fieldsOf(name, command.fields, texts));
}

/** MAPDL lacks Camber's own commands, so a deck that was written for it may have macros of those names. */
function macroNamed(deck: DeckState, word: string, spelled?: string): Source | undefined {
  const yields = !spelled || (COMMANDS[spelled]?.isOwn && !deck.source.isOnOwnLine);
  const text = yields && /^\w+$/.test(word) ? deck.folder.find(`${word}.mac`) : undefined;
  return text === undefined ? undefined : new Source(text, `${word}.mac`);
}

export function interpret(deck: DeckState, given: string[]): void {
  const statement = archiveStatement(deck, given);
  if (!statement || statement[0].startsWith(':')) return;
  const [typed, ...texts] = statement;
  // A line that starts with a comma is the last command again.
  const word = deck.parameters.substituted(typed) || (deck.lastStatement[0] ?? '');
  const spelled = spelledCommand(word.toUpperCase());
  const macro = macroNamed(deck, word, spelled);
  const name = macro ? word : (spelled ?? commandNamed(word.toUpperCase()));
  if (!name) {
    throw new InputError(
      `Camber does not support the command ${quoted(word)}. The run stops here.`,
    );
  }
  try {
    if (macro) runMacro(deck, macro, deck.fieldsOf(word, ARGUMENTS, texts));
    else runCommand(deck, name, texts);
  } catch (error) {
    if (deck.run.solves || !(error instanceof NoResult)) throw error;
    goWithoutResult(deck, name, texts);
  }
  deck.lastStatement = [word, ...texts];
}
