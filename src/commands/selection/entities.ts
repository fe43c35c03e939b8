// Nodes, elements, keypoints, lines and areas, as commands name them.
import { isComponentName } from '../../model/components';
import { InputError, quoted } from '../../model/diagnostics';
import { missingElement } from '../../model/lookup';
import type { DeckState } from '../deck-state';
import type { Fields } from '../fields';
import { NOUNS, type Entity } from '../geometry/geometry';

const NEAR_STEPS = 200;

export function sortedIds(ids: Iterable<number>): number[] {
  return [...Int32Array.from(ids).sort()];
}

/** In rising order. */
export function allIds({ draft, geometry }: DeckState, entity: Entity): number[] {
  if (entity === 'NODE') return sortedIds(draft.allNodeIds());
  return sortedIds(entity === 'ELEM' ? draft.allElementIds() : geometry.tables[entity].keys());
}

export function exists({ draft, geometry }: DeckState, entity: Entity, id: number): boolean {
  if (entity === 'NODE') return draft.hasNode(id);
  return entity === 'ELEM' ? draft.hasElement(id) : geometry.tables[entity].has(id);
}

export function isSelected(deck: DeckState, entity: Entity, id: number): boolean {
  return exists(deck, entity, id) && !deck.unselected[entity].has(id);
}

export function selectedIds(deck: DeckState, entity: Entity): number[] {
  return allIds(deck, entity).filter((id) => !deck.unselected[entity].has(id));
}

/** 1 if it is selected, −1 if not, and 0 if there is none. */
export function statusOf(deck: DeckState, entity: Entity, id: number): number {
  if (!exists(deck, entity, id)) return 0;
  return deck.unselected[entity].has(id) ? -1 : 1;
}

/** The nearest selected number above or below one, or 0. */
export function nextSelected(deck: DeckState, entity: Entity, from: number, way: 1 | -1): number {
  // Decks walk through every node so, and the next is seldom far.
  for (let step = 1; step <= NEAR_STEPS; step++) {
    if (isSelected(deck, entity, from + way * step)) return from + way * step;
  }
  const ids = selectedIds(deck, entity);
  return (way > 0 ? ids.find((id) => id > from) : ids.findLast((id) => id < from)) ?? 0;
}

export function setUnselected(deck: DeckState, entity: Entity, ids: Iterable<number>): void {
  deck.unselected = { ...deck.unselected, [entity]: new Set(ids) };
}

/** Whatever is made with a number that was unselected is selected. */
export function reselect(deck: DeckState, entity: Entity, ids: readonly number[]): void {
  const unselected = deck.unselected[entity];
  if (!ids.some((id) => unselected.has(id))) return;
  const left = new Set(unselected);
  for (const id of ids) left.delete(id);
  setUnselected(deck, entity, left);
}

export function componentNamed(
  { draft, geometry }: DeckState,
  name: string,
): { entity: Entity; ids: readonly number[] } | undefined {
  const component = draft.settled.components.get(name);
  if (!component) return geometry.components.get(name);
  const { nodeIds, elementIds } = component;
  return { entity: nodeIds ? 'NODE' : 'ELEM', ids: [...(nodeIds ?? elementIds)] };
}

/** Undefined if the field holds a number. A group of nodes stands for the elements within it. */
export function groupIn(
  deck: DeckState,
  fields: Fields,
  entity: Entity,
  field: string,
): readonly number[] | undefined {
  const word = fields.word(field);
  if (word === 'ALL') return selectedIds(deck, entity);
  const component = componentNamed(deck, word);
  if (component?.entity === entity) return component.ids;
  if (component?.entity === 'NODE' && entity === 'ELEM') {
    return [...(deck.draft.settled.components.get(word)?.elementIds ?? [])];
  }
  if (!isComponentName(word) || deck.parameters.values.has(word)) return undefined;
  if (/^P(51X?)?$/.test(word)) {
    throw fields.error(field, 'asks for a pick with the mouse, which a deck cannot do');
  }
  throw fields.error(
    field,
    `is ${quoted(fields.text(field))}, which is no parameter or component of ${NOUNS[entity]}s`,
  );
}

export function requireOne(deck: DeckState, entity: Entity, id: number): void {
  if (entity === 'NODE') deck.draft.requireNode(id);
  else if (entity !== 'ELEM') deck.geometry.get(entity, id);
  else if (!deck.draft.hasElement(id)) throw missingElement(id);
}

function rangeIn(
  deck: DeckState,
  fields: Fields,
  entity: Entity,
  [start, end = '', increment = '']: readonly string[],
): number[] {
  const first = fields.id(start);
  const last = fields.id(end, first);
  if (last < first) {
    throw fields.error(end, `is ${last}, which comes before ${NOUNS[entity]} ${first}`);
  }
  if (last === first) {
    if (entity === 'ELEM' && deck.foreignElements.has(first)) return [];
    requireOne(deck, entity, first);
    return [first];
  }
  const step = fields.id(increment, 1);
  const count = Math.floor((last - first) / step) + 1;
  const ids =
    count < 1e5
      ? Array.from({ length: count }, (_, k) => first + k * step).filter((id) =>
          exists(deck, entity, id),
        )
      : allIds(deck, entity).filter((id) => id >= first && id <= last && (id - first) % step === 0);
  if (ids.length > 0) return ids;
  throw new InputError(`There is no ${NOUNS[entity]} from ${first} to ${last}.`);
}

/**
 * What some fields name: ALL, a component, one number, or a first, a last and a step. As in MAPDL,
 * a command acts only on those that are selected.
 */
export function named(
  deck: DeckState,
  fields: Fields,
  entity: Entity,
  ...names: string[]
): number[] {
  const group = groupIn(deck, fields, entity, names[0]);
  const given = group ?? rangeIn(deck, fields, entity, names);
  const ids = given.filter((id) => isSelected(deck, entity, id));
  const noun = NOUNS[entity];
  if (ids.length < given.length) {
    const left = given.find((id) => !isSelected(deck, entity, id));
    deck.warn(`${fields.command} leaves out what is not selected, such as ${noun} ${left}.`);
  } else if (group?.length === 0 && !fields.command.endsWith('DELE')) {
    deck.warn(`${fields.command} does nothing, since no ${noun} is selected.`);
  }
  return ids;
}
