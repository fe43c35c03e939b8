import type { EensResult } from '../analysis/result';
import { atCorner, distinctCorners, nodeAtCorner } from '../elements/shell/corner-states';
import { faceOf } from '../geometry/face-mesh';
import { collectLists, listAt, type Lists } from '../linalg/lists';
import { dot, RADIANS_PER_DEGREE } from '../linalg/vector';

const cache = new WeakMap<Int32Array, Lists>();

/** The corners that some elements have at each node. */
function cornersAtNodes({ model }: EensResult, elements: Int32Array): Lists {
  const lists =
    cache.get(elements) ??
    collectLists(model.nodeIds.length, (append) => {
      for (const element of elements) {
        for (const corner of distinctCorners(model, element)) {
          append(nodeAtCorner(model, corner), corner);
        }
      }
    });
  cache.set(elements, lists);
  return lists;
}

/**
 * The corners at a node, in groups that may be averaged: each has one section and material, and
 * lies on one side of any crease. There are none at a node that is no element's corner.
 */
export function groupsAtNode(result: EensResult, elements: Int32Array, node: number): number[][] {
  const { partIndices, corners, model } = result;
  const creaseCosine = Math.cos(model.eensOptions.creaseAngle * RADIANS_PER_DEGREE);
  const belongTogether = (a: number, b: number): boolean =>
    partIndices[faceOf(a)] === partIndices[faceOf(b)] &&
    dot(atCorner(corners.normals, a), atCorner(corners.normals, b)) >= creaseCosine;
  const groups: number[][] = [];
  for (const corner of listAt(cornersAtNodes(result, elements), node)) {
    const group = groups.find((others) => belongTogether(others[0], corner));
    if (group) group.push(corner);
    else groups.push([corner]);
  }
  return groups;
}
