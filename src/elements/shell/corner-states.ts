import { curvatureAlong, normalAt } from '../../geometry/curvature';
import { largestMagnitude } from '../../linalg/tensor';
import { cross, dot, setVector, vectorAt, type Axes, type Vector } from '../../linalg/vector';

/** Numbers a corner: the membrane strains ε11, ε22, γ12, then the curvatures κ11, κ22, κ12. */
export const STRAIN_SIZE = 6;

/**
 * The generalised strains at corner 4e + k of element e, in the element's axes at that corner.
 * At a height z above the nodes, ε(z) = ε + z κ. Shear and twist are engineering measures, twice
 * the tensor's.
 */
export interface CornerStates {
  readonly xAxes: Float64Array;
  readonly normals: Float64Array;
  readonly strains: Float64Array;
}

export function cornerStates(elementCount: number): CornerStates {
  return {
    xAxes: new Float64Array(4 * 3 * elementCount),
    normals: new Float64Array(4 * 3 * elementCount),
    strains: new Float64Array(4 * STRAIN_SIZE * elementCount),
  };
}

export function cornerAxes({ xAxes, normals }: CornerStates, corner: number): Axes {
  const x = vectorAt(xAxes, corner);
  const z = vectorAt(normals, corner);
  return [x, cross(z, x), z];
}

export function cornerCurvature({ strains }: CornerStates, corner: number): Vector {
  return vectorAt(strains, 2 * corner + 1);
}

/** The larger magnitude of the two principal curvatures. */
export function largestCornerCurvature(states: CornerStates, corner: number): number {
  const curvature = cornerCurvature(states, corner);
  return largestMagnitude(curvature[0], curvature[1], curvature[2] / 2);
}

export function setCorner(
  states: CornerStates,
  corner: number,
  axes: Axes,
  curvature: Vector,
): void {
  setVector(states.xAxes, corner, axes[0]);
  setVector(states.normals, corner, axes[2]);
  setVector(states.strains, 2 * corner + 1, curvature);
}

/** κ11, κ22 and κ12 of a point's shape, in axes whose z may be its normal or the opposite. */
export function curvatureIn(shapes: Float64Array, point: number, [x, y, z]: Axes): Vector {
  const side = Math.sign(dot(z, normalAt(shapes, point)));
  return [
    side * curvatureAlong(shapes, point, x, x),
    side * curvatureAlong(shapes, point, y, y),
    2 * side * curvatureAlong(shapes, point, x, y),
  ];
}
