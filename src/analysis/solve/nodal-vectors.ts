// Vectors with six values a node, and their counterparts by equation.
import { length, setVector, toGlobal, toLocal, vectorAt } from '../../linalg/vector';
import { nodeIndex } from '../../model/lookup';
import type { Model, NodalValues } from '../../model/model';
import type { Equations } from './equations';

function turned(model: Model, values: Float64Array, turn: typeof toLocal): Float64Array {
  if (model.nodeAxes.size === 0) return values;
  const result = values.slice();
  for (const [id, axes] of model.nodeAxes) {
    const node = nodeIndex(model, id);
    for (const at of [2 * node, 2 * node + 1]) {
      setVector(result, at, turn(axes, vectorAt(values, at)));
    }
  }
  return result;
}

export function inNodeAxes(model: Model, global: Float64Array): Float64Array {
  return turned(model, global, toLocal);
}

export function inGlobalAxes(model: Model, own: Float64Array): Float64Array {
  return turned(model, own, toGlobal);
}

/** In each node's own axes, with 0 where the table has no value. */
export function byDof(model: Model, table: NodalValues): Float64Array {
  const values = new Float64Array(6 * model.nodeIds.length);
  for (const [id, row] of table) {
    const start = 6 * nodeIndex(model, id);
    row.forEach((value, k) => (values[start + k] = value ?? 0));
  }
  return values;
}

/** The force on each equation, from forces in global axes. */
export function forcesByEquation(
  model: Model,
  { count, ofDof }: Equations,
  global: Float64Array,
): Float64Array {
  const own = inNodeAxes(model, global);
  const sums = new Float64Array(count);
  for (let dof = 0; dof < own.length; dof++) if (ofDof[dof] >= 0) sums[ofDof[dof]] += own[dof];
  return sums;
}

/** The motion of each node in global axes, from a solution. */
export function motionByNode(
  model: Model,
  { ofDof }: Equations,
  solution: Float64Array,
): Float64Array {
  const own = new Float64Array(ofDof.length);
  for (let dof = 0; dof < own.length; dof++) if (ofDof[dof] >= 0) own[dof] = solution[ofDof[dof]];
  return inGlobalAxes(model, own);
}

/** How far the node that moves most does so. */
export function largestTranslation(motion: Float64Array): number {
  let most = 0;
  for (let node = 0; node < motion.length / 6; node++) {
    most = Math.max(most, length(vectorAt(motion, 2 * node)));
  }
  return most;
}

/**
 * The translation of largest magnitude, with its sign; or the rotation, where nothing but that
 * moves.
 */
export function leadingValue(motion: Float64Array, size: number): number {
  const largest = [0, 0];
  for (let dof = 0; dof < motion.length; dof++) {
    const kind = dof % 6 < 3 ? 0 : 1;
    // The margin keeps the sign of a symmetric shape from following rounding.
    if (Math.abs(motion[dof]) > 1.000001 * Math.abs(largest[kind])) largest[kind] = motion[dof];
  }
  return Math.abs(largest[0]) > 1e-8 * size * Math.abs(largest[1]) ? largest[0] : largest[1];
}
