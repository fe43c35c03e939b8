import type { EensResult } from '../analysis/result';
import { distinctCorners, nodeAtCorner } from '../elements/shell/corner-states';
import { faceOf } from '../geometry/face-mesh';
import { SheetReader } from '../results/sheet-values';
import { COMPONENT_NAMES } from '../results/sheet-items';

export interface CornerTable {
  /** One row for each corner of each element, three for a triangle. */
  readonly rows: readonly { element: number; node: number }[];
  readonly columns: readonly { name: string; values: readonly number[] }[];
}

/** Every stress item on the two outer faces, in global axes, as the result files hold them. */
export function cornerTable(result: EensResult): CornerTable {
  const { model } = result;
  const corners = [...result.elements].flatMap((element) => distinctCorners(model, element));
  const columns = (['TOP', 'BOT'] as const).flatMap((face) =>
    COMPONENT_NAMES.map((part) => {
      const view = { item: `S,${part}`, layer: 0, depth: face, system: 'global' } as const;
      const reader = new SheetReader(result, view);
      return { name: `S${part}_${face}`, values: corners.map((corner) => reader.at(corner)) };
    }),
  );
  const rows = corners.map((corner) => ({
    element: faceOf(corner),
    node: nodeAtCorner(model, corner),
  }));
  return { rows, columns };
}
