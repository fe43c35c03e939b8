import { evaluateEens } from '../analysis/eens';
import type { EensResult } from '../analysis/result';
import { nodeAtCorner } from '../elements/shell/corner-states';
import { counted, InputError, warning, type Diagnostic } from '../model/diagnostics';
import { formatNumber } from '../model/number-text';
import { writeWorst } from '../results/sheet-field';
import { MEASURES } from '../results/sheet-items';
import { estimateStretch } from '../results/sheet-stretch';
import { hasFailed, open } from './open';
import { outputTo } from './output';
import { PLATE_OPTIONS, plateFrom, replacementNotes, withPlate } from './plate';
import { UsageError, type Subcommand } from './subcommand';

/** The bending stress still holds where the stretch cannot be found. */
function stretchReport(result: EensResult): { max?: number; diagnostics: readonly Diagnostic[] } {
  try {
    const { peakStress, diagnostics } = estimateStretch(result);
    return { max: Math.abs(peakStress), diagnostics };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { diagnostics: [warning(error.message)] };
  }
}

export const eens: Subcommand = {
  usage: 'eens MESH --thickness T --young E --poisson NU [--out FILE]',
  summary: 'Gives the stress in a flat sheet that was bent to the shape of a mesh.',
  fileCount: 1,
  options: [...PLATE_OPTIONS, 'out', 'unit', 'out-dir', 'json'],
  async run([file], options) {
    const write = options.out === undefined ? undefined : outputTo(options.out, file, options);
    const plate = plateFrom('eens', options);
    const opened = await open(file, options);
    const { nodes, elements } = opened.counts;
    if (hasFailed(opened)) {
      return { json: { diagnostics: opened.diagnostics, nodes, elements }, lines: [] };
    }
    if (opened.rows !== undefined) {
      throw new InputError('This file is not a mesh: it holds only rows of numbers.');
    }
    if (!plate && opened.kind === 'mesh') {
      throw new UsageError('eens needs --thickness, --young and --poisson.');
    }
    const model = plate ? withPlate(opened.model, plate) : opened.model;
    const result = evaluateEens(model);
    const remarks = [
      ...opened.diagnostics,
      ...(plate ? replacementNotes(opened.model) : []),
      ...result.diagnostics,
      ...((await write?.({
        model,
        results: [result],
        analysis: { kind: 'eens' },
        units: opened.units,
      })) ?? []),
    ];
    writeWorst(result, MEASURES.S);
    const min = result.field.extreme(result.parts.flat(), -1);
    const max = result.field.extreme(result.parts.flat());
    const range = `from ${formatNumber(min.value, 4, max.value)} to ${formatNumber(max.value, 4)}`;
    const worstNode = model.nodeIds[nodeAtCorner(model, max.corner)];
    const stretch = stretchReport(result);
    const membrane =
      stretch.max === undefined
        ? 'not known'
        : formatNumber(stretch.max, 4, Math.max(stretch.max, max.value));
    return {
      json: {
        diagnostics: [...remarks, ...stretch.diagnostics],
        nodes,
        elements,
        bendingStress: { min: min.value, max: max.value },
        membraneStress: stretch.max === undefined ? undefined : { max: stretch.max },
      },
      lines: [
        `${counted(nodes, 'node')}, ${counted(elements, 'element')}`,
        `Largest principal bending stress on the outer faces: ${range}, at node ${worstNode}`,
        `Membrane stress from the stretch that the shape needs, on top of that: ${membrane}`,
      ],
    };
  },
};
