import { clamp } from '../../linalg/dense';
import {
  cross,
  dot,
  GLOBAL_AXES,
  length,
  RADIANS_PER_DEGREE,
  subtract,
  type Vector,
} from '../../linalg/vector';
import { checkPositive } from '../../model/checks';
import {
  arc,
  chainCurve,
  chainLength,
  chordShare,
  directionOf,
  jointsOf,
  radiusOf,
  type Joint,
  type Segment,
} from './chain';
import {
  ANY_VALUE,
  draggedLength,
  fieldsOf,
  tidy,
  within,
  type ShapeField,
  type ShapeKind,
} from './shape-kind';
import { sweep, widthHandle } from './sweep';

/** Lines and arcs in the X-Z plane, swept straight along Y. */
export interface Arcs {
  readonly segments: readonly Segment[];
  /** Degrees from X toward Z, at the start. */
  readonly slope: number;
  readonly width: number;
  readonly keepsLength: boolean;
}

const [X, , Z] = GLOBAL_AXES;
export const MOST_SEGMENTS = 24;
const MOST_DRAGGED_TURN = 300;
const CHECK_TURN = within(-360, 360, 'from −360° to 360°');

function scaledTo(segments: readonly Segment[], wanted: number): Segment[] {
  const factor = wanted / chainLength(segments);
  return segments.map(({ length, turn }) => ({ length: factor * length, turn }));
}

/** The segment that leaves a joint and comes nearest to a point. A line stays a line. */
function reaching(segment: Segment, from: Joint, to: Vector, keepsLength: boolean): Segment {
  const chord = subtract(to, from.position);
  const tangent = directionOf(from.heading);
  const along = dot(chord, tangent);
  if (segment.turn === 0) return { length: draggedLength(along, segment.length), turn: 0 };
  const toChord = Math.atan2(cross(chord, tangent)[1], along) / RADIANS_PER_DEGREE;
  const turn = clamp(2 * toChord, -MOST_DRAGGED_TURN, MOST_DRAGGED_TURN);
  const through = length(chord) / chordShare((turn * RADIANS_PER_DEGREE) / 2);
  return { length: keepsLength ? segment.length : draggedLength(through, segment.length), turn };
}

function segmentFields({ segments }: Arcs, index: number): ShapeField<Arcs>[] {
  const segment = segments[index];
  const to = (next: Segment): Partial<Arcs> => ({ segments: segments.with(index, next) });
  const size: ShapeField<Arcs> = {
    label: 'Segment length',
    quantity: 'length',
    value: segment.length,
    changed: (value) => to({ ...segment, length: checkPositive('Segment length', value) }),
  };
  const turn: ShapeField<Arcs> = {
    label: 'Turn',
    quantity: 'angle',
    value: segment.turn,
    changed: (value) => to({ ...segment, turn: CHECK_TURN('Turn', value) }),
  };
  const radius: ShapeField<Arcs> = {
    label: 'Radius',
    quantity: 'length',
    value: radiusOf(segment),
    changed: (value) => to(arc(checkPositive('Radius', value), segment.turn)),
  };
  return segment.turn === 0 ? [size, turn] : [size, turn, radius];
}

export const arcs: ShapeKind<Arcs> = {
  label: 'Lines and arcs',
  family: 'Profile',
  divisions: [100, 16],
  initial(size) {
    const line = { length: tidy(size / 5), turn: 0 };
    const segments = [line, arc(tidy(size / 2), -60), line];
    return { segments, slope: 30, width: tidy(0.4 * size), keepsLength: false };
  },
  surface: ({ segments, slope, width }) => sweep(chainCurve(segments, slope), width),
  fields(shape) {
    const field = fieldsOf(shape);
    return [
      {
        label: 'Sheet length',
        quantity: 'length',
        value: chainLength(shape.segments),
        changed: (to) => ({
          segments: scaledTo(shape.segments, checkPositive('Sheet length', to)),
        }),
      },
      field('width', 'Width'),
      field('slope', 'Starting slope', ANY_VALUE, 'angle'),
    ];
  },
  handles(shape) {
    const { segments, slope, width, keepsLength } = shape;
    const joints = jointsOf(segments, slope);
    const atEnds = segments.map((segment, k) => ({
      label: `End of ${segment.turn === 0 ? 'line' : 'arc'} ${k + 1}`,
      position: joints[k + 1].position,
      directions: segment.turn === 0 ? [directionOf(joints[k].heading)] : [Z, X],
      fields: segmentFields(shape, k),
      moved(to: Vector) {
        const next = segments.with(k, reaching(segment, joints[k], to, keepsLength));
        return { segments: keepsLength ? scaledTo(next, chainLength(segments)) : next };
      },
    }));
    return [...atEnds, widthHandle(joints[0].position, width)];
  },
  steps({ segments }, handle) {
    if (handle >= segments.length) return [];
    const size = tidy(chainLength(segments) / 5);
    const adding = (label: string, added: Segment): { label: string; changes: Partial<Arcs> } => ({
      label,
      changes: { segments: segments.toSpliced(handle + 1, 0, added) },
    });
    const more = [
      adding('Add a line', { length: size, turn: 0 }),
      adding('Add an arc', arc(2 * size, 30)),
    ];
    const fewer = { label: 'Remove', changes: { segments: segments.toSpliced(handle, 1) } };
    return [
      ...(segments.length < MOST_SEGMENTS ? more : []),
      ...(segments.length > 1 ? [fewer] : []),
    ];
  },
};
