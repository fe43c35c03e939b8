import { GLOBAL_AXES } from '../../linalg/vector';
import { ruled } from '../grid';
import { CORNER_PLACES } from '../../model/sheet-point';
import { fieldsOf, positionFields, tidy, type ShapeHandle, type ShapeKind } from './shape-kind';

/** A rectangle in plan with straight edges, whose corners are lifted: a hyperbolic paraboloid. */
export interface Twist {
  readonly length: number;
  readonly width: number;
  /** Of the four corners, anticlockwise from the origin. */
  readonly lifts: readonly number[];
}

export const twist: ShapeKind<Twist> = {
  label: 'Twisted pane',
  family: 'Twist',
  divisions: [40, 24],
  initial: (size) => ({ length: size, width: tidy(size / 2), lifts: [0, 0, tidy(size / 12), 0] }),
  surface({ length, width, lifts: [a, b, c, d] }) {
    return ruled((u, v) => [
      u * length,
      v * width,
      (1 - v) * (a + u * (b - a)) + v * (d + u * (c - d)),
    ]);
  },
  fields(shape) {
    const field = fieldsOf(shape);
    return [field('length', 'Length'), field('width', 'Width')];
  },
  handles(shape) {
    const at = twist.surface(shape);
    return CORNER_PLACES.map(([u, v], k) => {
      const handle: ShapeHandle<Twist> = {
        label: `Corner ${k + 1}`,
        position: at(u, v),
        directions: [GLOBAL_AXES[2]],
        moved: (to) => ({ lifts: shape.lifts.with(k, to[2]) }),
      };
      return { ...handle, fields: positionFields(handle, [2]) };
    });
  },
};
