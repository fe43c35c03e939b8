import { setEnvironment, withDofValue } from '../model/edits';
import { DOFS, FORCES, type Environment } from '../model/model';
import { numbered, type Command, type Commands } from './command';
import type { DeckState } from './deck-state';
import type { Fields } from './fields';

const MORE_LABELS = numbered('Lab', 2, 6);

/** ALL, one node, or those that exist from NODE to NEND in steps of NINC. */
export function nodesNamed({ draft }: DeckState, fields: Fields): number[] {
  if (fields.word('NODE') === 'ALL') return [...draft.allNodeIds()];
  const first = fields.id('NODE');
  const last = fields.id('NEND', first);
  const step = fields.id('NINC', 1);
  draft.requireNode(first);
  if (last === first) return [first];
  if (last < first) throw fields.error('NEND', `is ${last}, which comes before node ${first}`);
  const isNamed = (id: number): boolean => id >= first && id <= last && (id - first) % step === 0;
  return [...draft.allNodeIds()].filter(isNamed);
}

function setValues(
  deck: DeckState,
  fields: Fields,
  table: 'supports' | 'forces',
  dofs: number[],
): void {
  const { draft } = deck;
  const value = fields.number('VALUE');
  for (const id of nodesNamed(deck, fields)) {
    for (const dof of dofs) {
      draft.setEntry(table, id, withDofValue(draft.entry(table, id), dof, value));
    }
  }
}

function environment(
  names: string[],
  summary: string,
  changes: (fields: Fields) => Partial<Environment>,
): Command {
  return {
    fields: names,
    summary,
    run: ({ draft }, fields) => draft.apply((model) => setEnvironment(model, changes(fields))),
  };
}

export const LOAD_COMMANDS: Commands = {
  ACEL: environment(
    ['X', 'Y', 'Z'],
    'Accelerates the frame: `ACEL,0,0,9.81` is gravity along −Z.',
    (fields) => ({
      acceleration: fields.vector('X', 'Y', 'Z'),
    }),
  ),
  TREF: environment(['TREF'], 'Sets the temperature at which nothing is strained.', (fields) => ({
    referenceTemperature: fields.number('TREF'),
  })),
  TUNIF: environment(['TEMP'], 'Sets the temperature wherever no other is given.', (fields) => ({
    uniformTemperature: fields.number('TEMP'),
  })),
  BFUNIF: environment(['Lab', 'VALUE'], 'With TEMP, does as TUNIF does.', (fields) => {
    fields.label('Lab', ['TEMP']);
    return { uniformTemperature: fields.number('VALUE') };
  }),
  BF: {
    fields: ['NODE', 'Lab', 'VALUE'],
    summary: 'Sets the TEMP of a node, or of ALL.',
    run(deck, fields) {
      fields.label('Lab', ['TEMP']);
      for (const id of nodesNamed(deck, fields)) {
        deck.draft.setEntry('nodeTemperatures', id, fields.number('VALUE'));
      }
    },
  },
  D: {
    fields: ['NODE', 'Lab', 'VALUE', '-', 'NEND', 'NINC', ...MORE_LABELS],
    summary: `Holds ${DOFS.join(', ')} or ALL at a value.`,
    run(deck, fields) {
      const given = ['Lab', ...MORE_LABELS.filter((field) => !fields.isBlank(field))];
      const labels = given.map((field) => fields.label(field, [...DOFS, 'ALL']));
      const dofs = [...DOFS.keys()].filter(
        (k) => labels.includes('ALL') || labels.includes(DOFS[k]),
      );
      setValues(deck, fields, 'supports', dofs);
    },
  },
  F: {
    fields: ['NODE', 'Lab', 'VALUE', '-', 'NEND', 'NINC'],
    summary: `Applies ${FORCES.join(', ')} at nodes, in place of the earlier value.`,
    run(deck, fields) {
      setValues(deck, fields, 'forces', [FORCES.indexOf(fields.label('Lab', FORCES))]);
    },
  },
};
