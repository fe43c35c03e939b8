import type { EensResult } from '../analysis/result';
import { faceOf, nextCorner } from '../geometry/face-mesh';
import { cornerValues, forEachCorner, nodeAtCorner } from '../results/sheet-values';
import { COMPONENT_NAMES } from '../results/sheet-items';

export interface CornerTable {
  /** One row for each corner of each element, three for a triangle. */
  readonly rows: readonly { element: number; node: number }[];
  readonly columns: readonly { name: string; values: readonly number[] }[];
}

/** Every stress item on the two outer faces, in global axes, as the result files hold them. */
export function cornerTable(result: EensResult): CornerTable {
  const { model } = result;
  const corners: number[] = [];
  forEachCorner(result, (corner) => {
    if (nodeAtCorner(model, corner) !== nodeAtCorner(model, nextCorner(corner)))
      corners.push(corner);
  });
  const columns = (['TOP', 'BOT'] as const).flatMap((face) =>
    COMPONENT_NAMES.map((part) => {
      const values = cornerValues(result, { item: `S,${part}`, face, system: 'global' });
      return { name: `S${part}_${face}`, values: corners.map((corner) => values[corner]) };
    }),
  );
  const rows = corners.map((corner) => ({
    element: faceOf(corner),
    node: nodeAtCorner(model, corner),
  }));
  return { rows, columns };
}
