import { runDeck } from '../commands/run-deck';
import { decodeText } from '../formats/text';
import { readInput } from './files';
import type { Subcommand } from './subcommand';

export const run: Subcommand = {
  usage: 'run DECK',
  summary: 'Runs an APDL deck and prints its listings.',
  takesFile: true,
  options: ['out-dir'],
  run(file) {
    const { model, parameters, listings, diagnostics } = runDeck(decodeText(readInput(file)));
    return {
      json: {
        diagnostics,
        parameters: Object.fromEntries(parameters),
        nodes: model.nodeIds.length,
        elements: model.elements.ids.length,
      },
      lines: listings,
    };
  },
};
