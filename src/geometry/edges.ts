import { collectLists } from '../linalg/lists';
import { nextCorner } from './face-mesh';

/** The edge belongs to one face. */
export const FREE = -1;
/** Three or more faces meet at the edge. */
const JUNCTION = -2;
/** The side of zero length that makes a triangle of a quad. */
export const COLLAPSED = -3;

export interface Edges {
  /** For the edge that leaves each corner: the corner that leaves it in the other face, or a code. */
  readonly twins: Int32Array;
  /** One corner for each junction. */
  readonly junctions: readonly number[];
}

export function matchEdges(cornerNodes: Int32Array, nodeCount: number): Edges {
  const twins = new Int32Array(cornerNodes.length).fill(COLLAPSED);
  const junctions: number[] = [];
  const { starts, items } = collectLists(nodeCount, (append) => {
    for (let corner = 0; corner < cornerNodes.length; corner++) {
      const from = cornerNodes[corner];
      const to = cornerNodes[nextCorner(corner)];
      if (from !== to) append(Math.min(from, to), corner);
    }
  });
  // Among the edges of one lower node: the first corner that was seen to reach each higher node.
  const firstCorner = new Int32Array(nodeCount);
  const seenFrom = new Int32Array(nodeCount).fill(-1);
  for (let low = 0; low < nodeCount; low++) {
    for (let k = starts[low]; k < starts[low + 1]; k++) {
      const corner = items[k];
      const high = Math.max(cornerNodes[corner], cornerNodes[nextCorner(corner)]);
      const first = firstCorner[high];
      if (seenFrom[high] !== low) {
        seenFrom[high] = low;
        firstCorner[high] = corner;
        twins[corner] = FREE;
      } else if (twins[first] === FREE) {
        twins[first] = corner;
        twins[corner] = first;
      } else {
        if (twins[first] !== JUNCTION) {
          junctions.push(first);
          twins[twins[first]] = JUNCTION;
          twins[first] = JUNCTION;
        }
        twins[corner] = JUNCTION;
      }
    }
  }
  return { twins, junctions };
}

/** Two faces that are wound alike run along their common edge in opposite directions. */
export function woundAlike(cornerNodes: Int32Array, corner: number, twin: number): boolean {
  return cornerNodes[corner] !== cornerNodes[twin];
}
