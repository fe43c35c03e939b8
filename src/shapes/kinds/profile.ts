import {
  add,
  addScaled,
  dot,
  GLOBAL_AXES,
  length,
  scale,
  subtract,
  unit,
  type Vector,
} from '../../linalg/vector';
import { checkPositive } from '../../model/checks';
import { InputError } from '../../model/diagnostics';
import { splinePoint } from './b-spline';
import { fieldsOf, positionFields, tidy, type ShapeKind } from './shape-kind';
import { inverseOf, sweep, widthHandle } from './sweep';

/** A spline in the X-Z plane, swept straight along Y. */
export interface Profile {
  /** The control points, at y = 0. */
  readonly points: readonly Vector[];
  readonly width: number;
  readonly keepsLength: boolean;
}

type Points = Profile['points'];

const [X, , Z] = GLOBAL_AXES;
/** High enough that the curvature, and so the stress, has no kink at a knot. */
const DEGREE = 5;
export const POINT_COUNTS = { fewest: 3, most: 16 };
const STEPS = { exact: 512, rough: 32 };
/** How far the other handles may be squeezed or spread to keep the length. */
const FACTORS = { least: 0.3, most: 30 };

/** The distance along the curve at evenly spaced values of its parameter. */
function distancesAlong(points: Points, steps: number): Float64Array {
  const distances = new Float64Array(steps + 1);
  let previous = points[0];
  for (let step = 1; step <= steps; step++) {
    const point = splinePoint(points, DEGREE, step / steps);
    distances[step] = distances[step - 1] + length(subtract(point, previous));
    previous = point;
  }
  return distances;
}

/** Chords fall short by the square of their size, so two sums give the limit. */
function curveLength(points: Points): number {
  const [coarse, fine] = [2, 4].map(
    (k) => distancesAlong(points, k * STEPS.rough)[k * STEPS.rough],
  );
  return fine + (fine - coarse) / 3;
}

function scaledTo(points: Points, centre: Vector, wanted: number): Points {
  const factor = wanted / curveLength(points);
  return points.map((point) => addScaled(centre, subtract(point, centre), factor));
}

/** Moving an end carries the curve with its chord, and the factor is on its rise from that chord. */
function buckling(points: Points, moved: number, to: Vector): (factor: number) => Points {
  const fixed = points[points.length - 1 - moved];
  const [before, after] = [points[moved], to].map((end) => subtract(end, fixed));
  const across = (chord: Vector): Vector => unit([-chord[2], 0, chord[0]]);
  return (factor) =>
    points.map((point) => {
      const offset = subtract(point, fixed);
      const along = scale(after, dot(offset, before) / dot(before, before));
      return addScaled(add(fixed, along), across(after), factor * dot(offset, across(before)));
    });
}

/** Moving an inner handle draws the others toward it, and the factor is on their distance in X. */
function drawingIn(points: Points, moved: number, to: Vector): (factor: number) => Points {
  return (factor) =>
    points.map(([x, y, z], k) => (k === moved ? to : [to[0] + factor * (x - to[0]), y, z]));
}

/** Moves one point, and the others as a sheet that cannot stretch would follow. */
function movedAtLength(points: Points, moved: number, to: Vector): Points {
  const wanted = curveLength(points);
  const last = points.length - 1;
  const isEnd = moved % last === 0 && length(subtract(points[0], points[last])) > wanted / 100;
  const follow = (isEnd ? buckling : drawingIn)(points, moved, to);
  let low = isEnd ? 0 : FACTORS.least;
  let high = FACTORS.most;
  const roughLength = (of: Points): number => distancesAlong(of, STEPS.rough)[STEPS.rough];
  const roughly = roughLength(points);
  for (let halving = 0; halving < 24; halving++) {
    const middle = (low + high) / 2;
    if (roughLength(follow(middle)) < roughly) low = middle;
    else high = middle;
  }
  // This makes the length exact, and takes up what the factor could not.
  return scaledTo(follow(low), to, wanted).with(moved, to);
}

export const profile: ShapeKind<Profile> = {
  label: 'Spline',
  family: 'Profile',
  divisions: [60, 28],
  initial(size) {
    const [step, rise] = [tidy(size / 5), tidy(size / 12)];
    const points = [0, 1, 2, -2, -1, 0].map((z, k): Vector => [step * k, 0, rise * z]);
    return { points, width: tidy(0.4 * size), keepsLength: true };
  },
  // u is in proportion to distance, so that the elements are of equal length.
  surface({ points, width }) {
    const distances = distancesAlong(points, STEPS.exact);
    if (!(distances[STEPS.exact] > 0)) {
      throw new InputError('The profile has no length. Move its handles apart.');
    }
    return sweep((u) => splinePoint(points, DEGREE, inverseOf(distances, u)), width);
  },
  fields(shape) {
    const { points } = shape;
    return [
      {
        label: 'Sheet length',
        quantity: 'length',
        value: curveLength(points),
        changed: (to) => ({
          points: scaledTo(points, points[0], checkPositive('Sheet length', to)),
        }),
      },
      fieldsOf(shape)('width', 'Width'),
    ];
  },
  handles({ points, width, keepsLength }) {
    const onCurve = points.map((position, k) => {
      const moved = (to: Vector): Partial<Profile> => ({
        points: keepsLength ? movedAtLength(points, k, to) : points.with(k, to),
      });
      const handle = { label: `Handle ${k + 1}`, position, directions: [Z, X], moved };
      return { ...handle, fields: positionFields(handle, [0, 2]) };
    });
    return [...onCurve, widthHandle(points[points.length - 1], width)];
  },
  guides: ({ points }) => [points],
  steps({ points }, handle) {
    if (handle >= points.length) return [];
    const next = Math.min(handle + 1, points.length - 1);
    const between = scale(add(points[next - 1], points[next]), 0.5);
    const more = { label: 'Add a handle', changes: { points: points.toSpliced(next, 0, between) } };
    const fewer = { label: 'Remove this handle', changes: { points: points.toSpliced(handle, 1) } };
    return [
      ...(points.length < POINT_COUNTS.most ? [more] : []),
      ...(points.length > POINT_COUNTS.fewest ? [fewer] : []),
    ];
  },
};
