import type { EensResult, Result } from '../analysis/result';
import { distinctCorners, nodeAtCorner } from '../elements/shell/corner-states';
import { vectorAt } from '../linalg/vector';
import type { Units } from '../model/number-text';
import { levelCaptions, writeContour, type ContourView } from '../results/contour-field';
import { CONTOUR_ITEMS } from '../results/contour-items';
import { hasValue } from '../results/plot';
import { cornerTable } from './corner-table';
import { contourRows } from './csv-rows';

/** A value that an element lacks is left blank. */
export function* writeCsv(result: Result): Iterable<string> {
  const { elements, nodeIds, coordinates } = result.model;
  const { rows, columns } = cornerTable(result.model, result);
  yield ['ELEMENT', 'NODE', 'X', 'Y', 'Z', ...columns.map(({ name }) => name)].join(',');
  for (const [row, { element, node }] of rows.entries()) {
    const place = [elements.ids[element], nodeIds[node], ...vectorAt(coordinates, node)];
    const cells = columns.map(({ values }) => (Number.isNaN(values[row]) ? '' : values[row]));
    yield [...place, ...cells].join(',');
  }
}

/** The field in view at each element's corners, in the units on screen. A capped value is left blank. */
export function* writeContourCsv(
  result: EensResult,
  view: ContourView,
  units: Units,
): Iterable<string> {
  const { model, field } = result;
  const { label, quantity, cap } = CONTOUR_ITEMS[view.item];
  const rows = contourRows(model, quantity, units);
  yield rows.heading([label, ...levelCaptions(view)]);
  writeContour(result, view);
  const most = Math.fround(cap?.(result) ?? Infinity);
  for (const element of result.elements) {
    for (const corner of distinctCorners(model, element)) {
      const value = field.values.array[corner];
      if (!hasValue(value)) continue;
      yield rows.row(element, nodeAtCorner(model, corner), value < most ? value : undefined);
    }
  }
}
