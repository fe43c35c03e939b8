// The exact state of a beam that is at rest and free of force at I, under its loads. Any other
// state of it differs from this by one that the shape functions describe.
import { accumulate, multiplyDense } from '../../linalg/dense';
import { between, scale, type Vector } from '../../linalg/vector';
import type { Beam, PlaneRigidity } from './beam';
import { borrowedStiffness } from './matrices';
import type { LoadTerm, SpanLoads } from './span-loads';

export type Six = readonly [number, number, number, number, number, number];

export interface Loading {
  readonly terms: readonly LoadTerm[];
  readonly thermal: SpanLoads['thermal'];
}

/** The load along an axis, integrated some times from I to x. At J it includes a force there. */
function integrated(
  terms: readonly LoadTerm[],
  axis: number,
  x: number,
  L: number,
  times: number,
): number {
  let sum = 0;
  for (const term of terms) {
    if (term.axis !== axis || (x <= term.start && x < L)) continue;
    let value = term.size;
    for (let n = 1; n <= term.power + times; n++) value *= (x - term.start) / n;
    sum += value;
  }
  return sum;
}

/** Fx, Fy, Fz, Mx, My, Mz on the face whose normal is +x. */
export function loadResultants(terms: readonly LoadTerm[], x: number, L: number): Six {
  return [
    -integrated(terms, 0, x, L, 1),
    -integrated(terms, 1, x, L, 1),
    -integrated(terms, 2, x, L, 1),
    0,
    -integrated(terms, 2, x, L, 2),
    integrated(terms, 1, x, L, 2),
  ];
}

export function thermalAt([atI, atJ]: Loading['thermal'], xi: number): Vector {
  return between(atI, atJ, xi);
}

/** The translations and rotations. A beam curves away from its hotter side. */
export function loadMotion(
  { stock, length: L }: Beam,
  { terms, thermal }: Loading,
  x: number,
): Six {
  const once = scale(thermalAt(thermal, x / L / 2), x);
  const twice = scale(thermalAt(thermal, x / L / 3), (x * x) / 2);
  const slope = ({ bending }: PlaneRigidity, axis: number): number =>
    integrated(terms, axis, x, L, 3) / bending - once[axis];
  const deflection = ({ bending, shear }: PlaneRigidity, axis: number): number =>
    integrated(terms, axis, x, L, 4) / bending -
    (shear > 0 ? integrated(terms, axis, x, L, 2) / shear : 0) -
    twice[axis];
  return [
    once[0] - stock.constants.ISTRN * x - integrated(terms, 0, x, L, 2) / stock.axial,
    deflection(stock.planeXY, 1),
    deflection(stock.planeXZ, 2),
    0,
    -slope(stock.planeXZ, 2),
    slope(stock.planeXY, 1),
  ];
}

export function isUnloaded({ stock }: Beam, { terms, thermal }: Loading): boolean {
  const isCold = thermal.every((strains) => strains.every((strain) => strain === 0));
  return terms.length === 0 && isCold && stock.constants.ISTRN === 0;
}

/**
 * ∫ Nᵀp dx + ∫ Bᵀ D ε dx. The shape functions are exact, so this is K u for the state above, less
 * the forces at its ends.
 */
export function loadVector(beam: Beam, loading: Loading): Float64Array {
  const L = beam.length;
  const atJ = (values: Six): Float64Array => Float64Array.of(0, 0, 0, 0, 0, 0, ...values);
  const forces = multiplyDense(borrowedStiffness(beam), atJ(loadMotion(beam, loading, L)));
  return accumulate(forces, atJ(loadResultants(loading.terms, L, L)), -1);
}
