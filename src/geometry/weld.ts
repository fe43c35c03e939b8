import { DisjointSets } from '../linalg/disjoint-sets';
import { indices } from '../linalg/lists';
import { boundingDiagonal, dot, length, subtract, unit, vectorAt } from '../linalg/vector';

/** As a fraction of the mesh's size: about what single precision resolves. */
const TOLERANCE = 2e-7;
/** Skew, so that the rows and planes of real meshes spread out along it. */
const SWEEP = unit([1, Math.SQRT2, Math.E]);

/** For each node, the lowest-numbered node at the same place. */
export function coincidentNodes(coordinates: Float64Array): Int32Array {
  const count = coordinates.length / 3;
  const tolerance = TOLERANCE * boundingDiagonal(coordinates);
  const keys = new Float64Array(count).map((_, node) => dot(vectorAt(coordinates, node), SWEEP));
  const order = indices(count).sort((a, b) => keys[a] - keys[b]);
  const sets = new DisjointSets(count);
  order.forEach((node, rank) => {
    for (let k = rank - 1; k >= 0 && keys[node] - keys[order[k]] <= tolerance; k--) {
      const gap = subtract(vectorAt(coordinates, node), vectorAt(coordinates, order[k]));
      if (length(gap) > tolerance) continue;
      sets.join(node, order[k]);
      break;
    }
  });
  return indices(count).map((node) => sets.find(node));
}
