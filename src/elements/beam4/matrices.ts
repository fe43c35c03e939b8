// BEAM4's matrices, 12 × 12 in element axes, on UX UY UZ ROTX ROTY ROTZ at I and then at J.
import { placePair, translationMatrix } from '../axial';
import { shearFlexibility, type Beam, type PlaneRigidity } from './beam';
import {
  PLANE_XY,
  PLANE_XZ,
  rotationShapes,
  slopeShapes,
  type Four,
  type Placement,
} from './shape-functions';

/** Places and weights on 0 to 1. Three points are exact for the quartics here. */
const GAUSS = [
  [0.5 - Math.sqrt(0.15), 5 / 18],
  [0.5, 8 / 18],
  [0.5 + Math.sqrt(0.15), 5 / 18],
];

/** Adds a 4 × 4 block, row by row, times a factor. */
function place(
  matrix: Float64Array,
  rows: Placement,
  columns: Placement,
  factor: number,
  block: readonly number[],
): void {
  for (let i = 0; i < 4; i++) {
    for (let j = 0; j < 4; j++) {
      const sign = rows.signs[i] * columns.signs[j];
      matrix[12 * rows.dofs[i] + columns.dofs[j]] += sign * factor * block[4 * i + j];
    }
  }
}

function inBothPlanes(
  { stock }: Beam,
  placeOne: (plane: PlaneRigidity, placement: Placement) => void,
): void {
  placeOne(stock.planeXY, PLANE_XY);
  placeOne(stock.planeXZ, PLANE_XZ);
}

/** ∫ aᵀb dξ */
function integral(a: (xi: number) => Four, b: (xi: number) => Four): number[] {
  const block = new Array<number>(16).fill(0);
  for (const [xi, weight] of GAUSS) {
    const columns = b(xi);
    a(xi).forEach((left, i) =>
      columns.forEach((right, j) => (block[4 * i + j] += weight * left * right)),
    );
  }
  return block;
}

export function localStiffness(beam: Beam, matrix = new Float64Array(144)): Float64Array {
  const { stock, length: L } = beam;
  placePair(matrix, 0, stock.axial / L, -stock.axial / L);
  placePair(matrix, 3, stock.torsion / L, -stock.torsion / L);
  inBothPlanes(beam, (plane, placement) => {
    const phi = shearFlexibility(plane, L);
    const near = (4 + phi) * L * L;
    const far = (2 - phi) * L * L;
    // prettier-ignore
    place(matrix, placement, placement, plane.bending / (L * L * L * (1 + phi)), [
      12, 6 * L, -12, 6 * L,
      6 * L, near, -6 * L, far,
      -12, -6 * L, 12, -6 * L,
      6 * L, far, -6 * L, near,
    ]);
  });
  return matrix;
}

const SCRATCH = new Float64Array(144);

/** The same, until the next call. Memory for a matrix costs more than its arithmetic. */
export function borrowedStiffness(beam: Beam): Float64Array {
  return localStiffness(beam, SCRATCH.fill(0));
}

/** (ρA + ADDMAS) (1 − ISTRN) */
export function massPerLength({ stock: { density, constants } }: Beam): number {
  return (density * constants.AREA + constants.ADDMAS) * (1 - constants.ISTRN);
}

/** With rotary inertia, in which ADDMAS takes part. Torsion has IYY + IZZ, never IXX. */
export function consistentMass(beam: Beam): Float64Array {
  const { stock, length: L } = beam;
  const mass = massPerLength(beam) * L;
  const polar = mass * (stock.planeXY.gyration + stock.planeXZ.gyration);
  const matrix = new Float64Array(144);
  placePair(matrix, 0, mass / 3, mass / 6);
  placePair(matrix, 3, polar / 3, polar / 6);
  inBothPlanes(beam, (plane, placement) => {
    const phi = shearFlexibility(plane, L);
    const square = phi * phi;
    const q = plane.gyration / (L * L);
    const a = 13 / 35 + (7 * phi) / 10 + square / 3 + (6 * q) / 5;
    const b = 9 / 70 + (3 * phi) / 10 + square / 6 - (6 * q) / 5;
    const c = L * (11 / 210 + (11 * phi) / 120 + square / 24 + (1 / 10 - phi / 2) * q);
    const d = L * (13 / 420 + (3 * phi) / 40 + square / 24 - (1 / 10 - phi / 2) * q);
    const e = L * L * (1 / 105 + phi / 60 + square / 120 + (2 / 15 + phi / 6 + square / 3) * q);
    const f = L * L * (1 / 140 + phi / 60 + square / 120 + (1 / 30 + phi / 6 - square / 6) * q);
    // prettier-ignore
    place(matrix, placement, placement, mass / ((1 + phi) * (1 + phi)), [
      a, c, b, -d,
      c, e, d, -f,
      b, d, a, -c,
      -d, -f, -c, e,
    ]);
  });
  return matrix;
}

export function lumpedMass(beam: Beam): Float64Array {
  return translationMatrix((massPerLength(beam) * beam.length) / 2, 0);
}

/** P ∫ N′ᵀN′ dx in both planes, with tension positive. It has no terms in torque or moment. */
export function stressStiffness(beam: Beam, force: number): Float64Array {
  const L = beam.length;
  const matrix = new Float64Array(144);
  inBothPlanes(beam, (plane, placement) => {
    const slopes = (xi: number): Four => slopeShapes(xi, L, shearFlexibility(plane, L));
    place(matrix, placement, placement, force * L, integral(slopes, slopes));
  });
  return matrix;
}

/**
 * ρ (IYY + IZZ) SPIN ∫ (Θyᵀ Θz − Θzᵀ Θy) dx, which multiplies velocity. Θy is minus the slope of z.
 */
export function gyroscopicMatrix({ stock, length: L }: Beam): Float64Array {
  const { IYY, IZZ, SPIN } = stock.constants;
  const momentum = stock.density * (IYY + IZZ) * SPIN * L;
  const [inXY, inXZ] = [stock.planeXY, stock.planeXZ].map(
    (plane) => (xi: number) => rotationShapes(xi, L, shearFlexibility(plane, L)),
  );
  const matrix = new Float64Array(144);
  place(matrix, PLANE_XZ, PLANE_XY, -momentum, integral(inXZ, inXY));
  place(matrix, PLANE_XY, PLANE_XZ, momentum, integral(inXY, inXZ));
  return matrix;
}
