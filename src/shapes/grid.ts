import { indices } from '../linalg/lists';
import type { Vector } from '../linalg/vector';
import { checkLimit } from '../model/limits';
import type { SheetPoint } from '../model/sheet-point';
import type { SheetMesh, ShellName } from './sheet';

export interface Grid {
  readonly element: ShellName;
  /** Elements along u and along v. */
  readonly divisions: readonly [u: number, v: number];
}

/** A position for each u and v from 0 to 1. The top face is on the side of r_u × r_v. */
export interface Surface {
  (u: number, v: number): Vector;
  readonly isRuled?: true;
}

/** Marks a surface that is linear in v. Its grid then follows from two edges, many times faster. */
export function ruled(surface: Surface): Surface {
  return Object.assign(surface, { isRuled: true } as const);
}

/** Steps along u and v from an element's first node to each of its nodes. */
const NODE_STEPS = {
  SHELL181: { order: 1, u: [0, 1, 1, 0], v: [0, 0, 1, 1] },
  SHELL281: { order: 2, u: [0, 2, 2, 0, 1, 2, 1, 0], v: [0, 0, 2, 2, 0, 1, 2, 1] },
};

export function gridNodeCount({ element, divisions: [columns, rows] }: Grid): number {
  const { order } = NODE_STEPS[element];
  return (order * columns + 1) * (order * rows + 1) - (order - 1) * columns * rows;
}

/** Writes the points of one row, at every `stride`-th column, and returns where they end. */
type RowWriter = (into: Float64Array, at: number, v: number, stride: number) => number;

function rowsOf(surface: Surface, columns: number): RowWriter {
  return (into, at, v, stride) => {
    for (let column = 0; column <= columns; column += stride) {
      const point = surface(column / columns, v);
      for (let axis = 0; axis < 3; axis++) into[at++] = point[axis];
    }
    return at;
  };
}

function ruledRowsOf(surface: Surface, columns: number): RowWriter {
  const [near, far] = [0, 1].map((v) => {
    const edge = new Float64Array(3 * (columns + 1));
    rowsOf(surface, columns)(edge, 0, v, 1);
    return edge;
  });
  return (into, at, v, stride) => {
    for (let from = 0; from < near.length; from += 3 * stride) {
      for (let k = from; k < from + 3; k++) into[at++] = near[k] + v * (far[k] - near[k]);
    }
    return at;
  };
}

/** The nodes row by row. A quadratic element has none at its centre. */
export function gridCoordinates(grid: Grid, surface: Surface): Float64Array {
  const { order } = NODE_STEPS[grid.element];
  const [columns, rows] = grid.divisions.map((count) => order * count);
  const writeRow = (surface.isRuled ? ruledRowsOf : rowsOf)(surface, columns);
  const coordinates = new Float64Array(3 * gridNodeCount(grid));
  let at = 0;
  for (let row = 0; row <= rows; row++) {
    at = writeRow(coordinates, at, row / rows, row % order === 0 ? 1 : order);
  }
  return coordinates;
}

/** A grid asks for the same few values of u, or of v, again and again. */
export function remembered<Value>(find: (u: number) => Value): (u: number) => Value {
  const found = new Map<number, Value>();
  return (u) => {
    const known = found.get(u);
    if (known !== undefined) return known;
    const value = find(u);
    found.set(u, value);
    return value;
  };
}

/** The same place in the sheet, on a grid with other divisions. */
export function regridded({ element, s, t }: SheetPoint, from: Grid, to: Grid): SheetPoint {
  const cell = [(element % from.divisions[0]) + s, Math.floor(element / from.divisions[0]) + t];
  const [u, v] = cell.map((place, axis) => (place * to.divisions[axis]) / from.divisions[axis]);
  const [column, row] = [u, v].map((at, axis) => Math.min(Math.floor(at), to.divisions[axis] - 1));
  return { element: row * to.divisions[0] + column, s: u - column, t: v - row };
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
