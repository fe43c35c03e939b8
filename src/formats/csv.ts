import type { EensResult } from '../analysis/result';
import { vectorAt } from '../linalg/vector';
import { cornerTable } from './corner-table';

export function* writeCsv(result: EensResult): Iterable<string> {
  const { elements, nodeIds, coordinates } = result.model;
  const { rows, columns } = cornerTable(result);
  yield ['ELEMENT', 'NODE', 'X', 'Y', 'Z', ...columns.map(({ name }) => name)].join(',');
  for (const [row, { element, node }] of rows.entries()) {
    const place = [elements.ids[element], nodeIds[node], ...vectorAt(coordinates, node)];
    yield [...place, ...columns.map(({ values }) => values[row])].join(',');
  }
}
