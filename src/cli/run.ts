import { printedText } from '../commands/printed';
import { runDeck } from '../commands/run-deck';
import { recognise } from '../formats/formats';
import { decodeText } from '../formats/text';
import { InputError } from '../model/diagnostics';
import { deckFolder, readInput } from './files';
import type { Subcommand } from './subcommand';

export const run: Subcommand = {
  usage: 'run DECK',
  summary: 'Runs an APDL deck and prints its listings.',
  fileCount: 1,
  options: ['out-dir', 'json'],
  run([file], options) {
    const bytes = readInput(file);
    const format = recognise(bytes);
    if (format && ['mesh', 'results', 'project'].includes(format.kind)) {
      throw new InputError(
        `This is no APDL deck: its format is ${format.name}. Use info, eens or convert.`,
      );
    }
    const folder = deckFolder(file, options['out-dir']);
    const { counts, parameters, listings, diagnostics } = runDeck(decodeText(bytes), folder);
    return {
      json: { diagnostics, parameters: Object.fromEntries(parameters), ...counts },
      lines: listings.map(printedText),
    };
  },
};
