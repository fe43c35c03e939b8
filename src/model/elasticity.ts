import { checkPositive } from './checks';
import { InputError } from './diagnostics';
import { checkPoisson, DEFAULT_POISSON } from './materials';
import type { Material, MaterialProperty } from './model';

/** The constants that a beam or a thin sheet needs, complete and checked. The ratios are major. */
export type Elasticity = Readonly<Record<'EX' | 'EY' | 'GXY' | 'PRXY' | 'PRXZ' | 'PRYZ', number>>;

type Axis = 'X' | 'Y' | 'Z';
type Plane = 'XY' | 'YZ' | 'XZ';

export function isOrthotropic({ EX, EY = EX, EZ = EX }: Material): boolean {
  return EY !== EX || EZ !== EX;
}

/** Whether an orthotropic material leaves its thinning, and so EPEL,Z, to an assumption. */
export function lacksThinning(material: Material): boolean {
  const { PRXZ, NUXZ, PRYZ, NUYZ } = material;
  return isOrthotropic(material) && [PRXZ ?? NUXZ, PRYZ ?? NUYZ].includes(undefined);
}

/** Every strain must store energy: 1 − ν ν′ > 0 in the plane, and likewise in three dimensions. */
function checkDefinite(id: number, { EX, EY, PRXY, PRXZ, PRYZ }: Elasticity, EZ?: number): void {
  const inPlane = 1 - (PRXY ** 2 * EY) / EX;
  const outOfPlane = PRYZ ** 2 / EY + (PRXZ ** 2 + 2 * PRXY * PRYZ * PRXZ) / EX;
  // The margin lets an incompressible material pass, whose determinant is exactly zero.
  if (inPlane > 0 && inPlane - (EZ ?? 0) * outOfPlane > -1e-12) return;
  throw new InputError(
    `The elastic constants of material ${id} are not positive definite: its Poisson's ratios are ` +
      'too large for its moduli. PRXY is the major ratio, and NUXY = PRXY · EY / EX the minor.',
  );
}

/**
 * An isotropic material needs only EX: ν is then 0.3 and G = E / 2(1 + ν). An orthotropic one must
 * give its constants in the plane, and its ratios out of the plane default to PRXY.
 */
export function elasticityOf(id: number, material: Material = {}): Elasticity {
  const hasGrain = isOrthotropic(material);
  function missing(property: MaterialProperty, what: string): never {
    throw new InputError(`Material ${id} has no ${what}. Give it one with MP,${property},${id}.`);
  }
  function modulus(axis: Axis): number {
    const property = `E${axis}` as const;
    const value = material[property] ?? (hasGrain ? undefined : material.EX);
    const what = `Young's modulus (${property})`;
    return checkPositive(`${what} of material ${id}`, value ?? missing(property, what));
  }
  function majorRatio(plane: Plane): number | undefined {
    const minor = material[`NU${plane}`];
    if (minor === undefined) return material[`PR${plane}`];
    return (minor * modulus(plane[0] as Axis)) / modulus(plane[1] as Axis);
  }

  const EX = modulus('X');
  const EY = modulus('Y');
  const PRXY =
    majorRatio('XY') ?? (hasGrain ? missing('PRXY', "Poisson's ratio") : DEFAULT_POISSON);
  const PRXZ = majorRatio('XZ') ?? PRXY;
  const PRYZ = majorRatio('YZ') ?? PRXY;
  if (!hasGrain && PRXZ === PRXY && PRYZ === PRXY) {
    checkPoisson(`Poisson's ratio (PRXY) of material ${id}`, PRXY);
  }
  const shear =
    material.GXY ?? (hasGrain ? missing('GXY', 'shear modulus') : EX / (2 * (1 + PRXY)));
  const GXY = checkPositive(`The shear modulus (GXY) of material ${id}`, shear);
  const elasticity = { EX, EY, GXY, PRXY, PRXZ, PRYZ };
  const isComplete = material.EZ !== undefined && !lacksThinning(material);
  checkDefinite(id, elasticity, isComplete ? modulus('Z') : undefined);
  return elasticity;
}
