import { ELEMENT_KINDS } from '../elements/kinds';
import { InputError } from '../model/diagnostics';
import type { Commands } from './command';
import type { DeckState } from './deck-state';
import type { Fields } from './fields';
import { definedType } from './properties';

const NODES = [...'IJKLMNOP'];

function addElement(deck: DeckState, id: number, fields: Fields): void {
  const { name } = definedType(deck, deck.attributes.type);
  const given = NODES.findLastIndex((field) => fields.number(field) !== 0) + 1;
  const nodeIds = NODES.slice(0, given).map((field) => fields.id(field));
  if (name === 'SHELL181' && given === 3) nodeIds.push(nodeIds[2]);
  const { nodeCounts } = ELEMENT_KINDS[name];
  if (!nodeCounts.includes(nodeIds.length)) {
    throw new InputError(`A ${name} needs ${nodeCounts.join(' or ')} nodes, not ${given}.`);
  }
  deck.draft.addElement({ id, nodeIds, attributes: deck.attributes });
}

export const MESH_COMMANDS: Commands = {
  N: {
    fields: ['NODE', 'X', 'Y', 'Z'],
    summary: 'Defines or moves a node.',
    run({ draft }, fields) {
      const id = fields.id('NODE', draft.highestNodeId + 1);
      draft.setNode(id, [fields.number('X'), fields.number('Y'), fields.number('Z')]);
    },
  },
  E: {
    fields: NODES,
    summary: 'Defines the next element by its nodes.',
    run: (deck, fields) => addElement(deck, deck.draft.highestElementId + 1, fields),
  },
  EN: {
    fields: ['IEL', ...NODES],
    summary: 'Defines a new element with the given number.',
    run: (deck, fields) => addElement(deck, fields.id('IEL'), fields),
  },
};
