import { givenKind, givenName } from '../../elements/mapped/kinds';
import { withGrainOf } from '../../elements/shell/kept-grain';
import { scale } from '../../linalg/vector';
import { InputError } from '../../model/diagnostics';
import type { Attributes } from '../../model/edits';
import { checkLimit } from '../../model/limits';
import { removeParts } from '../../model/removal';
import { numbered, type Commands } from '../command';
import type { DeckState } from '../deck-state';
import type { Fields } from '../fields';
import { shiftedIn } from '../geometry/curves';
import { matchName } from '../language/syntax';
import { definedType } from '../properties';
import { named, reselect, selectedIds } from '../selection/entities';
import { ATTRIBUTE_LABELS, ATTRIBUTES } from '../selection/model-items';
import { elementSystem } from '../systems';
import { placeNode } from './nodes';

const NODES = [...'IJKLMNOP'];
const NEW_NODES = numbered('I', 1, 8);
const STEPS = {
  material: 'MINC',
  type: 'TINC',
  realSet: 'RINC',
  system: 'CINC',
  section: 'SINC',
} as const;
const GENERATING = [
  'ITIME',
  'NINC',
  'IEL1',
  'IEL2',
  'IEINC',
  ...Object.values(STEPS),
  'DX',
  'DY',
  'DZ',
];

/** An element of a type that Camber lacks is only counted, and keeps its number from others. */
export function addForeign(deck: DeckState, id: number, type: number): void {
  checkLimit('elements', deck.foreignElements.set(id, type).size);
  deck.highestForeignId = Math.max(deck.highestForeignId, id);
}

/** Under the next number, unless it is given one. Returns its number. */
export function addElement(
  deck: DeckState,
  given: readonly number[],
  attributes: Attributes,
  number?: number,
): number {
  const { draft } = deck;
  let id = number ?? draft.highestElementId + 1;
  if (deck.foreignElements.size > 0 && number === undefined) {
    id = Math.max(id, deck.highestForeignId + 1);
    while (deck.foreignElements.has(id)) id++;
  }
  if (deck.foreignTypes.has(attributes.type)) {
    addForeign(deck, id, attributes.type);
    return id;
  }
  const type = definedType(deck, attributes.type);
  const nodeIds = type.name === 'SHELL181' && given.length === 3 ? [...given, given[2]] : given;
  const { nodeCounts } = givenKind(type);
  if (!nodeCounts.includes(nodeIds.length)) {
    throw new InputError(
      `A ${givenName(type)} needs ${nodeCounts.join(' or ')} nodes, not ${given.length}.`,
    );
  }
  draft.setElement({ id, nodeIds, attributes });
  reselect(deck, 'ELEM', [id]);
  return id;
}

function nodesIn(fields: Fields): number[] {
  const count = NODES.findLastIndex((field) => fields.number(field) !== 0) + 1;
  return NODES.slice(0, count).map((field) => fields.id(field));
}

function generate(deck: DeckState, fields: Fields): void {
  const { draft } = deck;
  const isLatest = fields.text('IEL1').startsWith('-');
  const ids = isLatest
    ? selectedIds(deck, 'ELEM').slice(fields.number('IEL1'))
    : named(deck, fields, 'ELEM', 'IEL1', 'IEL2', 'IEINC');
  const pattern = ids.map((id) => draft.elementOf(id));
  const times = fields.id('ITIME');
  checkLimit('elements', times * Math.max(1, pattern.length));
  const [nodeStep, numberStep] = ['NINC', 'IINC'].map((name) => Math.round(fields.number(name)));
  const shift = fields.vector('DX', 'DY', 'DZ');
  const steps = Object.entries(STEPS).map(
    ([key, name]) => [key as keyof Attributes, Math.round(fields.number(name))] as const,
  );
  for (let copy = 1; copy < times; copy++) {
    for (const { id, nodeIds, attributes } of pattern) {
      const stepped = Object.fromEntries(
        steps.map(([key, step]) => [key, attributes[key] + copy * step]),
      );
      const nodes = nodeIds.map((node) => node + copy * nodeStep);
      nodes.forEach((node, k) => {
        if (draft.hasNode(node) || !shift.some(Boolean)) return;
        placeNode(
          deck,
          node,
          shiftedIn(deck.activeSystem, draft.positionOf(nodeIds[k]), scale(shift, copy)),
        );
      });
      addElement(
        deck,
        nodes,
        { ...attributes, ...stepped },
        numberStep > 0 ? id + copy * numberStep : undefined,
      );
    }
  }
}

function modify(deck: DeckState, fields: Fields): void {
  const label = matchName(fields.word('STLOC'), ATTRIBUTE_LABELS);
  for (const id of named(deck, fields, 'ELEM', 'IEL')) {
    const old = deck.draft.elementOf(id);
    const nodeIds = [...old.nodeIds];
    let { attributes } = old;
    if (label) {
      const value = label === 'ESYS' ? elementSystem(deck, fields, 'I1') : fields.id('I1');
      attributes = { ...attributes, [ATTRIBUTES[label]]: value };
    } else {
      // As in MAPDL, it takes the current attributes too, unless the place is negative.
      const place = Math.round(fields.number('STLOC')) || 1;
      if (place > 0) attributes = deck.attributes;
      NEW_NODES.forEach((field, k) => {
        if (fields.number(field) === 0) return;
        if (Math.abs(place) + k > nodeIds.length + 1) {
          throw new InputError(`Element ${id} has only ${nodeIds.length} nodes to change.`, {
            element: id,
          });
        }
        nodeIds[Math.abs(place) - 1 + k] = fields.id(field);
      });
    }
    definedType(deck, attributes.type);
    addElement(deck, nodeIds, attributes, id);
  }
}

export const ELEMENT_COMMANDS: Commands = {
  E: {
    fields: NODES,
    summary: 'Defines the next element by its nodes.',
    run: (deck, fields) => void addElement(deck, nodesIn(fields), deck.attributes),
  },
  EN: {
    fields: ['IEL', ...NODES],
    summary: 'Defines the element of the given number, or replaces it.',
    run: (deck, fields) =>
      void addElement(deck, nodesIn(fields), deck.attributes, fields.id('IEL')),
  },
  EGEN: {
    fields: GENERATING,
    summary:
      'Makes ITIME sets of some elements in all, with their node numbers stepped by NINC. IEL1 = −n takes the last n.',
    run: generate,
  },
  ENGEN: {
    fields: ['IINC', ...GENERATING],
    summary: 'The same, with their own numbers stepped by IINC.',
    run: generate,
  },
  EMODIF: {
    fields: ['IEL', 'STLOC', ...NEW_NODES],
    summary:
      'Changes one of MAT, TYPE, REAL, SECNUM or ESYS of elements; or their nodes from a place on, and unless that is negative gives them the current attributes.',
    run: modify,
  },
  EDELE: {
    fields: ['IEL1', 'IEL2', 'INC'],
    summary: 'Deletes elements, with their loads.',
    run(deck, fields) {
      const ids = named(deck, fields, 'ELEM', 'IEL1', 'IEL2', 'INC');
      deck.draft.edit((model) => withGrainOf(model, removeParts(model, [], ids)));
      reselect(deck, 'ELEM', ids);
    },
  },
};
