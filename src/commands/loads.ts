import { withDofValue } from '../model/edits';
import { DOFS, FORCES } from '../model/model';
import { numbered, type Commands } from './command';
import type { DeckState } from './deck-state';
import type { Fields } from './fields';

const MORE_LABELS = numbered('Lab', 2, 6);

/** ALL, one node, or those that exist from NODE to NEND in steps of NINC. */
function nodesNamed({ draft }: DeckState, fields: Fields): number[] {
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
    for (const dof of dofs)
      draft.setEntry(table, id, withDofValue(draft.entry(table, id), dof, value));
  }
}

export const LOAD_COMMANDS: Commands = {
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
