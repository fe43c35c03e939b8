import { InputError } from './diagnostics';
import type { Material, Model } from './model';

export interface Elasticity {
  readonly young: number;
  readonly poisson: number;
  readonly shear: number;
}

export const DEFAULT_POISSON = 0.3;

/** Typical values, in MPa. */
export const MATERIAL_LIBRARY = {
  glass: { label: 'Glass', material: { EX: 70_000, PRXY: 0.22 } },
  steel: { label: 'Steel', material: { EX: 210_000, PRXY: 0.3 } },
  aluminium: { label: 'Aluminium', material: { EX: 70_000, PRXY: 0.33 } },
  copper: { label: 'Copper', material: { EX: 110_000, PRXY: 0.34 } },
  polyimide: { label: 'Polyimide', material: { EX: 2500, PRXY: 0.34 } },
} as const satisfies Record<string, { label: string; material: Material }>;

export function checkPositive(what: string, value: number): number {
  if (value > 0) return value;
  throw new InputError(`${what} must be greater than zero, not ${value}.`);
}

export function checkPoisson(what: string, value: number): number {
  if (value > -1 && value <= 0.5) return value;
  throw new InputError(`${what} must be above −1 and at most 0.5, not ${value}.`);
}

/** The elastic constants of a material, with G = E / 2(1 + ν) unless GXY is given. */
export function elasticityOf(model: Model, id: number): Elasticity {
  const { EX, PRXY = DEFAULT_POISSON, GXY } = model.materials.get(id) ?? {};
  if (EX === undefined) {
    throw new InputError(`Material ${id} has no Young's modulus. Give it one with MP,EX,${id}.`);
  }
  const young = checkPositive(`Young's modulus (EX) of material ${id}`, EX);
  const poisson = checkPoisson(`Poisson's ratio (PRXY) of material ${id}`, PRXY);
  const shear = GXY ?? young / (2 * (1 + poisson));
  return {
    young,
    poisson,
    shear: checkPositive(`The shear modulus (GXY) of material ${id}`, shear),
  };
}
