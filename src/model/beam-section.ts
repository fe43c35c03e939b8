import type { RealSet } from './model';
import { rectangleTorsion } from './section-shapes';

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

/** A solid rectangle with its width along the element's y and its depth along z. */
export function rectangle(width: number, depth: number): Partial<BeamConstants> {
  return {
    AREA: width * depth,
    IZZ: (depth * width ** 3) / 12,
    IYY: (width * depth ** 3) / 12,
    TKZ: depth,
    TKY: width,
    IXX: rectangleTorsion(width, depth).constant,
  };
}
