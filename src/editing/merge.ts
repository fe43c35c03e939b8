// Makes one of nodes that share a place, and of beams that continue each other.
import { axesOf } from '../elements/beam4/beam';
import { lineOf } from '../elements/line';
import { dot } from '../linalg/vector';
import { InputError } from '../model/diagnostics';
import { Draft } from '../model/draft';
import { allElements, changeEntries, setElements, type NewElement } from '../model/edits';
import { elementIndex, placeOfNode } from '../model/lookup';
import { NODE_TABLES, type Model } from '../model/model';
import { removeParts } from '../model/removal';
import { intensityAt, loadsOn, pressureOf, type MemberLoad } from './member-loads';
import {
  doubleKey,
  elementNumbered,
  elementsByNode,
  isOfType,
  NodeFinder,
  nodesIn,
  toleranceOf,
  type Parts,
} from './parts';
import { ownTemperatures } from './temperatures';

/** By the number of each node that goes, the one that takes its place. */
type Heirs = ReadonlyMap<number, number>;

function isCoupled({ couplings }: Model, id: number): boolean {
  return [...couplings.values()].some(({ nodeIds }) => nodeIds.includes(id));
}

/** Supports, forces and couplings are in a node's own axes, and would mean another thing in others. */
function checkSameAxes(model: Model, gone: number, heir: number): void {
  if (`${model.nodeAxes.get(gone)}` === `${model.nodeAxes.get(heir)}`) return;
  if (!model.supports.has(gone) && !model.forces.has(gone) && !isCoupled(model, gone)) return;
  throw new InputError(
    `Nodes ${gone} and ${heir} have different axes, so the supports and loads of one cannot pass to the other.`,
    { node: gone },
  );
}

/** Forces add up, and a DOF is held if it was at either node. */
function inherit(model: Model, heirs: Heirs): Model {
  const draft = new Draft(model);
  for (const [gone, heir] of heirs) {
    checkSameAxes(model, gone, heir);
    for (const name of ['supports', 'forces'] as const) {
      const own = draft.entry(name, heir);
      const both = model[name].get(gone)?.map((value, dof) => {
        const other = own?.[dof] ?? null;
        return name === 'forces' && value !== null ? value + (other ?? 0) : (other ?? value);
      });
      if (both) draft.setEntry(name, heir, both);
    }
  }
  return changeEntries(
    draft.model,
    'couplings',
    model.couplings.keys(),
    (set) => set && { ...set, nodeIds: [...new Set(set.nodeIds.map((id) => heirs.get(id) ?? id))] },
  );
}

/** An element that is left with no length goes, and so does one that then doubles another. */
function mergeNodes(model: Model, heirs: Heirs): Model {
  const all = allElements(model);
  const isMoved = ({ nodeIds }: NewElement): boolean => nodeIds.some((id) => heirs.has(id));
  const moved = all
    .filter(isMoved)
    .map((element) => ({ ...element, nodeIds: element.nodeIds.map((id) => heirs.get(id) ?? id) }));
  const known = new Set(all.filter((element) => !isMoved(element)).map(doubleKey));
  const spare = moved.filter((element) => {
    const [first, last] = element.nodeIds;
    const isSpare = first === last || (last !== undefined && known.has(doubleKey(element)));
    known.add(doubleKey(element));
    return isSpare;
  });
  return removeParts(
    setElements(inherit(model, heirs), moved),
    heirs.keys(),
    spare.map(({ id }) => id),
  );
}

/** Merges each of some nodes into another that is at its place. */
export function mergeCoincident(model: Model, ids: readonly number[]): Model {
  const chosen = new Set(ids);
  const finder = new NodeFinder(toleranceOf(model));
  for (const id of model.nodeIds) if (!chosen.has(id)) finder.add(id, placeOfNode(model, id));
  const heirs = new Map<number, number>();
  for (const id of ids) {
    const heir = finder.find(placeOfNode(model, id));
    if (heir === undefined) finder.add(id, placeOfNode(model, id));
    else heirs.set(id, heir);
  }
  return heirs.size > 0 ? mergeNodes(model, heirs) : model;
}

/** Whether nothing would change if the joint between two beams were gone. */
function continues(model: Model, before: NewElement, after: NewElement): boolean {
  const pair = [before, after];
  const joint = before.nodeIds[1];
  if (after.nodeIds[0] !== joint || !pair.every((beam) => isOfType(model, beam, 'BEAM4'))) {
    return false;
  }
  const [first, second] = pair.map(({ id }) => axesOf(model, elementIndex(model, id)));
  const corners = pair.map(({ id, nodeIds }) => ownTemperatures(model, id, nodeIds));
  return (
    NODE_TABLES.every((name) => !model[name].has(joint)) &&
    !isCoupled(model, joint) &&
    JSON.stringify(before.attributes) === JSON.stringify(after.attributes) &&
    first.every((axis, k) => dot(axis, second[k]) > 1 - 1e-12) &&
    !model.releases.get(before.id)?.some((dof) => dof >= 6) &&
    !model.releases.get(after.id)?.some((dof) => dof < 6) &&
    corners.every((own) =>
      [0, 4].every((end) => `${own?.slice(end, end + 4)}` === `${corners[0]?.slice(0, 4)}`),
    )
  );
}

/** The loads of a run of beams, on one beam. Pieces of one straight line become one again. */
function joinedLoads(model: Model, run: readonly NewElement[]): MemberLoad[] {
  const lengths = run.map(({ id }) => lineOf(model, elementIndex(model, id)).length);
  const total = lengths.reduce((sum, own) => sum + own);
  const joined: MemberLoad[] = [];
  let start = 0;
  run.forEach(({ id }, k) => {
    const onWhole = (share: number): number => Math.min(1, (start + share * lengths[k]) / total);
    for (const own of loadsOn(model, id)) {
      const { from, to, atStart, atEnd } = {
        ...own,
        from: onWhole(own.from),
        to: own.to && onWhole(own.to),
      };
      const isOnLine = (load: MemberLoad, share: number, value: number): boolean =>
        Math.abs(intensityAt(load, share) - value) <= 1e-9 * (Math.abs(atStart) + Math.abs(atEnd));
      const last = joined.findIndex(
        (load) =>
          to !== undefined &&
          load.direction === own.direction &&
          Math.abs((load.to ?? -1) - from) < 1e-9 &&
          isOnLine(load, from, atStart) &&
          isOnLine(load, to, atEnd),
      );
      if (last >= 0) joined[last] = { ...joined[last], to, atEnd };
      else joined.push({ ...own, from, to });
    }
    start += lengths[k];
  });
  return joined;
}

/** Runs of chosen beams, each in order from its start. */
function runsAmong(model: Model, ids: readonly number[]): NewElement[][] {
  const users = elementsByNode(model);
  const chosen = new Set(ids);
  const next = new Map<number, NewElement>();
  for (const beam of ids.map((id) => elementNumbered(model, id))) {
    const others = users.get(beam.nodeIds[1])?.filter(({ id }) => id !== beam.id) ?? [];
    if (others.length === 1 && chosen.has(others[0].id) && continues(model, beam, others[0])) {
      next.set(beam.id, others[0]);
    }
  }
  const followers = new Set([...next.values()].map(({ id }) => id));
  return [...next.keys()]
    .filter((id) => !followers.has(id))
    .map((id) => {
      const run = [elementNumbered(model, id)];
      for (let beam = next.get(id); beam; beam = next.get(beam.id)) run.push(beam);
      return run;
    });
}

function mergeRuns(model: Model, runs: readonly NewElement[][]): Model {
  const draft = new Draft(model);
  for (const run of runs) {
    const [{ id, nodeIds, attributes }] = run;
    draft.setElement({ id, attributes, nodeIds: nodeIds.with(1, run[run.length - 1].nodeIds[1]) });
    const hinges = run.flatMap((beam) => model.releases.get(beam.id) ?? []);
    if (hinges.length > 0) draft.setEntry('releases', id, hinges);
    const loads = joinedLoads(model, run);
    if (loads.length > 0) draft.setEntry('pressures', id, loads.map(pressureOf));
  }
  return removeParts(
    draft.model,
    runs.flatMap((run) => run.slice(1).map(({ nodeIds }) => nodeIds[0])),
    [],
  );
}

export function mergeParts(model: Model, parts: Parts): Model {
  const welded = mergeCoincident(model, nodesIn(model, parts));
  if (welded !== model) return welded;
  const runs = runsAmong(model, parts.elements);
  if (runs.length > 0) return mergeRuns(model, runs);
  throw new InputError(
    'Nothing here can be merged. Nodes must share a place. Members must be alike and run the same ' +
      'way in one line, with no hinge, support, load or other member at their joint.',
  );
}
