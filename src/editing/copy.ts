// Copies of parts of a frame, with their supports, hinges, couplings, loads, masses and springs.
import { rollToward } from '../elements/beam4/axes';
import { axesOf } from '../elements/beam4/beam';
import { addScaled, setVector, type Vector } from '../linalg/vector';
import { InputError } from '../model/diagnostics';
import { Draft } from '../model/draft';
import { allElements, moveNodes, type NewElement } from '../model/edits';
import { checkLimit } from '../model/limits';
import { elementIndex, nextId, nodeIndex, placeOfNode } from '../model/lookup';
import { NODE_TABLES, type Coupling, type Model } from '../model/model';
import { loadsOn, pressureOf } from './member-loads';
import { doubleKey, isOfType, NodeFinder, nodesIn, type Edited, type Parts } from './parts';
import { ownTemperatures } from './temperatures';

interface Placing {
  readonly place: (position: Vector) => Vector;
  /** The global axis that a mirror reverses. */
  readonly reversed?: number;
}

function reflected(vector: Vector, axis: number): Vector {
  const [x, y, z] = vector.with(axis, -vector[axis]);
  return [x, y, z];
}

function copyNodeEntries(
  draft: Draft,
  model: Model,
  from: number,
  to: number,
  reversed?: number,
): void {
  for (const name of NODE_TABLES) {
    const entry = model[name].get(from);
    if (entry !== undefined) draft.setEntry(name, to, entry);
  }
  if (reversed === undefined) return;
  if (model.nodeAxes.has(from)) {
    throw new InputError(`Node ${from} has axes of its own, which cannot be mirrored.`, {
      node: from,
    });
  }
  // A mirror reverses a force along its normal, and a moment about either other axis.
  const isReversed = (dof: number): boolean => (dof < 3 ? dof === reversed : dof - 3 !== reversed);
  for (const name of ['supports', 'forces'] as const) {
    const values = model[name]
      .get(from)
      ?.map((value, dof) => (value && isReversed(dof) ? -value : value));
    if (values) draft.setEntry(name, to, values);
  }
}

/** A mirrored beam has the images of its x and z, and so the reverse of the image of its y. */
function copyBeamEntries(
  draft: Draft,
  model: Model,
  { id, nodeIds }: NewElement,
  to: number,
  reversed?: number,
): void {
  const isMirrored = reversed !== undefined;
  const hinges = model.releases.get(id);
  if (hinges) draft.setEntry('releases', to, hinges);

  const [x, , z] = axesOf(model, elementIndex(model, id));
  const isRolledAnew = isMirrored && nodeIds.length === 2;
  const roll = isRolledAnew
    ? rollToward(reflected(x, reversed), reflected(z, reversed))
    : model.rolls.get(id);
  if (roll !== undefined) draft.setEntry('rolls', to, roll);

  const reversedLoads = isMirrored ? ['LY', `G${'XYZ'[reversed]}`] : [];
  const loads = loadsOn(model, id).map((load) =>
    reversedLoads.includes(load.direction)
      ? { ...load, atStart: -load.atStart, atEnd: -load.atEnd }
      : load,
  );
  if (loads.length > 0) draft.setEntry('pressures', to, loads.map(pressureOf));

  const corners = ownTemperatures(model, id, nodeIds.slice(0, 2));
  if (corners) {
    draft.setEntry(
      'elementTemperatures',
      to,
      corners.map((_, k) => corners[isMirrored ? k ^ 1 : k]),
    );
  }
}

function copyEntries(
  draft: Draft,
  model: Model,
  original: NewElement,
  to: number,
  reversed?: number,
): void {
  if (isOfType(model, original, 'BEAM4')) copyBeamEntries(draft, model, original, to, reversed);
  else draft.setEntry('elementTemperatures', to, model.elementTemperatures.get(original.id));
}

/** The couplings whose nodes all have copies, on those copies. */
function copiedCouplings({ couplings }: Model, copies: ReadonlyMap<number, number>): Coupling[] {
  return [...couplings.values()].flatMap(({ dof, nodeIds }) => {
    const copied = new Set(nodeIds.flatMap((id) => copies.get(id) ?? []));
    return copied.size === nodeIds.length ? { dof, nodeIds: [...copied] } : [];
  });
}

/**
 * A copy that lands on a node uses that node as it is, and none doubles an element. Within one
 * copy, nodes that share a place stay apart, as do elements that share their nodes.
 */
function copyParts(model: Model, parts: Parts, placings: readonly Placing[]): Edited {
  const nodes = new Set(nodesIn(model, parts));
  const chosen = new Set(parts.elements);
  const all = allElements(model);
  const originals = all.filter(
    ({ id, nodeIds }) => chosen.has(id) || (nodeIds.length === 1 && nodes.has(nodeIds[0])),
  );
  checkLimit('elements', all.length + originals.length * placings.length);
  const used = new Set([...nodes, ...originals.flatMap(({ nodeIds }) => nodeIds)]);
  const known = new Set(all.map(doubleKey));
  const draft = new Draft(model);
  const finder = NodeFinder.of(model);
  const made = { nodes: [] as number[], elements: [] as number[] };
  let couplingId = nextId(model.couplings.keys());
  function copyNode(from: number, { place, reversed }: Placing): number {
    const position = place(placeOfNode(model, from));
    const found = finder.find(position);
    if (found !== undefined) return found;
    const id = draft.highestNodeId + 1;
    draft.setNode(id, position);
    if (nodes.has(from)) copyNodeEntries(draft, model, from, id, reversed);
    made.nodes.push(id);
    return id;
  }
  for (const placing of placings) {
    const earlierNodes = made.nodes.length;
    const copies = new Map(Array.from(used, (node) => [node, copyNode(node, placing)]));
    for (const id of made.nodes.slice(earlierNodes)) finder.add(id, draft.positionOf(id));
    const keys: string[] = [];
    for (const original of originals) {
      const nodeIds = original.nodeIds.map((node) => copies.get(node) ?? node);
      const copy = { ...original, id: draft.highestElementId + 1, nodeIds };
      if (nodeIds[0] === nodeIds[1] || known.has(doubleKey(copy))) continue;
      keys.push(doubleKey(copy));
      draft.setElement(copy);
      copyEntries(draft, model, original, copy.id, placing.reversed);
      if (nodeIds.length > 1) made.elements.push(copy.id);
    }
    for (const key of keys) known.add(key);
    for (const coupling of copiedCouplings(model, copies)) {
      draft.setEntry('couplings', couplingId++, coupling);
    }
  }
  if (made.nodes.length + made.elements.length === 0) {
    throw new InputError('The copy would lie on what is there already. Give it another place.');
  }
  return { model: draft.model, made };
}

export function arrayParts(model: Model, parts: Parts, step: Vector, count: number): Edited {
  const placings = Array.from({ length: count }, (_, k) => ({
    place: (position: Vector) => addScaled(position, step, k + 1),
  }));
  return copyParts(model, parts, placings);
}

/** In the plane on which a global coordinate is `at`. */
export function mirrorParts(model: Model, parts: Parts, axis: number, at: number): Edited {
  function place(position: Vector): Vector {
    const [x, y, z] = position.with(axis, 2 * at - position[axis]);
    return [x, y, z];
  }
  return copyParts(model, parts, [{ place, reversed: axis }]);
}

export function shiftNodes(model: Model, ids: readonly number[], step: Vector): Model {
  const coordinates = model.coordinates.slice();
  for (const id of ids) {
    setVector(coordinates, nodeIndex(model, id), addScaled(placeOfNode(model, id), step, 1));
  }
  return moveNodes(model, coordinates);
}
