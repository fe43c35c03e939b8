import { InputError } from './diagnostics';
import type { Material, MaterialProperty } from './model';

export const DEFAULT_POISSON = 0.3;

/** Typical values, in MPa and t/mm³. */
export const MATERIAL_LIBRARY = {
  glass: { label: 'Glass', material: { EX: 70_000, PRXY: 0.22, DENS: 2.5e-9 } },
  steel: { label: 'Steel', material: { EX: 210_000, PRXY: 0.3, DENS: 7.85e-9 } },
  aluminium: { label: 'Aluminium', material: { EX: 70_000, PRXY: 0.33, DENS: 2.7e-9 } },
  copper: { label: 'Copper', material: { EX: 110_000, PRXY: 0.34, DENS: 8.9e-9 } },
  polyimide: { label: 'Polyimide', material: { EX: 2500, PRXY: 0.34, DENS: 1.42e-9 } },
  veneer: {
    label: 'Birch veneer',
    material: {
      EX: 15_300,
      EY: 760,
      EZ: 1190,
      GXY: 1040,
      PRXY: 0.45,
      PRXZ: 0.43,
      PRYZ: 0.43,
      DENS: 0.68e-9,
    },
  },
  carbon: {
    label: 'Carbon ply',
    material: {
      EX: 140_000,
      EY: 10_000,
      EZ: 10_000,
      GXY: 5000,
      PRXY: 0.3,
      PRXZ: 0.3,
      PRYZ: 0.4,
      DENS: 1.58e-9,
    },
  },
} as const satisfies Record<string, { label: string; material: Material }>;

export function checkPositive(what: string, value: number): number {
  if (value > 0) return value;
  throw new InputError(`${what} must be greater than zero, not ${value}.`);
}

export function checkPoisson(what: string, value: number): number {
  if (value > -1 && value <= 0.5) return value;
  throw new InputError(`${what} must be above −1 and at most 0.5, not ${value}.`);
}

const OTHER_RATIO: Readonly<Partial<Record<string, string>>> = { PR: 'NU', NU: 'PR' };

/** A Poisson's ratio takes the place of the same ratio in its other form. */
export function withProperty(
  material: Material,
  property: MaterialProperty,
  value: number,
): Material {
  const replaced = `${OTHER_RATIO[property.slice(0, 2)]}${property.slice(2)}`;
  const kept = Object.entries(material).filter(([name]) => name !== replaced);
  return { ...Object.fromEntries(kept), [property]: value };
}
