import { indices } from '../linalg/lists';
import type { Vector } from '../linalg/vector';
import { checkLimit } from '../model/limits';
import type { SheetMesh, ShellName } from './sheet';

export interface Grid {
  readonly element: ShellName;
  /** Elements along u and along v. */
  readonly divisions: readonly [u: number, v: number];
}

/** A position for each u and v from 0 to 1. The top face is on the side of r_u × r_v. */
export type Surface = (u: number, v: number) => Vector;

/** Steps along u and v from an element's first node to each of its nodes. */
const NODE_STEPS = {
  SHELL181: { order: 1, u: [0, 1, 1, 0], v: [0, 0, 1, 1] },
  SHELL281: { order: 2, u: [0, 2, 2, 0, 1, 2, 1, 0], v: [0, 0, 2, 2, 0, 1, 2, 1] },
};

/** The nodes row by row. A quadratic element has none at its centre. */
export function gridCoordinates({ element, divisions }: Grid, surface: Surface): Float64Array {
  const { order } = NODE_STEPS[element];
  const [columns, rows] = divisions.map((count) => order * count);
  const coordinates: number[] = [];
  for (let row = 0; row <= rows; row++) {
    const stride = row % order === 0 ? 1 : order;
    for (let column = 0; column <= columns; column += stride) {
      coordinates.push(...surface(column / columns, row / rows));
    }
  }
  return Float64Array.from(coordinates);
}

export function gridMesh(grid: Grid, surface: Surface): SheetMesh {
  const [columns, rows] = grid.divisions;
  checkLimit('elements', columns * rows);
  const { order, u, v } = NODE_STEPS[grid.element];
  const fullRow = order * columns + 1;
  const nodesPerBand = fullRow + (order - 1) * (columns + 1);
  function nodeId(column: number, row: number): number {
    const inBand = row % order === 0 ? column : fullRow + column / order;
    return 1 + nodesPerBand * Math.floor(row / order) + inBand;
  }
  const faces = Array.from(indices(columns * rows), (face) => {
    const column = order * (face % columns);
    const row = order * Math.floor(face / columns);
    return u.map((step, k) => nodeId(column + step, row + v[k]));
  });
  const coordinates = gridCoordinates(grid, surface);
  const ids = indices(coordinates.length / 3).map((node) => node + 1);
  return { element: grid.element, nodes: { ids, coordinates }, faces };
}
