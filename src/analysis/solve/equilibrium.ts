import {
  add,
  boundingDiagonal,
  cross,
  length,
  subtract,
  vectorAt,
  ZERO,
  type Vector,
} from '../../linalg/vector';
import { warning, type Diagnostic } from '../../model/diagnostics';
import type { Model } from '../../model/model';
import { formatNumber } from '../../model/number-text';

/** In global axes, with the moment about the origin. */
export interface Resultant {
  readonly force: Vector;
  readonly moment: Vector;
}

export interface Equilibrium {
  readonly loads: Resultant;
  readonly reactions: Resultant;
  /** What is left of their sum, as a share of all the forces and moments that went into it. */
  readonly imbalance: number;
}

const TOLERABLE_IMBALANCE = 1e-5;

/** About the first node, which keeps the digits of a structure that is far from the origin. */
function sumOf(
  { coordinates }: Model,
  byNode: Float64Array,
  size: number,
): Resultant & { magnitude: number } {
  const centre = vectorAt(coordinates, 0);
  let force = ZERO;
  let moment = ZERO;
  let magnitude = 0;
  for (let node = 0; 6 * node < byNode.length; node++) {
    const push = vectorAt(byNode, 2 * node);
    const twist = vectorAt(byNode, 2 * node + 1);
    const amount = length(push) * size + length(twist);
    if (amount === 0) continue;
    force = add(force, push);
    moment = add(moment, add(twist, cross(subtract(vectorAt(coordinates, node), centre), push)));
    magnitude += amount;
  }
  return { force, moment, magnitude };
}

/** `strain` are the forces that a settlement would cause with every other DOF held. */
export function equilibriumOf(
  model: Model,
  loads: Float64Array,
  reactions: Float64Array,
  strain: Float64Array,
): Equilibrium {
  const size = boundingDiagonal(model.coordinates) || 1;
  const [applied, resisted, inner] = [loads, reactions, strain].map((byNode) =>
    sumOf(model, byNode, size),
  );
  const left =
    size * length(add(applied.force, resisted.force)) +
    length(add(applied.moment, resisted.moment));
  const aboutOrigin = ({ force, moment }: Resultant): Resultant => ({
    force,
    moment: add(moment, cross(vectorAt(model.coordinates, 0), force)),
  });
  const imbalance = left / (applied.magnitude + resisted.magnitude + 1e-6 * inner.magnitude || 1);
  return { loads: aboutOrigin(applied), reactions: aboutOrigin(resisted), imbalance };
}

export function equilibriumWarnings({ imbalance }: Equilibrium): Diagnostic[] {
  if (imbalance <= TOLERABLE_IMBALANCE) return [];
  const message =
    `The reactions miss the loads by ${formatNumber(100 * imbalance, 2)} %. Coupled DOFs and ` +
    'one-DOF springs between nodes that are apart carry a moment that no support sees. If there ' +
    'are none, rounding has spoilt the answer.';
  return [warning(message)];
}
