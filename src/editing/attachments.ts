// Masses and springs. Each is an element, with a real set that equal ones share.
import { isPlainMass } from '../elements/point-mass';
import { checkNotNegative } from '../model/checks';
import { InputError } from '../model/diagnostics';
import {
  addElements,
  allElements,
  changeEntries,
  FIRST_ATTRIBUTES,
  setElements,
  setEntry,
  type NewElement,
} from '../model/edits';
import { elementIndex, nextId } from '../model/lookup';
import type { ElementType, Model } from '../model/model';
import { removeParts } from '../model/removal';
import { elementNumbered, isOfType, withType, type Edited } from './parts';
import { nextSetId } from './sections';

/** What can sit on one node, and how many values it has. */
const ATTACHMENTS = {
  mass: { type: { name: 'MASS21', keyOptions: { 3: 2 } }, count: 1, what: 'A mass' },
  spring: { type: { name: 'SPRING6', keyOptions: {} }, count: 6, what: 'A stiffness' },
} as const satisfies Record<string, { type: ElementType; count: number; what: string }>;

const AXIAL_SPRING: ElementType = { name: 'COMBIN14', keyOptions: { 2: 0, 3: 0 } };

export type Attachment = keyof typeof ATTACHMENTS;

/** By node number: the mass, or the six stiffnesses, of all that sit there together. */
export function attachedValues(model: Model, kind: Attachment): Map<number, number[]> {
  const { type, count } = ATTACHMENTS[kind];
  const { types, realSets, nodes } = model.elements;
  const sums = new Map<number, number[]>();
  types.forEach((id, element) => {
    if (model.elementTypes.get(id)?.name !== type.name) return;
    const node = model.nodeIds[nodes.items[nodes.starts[element]]];
    const values = model.realSets.get(realSets[element])?.values ?? [];
    const before = sums.get(node) ?? new Array<number>(count).fill(0);
    sums.set(
      node,
      before.map((sum, k) => sum + (values[k] ?? 0)),
    );
  });
  return sums;
}

/** Drops the real sets that only masses and springs which are now gone had used. */
export function withoutSpareSets(model: Model, before: Model): Model {
  const used = new Set(model.elements.realSets);
  const spare = allElements(before)
    .filter(
      (element) => !isOfType(before, element, 'BEAM4') && !used.has(element.attributes.realSet),
    )
    .map(({ attributes }) => attributes.realSet);
  return spare.length > 0 ? changeEntries(model, 'realSets', spare, () => undefined) : model;
}

/** One number would take the place of several, which only a deck can give. */
function checkReplaceable(model: Model, { id, nodeIds: [node] }: NewElement): void {
  if (isPlainMass(model, elementIndex(model, id))) return;
  throw new InputError(
    `The mass on node ${node} has rotary inertia, or differs by direction. Change it with RMODIF in the console, or set it to 0 first.`,
  );
}

/** Replaces what sits on some nodes, by their numbers. Values of zero take it away. */
export function attach(
  given: Model,
  kind: Attachment,
  byNode: ReadonlyMap<number, readonly number[]>,
): Model {
  const { type: wanted, what } = ATTACHMENTS[kind];
  const old = allElements(given).filter(
    (element) => isOfType(given, element, wanted.name) && byNode.has(element.nodeIds[0]),
  );
  for (const element of old) {
    if (kind === 'mass' && byNode.get(element.nodeIds[0])?.[0]) checkReplaceable(given, element);
  }
  const cleared =
    old.length > 0
      ? withoutSpareSets(
          removeParts(
            given,
            [],
            old.map(({ id }) => id),
          ),
          given,
        )
      : given;
  const kept = [...byNode].filter(([, values]) =>
    values.some((value) => checkNotNegative(what, value) > 0),
  );
  if (kept.length === 0) return cleared;
  const [model, type] = withType(cleared, wanted);
  const [firstSet, firstId] = [nextSetId(model), nextId(model.elements.ids)];
  const setIds = new Map<string, number>();
  const realSets = new Map(model.realSets);
  const elements = kept.map(([node, values], k): NewElement => {
    const realSet = setIds.get(values.join()) ?? firstSet + setIds.size;
    setIds.set(values.join(), realSet);
    realSets.set(realSet, { values: values.map((value) => checkNotNegative(what, value)) });
    return { id: firstId + k, nodeIds: [node], attributes: { ...FIRST_ATTRIBUTES, type, realSet } };
  });
  return addElements({ ...model, realSets }, elements);
}

export function setSpringRate(model: Model, ids: readonly number[], rate: number): Model {
  const realSet = nextSetId(model);
  const springs = ids.map((id) => elementNumbered(model, id));
  const changed = setElements(
    setEntry(model, 'realSets', realSet, { values: [rate] }),
    springs.map((spring) => ({ ...spring, attributes: { ...spring.attributes, realSet } })),
  );
  return withoutSpareSets(changed, model);
}

/** A spring along the line between two nodes. */
export function joinBySpring(given: Model, nodeIds: readonly number[], rate: number): Edited {
  const [typed, type] = withType(given, AXIAL_SPRING);
  const [id, realSet] = [nextId(typed.elements.ids), nextSetId(typed)];
  const model = addElements(setEntry(typed, 'realSets', realSet, { values: [rate] }), [
    { id, nodeIds, attributes: { ...FIRST_ATTRIBUTES, type, realSet } },
  ]);
  return { model, made: { nodes: [], elements: [id] } };
}
