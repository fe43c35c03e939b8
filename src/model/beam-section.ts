import type { RealSet } from './model';

/** BEAM4's real constants, in the order of `R` and `RMORE`. */
const BEAM_CONSTANTS = [
  'AREA',
  'IZZ',
  'IYY',
  'TKZ',
  'TKY',
  'THETA',
  'ISTRN',
  'IXX',
  'SHEARZ',
  'SHEARY',
  'SPIN',
  'ADDMAS',
] as const;

export type BeamConstants = Readonly<Record<(typeof BEAM_CONSTANTS)[number], number>>;

export function beamConstants({ values }: RealSet): BeamConstants {
  const named = BEAM_CONSTANTS.map((name, position) => [name, values[position] ?? 0]);
  return Object.fromEntries(named) as BeamConstants;
}

export function withBeamConstants(set: RealSet, changes: Partial<BeamConstants>): RealSet {
  const constants = { ...beamConstants(set), ...changes };
  return { ...set, values: BEAM_CONSTANTS.map((name) => constants[name]) };
}

/** A / shear area of a solid rectangle. */
export const RECTANGLE_SHEAR = 6 / 5;

/** Saint-Venant's J = a b³/3 · (1 − 192 b / π⁵a · Σ tanh(nπa / 2b) / n⁵), over odd n, for a ≥ b. */
function rectangleTorsion(a: number, b: number): number {
  let sum = 0;
  for (let n = 1; n < 200; n += 2) sum += Math.tanh((n * Math.PI * a) / (2 * b)) / n ** 5;
  return ((a * b ** 3) / 3) * (1 - (192 * b * sum) / (Math.PI ** 5 * a));
}

/** A solid rectangle with its width along the element's y and its depth along z. */
export function rectangle(width: number, depth: number): Partial<BeamConstants> {
  return {
    AREA: width * depth,
    IZZ: (depth * width ** 3) / 12,
    IYY: (width * depth ** 3) / 12,
    TKZ: depth,
    TKY: width,
    IXX: rectangleTorsion(Math.max(width, depth), Math.min(width, depth)),
  };
}
