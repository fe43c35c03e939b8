// Camber's own commands, for what its panels can set and APDL cannot.
import { unescapeText } from '../formats/deck/statement';
import { checkPositive } from '../model/checks';
import { InputError } from '../model/diagnostics';
import { setTitle, type EntryOf } from '../model/edits';
import type { Limit } from '../model/model';
import type { Commands } from './command';
import type { DeckState } from './deck-state';
import type { Fields } from './fields';
import { namedBeams } from './member-loads';

const WHAT = { materials: 'Material', realSets: 'Real set', beamShapes: 'Beam section' };
const RULES = { TENSION: 'tension', EQUIVALENT: 'equivalent', STRAIN: 'strain' } as const;

function change<Name extends keyof typeof WHAT>(
  { draft }: DeckState,
  table: Name,
  id: number,
  changes: Partial<EntryOf<Name>>,
): void {
  const old = draft.entry(table, id);
  if (!old) throw new InputError(`${WHAT[table]} ${id} is not defined.`);
  draft.setEntry(table, id, { ...old, ...changes });
}

function limitIn(fields: Fields): Limit | undefined {
  const rule = fields.label('Rule', ['TENSION', 'EQUIVALENT', 'STRAIN', 'GRAIN', 'NONE']);
  if (rule === 'NONE') return undefined;
  const size = (name: string): number => checkPositive(`${name} of LIMIT`, fields.number(name));
  if (rule !== 'GRAIN') return { rule: RULES[rule], value: size('VALUE') };
  return { rule: 'grain', value: size('VALUE'), across: size('ACROSS'), shear: size('SHEAR') };
}

export const OWN_COMMANDS: Commands = {
  ROLL: {
    fields: ['Elem', 'THETA'],
    isOwn: true,
    summary:
      'Camber’s own: rolls beams by THETA, in place of their real set’s. A blank gives that back.',
    run(deck, fields) {
      const degrees = fields.isBlank('THETA') ? undefined : fields.number('THETA');
      for (const id of namedBeams(deck, fields)) deck.draft.setEntry('rolls', id, degrees);
    },
  },
  NOSHEAR: {
    fields: ['SECID'],
    isOwn: true,
    summary: 'Camber’s own: leaves shear deflection out of a beam section that has a shape.',
    run: (deck, fields) => change(deck, 'beamShapes', fields.id('SECID'), { ignoresShear: true }),
  },
  NAME: {
    fields: ['Kind', 'ID', 'Text'],
    isOwn: true,
    summary:
      'Camber’s own: names a MAT or a REAL set, or gives the TITLE. In Text, `\\u0021` stands for the character of that code.',
    run(deck, fields) {
      const kind = fields.label('Kind', ['MAT', 'REAL', 'TITLE']);
      const text = unescapeText(fields.text('Text'));
      if (kind === 'TITLE') return deck.draft.apply((model) => setTitle(model, text));
      change(deck, kind === 'MAT' ? 'materials' : 'realSets', fields.id('ID'), {
        name: text || undefined,
      });
    },
  },
  LIMIT: {
    fields: ['MAT', 'Rule', 'VALUE', 'ACROSS', 'SHEAR'],
    isOwn: true,
    summary:
      'Camber’s own: what a material may carry, as TENSION, EQUIVALENT stress, STRAIN, three GRAIN strains, or NONE.',
    run: (deck, fields) => change(deck, 'materials', fields.id('MAT'), { limit: limitIn(fields) }),
  },
  GRAIN: {
    fields: ['Action', 'ANGLE', 'Elem'],
    isOwn: true,
    summary:
      'Camber’s own: one direction in the flat sheet, in place of each shell’s x. START puts it at ANGLE ' +
      'from one element’s x, TURN turns it everywhere, and OFF removes it. ' +
      'EDELE leaves it as it was in the other elements, but EN, EMODIF or N turns it if that element’s x turns.',
    run({ draft }, fields) {
      const action = fields.label('Action', ['START', 'TURN', 'OFF']);
      const angle = fields.number('ANGLE');
      const { id } = action === 'START' ? draft.elementOf(fields.id('Elem')) : { id: 0 };
      draft.apply((model) => {
        const old = model.grain ?? { starts: new Map<number, number>(), angle: 0 };
        const changes =
          action === 'TURN' ? { angle } : { starts: new Map(old.starts).set(id, angle) };
        return { ...model, grain: action === 'OFF' ? null : { ...old, ...changes } };
      });
    },
  },
};
