import { scaled } from '../dense';
import { combined, type BlockMatrix } from '../sparse/block-matrix';
import type { Ldl } from '../sparse/ldl';
import { TILE } from '../sparse/panels';
import { Lanczos, type RitzPair } from './lanczos';

/** A x = λ B x, where A − σB is positive definite. */
export interface Pencil {
  readonly stiffness: BlockMatrix;
  readonly weight: BlockMatrix;
  readonly shift: number;
  /** A − σB */
  readonly shifted: BlockMatrix;
  /** The share by which rounding may move a value of λ − σ. */
  readonly rounding: number;
}

export interface Modes {
  /** The lowest λ above the shift, rising. There may be fewer than were asked for. */
  readonly values: number[];
  /** Scaled so that xᵀB x = 1. */
  readonly vectors: Float64Array[];
  /**
   * `proved`: a count of pivots showed that none below the last is missing. `unproved`: that count
   * disagreed. `stalled`: more may exist, but did not converge.
   */
  readonly status: 'proved' | 'unproved' | 'stalled';
  /** The lowest λ is at most this, also when it did not converge. */
  readonly bound: number;
}

/** Of the residual, beside θ. The error in θ is of the order of its square. */
const TOLERANCE = 1e-6;
/** A θ that is this small beside the largest is zero: λ is infinite, as for a DOF without mass. */
const NOTHING = 1e-13;
const MOST_RECOUNTS = 12;

/** The converged estimates from the top, and whether they are all that is wanted or all there are. */
function converged(
  pairs: readonly RitzPair[],
  count: number,
): { found: RitzPair[]; isDone: boolean } {
  const floor = NOTHING * Math.max(pairs[0].value, -pairs[pairs.length - 1].value);
  const end = pairs.findIndex(
    ({ value, residual }) => value <= floor || residual > TOLERANCE * value,
  );
  const found = pairs.slice(0, end < 0 ? pairs.length : end);
  const isExhausted = end >= 0 && pairs[end].value <= floor && pairs[end].residual <= floor;
  return { found, isDone: found.length >= count || isExhausted };
}

/** A level just under the last value and any that rounding cannot tell from it, as λ − σ. */
function levelBelow(values: readonly number[], rounding: number): number {
  const margin = Math.min(0.1, 1e-6 + 100 * rounding);
  let first = values.length - 1;
  while (first > 0 && values[first - 1] > values[first] * (1 - 2 * margin)) first--;
  return values[first] * (1 - margin);
}

/**
 * The lowest modes by shift-invert block Lanczos. A − μB then has one negative pivot for each λ
 * below μ, and where that count shows that some were missed, the search widens.
 */
export function lowestModes(
  factor: Ldl,
  pencil: Pencil,
  count: number,
  onProgress?: (fraction: number) => void,
): Modes {
  const { stiffness, weight, shift, shifted, rounding } = pencil;
  const lanczos = new Lanczos(factor.factorise(shifted), weight);
  let mostVectors = 6 * count + 160;
  let bound = Infinity;

  function iterate(isEnough: (found: RitzPair[]) => boolean): {
    found: RitzPair[];
    isDone: boolean;
  } {
    let next = Math.max(2 * count, lanczos.vectorCount) + 8;
    for (;;) {
      while (lanczos.vectorCount < next && !lanczos.isComplete) lanczos.step();
      const pairs = lanczos.estimates();
      if (pairs[0].value > 0) bound = shift + 1 / pairs[0].value;
      const { found, isDone } = converged(pairs, count);
      onProgress?.(Math.min(1, found.length / count));
      if (lanczos.isComplete || (isDone && isEnough(found))) return { found, isDone: true };
      if (lanczos.vectorCount >= mostVectors) return { found, isDone };
      // Each estimate solves a dense problem, so they thin out as the basis grows.
      next = 1.1 * lanczos.vectorCount;
    }
  }

  let isEnough: (found: RitzPair[]) => boolean = () => true;
  for (let recount = 0; ; recount++) {
    const { found, isDone } = iterate(isEnough);
    const kept = found.slice(0, count);
    const distances = kept.map(({ value }) => 1 / value);
    const vectors = lanczos.vectorsOf(kept).map((x, k) => scaled(x, Math.sqrt(distances[k])));
    const modes = { values: distances.map((distance) => shift + distance), vectors, bound };
    if (kept.length === 0) return { ...modes, status: isDone ? 'proved' : 'stalled' };

    // With fewer than were asked for, the count must also show that there are no more.
    const isAll = isDone && kept.length < count;
    const level = isAll ? 1e3 * distances[kept.length - 1] : levelBelow(distances, rounding);
    const existing = factor.factorise(combined(stiffness, -(shift + level), weight)).negativeCount;
    const below = (pairs: readonly RitzPair[]): number =>
      pairs.filter(({ value }) => 1 / value < level).length;
    if (existing === below(kept)) return { ...modes, status: isDone ? 'proved' : 'stalled' };
    if (existing < below(kept) || recount === MOST_RECOUNTS || lanczos.isComplete) {
      return { ...modes, status: 'unproved' };
    }
    factor.factorise(shifted);
    const missing = Math.min(existing, count) - below(kept);
    for (let added = 0; added < Math.max(1, missing); added += TILE) lanczos.widen();
    mostVectors = lanczos.vectorCount + 6 * count + 160;
    isEnough = (pairs) => below(pairs) > below(kept);
  }
}
