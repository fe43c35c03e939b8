import { clamp } from '../../linalg/dense';
import {
  dot,
  GLOBAL_AXES,
  RADIANS_PER_DEGREE,
  subtract,
  unit,
  type Vector,
} from '../../linalg/vector';
import {
  draggedLength,
  fieldsOf,
  NOT_NEGATIVE,
  tidy,
  within,
  type ShapeHandle,
  type ShapeKind,
} from './shape-kind';

/**
 * A straight strip wound at an angle round the X axis: a helix, a clock spring, or both at once.
 * Its cross-section is the involute of a circle, so it never has to stretch.
 */
export interface Spiral {
  readonly length: number;
  readonly width: number;
  /** Of curvature, at the start. */
  readonly radius: number;
  /** What that radius gains in each turn. */
  readonly growth: number;
  /** Degrees between the strip and the way round. At 0 it winds upon itself. */
  readonly lead: number;
}

const MOST_LEAD = 80;

export const spiral: ShapeKind<Spiral> = {
  label: 'Spiral strip',
  family: 'Spiral',
  divisions: [180, 8],
  initial: (size) => ({
    length: tidy(2 * size),
    width: tidy(size / 8),
    radius: tidy(size / 10),
    growth: tidy(size / 50),
    lead: 20,
  }),
  surface({ length, width, radius, growth, lead }) {
    const [cos, sin] = [Math.cos(lead * RADIANS_PER_DEGREE), Math.sin(lead * RADIANS_PER_DEGREE)];
    const perRadian = growth / (2 * Math.PI);
    return (u, v) => {
      const round = u * length * cos + (1 - v) * width * sin;
      const here = Math.sqrt(radius * radius + 2 * perRadian * round);
      const angle = (2 * round) / (here + radius);
      const up = Math.cos(angle);
      const side = Math.sin(angle);
      const along = u * length * sin - (1 - v) * width * cos;
      return [along, -(here * side + perRadian * up), here * up - perRadian * side];
    };
  },
  fields(shape) {
    const field = fieldsOf(shape);
    return [
      field('length', 'Strip length'),
      field('width', 'Width'),
      field('radius', 'Radius'),
      field('growth', 'Growth a turn', NOT_NEGATIVE),
      field('lead', 'Lead angle', within(0, MOST_LEAD, `from 0° to ${MOST_LEAD}°`), 'angle'),
    ];
  },
  handles(shape): ShapeHandle<Spiral>[] {
    const { length, width, radius } = shape;
    const at = spiral.surface(shape);
    const across = unit(subtract(at(0, 0), at(0, 0.01)));
    const travel = (to: Vector, from: Vector, way: Vector): number => dot(subtract(to, from), way);
    const [X, , Z] = GLOBAL_AXES;
    return [
      {
        label: 'Radius handle',
        position: at(0, 1),
        directions: [Z],
        moved: (to) => ({ radius: draggedLength(to[2], radius) }),
      },
      {
        label: 'Lead handle',
        position: at(1, 1),
        directions: [X],
        moved: (to) => ({
          lead: Math.min(MOST_LEAD, Math.asin(clamp(to[0] / length, 0, 1)) / RADIANS_PER_DEGREE),
        }),
      },
      {
        label: 'Width handle',
        position: at(0, 0),
        directions: [across],
        moved: (to) => ({ width: draggedLength(width + travel(to, at(0, 0), across), width) }),
      },
    ];
  },
};
