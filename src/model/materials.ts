import { InputError } from './diagnostics';
import { MATERIAL_PROPERTIES, type Material, type MaterialProperty } from './model';

export const DEFAULT_POISSON = 0.3;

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

export function isSameMaterial(a: Material, b: Material): boolean {
  const keys = ['name', ...MATERIAL_PROPERTIES, 'limit', 'rule', 'value', 'across', 'shear'];
  return JSON.stringify(a, keys) === JSON.stringify(b, keys);
}
