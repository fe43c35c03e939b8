import { clamp } from '../../linalg/dense';
import { dot, GLOBAL_AXES, RADIANS_PER_DEGREE, subtract, type Vector } from '../../linalg/vector';
import { ruled } from '../grid';
import { draggedLength, fieldsOf, tidy, within, type ShapeKind } from './shape-kind';

/** Part of a cone about Y, with its top face outward. Equal radii make a cylinder. */
export interface Cone {
  readonly nearRadius: number;
  readonly farRadius: number;
  /** Along the axis. */
  readonly length: number;
  /** Degrees round the axis. */
  readonly wrap: number;
}

const [, Y, Z] = GLOBAL_AXES;

/** Radians from the crown toward X. */
function outward(angle: number): Vector {
  return [Math.sin(angle), 0, Math.cos(angle)];
}

export const cone: ShapeKind<Cone> = {
  label: 'Cylinder or cone',
  family: 'Cone',
  divisions: [48, 28],
  initial: (size) => ({
    nearRadius: tidy(size / 3),
    farRadius: tidy(size / 2),
    length: tidy(size / 2),
    wrap: 120,
  }),
  surface({ nearRadius, farRadius, length, wrap }) {
    return ruled((u, v) => {
      const direction = outward((u - 0.5) * wrap * RADIANS_PER_DEGREE);
      const radius = nearRadius + v * (farRadius - nearRadius);
      return [radius * direction[0], v * length, radius * direction[2]];
    });
  },
  fields(shape) {
    const field = fieldsOf(shape);
    return [
      field('nearRadius', 'Near radius'),
      field('farRadius', 'Far radius'),
      field('length', 'Length'),
      field('wrap', 'Wrap', within(1, 360, 'from 1° to 360°'), 'angle'),
    ];
  },
  handles(shape) {
    const { nearRadius, farRadius, length, wrap } = shape;
    const at = cone.surface(shape);
    const round = outward((wrap / 2 + 90) * RADIANS_PER_DEGREE);
    return [
      {
        label: 'Near radius handle',
        position: at(0.5, 0),
        directions: [Z],
        moved: (to) => ({ nearRadius: draggedLength(to[2], nearRadius) }),
      },
      {
        label: 'Far radius handle',
        position: at(0.5, 1),
        directions: [Z],
        moved: (to) => ({ farRadius: draggedLength(to[2], farRadius) }),
      },
      {
        label: 'Length handle',
        position: at(1, 1),
        directions: [Y],
        moved: (to) => ({ length: draggedLength(to[1], length) }),
      },
      {
        label: 'Wrap handle',
        position: at(1, 0),
        directions: [round],
        moved(to) {
          const turn = dot(subtract(to, at(1, 0)), round) / nearRadius / RADIANS_PER_DEGREE;
          return { wrap: clamp(wrap + 2 * turn, 1, 360) };
        },
      },
    ];
  },
};
