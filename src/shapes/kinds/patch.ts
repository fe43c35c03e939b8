import { boundingSize, GLOBAL_AXES, weightedSum, type Vector } from '../../linalg/vector';
import { checkPositive } from '../../model/checks';
import { remembered } from '../grid';
import { evenControls, splinePoint, splineWeights } from './b-spline';
import {
  positionFields,
  tidy,
  type ShapeField,
  type ShapeHandle,
  type ShapeKind,
} from './shape-kind';

/** A cubic B-spline surface. */
export interface Patch {
  /** The control points, in rows along u. */
  readonly net: readonly (readonly Vector[])[];
}

const DEGREE = 3;
const [X, Y, Z] = GLOBAL_AXES;
/** The starting heights, as shares of the rise: a vault that flattens toward its far edge. */
const ARCH = [0, 0.6, 1.2, 0.6, 0];
const FLARE = [1, 0.85, 0.7, 0.55];

function columnsOf({ net }: Patch): Vector[][] {
  return net[0].map((_, column) => net.map((row) => row[column]));
}

function sizeField({ net }: Patch, axis: 0 | 1, label: string): ShapeField<Patch> {
  const value = boundingSize(net.flat(2))[axis];
  return {
    label,
    quantity: 'length',
    value,
    changed(size) {
      const factors = [1, 1].with(axis, checkPositive(label, size) / value);
      return { net: net.map((row) => row.map(([x, y, z]) => [factors[0] * x, factors[1] * y, z])) };
    },
  };
}

export const patch: ShapeKind<Patch> = {
  label: 'B-spline patch',
  family: 'Free form',
  divisions: [48, 32],
  initial(size) {
    const [width, rise] = [tidy(0.6 * size), tidy(size / 8)];
    const along = evenControls(ARCH.length, DEGREE);
    const net = evenControls(FLARE.length, DEGREE).map((v, row) =>
      along.map((u, column): Vector => [u * size, v * width, rise * ARCH[column] * FLARE[row]]),
    );
    return { net };
  },
  surface(shape) {
    const columns = columnsOf(shape);
    const weightsAt = remembered((u) => splineWeights(columns.length, DEGREE, u));
    const rowAt = remembered((v) => columns.map((column) => splinePoint(column, DEGREE, v)));
    return (u, v) => weightedSum(rowAt(v), weightsAt(u));
  },
  fields: (shape) => [sizeField(shape, 0, 'Length'), sizeField(shape, 1, 'Width')],
  handles: ({ net }) =>
    net.flatMap((points, row) =>
      points.map((position, column) => {
        const handle: ShapeHandle<Patch> = {
          label: `Handle ${'ABCDEFGH'[row]}${column + 1}`,
          position,
          directions: [Z, X, Y],
          moved: (to) => ({ net: net.with(row, points.with(column, to)) }),
        };
        return { ...handle, fields: positionFields(handle, [0, 1, 2]) };
      }),
    ),
  guides: (shape) => [...shape.net, ...columnsOf(shape)],
};
