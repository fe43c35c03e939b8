import { FIRST_LOCAL_SYSTEM, SYSTEM_KINDS, turnedAxes } from '../model/coordinate-systems';
import type { Commands } from './command';
import type { DeckState } from './deck-state';
import type { Fields } from './fields';

const KIND_LABELS = ['CART', 'CYLIN', 'SPHE'] as const;

/** The number in KCN, once it is known to name a system. */
function systemNumber(deck: DeckState, fields: Fields): number {
  const id = fields.number('KCN');
  deck.system(id);
  return id;
}

function kindOf(fields: Fields): (typeof SYSTEM_KINDS)[number] {
  const byLabel = KIND_LABELS.findIndex((label) =>
    fields.word('KCS').startsWith(label.slice(0, 4)),
  );
  const number = byLabel >= 0 ? byLabel : fields.number('KCS');
  if (number in SYSTEM_KINDS) return SYSTEM_KINDS[number];
  throw fields.error('KCS', `is ${number}. Camber supports 0, 1 and 2: ${SYSTEM_KINDS.join(', ')}`);
}

export const SYSTEM_COMMANDS: Commands = {
  LOCAL: {
    fields: ['KCN', 'KCS', 'XC', 'YC', 'ZC', 'THXY', 'THYZ', 'THZX', 'PAR1', 'PAR2'],
    summary: 'Defines a Cartesian, cylindrical or spherical system, and makes it the active one.',
    run(deck, fields) {
      const id = fields.id('KCN');
      if (id < FIRST_LOCAL_SYSTEM) {
        throw fields.error('KCN', `must be ${FIRST_LOCAL_SYSTEM} or more`);
      }
      const ratio = ['PAR1', 'PAR2'].find((name) => (fields.number(name) || 1) !== 1);
      if (ratio) throw fields.error(ratio, 'must be 1: Camber has no elliptical systems');
      deck.draft.setEntry('systems', id, {
        kind: kindOf(fields),
        origin: fields.vector('XC', 'YC', 'ZC'),
        axes: turnedAxes(fields.vector('THXY', 'THYZ', 'THZX')),
      });
      deck.inputSystem = id;
    },
  },
  CSYS: {
    fields: ['KCN'],
    summary: 'Chooses the system in which positions are given and read.',
    run(deck, fields) {
      deck.inputSystem = systemNumber(deck, fields);
    },
  },
  ESYS: {
    fields: ['KCN'],
    summary: 'Chooses the local system that orients the shells that follow; 0 for their own axes.',
    run(deck, fields) {
      deck.attributes = { ...deck.attributes, system: elementSystem(deck, fields, 'KCN') };
    },
  },
  RSYS: {
    fields: ['KCN'],
    summary:
      'Chooses the axes of results: 0 global; 1, 5, 6 cylindrical about Z, Y, X; 2 spherical; ' +
      'a local system; SOLU or LSYS the layer’s.',
    run(deck, fields) {
      const isOwn = /^(SOLU|LSYS)/.test(fields.word('KCN'));
      deck.outputSystem = isOwn ? 'SOLU' : systemNumber(deck, fields);
    },
  },
};

export function elementSystem(deck: DeckState, fields: Fields, name: string): number {
  const id = fields.number(name);
  if (id !== 0 && id < FIRST_LOCAL_SYSTEM) {
    throw fields.error(name, `must be 0 or a local system, from ${FIRST_LOCAL_SYSTEM} up`);
  }
  deck.system(id);
  return id;
}
