import { Matrix } from 'ml-matrix';
import type { EensResult } from '../analysis/result';
import { atCorner, distinctCorners } from '../elements/shell/corner-states';
import { meanVector } from '../linalg/vector';

/**
 * A shell's SMISC items from 1, as the element's mean in its own axes: the forces N and moments M
 * about its nodes, the shear forces, ε0, κ, the shear strains, and the thickness.
 */
export function shellRecords(result: EensResult, element: number): number[] {
  const { A, B, D, membrane, thickness } = result.laminates[result.partIndices[element]];
  const corners = distinctCorners(result.model, element);
  const atCorners = corners.map((corner) => atCorner(result.corners.curvatures, corner));
  const curvature = Matrix.columnVector([...meanVector(atCorners)]);
  const strain = membrane.mmul(curvature);
  const forces = A.mmul(strain).add(B.mmul(curvature)).to1DArray();
  const moments = B.mmul(strain).add(D.mmul(curvature)).to1DArray();
  return [
    ...forces,
    ...moments,
    0,
    0,
    ...strain.to1DArray(),
    ...curvature.to1DArray(),
    0,
    0,
    thickness,
  ];
}
