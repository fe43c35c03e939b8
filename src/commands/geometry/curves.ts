// The shapes of lines.
import {
  add,
  addScaled,
  angleBetween,
  between,
  dot,
  length,
  scale,
  subtract,
  unit,
  type Vector,
} from '../../linalg/vector';
import { coordinatesIn, positionFrom, type CoordinateSystem } from '../../model/coordinate-systems';
import { InputError } from '../../model/diagnostics';

export interface Curve {
  /** The point at a share of its length. */
  readonly at: (share: number) => Vector;
  readonly length: number;
  /** The radians through which it turns. */
  readonly turn: number;
}

const SAMPLES = 256;

export function straightCurve(from: Vector, to: Vector): Curve {
  return { at: (share) => between(from, to, share), length: length(subtract(to, from)), turn: 0 };
}

/** From a path that may run at an uneven speed. */
export function measuredCurve(path: (share: number) => Vector): Curve {
  const chords = Array.from({ length: SAMPLES }, (_, k) =>
    subtract(path((k + 1) / SAMPLES), path(k / SAMPLES)),
  );
  const lengths = chords.map(length);
  const total = lengths.reduce((a, b) => a + b);
  const bends = chords.slice(1).map((chord, k) => angleBetween(chords[k], chord));
  const turn = (bends.reduce((a, b) => a + b) * SAMPLES) / (SAMPLES - 1);
  const isEven = lengths.every((size) => Math.abs(size * SAMPLES - total) < 1e-9 * total);
  function at(share: number): Vector {
    let [left, k] = [share * total, 0];
    while (k < SAMPLES - 1 && left > lengths[k]) left -= lengths[k++];
    return path((k + left / lengths[k]) / SAMPLES);
  }
  return { at: isEven ? path : at, length: total, turn };
}

/** Straight in the coordinates of a system, and the shorter way round. */
export function curveIn(system: CoordinateSystem, from: Vector, to: Vector): Curve {
  if (system.kind === 'cartesian') return straightCurve(from, to);
  const ends = [from, to].map((position) => [...coordinatesIn(system, position)]);
  const size = length(subtract(to, from));
  // A point on the axis has no angle of its own, so it takes the other end's.
  ends.forEach((end, k) => {
    const isSpherical = system.kind === 'spherical';
    if (isSpherical && end[0] < 1e-9 * size) end[2] = ends[1 - k][2];
    if (end[0] < 1e-9 * size || (isSpherical && Math.abs(end[2]) > 90 - 1e-7)) {
      end[1] = ends[1 - k][1];
    }
  });
  const sweep = ends[1][1] - ends[0][1];
  if (Math.abs(sweep) > 180 + 1e-7) ends[1][1] -= 360 * Math.sign(sweep);
  const [first, last] = ends.map(([a, b, c]): Vector => [a, b, c]);
  return measuredCurve((share) => positionFrom(system, between(first, last, share)));
}

/** Through a third point or, given a radius, with its centre on that point's side. */
export function arcCurve(from: Vector, to: Vector, third: Vector, radius: number): Curve {
  const middle = between(from, to, 0.5);
  const half = length(subtract(to, from)) / 2;
  const along = unit(subtract(to, from));
  const offset = subtract(third, middle);
  const aside = addScaled(offset, along, -dot(offset, along));
  if (!(length(aside) > 1e-9 * half)) {
    throw new InputError('The three keypoints of an arc must not lie in a line.');
  }
  if (radius !== 0 && Math.abs(radius) < half * (1 - 1e-9)) {
    throw new InputError(
      `A radius of ${Math.abs(radius)} cannot span these ends, which are ${2 * half} apart.`,
    );
  }
  const bulge = scale(unit(aside), radius > 0 ? -1 : 1);
  const depth =
    radius === 0
      ? (half * half - dot(offset, offset)) / (2 * length(aside))
      : Math.sqrt(Math.max(0, radius * radius - half * half));
  const centre = addScaled(middle, bulge, -depth);
  const [reach, turn] = [Math.hypot(half, depth), 2 * Math.atan2(half, depth)];
  function at(share: number): Vector {
    const angle = turn * (share - 0.5);
    return add(
      centre,
      addScaled(scale(bulge, reach * Math.cos(angle)), along, reach * Math.sin(angle)),
    );
  }
  return { at, length: reach * turn, turn };
}

/** A position moved by steps in the coordinates of a system. */
export function shiftedIn(system: CoordinateSystem, position: Vector, step: Vector): Vector {
  return positionFrom(system, add(coordinatesIn(system, position), step));
}

/**
 * The shares of a length at which its divisions meet, from 0 to 1. The ratio is that of the last
 * division to the first or, if negative, of the middle one to those at the ends.
 */
export function divisionShares(count: number, ratio = 1): number[] {
  const steps = Array.from({ length: count }, (_, k) =>
    ratio < 0 ? Math.min(k, count - 1 - k) : k,
  );
  const most = (ratio < 0 ? steps[count >> 1] : count - 1) || 1;
  const ends = [0];
  steps.forEach((step, k) => ends.push(ends[k] + Math.abs(ratio || 1) ** (step / most)));
  return ends.map((end) => end / ends[count]);
}
