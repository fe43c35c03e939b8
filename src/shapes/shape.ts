// A sheet that is made from a few numbers.
import { isResolved } from '../geometry/resolution';
import { indexOfMax } from '../linalg/dense';
import { angleBetween, RADIANS_PER_DEGREE, subtract, type Vector } from '../linalg/vector';
import { meshWarning, type Diagnostic } from '../model/diagnostics';
import { setGrain } from '../model/edits';
import type { Model } from '../model/model';
import { formatNumber } from '../model/number-text';
import { gridMesh, type Grid, type Surface } from './grid';
import { arcs } from './kinds/arcs';
import { cone } from './kinds/cone';
import { teardrop, uFold } from './kinds/folds';
import { patch } from './kinds/patch';
import { profile } from './kinds/profile';
import type { ShapeKind } from './kinds/shape-kind';
import { spiral } from './kinds/spiral';
import { twist } from './kinds/twist';
import { sheetModel } from './sheet';
import type { Stock } from './stock';

export const SHAPE_KINDS = { profile, arcs, cone, uFold, teardrop, twist, spiral, patch };

export type ShapeKindName = keyof typeof SHAPE_KINDS;

export type Shape = {
  [Name in ShapeKindName]: { readonly kind: Name } & Grid &
    ReturnType<(typeof SHAPE_KINDS)[Name]['initial']>;
}[ShapeKindName];

/** The mesh is built on the main thread, which a finer one would hold up. */
export const MOST_DIVISIONS = 500;
/** About this many steps along a line of the surface show what its mesh misses. */
const SURVEY_STEPS = 192;

/** The table's row for a shape, which always takes that shape's parameters. */
export function shapeKindOf({ kind }: Pick<Shape, 'kind'>): ShapeKind<Shape> {
  return SHAPE_KINDS[kind] as unknown as ShapeKind<Shape>;
}

export function initialShape(kind: ShapeKindName, size: number, element: Grid['element']): Shape {
  const { initial, divisions } = shapeKindOf({ kind });
  return { ...initial(size), kind, element, divisions } as Shape;
}

export function surfaceOf(shape: Shape): Surface {
  return shapeKindOf(shape).surface(shape);
}

/** The grain runs along u at the middle of the sheet. */
export function shapeModel(title: string, shape: Shape, stock: Stock): Model {
  const [columns, rows] = shape.divisions;
  const middle = 1 + (rows >> 1) * columns + (columns >> 1);
  const model = sheetModel(title, gridMesh(shape, surfaceOf(shape)), stock);
  return setGrain(model, { starts: new Map([[middle, 0]]), angle: 0 });
}

/** The degrees through which a curve turns within each of its divisions. */
function turnsAlong(curve: (t: number) => Vector, count: number): Float64Array {
  const perDivision = Math.ceil(SURVEY_STEPS / count);
  const steps = count * perDivision;
  const points = Array.from({ length: steps + 1 }, (_, step) => curve(step / steps));
  const turns = new Float64Array(count);
  for (let step = 1; step < steps; step++) {
    const before = subtract(points[step], points[step - 1]);
    const after = subtract(points[step + 1], points[step]);
    turns[Math.floor(step / perDivision)] += angleBetween(before, after) / RADIANS_PER_DEGREE;
  }
  return turns;
}

/** The analysis sees only the nodes, and a few of those can miss a bend altogether. */
export function shapeWarnings({ divisions }: Grid, surface: Surface): Diagnostic[] {
  return (surface.isRuled ? ['along'] : ['along', 'across']).flatMap((way, axis) => {
    const worstOfLines = [0, 0.5, 1].map((at) => {
      const line = (t: number): Vector => (axis === 0 ? surface(t, at) : surface(at, t));
      const turns = turnsAlong(line, divisions[axis]);
      const cell = indexOfMax(turns);
      const other = Math.round(at * (divisions[1 - axis] - 1));
      const [column, row] = axis === 0 ? [cell, other] : [other, cell];
      return { turn: turns[cell], element: 1 + row * divisions[0] + column };
    });
    const { turn, element } = worstOfLines[indexOfMax(worstOfLines.map(({ turn }) => turn))];
    if (isResolved(turn)) return [];
    const message =
      `The mesh does not follow the shape, which turns ${formatNumber(turn)}° within one ` +
      `division. Add divisions ${way} it, or ease the bend.`;
    return meshWarning(message, { element });
  });
}
