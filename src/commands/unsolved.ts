// A deck that is only opened is not solved, so some of its commands lack the results that they read.
import type { DeckState } from './deck-state';
import { FLOW_COMMANDS } from './language/flow';
import { PARAMETER_COMMANDS } from './language/parameter-commands';
import { WRITING_COMMANDS } from './language/writing';
import { POST_COMMANDS } from './table';

/** The first field of each names the parameter that it sets. */
const SETTERS = ['*SET', '*GET', '*VGET', '*VFILL'];
/** The model is the same without them. */
const REPORTING = { ...PARAMETER_COMMANDS, ...WRITING_COMMANDS, ...POST_COMMANDS };

/** In place of a command that needed a result. */
export function goWithoutResult(deck: DeckState, name: string, [target]: readonly string[]): void {
  const reason = `${name} depends on results, and the deck is not solved here`;
  if (SETTERS.includes(name)) {
    deck.parameters.withhold(target, name.startsWith('*V'));
  } else if (Object.hasOwn(FLOW_COMMANDS, name)) {
    deck.warn(`${reason}, so it is read no further. Run it to get the rest.`);
    deck.stop();
  } else if (!Object.hasOwn(REPORTING, name)) {
    deck.warn(`${reason}, so that command is left out. Run the deck to include it.`);
  }
}
