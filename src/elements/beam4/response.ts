// What a beam does between its ends, given the displacements there. ξ = x / L.
import { multiplyDense } from '../../linalg/dense';
import type { Vector } from '../../linalg/vector';
import { shearFlexibility, type Beam, type PlaneRigidity } from './beam';
import { localStiffness, PLANE_XY, PLANE_XZ, type Placement } from './stiffness';

/** On the face whose normal is +x, in element axes, so tension is positive at both ends. */
export type Resultants = readonly [
  Fx: number,
  Fy: number,
  Fz: number,
  Mx: number,
  My: number,
  Mz: number,
];

export interface LoadedBeam extends Beam {
  /** The twelve DOFs in element axes. */
  readonly displacements: Float64Array;
  /** K u in element axes. */
  readonly endForces: Float64Array;
}

export function loadedBeam(beam: Beam, displacements: Float64Array): LoadedBeam {
  return { ...beam, displacements, endForces: multiplyDense(localStiffness(beam), displacements) };
}

export function resultantsAt({ endForces }: LoadedBeam, xi: number): Resultants {
  const at = (dof: number): number => xi * endForces[6 + dof] - (1 - xi) * endForces[dof];
  return [at(0), at(1), at(2), at(3), at(4), at(5)];
}

/** σ = Fx / A − Mz y / IZZ + My z / IYY */
export function fibreStress({ constants }: Beam, forces: Resultants, y: number, z: number): number {
  const [Fx, , , , My, Mz] = forces;
  return Fx / constants.AREA - (Mz * y) / constants.IZZ + (My * z) / constants.IYY;
}

/** SMAX and SMIN: the stresses at the corners of the rectangle TKY × TKZ. */
export function extremeStresses(beam: Beam, forces: Resultants): [max: number, min: number] {
  const { TKY, TKZ } = beam.constants;
  const direct = fibreStress(beam, forces, 0, 0);
  const atPlusY = fibreStress(beam, forces, TKY / 2, 0) - direct;
  const atPlusZ = fibreStress(beam, forces, 0, TKZ / 2) - direct;
  const bending = Math.abs(atPlusY) + Math.abs(atPlusZ);
  return [direct + bending, direct - bending];
}

/** The deflection and the section's slope in one plane, from the exact shape functions. */
function bendingAt(
  beam: LoadedBeam,
  rigidity: PlaneRigidity,
  { dofs, signs }: Placement,
  xi: number,
): [deflection: number, slope: number] {
  const L = beam.length;
  const phi = shearFlexibility(rigidity, L);
  const hump = xi - xi * xi;
  const rise = 3 * xi ** 2 - 2 * xi ** 3 + phi * xi;
  const deflection = [
    1 + phi - rise,
    L * hump * (1 - xi + phi / 2),
    rise,
    -L * hump * (xi + phi / 2),
  ];
  const slope = [
    (-6 * hump) / L,
    (1 - xi) * (1 - 3 * xi + phi),
    (6 * hump) / L,
    xi * (3 * xi - 2 + phi),
  ];
  const combine = (shapes: number[]): number =>
    shapes.reduce((sum, shape, k) => sum + shape * signs[k] * beam.displacements[dofs[k]], 0);
  return [combine(deflection) / (1 + phi), combine(slope) / (1 + phi)];
}

/** How the section at ξ moves, in element axes. */
export function motionAt(beam: LoadedBeam, xi: number): { translation: Vector; rotation: Vector } {
  const linear = (dof: number): number =>
    (1 - xi) * beam.displacements[dof] + xi * beam.displacements[6 + dof];
  const [y, slopeY] = bendingAt(beam, beam.planeXY, PLANE_XY, xi);
  const [z, slopeZ] = bendingAt(beam, beam.planeXZ, PLANE_XZ, xi);
  return { translation: [linear(0), y, z], rotation: [linear(3), -slopeZ, slopeY] };
}
