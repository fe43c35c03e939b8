import { Matrix } from 'ml-matrix';
import { accumulate, innerProduct, scaled } from '../dense';
import { spectrumOf } from './symmetric';

/** The motion q(t) = real · cos ωt − imaginary · sin ωt, with |real|² + |imaginary|² = 1. */
export interface ComplexMode {
  /** ω, in radians a unit of time. */
  readonly rate: number;
  readonly real: Float64Array;
  readonly imaginary: Float64Array;
}

/** Below this share of the highest rate, the square of a rate is rounding. */
const STILL = 3e-8;

/** |aᴴb|²: 1 for modes of one shape, whatever their phase, and 0 for unrelated ones. */
export function likeness(a: ComplexMode, b: ComplexMode): number {
  const inPhase = innerProduct(a.real, b.real) + innerProduct(a.imaginary, b.imaginary);
  const ahead = innerProduct(a.real, b.imaginary) - innerProduct(a.imaginary, b.real);
  return inPhase * inPhase + ahead * ahead;
}

/**
 * The modes of q̈ + G q̇ + Ω² q = 0, with G skew and Ω diagonal, rising and one for each conjugate
 * pair. For z = (Ω q, q̇) this is ż = S z with S skew, so SᵀS is symmetric and has each ω² twice.
 */
export function gyroscopicModes(rates: readonly number[], coupling: Matrix): ComplexMode[] {
  const size = rates.length;
  const system = new Matrix(2 * size, 2 * size).setSubMatrix(Matrix.mul(coupling, -1), size, size);
  rates.forEach((rate, k) => system.set(k, size + k, rate).set(size + k, k, -rate));
  const { values, vectors } = spectrumOf(system.transpose().mmul(system));
  const still = STILL * Math.sqrt(values[2 * size - 1]);
  const turned = system.mmul(vectors);
  const candidates = values.map((_, k) => ({
    state: Float64Array.from(vectors.getColumn(k)),
    change: Float64Array.from(turned.getColumn(k)),
  }));
  const lengthOf = (x: Float64Array): number => Math.sqrt(innerProduct(x, x));

  // A motion without stiffness stands still unless the spin couples it to another.
  const moving = candidates.filter(({ change }) => lengthOf(change) > still);
  const modes = Array.from({ length: size - (moving.length >> 1) }, (_, k): ComplexMode => {
    const real = new Float64Array(size).fill(1, k, k + 1);
    return { rate: 0, real, imaginary: new Float64Array(size) };
  });
  while (modes.length < size) {
    // Of vectors with one ω, those that earlier modes have used up are short.
    const { state, change } = moving.reduce((a, b) =>
      lengthOf(b.state) > lengthOf(a.state) + 0.1 ? b : a,
    );
    const rate = lengthOf(change) / lengthOf(state);
    const u = scaled(state, 1 / lengthOf(state));
    const w = scaled(change, 1 / lengthOf(change));
    for (const other of moving) {
      const [onU, onW] = [u, w].map((unit) => innerProduct(other.state, unit));
      accumulate(accumulate(other.state, u, -onU), w, -onW);
      accumulate(accumulate(other.change, w, -rate * onU), u, rate * onW);
    }
    const [real, imaginary] = [u.subarray(size), w.subarray(size)];
    const norm = Math.hypot(lengthOf(real), lengthOf(imaginary));
    modes.push({ rate, real: scaled(real, 1 / norm), imaginary: scaled(imaginary, -1 / norm) });
  }
  return modes.sort((a, b) => a.rate - b.rate);
}
