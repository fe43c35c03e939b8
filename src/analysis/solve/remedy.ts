// The supports that a mechanism lacks.
import { activeNodesOf } from '../../elements/kinds';
import { indexOfMax } from '../../linalg/dense';
import { boundingDiagonal } from '../../linalg/vector';
import { InputError } from '../../model/diagnostics';
import { changeEntries, withDofValue } from '../../model/edits';
import type { Model } from '../../model/model';
import { inNodeAxes } from './nodal-vectors';

export interface Hold {
  readonly node: number;
  readonly dof: number;
}

/** Each round is a solve, so a large structure gets one. */
const ROUNDS = { most: 12, elementsInAll: 20_000 };
/** A motion below this share of the largest is too little to hold the structure by. */
const LEAST_SHARE = 0.01;

export function withHolds(model: Model, holds: readonly Hold[]): Model {
  return holds.reduce(
    (old, { node, dof }) =>
      changeEntries(old, 'supports', [node], (own) => withDofValue(own, dof, 0)),
    model,
  );
}

/** The nodes that have a support, and the lowest ones, which would stand on the ground. */
function footings(model: Model): number[] {
  const nodes = [
    ...new Set(
      [...model.elements.ids.keys()].flatMap((element) => [...activeNodesOf(model, element)]),
    ),
  ];
  const heightOf = (node: number): number => model.coordinates[3 * node + 2];
  const ground = nodes.reduce((least, node) => Math.min(least, heightOf(node)), Infinity);
  return nodes.filter(
    (node) => heightOf(node) === ground || model.supports.has(model.nodeIds[node]),
  );
}

/** A translation of a footing if one moves; else its rotation; else whatever moves most. */
function holdAgainst(model: Model, motion: Float64Array): Hold {
  const size = boundingDiagonal(model.coordinates);
  const travel = inNodeAxes(model, motion).map(
    (value, dof) => Math.abs(value) * (dof % 6 < 3 ? 1 : size / 4),
  );
  const most = indexOfMax(travel);
  const feet = footings(model);
  const choices = [0, 3].flatMap((first) => {
    const dofs = feet.flatMap((node) => [0, 1, 2].map((k) => 6 * node + first + k));
    return dofs[indexOfMax(dofs.map((dof) => travel[dof]))];
  });
  const dof = choices.find((choice) => travel[choice] > LEAST_SHARE * travel[most]) ?? most;
  return { node: model.nodeIds[Math.floor(dof / 6)], dof: dof % 6 };
}

/** Stops one motion after another, until `solve` finds no more. */
export function missingSupports(
  model: Model,
  motion: Float64Array,
  solve: (model: Model) => unknown,
): Hold[] {
  const holds = [holdAgainst(model, motion)];
  while (holds.length < Math.min(ROUNDS.most, ROUNDS.elementsInAll / model.elements.ids.length)) {
    const held = withHolds(model, holds);
    try {
      solve(held);
      break;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!error.place.motion) break;
      holds.push(holdAgainst(held, error.place.motion));
    }
  }
  return holds;
}
