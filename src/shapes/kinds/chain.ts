// A curve of lines and arcs in the X-Z plane, each leaving in the direction that the last arrived.
import { RADIANS_PER_DEGREE, ZERO, type Vector } from '../../linalg/vector';
import { inverseOf } from './sweep';

export interface Segment {
  readonly length: number;
  /** Degrees from X toward Z; 0 for a line. */
  readonly turn: number;
}

export interface Joint {
  readonly position: Vector;
  /** Radians from X toward Z. */
  readonly heading: number;
}

const SIZE_STEPS = 4096;
/** An arc's elements are at least this many times shorter than the whole curve's turn suggests. */
const TURN_PER_LENGTH = 1.5;
/** How fast elements may grow away from an arc, in wanted sizes of the whole length. */
const GROWTH = 6;

export function arc(radius: number, turn: number): Segment {
  return { length: radius * Math.abs(turn) * RADIANS_PER_DEGREE, turn };
}

export function radiusOf({ length, turn }: Segment): number {
  return length / Math.abs(turn * RADIANS_PER_DEGREE);
}

export function chainLength(segments: readonly Segment[]): number {
  return segments.reduce((sum, { length }) => sum + length, 0);
}

export function directionOf(heading: number): Vector {
  return [Math.cos(heading), 0, Math.sin(heading)];
}

/** The chord of an arc over its length. */
export function chordShare(halfTurn: number): number {
  return halfTurn === 0 ? 1 : Math.sin(halfTurn) / halfTurn;
}

function advanced({ position, heading }: Joint, { length, turn }: Segment, share: number): Joint {
  const halfTurn = (share * turn * RADIANS_PER_DEGREE) / 2;
  const chord = share * length * chordShare(halfTurn);
  const [x, , z] = directionOf(heading + halfTurn);
  return {
    position: [position[0] + chord * x, 0, position[2] + chord * z],
    heading: heading + 2 * halfTurn,
  };
}

/** The start, and the end of each segment. */
export function jointsOf(segments: readonly Segment[], slopeDegrees: number): Joint[] {
  const joints: Joint[] = [{ position: ZERO, heading: slopeDegrees * RADIANS_PER_DEGREE }];
  for (const [k, segment] of segments.entries()) joints.push(advanced(joints[k], segment, 1));
  return joints;
}

/**
 * A running count of elements along the curve. They are short on tight arcs, and grow steadily
 * away from them, so that a small fold in a long sheet is resolved.
 */
function elementTally(segments: readonly Segment[], starts: readonly number[]): Float64Array {
  const total = chainLength(segments);
  const sizes = segments.map((segment) => TURN_PER_LENGTH * radiusOf(segment));
  const tally = new Float64Array(SIZE_STEPS + 1);
  for (let step = 0; step < SIZE_STEPS; step++) {
    const distance = (total * (step + 0.5)) / SIZE_STEPS;
    let size = total;
    for (let k = 0; k < segments.length; k++) {
      const gap = Math.max(0, starts[k] - distance, distance - starts[k + 1]);
      // The size holds for a while past the arc, so that the fit at a joint sees an even mesh.
      size = Math.min(size, sizes[k] + GROWTH * Math.max(0, gap - sizes[k] / 4));
    }
    tally[step + 1] = tally[step] + 1 / size;
  }
  return tally;
}

export function chainCurve(segments: readonly Segment[], slope: number): (u: number) => Vector {
  const joints = jointsOf(segments, slope);
  const starts = joints.map((_, k) => chainLength(segments.slice(0, k)));
  const tally = elementTally(segments, starts);
  return (u) => {
    const distance = inverseOf(tally, u) * starts[segments.length];
    const k = segments.findLastIndex((_, index) => starts[index] <= distance);
    return advanced(joints[k], segments[k], (distance - starts[k]) / segments[k].length).position;
  };
}
