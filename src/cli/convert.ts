import { extname } from 'node:path';
import { writerOf, WRITERS } from '../formats/writers';
import { counted, InputError, note } from '../model/diagnostics';
import { hasFailed, open } from './open';
import { outputTo } from './output';
import { PLATE_OPTIONS, plateFrom, replacementNotes, withPlate } from './plate';
import type { Subcommand } from './subcommand';

const NO_SECTION =
  'A mesh has no section or material. Give them with --thickness, --young and --poisson.';

function needsSections(file: string): boolean {
  const writer = writerOf(extname(file));
  return writer === WRITERS.deck || writer === WRITERS.archive;
}

export const convert: Subcommand = {
  usage: 'convert IN OUT [--thickness T --young E --poisson NU]',
  summary: 'Writes a file again in another format, without solving.',
  fileCount: 2,
  options: [...PLATE_OPTIONS, 'unit', 'out-dir', 'json'],
  async run([input, output], options) {
    const write = outputTo(output, input, options);
    const plate = plateFrom('convert', options);
    const opened = await open(input, options);
    const { model, counts, kind } = opened;
    const diagnostics = [...opened.diagnostics];
    if (hasFailed(opened)) return { json: { diagnostics, ...counts }, lines: [] };
    if (counts.nodes === 0) throw new InputError('The file holds no model to convert.');
    if (plate && opened.results) {
      throw new InputError(
        'The results in this file belong to its own sections. Use eens to give it others.',
      );
    }
    if (plate) diagnostics.push(...replacementNotes(model));
    else if (kind === 'mesh' && needsSections(output)) diagnostics.push(note(NO_SECTION));
    const remarks = await write({ ...opened, model: plate ? withPlate(model, plate) : model });
    diagnostics.push(...remarks);
    return {
      json: { diagnostics, ...counts },
      lines: [
        `Wrote ${output}: ${counted(counts.nodes, 'node')}, ${counted(counts.elements, 'element')}`,
      ],
    };
  },
};
