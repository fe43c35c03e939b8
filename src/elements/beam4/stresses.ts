import type { Beam } from './beam';
import { resultantsAt, type LoadedBeam, type Resultants } from './response';

export interface SpanPeak {
  readonly value: number;
  /** Where it is, from 0 at I to 1 at J. */
  readonly xi: number;
}

/** Between two steps in its load, a force diagram is at most cubic, so these samples miss no hump. */
const SAMPLES = 8;
const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** A peak is flat, so its value has twice as many right digits as its place. */
const PLACE_TOLERANCE = 1e-7;
const BESIDE = 1e-12;

/** σ = Fx / A − Mz y / IZZ + My z / IYY */
export function fibreStress(
  { stock: { constants } }: Beam,
  forces: Resultants,
  y: number,
  z: number,
): number {
  return (
    forces[0] / constants.AREA - (forces[5] * y) / constants.IZZ + (forces[4] * z) / constants.IYY
  );
}

/**
 * SMAX, or with a sign of −1 SMIN: at the section's own extreme fibres, or the corners of TKY ×
 * TKZ.
 */
export function extremeStress(beam: Beam, forces: Resultants, sign: 1 | -1): number {
  const { outline, constants } = beam.stock;
  if (outline.radius !== undefined) {
    const bending = (Math.hypot(forces[4], forces[5]) * outline.radius) / constants.IYY;
    return forces[0] / constants.AREA + sign * bending;
  }
  let most = -Infinity;
  for (const fibre of outline.fibres) {
    most = Math.max(most, sign * fibreStress(beam, forces, fibre[0], fibre[1]));
  }
  return sign * most;
}

/** The largest shear stress from torque; NaN unless the section's shape is known. */
export function torsionalStress({ stock: { outline } }: Beam, forces: Resultants): number {
  return Math.abs(forces[3]) / (outline.torsionModulus ?? NaN);
}

/** √(σ² + 3τ²) of the largest σ and τ. It is exact for a round section, and else on the safe side. */
export function equivalentStress(beam: Beam, forces: Resultants): number {
  const normal = Math.max(extremeStress(beam, forces, 1), -extremeStress(beam, forces, -1));
  return Math.hypot(normal, Math.sqrt(3) * torsionalStress(beam, forces));
}

function higher(a: SpanPeak, b: SpanPeak): SpanPeak {
  return b.value > a.value ? b : a;
}

/** Golden-section search for the top of one hump. */
function climb(at: (xi: number) => SpanPeak, from: number, to: number): SpanPeak {
  let [low, high] = [from, to];
  let left = at(high - GOLDEN * (high - low));
  let right = at(low + GOLDEN * (high - low));
  while (high - low > PLACE_TOLERANCE) {
    if (left.value > right.value) {
      high = right.xi;
      right = left;
      left = at(high - GOLDEN * (high - low));
    } else {
      low = left.xi;
      left = right;
      right = at(low + GOLDEN * (high - low));
    }
  }
  return higher(left, right);
}

/** The places at which a beam's load starts, ends or steps, with its two ends, rising. */
export function loadSteps({ loading, length }: LoadedBeam): number[] {
  const starts = loading?.terms.map(({ start }) => start / length) ?? [];
  return [...new Set([0, ...starts, 1])].sort((a, b) => a - b);
}

/**
 * The greatest of a smooth function along a beam, which may jump or kink only at steps in its load.
 */
export function peakAlong(beam: LoadedBeam, valueAt: (xi: number) => number): SpanPeak {
  const at = (xi: number): SpanPeak => ({ value: valueAt(xi), xi });
  const steps = loadSteps(beam);
  let best = higher(at(0), at(1));
  for (let piece = 1; piece < steps.length; piece++) {
    const from = steps[piece - 1] + BESIDE;
    const stride = (steps[piece] - BESIDE - from) / SAMPLES;
    const samples = Array.from({ length: SAMPLES + 1 }, (_, k) => at(from + k * stride));
    samples.forEach((sample, k) => {
      const [before, after] = [samples[k - 1] ?? sample, samples[k + 1] ?? sample];
      if (sample.value < before.value || sample.value < after.value) return;
      best = higher(best, sample);
      const isLevel = sample.value === before.value && sample.value === after.value;
      if (isLevel) return;
      // At the end of a piece, a slope that still rises leaves no hump to climb.
      const inward = (k === 0 ? 1 : -1) * PLACE_TOLERANCE;
      if (k % SAMPLES === 0 && valueAt(sample.xi + inward) < sample.value) return;
      best = higher(best, climb(at, before.xi, after.xi));
    });
  }
  return best;
}

/**
 * The greatest of a stress that is convex in the resultants. With none but end loads, that is at an
 * end.
 */
export function peakStress(beam: LoadedBeam, of: (forces: Resultants) => number): SpanPeak {
  const valueAt = (xi: number): number => of(resultantsAt(beam, xi));
  if (beam.loading?.terms.length) return peakAlong(beam, valueAt);
  return higher({ value: valueAt(0), xi: 0 }, { value: valueAt(1), xi: 1 });
}
