// What can be asked of a node, an element or a part of the geometry, without a result.
import { givenKind } from '../../elements/mapped/kinds';
import { ELEMENT_KINDS } from '../../elements/kinds';
import { length, meanVector, subtract, unit, type Vector } from '../../linalg/vector';
import { coordinatesIn } from '../../model/coordinate-systems';
import type { Attributes } from '../../model/edits';
import { DOFS, FORCES } from '../../model/model';
import type { DeckState } from '../deck-state';
import type { Entity, Solid } from '../geometry/geometry';
import { areaSurface } from '../geometry/surface';
import { matchName } from '../language/syntax';
import { isShellElement, typeOfElement } from '../properties';

/** Gives undefined where there is no value. */
export type Reader = (id: number) => number | undefined;
/** From an item's component to its reader; undefined for a component that Camber lacks. */
type Item = (deck: DeckState, part: string) => Reader | undefined;

export const AXES = ['X', 'Y', 'Z'];
export const ATTRIBUTES = {
  MAT: 'material',
  TYPE: 'type',
  REAL: 'realSet',
  SEC: 'section',
  SECNUM: 'section',
  ESYS: 'system',
} as const satisfies Record<string, keyof Attributes>;
export const ATTRIBUTE_LABELS = Object.keys(ATTRIBUTES) as (keyof typeof ATTRIBUTES)[];

/** Without the node that only orients it. */
export function activeNodeIds(deck: DeckState, id: number): readonly number[] {
  const { name, given } = typeOfElement(deck, id);
  return deck.draft
    .elementOf(id)
    .nodeIds.slice(0, given === 'BEAM189' ? 3 : ELEMENT_KINDS[name].activeNodes);
}

export function cornerIds(deck: DeckState, id: number): number[] {
  return [...new Set(activeNodeIds(deck, id).slice(0, isShellElement(deck, id) ? 4 : 2))];
}

export const CENTRES: Readonly<Record<Entity, (deck: DeckState, id: number) => Vector>> = {
  NODE: ({ draft }, id) => draft.positionOf(id),
  ELEM: (deck, id) => meanVector(cornerIds(deck, id).map((node) => deck.draft.positionOf(node))),
  KP: ({ geometry }, id) => geometry.positionOf(id),
  LINE: ({ geometry }, id) => geometry.get('LINE', id).curve.at(0.5),
  AREA: ({ geometry }, id) => areaSurface(geometry, id).centre(),
};

function along(read: (deck: DeckState, id: number) => Vector): Item {
  return (deck, part) =>
    AXES.includes(part) ? (id) => read(deck, id)[AXES.indexOf(part)] : undefined;
}

/** In the active system. */
function location(entity: Entity): Item {
  return along((deck, id) => coordinatesIn(deck.activeSystem, CENTRES[entity](deck, id)));
}

function attributeItems(
  of: (deck: DeckState, id: number) => Partial<Attributes>,
): Record<string, Item> {
  const item =
    (label: keyof typeof ATTRIBUTES): Item =>
    (deck) =>
    (id) =>
      of(deck, id)[ATTRIBUTES[label]] ?? 0;
  return {
    ...Object.fromEntries(ATTRIBUTE_LABELS.map((label) => [label, item(label)])),
    ATTR(deck, part) {
      const label = matchName(part, ATTRIBUTE_LABELS);
      return label && item(label)(deck, '');
    },
  };
}

/** A part that has been meshed has the attributes of its elements. */
function solidAttributes(entity: Solid): Record<string, Item> {
  return attributeItems(({ geometry, draft }, id) => {
    const { attributes = {}, elementIds = [] } = geometry.get(entity, id);
    return draft.hasElement(elementIds[0]) ? draft.elementOf(elementIds[0]).attributes : attributes;
  });
}

function load(table: 'supports' | 'forces', labels: readonly string[]): Item {
  return ({ draft }, part) =>
    labels.includes(part)
      ? (id) => draft.entry(table, id)?.[labels.indexOf(part)] ?? undefined
      : undefined;
}

/** It points out of the line. */
function tangent(end: 0 | 1): Item {
  return along(({ geometry }, id) => {
    const { at } = geometry.get('LINE', id).curve;
    return unit(subtract(at(end), at(Math.abs(end - 1e-7))));
  });
}

export const MODEL_ITEMS: Readonly<Record<Entity, Readonly<Record<string, Item>>>> = {
  NODE: { LOC: location('NODE'), D: load('supports', DOFS), F: load('forces', FORCES) },
  ELEM: {
    CENT: location('ELEM'),
    ...attributeItems(({ draft }, id) => draft.elementOf(id).attributes),
    ENAME: (deck) => (id) => givenKind(typeOfElement(deck, id)).number,
    NODE: (deck, part) => (id) =>
      deck.draft.elementOf(id).nodeIds[deck.parameters.evaluate(part) - 1] ?? 0,
    LENG: (deck) => (id) => {
      const ends = cornerIds(deck, id).map((node) => deck.draft.positionOf(node));
      return ends.length === 2 ? length(subtract(ends[1], ends[0])) : undefined;
    },
  },
  KP: { LOC: location('KP'), ...solidAttributes('KP') },
  LINE: {
    LOC: location('LINE'),
    ...solidAttributes('LINE'),
    LENGTH:
      ({ geometry }) =>
      (id) =>
        geometry.get('LINE', id).curve.length,
    RADIUS:
      ({ geometry }) =>
      (id) => {
        const { curve } = geometry.get('LINE', id);
        return curve.turn > 1e-6 ? curve.length / curve.turn : undefined;
      },
    NDIV:
      ({ geometry }) =>
      (id) =>
        geometry.get('LINE', id).divisions ?? 0,
    KP: (deck, part) => (id) =>
      deck.geometry.get('LINE', id).ends[deck.parameters.evaluate(part) - 1],
    TAN1: tangent(0),
    TAN2: tangent(1),
  },
  AREA: { LOC: location('AREA'), ...solidAttributes('AREA') },
};

export function modelReader(
  deck: DeckState,
  entity: Entity,
  item: string,
  part: string,
): Reader | undefined {
  const name = matchName(item, Object.keys(MODEL_ITEMS[entity]));
  return name === undefined ? undefined : MODEL_ITEMS[entity][name](deck, part);
}
