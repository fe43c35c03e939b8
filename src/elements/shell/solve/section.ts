// What a solve needs of a laminate. Each is made once for all the elements that share it.
import { inverse, Matrix, solve } from 'ml-matrix';
import { checkNotNegative, checkPositive } from '../../../model/checks';
import { isOrthotropic } from '../../../model/elasticity';
import type { Model } from '../../../model/model';
import { laminateOf, type Laminate, type Ply } from '../laminate';
import { GAUSS_3 } from './tying';

/** The generalised strains are ε11, ε22, γ12, κ11, κ22, κ12, γ13 and γ23. */
export const STRAIN_COUNT = 8;

export interface SolveSection {
  readonly laminate: Laminate;
  /** From those strains to N, M and Q, row by row. */
  readonly rigidity: Float64Array;
  /** D about the neutral surface, and the transverse shear stiffness. */
  readonly bending: Matrix;
  readonly shear: Matrix;
  /** ∫ρ dz, ∫ρ z dz and ∫ρ z² dz. */
  readonly inertia: readonly number[];
  /** Of each ply: ALPX and ALPY, and GXZ and GYZ. */
  readonly expansions: readonly (readonly number[])[];
  readonly shearModuli: readonly (readonly number[])[];
  /** τ13 for a unit of Q13, and τ23 for a unit of Q23. */
  shearShares(height: number): number[];
  /** Orthotropic materials for which GXY had to stand in for GXZ or GYZ. */
  readonly guessed: readonly number[];
}

/** By equilibrium with the stress of bending along one axis: τ = −∫ Q̄ (z − z₀) dz / D. */
function shearShareAlong({ plies, A, B, D }: Laminate, axis: number): (height: number) => number {
  const neutral = B.get(axis, axis) / A.get(axis, axis);
  const rigidity = D.get(axis, axis) - neutral * B.get(axis, axis);
  const moduli = plies.map(({ turn, stiffness }) =>
    turn.transpose().mmul(stiffness).mmul(turn).get(axis, axis),
  );
  return (height) =>
    plies.reduce((sum, { bottom, top }, k) => {
      const upTo = Math.max(bottom, Math.min(top, height));
      return sum - (moduli[k] * ((upTo - neutral) ** 2 - (bottom - neutral) ** 2)) / 2 / rigidity;
    }, 0);
}

/** The energy of that distribution. With uniform shear, a sandwich would be far too stiff. */
function shearStiffness(
  plies: readonly Ply[],
  moduli: readonly number[][],
  sharesAt: (height: number) => number[],
): Matrix {
  const flexibility = new Matrix(2, 2);
  plies.forEach(({ bottom, top, angle }, k) => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const compliance = Matrix.diag(moduli[k].map((modulus) => 1 / modulus));
    for (const at of GAUSS_3) {
      const weight = ((at === 0 ? 8 : 5) * (top - bottom)) / 18;
      const shares = Matrix.diag(sharesAt((bottom + top + at * (top - bottom)) / 2));
      const inPly = new Matrix([
        [cos, sin],
        [-sin, cos],
      ]).mmul(shares);
      flexibility.add(inPly.transpose().mmul(compliance).mmul(inPly).mul(weight));
    }
  });
  return inverse(flexibility);
}

function sectionOf(model: Model, laminate: Laminate): SolveSection {
  const { plies, A, B, D } = laminate;
  const materials = plies.map(({ material }) => model.materials.get(material) ?? {});
  const shearModuli = plies.map(({ material, elasticity }, k) =>
    (['GXZ', 'GYZ'] as const).map((name) =>
      checkPositive(`${name} of material ${material}`, materials[k][name] ?? elasticity.GXY),
    ),
  );
  const shares = [0, 1].map((axis) => shearShareAlong(laminate, axis));
  const shearShares = (height: number): number[] => shares.map((share) => share(height));
  const shear = shearStiffness(plies, shearModuli, shearShares);
  const rigidity = new Matrix(STRAIN_COUNT, STRAIN_COUNT);
  rigidity
    .setSubMatrix(A, 0, 0)
    .setSubMatrix(B, 0, 3)
    .setSubMatrix(B, 3, 0)
    .setSubMatrix(D, 3, 3)
    .setSubMatrix(shear, 6, 6);
  const densities = plies.map(({ material }, k) =>
    checkNotNegative(`DENS of material ${material}`, materials[k].DENS ?? 0),
  );
  const lacksModuli = (k: number): boolean =>
    isOrthotropic(materials[k]) && [materials[k].GXZ, materials[k].GYZ].includes(undefined);
  return {
    laminate,
    rigidity: Float64Array.from(rigidity.to1DArray()),
    bending: Matrix.sub(D, B.mmul(solve(A, B))),
    shear,
    inertia: [1, 2, 3].map((n) =>
      plies.reduce(
        (sum, { bottom, top }, k) => sum + (densities[k] * (top ** n - bottom ** n)) / n,
        0,
      ),
    ),
    expansions: materials.map(({ ALPX = 0, ALPY = ALPX }) => [ALPX, ALPY]),
    shearModuli,
    shearShares,
    guessed: plies.flatMap(({ material }, k) => (lacksModuli(k) ? material : [])),
  };
}

const known = new WeakMap<Model, Map<string, SolveSection>>();

export function sectionFor(model: Model, element: number): SolveSection {
  const { sections, materials, realSets } = model.elements;
  const key = `${sections[element]} ${materials[element]} ${realSets[element]}`;
  const ofModel = known.get(model) ?? new Map<string, SolveSection>();
  const section = ofModel.get(key) ?? sectionOf(model, laminateOf(model, element));
  known.set(model, ofModel.set(key, section));
  return section;
}
