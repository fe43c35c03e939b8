import { shearFlexibility, type Beam, type PlaneRigidity } from './beam';

type Block = readonly (readonly number[])[];

/** Where a block lands among the twelve DOFs, and the sign with which it sees each. */
export interface Placement {
  readonly dofs: readonly number[];
  readonly signs: readonly number[];
}

const AXIAL: Placement = { dofs: [0, 6], signs: [1, 1] };
const TORSION: Placement = { dofs: [3, 9], signs: [1, 1] };
export const PLANE_XY: Placement = { dofs: [1, 5, 7, 11], signs: [1, 1, 1, 1] };
/** A positive rotation about y is a negative slope of z. */
export const PLANE_XZ: Placement = { dofs: [2, 4, 8, 10], signs: [1, -1, 1, -1] };

function springBlock(stiffness: number): Block {
  return [
    [stiffness, -stiffness],
    [-stiffness, stiffness],
  ];
}

/** Timoshenko bending, on the deflection and slope at I and at J. Exact for loads at the ends. */
function bendingBlock(rigidity: PlaneRigidity, L: number): Block {
  const phi = shearFlexibility(rigidity, L);
  const factor = rigidity.bending / (L ** 3 * (1 + phi));
  return [
    [12, 6 * L, -12, 6 * L],
    [6 * L, (4 + phi) * L * L, -6 * L, (2 - phi) * L * L],
    [-12, -6 * L, 12, -6 * L],
    [6 * L, (2 - phi) * L * L, -6 * L, (4 + phi) * L * L],
  ].map((row) => row.map((value) => factor * value));
}

/** 12 × 12 in element axes, on UX UY UZ ROTX ROTY ROTZ at I and then at J. */
export function localStiffness(beam: Beam): Float64Array {
  const matrix = new Float64Array(144);
  function place({ dofs, signs }: Placement, block: Block): void {
    dofs.forEach((row, i) => {
      dofs.forEach((column, j) => {
        matrix[12 * row + column] = signs[i] * signs[j] * block[i][j];
      });
    });
  }
  place(AXIAL, springBlock(beam.axial / beam.length));
  place(TORSION, springBlock(beam.torsion / beam.length));
  place(PLANE_XY, bendingBlock(beam.planeXY, beam.length));
  place(PLANE_XZ, bendingBlock(beam.planeXZ, beam.length));
  return matrix;
}
