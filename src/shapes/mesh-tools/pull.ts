// Soft selection: one node is moved, and those around it follow less the farther they are.
import { areaVector } from '../../geometry/face-mesh';
import { graphOfGroups, type Lists } from '../../linalg/lists';
import { unit, type Vector } from '../../linalg/vector';
import { moveNodes } from '../../model/edits';
import type { Model } from '../../model/model';
import { cornerNodesOf } from '../../model/sheet-point';

const graphs = new WeakMap<Lists, Lists>();

/**
 * Curvature is a second derivative. That of (1 − r²)⁴ is smooth at the centre, and reaches zero at
 * the rim with no slope, so neither shows as a ring.
 */
function falloff(squaredShare: number): number {
  const rest = 1 - squaredShare;
  return rest * rest * rest * rest;
}

/**
 * How far each node follows. Distance is straight through space, where it is smooth, but the pull
 * spreads only through the mesh, and so does not reach the other leg of a fold.
 */
export function pullWeights(model: Model, grip: number, reach: number): Float64Array {
  const { coordinates, elements, nodeIds } = model;
  const { starts, items } =
    graphs.get(elements.nodes) ?? graphOfGroups(nodeIds.length, elements.nodes);
  graphs.set(elements.nodes, { starts, items });
  const weights = new Float64Array(nodeIds.length);
  const isSeen = new Uint8Array(nodeIds.length);
  const queue = [grip];
  isSeen[grip] = 1;
  for (const node of queue) {
    let square = 0;
    for (let axis = 0; axis < 3; axis++) {
      const share = (coordinates[3 * node + axis] - coordinates[3 * grip + axis]) / reach;
      square += share * share;
    }
    if (square >= 1) continue;
    weights[node] = falloff(square);
    for (let k = starts[node]; k < starts[node + 1]; k++) {
      if (!isSeen[items[k]]) queue.push(items[k]);
      isSeen[items[k]] = 1;
    }
  }
  return weights;
}

export function pulled(model: Model, weights: Float64Array, move: Vector): Model {
  const coordinates = model.coordinates.slice();
  for (let node = 0; node < weights.length; node++) {
    for (let axis = 0; axis < 3; axis++) coordinates[3 * node + axis] += weights[node] * move[axis];
  }
  return moveNodes(model, coordinates);
}

/** The unit normal of the first element that has a node. */
export function normalNear(model: Model, node: number): Vector {
  const { starts, items } = model.elements.nodes;
  // Every element of one sheet has the same number of nodes.
  const element = Math.floor(items.indexOf(node) / starts[1]);
  const cornerNodes = cornerNodesOf(model, element);
  return unit(areaVector({ coordinates: model.coordinates, cornerNodes }, 0));
}
