// A sheet of fixed length, folded at its middle. The legs take what the bend leaves.
import { clamp } from '../../linalg/dense';
import {
  addScaled,
  GLOBAL_AXES,
  RADIANS_PER_DEGREE,
  scale,
  subtract,
  dot,
} from '../../linalg/vector';
import { InputError } from '../../model/diagnostics';
import { arc, chainCurve, chainLength, directionOf, jointsOf, type Segment } from './chain';
import {
  draggedLength,
  fieldsOf,
  NOT_NEGATIVE,
  tidy,
  within,
  type ShapeHandle,
  type ShapeKind,
} from './shape-kind';
import { sweep, widthHandle } from './sweep';

interface Fold {
  readonly length: number;
  readonly width: number;
  readonly radius: number;
}

export interface UFold extends Fold {
  /** Degrees; the legs are parallel at 180. */
  readonly angle: number;
}

export interface Teardrop extends Fold {
  /** Between the legs. */
  readonly gap: number;
  /** Of the reverse bends by which the legs close in. */
  readonly neckRadius: number;
}

const [, , Z] = GLOBAL_AXES;
/** A drag leaves the legs this share of the sheet. */
const LEAST_LEGS = 0.05;

/** It folds down and back, so that its top face is the outer one. */
function withLegs({ length }: Fold, bend: readonly Segment[]): Segment[] {
  const leg = { length: (length - chainLength(bend)) / 2, turn: 0 };
  if (leg.length > 0) return [leg, ...bend.filter((segment) => segment.length > 0), leg];
  throw new InputError(
    'The bend takes more than the whole sheet. Lengthen it, or ease the radius.',
  );
}

function uSegments(fold: UFold): Segment[] {
  return withLegs(fold, [arc(fold.radius, -fold.angle)]);
}

function teardropBend({ radius, gap, neckRadius }: Teardrop): Segment[] {
  if (gap > 2 * radius) throw new InputError('The gap can be at most twice the radius.');
  const neck = Math.acos((gap / 2 + neckRadius) / (radius + neckRadius)) / RADIANS_PER_DEGREE;
  return [arc(neckRadius, neck), arc(radius, -180 - 2 * neck), arc(neckRadius, neck)];
}

function teardropSegments(fold: Teardrop): Segment[] {
  return withLegs(fold, teardropBend(fold));
}

export const uFold: ShapeKind<UFold> = {
  label: 'U',
  family: 'Fold',
  divisions: [80, 16],
  initial: (size) => ({
    length: size,
    width: tidy(0.3 * size),
    radius: tidy(size / 10),
    angle: 180,
  }),
  surface: (fold) => sweep(chainCurve(uSegments(fold), 0), fold.width),
  fields(fold) {
    const field = fieldsOf(fold);
    return [
      field('length', 'Sheet length'),
      field('width', 'Width'),
      field('radius', 'Radius'),
      field('angle', 'Fold angle', within(1, 180, 'from 1° to 180°'), 'angle'),
    ];
  },
  handles(fold): ShapeHandle<UFold>[] {
    const { length, width, radius, angle } = fold;
    const [start, , bent, end] = jointsOf(uSegments(fold), 0);
    const mostArc = ((1 - LEAST_LEGS) * length) / RADIANS_PER_DEGREE;
    const swing = directionOf(end.heading - Math.PI / 2);
    const arm = Math.max(
      radius,
      dot(subtract(end.position, bent.position), directionOf(end.heading)),
    );
    return [
      {
        label: 'Radius handle',
        position: bent.position,
        directions: [Z],
        moved(to) {
          const dragged = draggedLength((radius * to[2]) / bent.position[2], radius);
          return { radius: Math.min(dragged, mostArc / angle) };
        },
      },
      {
        label: 'Angle handle',
        position: end.position,
        directions: [swing],
        moved(to) {
          const turn = dot(subtract(to, end.position), swing) / arm / RADIANS_PER_DEGREE;
          return { angle: clamp(angle + turn, 1, Math.min(180, mostArc / radius)) };
        },
      },
      widthHandle(start.position, width),
    ];
  },
};

export const teardrop: ShapeKind<Teardrop> = {
  label: 'Teardrop',
  family: 'Fold',
  divisions: [120, 12],
  initial(size) {
    const radius = tidy(size / 14);
    const gap = tidy(radius / 2);
    return { length: size, width: tidy(0.3 * size), radius, gap, neckRadius: tidy(2 * radius) };
  },
  surface: (fold) => sweep(chainCurve(teardropSegments(fold), 0), fold.width),
  fields(fold) {
    const field = fieldsOf(fold);
    return [
      field('length', 'Sheet length'),
      field('width', 'Width'),
      field('radius', 'Radius'),
      field('neckRadius', 'Neck radius'),
      field('gap', 'Gap', NOT_NEGATIVE),
    ];
  },
  handles(fold): ShapeHandle<Teardrop>[] {
    const { width, radius, gap } = fold;
    const joints = jointsOf(teardropSegments(fold), 0);
    const loop = joints[joints.length / 2 - 1];
    const centre = addScaled(loop.position, directionOf(loop.heading - Math.PI / 2), radius);
    return [
      {
        label: 'Radius handle',
        position: addScaled(centre, Z, radius),
        directions: [Z],
        moved: (to) => ({ radius: Math.max(gap / 2, draggedLength(to[2] - centre[2], radius)) }),
      },
      {
        label: 'Gap handle',
        position: scale(Z, -gap),
        directions: [Z],
        moved: (to) => ({ gap: clamp(-to[2], 0, 2 * radius) }),
      },
      widthHandle(joints[0].position, width),
    ];
  },
};
