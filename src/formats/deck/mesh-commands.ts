// The commands that change nodes, elements and components.
import { vectorAt } from '../../linalg/vector';
import { elementAt, type Attributes } from '../../model/edits';
import { indexById } from '../../model/lookup';
import type { Model } from '../../model/model';
import { changedEntries, isSame, removedKeys } from './differences';
import { anglesOf, runsOf, statement } from './statement';

const ATTRIBUTE_COMMANDS = Object.entries({
  type: 'TYPE',
  material: 'MAT',
  realSet: 'REAL',
  section: 'SECNUM',
  system: 'ESYS',
}) as [keyof Attributes, string][];

interface Removed {
  readonly nodeIds: Int32Array;
  readonly elementIds: Int32Array;
}

/** An element that EMODIF cannot change is removed too, and then made again. */
export function removedBetween(before: Model, after: Model): Removed {
  const nodes = indexById(after.nodeIds);
  const elements = indexById(after.elements.ids);
  const areAllKept =
    before.elements === after.elements && before.elementTypes === after.elementTypes;
  function isRemoved(id: number, element: number): boolean {
    const successor = elements.get(id);
    if (successor === undefined) return true;
    const [old, next] = [elementAt(before, element), elementAt(after, successor)];
    return (
      old.nodeIds.length !== next.nodeIds.length ||
      old.nodeIds.some((node) => !nodes.has(node)) ||
      before.elementTypes.get(old.attributes.type)?.name !==
        after.elementTypes.get(next.attributes.type)?.name
    );
  }
  return {
    nodeIds: before.nodeIds.filter((id) => !nodes.has(id)),
    elementIds: areAllKept ? new Int32Array(0) : before.elements.ids.filter(isRemoved),
  };
}

export function* removalCommands({ nodeIds, elementIds }: Removed): Iterable<string> {
  const range = ([first, last]: [number, number]): number[] =>
    last > first ? [first, last] : [first];
  for (const run of runsOf(elementIds)) yield statement('EDELE', ...range(run));
  for (const run of runsOf(nodeIds)) yield statement('NDELE', ...range(run));
}

export function* nodeCommands(before: Model, after: Model): Iterable<string> {
  if (before.coordinates === after.coordinates && before.nodeAxes === after.nodeAxes) return;
  const known = indexById(before.nodeIds);
  for (const [node, id] of after.nodeIds.entries()) {
    const position = vectorAt(after.coordinates, node);
    const axes = after.nodeAxes.get(id);
    const old = known.get(id);
    const isKept =
      old !== undefined &&
      position.every((value, axis) => value === before.coordinates[3 * old + axis]) &&
      isSame(axes, before.nodeAxes.get(id));
    if (!isKept) yield statement('N', id, ...position, ...(axes ? anglesOf(axes) : []));
  }
}

export function* elementCommands(before: Model, after: Model): Iterable<string> {
  if (before.elements === after.elements) return;
  const known = indexById(before.elements.ids);
  let current: Attributes | undefined;
  for (const element of after.elements.ids.keys()) {
    const { id, nodeIds, attributes } = elementAt(after, element);
    const index = known.get(id);
    const old = index === undefined ? undefined : elementAt(before, index);
    for (const [key, command] of ATTRIBUTE_COMMANDS) {
      if (attributes[key] === (old?.attributes ?? current)?.[key]) continue;
      yield old
        ? statement('EMODIF', id, command, attributes[key])
        : statement(command, attributes[key]);
    }
    if (!old) {
      current = attributes;
      yield statement('EN', id, ...nodeIds);
    } else if (!isSame(nodeIds, old.nodeIds)) {
      // From a positive place on, it would take the current attributes too.
      yield statement('EMODIF', id, -1, ...nodeIds);
    }
  }
}

export function* componentCommands(before: Model, after: Model): Iterable<string> {
  for (const name of removedKeys(before.components, after.components)) yield `CMDELE,${name}`;
  for (const [name, { nodeIds, elementIds }, old] of changedEntries(
    before.components,
    after.components,
  )) {
    // The elements of a group of nodes follow from the nodes.
    if (nodeIds && isSame(nodeIds, old?.nodeIds)) continue;
    const [select, entity] = nodeIds ? ['NSEL', 'NODE'] : ['ESEL', 'ELEM'];
    yield statement(select, 'NONE');
    for (const run of runsOf(nodeIds ?? elementIds)) {
      yield statement(select, 'A', entity, '', ...run);
    }
    yield statement('CM', name, entity);
    yield statement(select, 'ALL');
  }
}
