import type { Result } from '../analysis/result';
import { largestTranslation } from '../analysis/solve/nodal-vectors';
import { boundingSize } from '../linalg/vector';
import { counted, diagnosticOf, InputError } from '../model/diagnostics';
import type { Model } from '../model/model';
import { formatNumber } from '../model/number-text';
import { hasFailed, open } from './open';
import type { Subcommand } from './subcommand';

function countsByType({ elements, elementTypes }: Model): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const id of elements.types) {
    const name = elementTypes.get(id)?.name ?? `type ${id}`;
    counts[name] = (counts[name] ?? 0) + 1;
  }
  return counts;
}

function displacementOf(result: Result): { max: number } {
  return { max: result.kind === 'eens' ? 0 : largestTranslation(result.displacements) };
}

/** "2 materials, 1 section", without what there is none of. */
function listed(counts: Record<string, number>): string {
  const present = Object.entries(counts).filter(([, count]) => count > 0);
  return present.map(([noun, count]) => counted(count, noun)).join(', ');
}

function contentsOf(model: Model): Record<string, string> {
  return {
    Properties: listed({
      material: model.materials.size,
      section: model.sections.size + model.beamShapes.size + model.linkAreas.size,
      'real set': model.realSets.size,
      component: model.components.size,
    }),
    Loads: listed({
      'held node': model.supports.size,
      'loaded node': model.forces.size,
      'loaded element': model.pressures.size + model.shellPressures.size,
    }),
  };
}

export const info: Subcommand = {
  usage: 'info FILE',
  summary: 'Says what a file holds, without solving.',
  fileCount: 1,
  options: ['out-dir', 'json'],
  async run([file], options) {
    const opened = await open(file, options);
    const { format, model, counts, results, units, rows } = opened;
    const diagnostics = [...opened.diagnostics];
    if (counts.nodes === 0 && rows === undefined && !hasFailed(opened)) {
      diagnostics.push(
        diagnosticOf(new InputError('The file holds nothing that Camber can model.')),
      );
    }
    const elementTypes = countsByType(model);
    const extent = counts.nodes > 0 ? boundingSize(model.coordinates) : undefined;
    const displacement = results?.[0] && displacementOf(results[0]);
    const facts = {
      Format: format,
      Title: model.title.replace(/\p{C}/gu, ' '),
      Holds: listed({ node: counts.nodes, element: counts.elements, row: rows ?? 0 }),
      Types: Object.entries(elementTypes)
        .map(([name, count]) => `${count.toLocaleString('en')} of ${name}`)
        .join(', '),
      Extent: extent?.map((side) => formatNumber(side, 4, Math.max(...extent))).join(' × '),
      Units: units,
      ...contentsOf(model),
      Results:
        results &&
        displacement &&
        `${counted(results.length, 'set')}; the first moves at most ${formatNumber(displacement.max, 6)}`,
    };
    return {
      json: {
        diagnostics,
        ...counts,
        format,
        elementTypes,
        extent,
        units,
        rows,
        sets: results?.length,
        displacement,
      },
      lines: Object.entries(facts).flatMap(([name, text]) => (text ? `${name}: ${text}` : [])),
    };
  },
};
