import { setEnvironment, withDofValue } from '../model/edits';
import { DOFS, FORCES, type Environment } from '../model/model';
import { numbered, type Command, type Commands } from './command';
import type { DeckState } from './deck-state';
import type { Fields } from './fields';
import { turnNode } from './mesh/nodes';
import { named, selectedIds } from './selection/entities';

export const MORE_LABELS = numbered('Lab', 2, 6);

const RANGE = ['NODE', 'NEND', 'NINC'];

export function setNodalValue(
  { draft }: DeckState,
  table: 'supports' | 'forces',
  id: number,
  dof: number,
  value: number | null,
): void {
  const old = draft.entry(table, id);
  if ((old?.[dof] ?? null) === value) return;
  const values = withDofValue(old, dof, value);
  draft.setEntry(table, id, values.some((entry) => entry !== null) ? values : undefined);
}

/** The first label must be given. */
export function dofsNamed(
  fields: Fields,
  names: readonly string[],
  labels: readonly string[] = DOFS,
): number[] {
  const given = names.filter((name, k) => k === 0 || !['', '0'].includes(fields.text(name)));
  const isFirstSpare = given.length > 1 && fields.isBlank(names[0]);
  const words = given
    .slice(isFirstSpare ? 1 : 0)
    .map((name) => fields.label(name, [...labels, 'ALL']));
  return [...labels.keys()].filter((dof) => words.includes('ALL') || words.includes(labels[dof]));
}

/** What a mirror normal to an axis holds: the motion through it and the turns that tilt it, or the other three. */
export function symmetryDofs(label: 'SYMM' | 'ASYM', axis: number): number[] {
  return [...DOFS.keys()].filter((dof) => (dof < 3 === (dof % 3 === axis)) === (label === 'SYMM'));
}

function setValues(
  deck: DeckState,
  fields: Fields,
  table: 'supports' | 'forces',
  dofs: number[],
  value: number | null,
): void {
  for (const id of named(deck, fields, 'NODE', ...RANGE)) {
    for (const dof of dofs) setNodalValue(deck, table, id, dof, value);
  }
}

/** Archives spell "not set" as _TINY. */
function uniformTemperatureIn(fields: Fields, name: string): Partial<Environment> {
  return { uniformTemperature: fields.word(name) === '_TINY' ? null : fields.number(name) };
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
  TUNIF: environment(['TEMP'], 'Sets the temperature wherever no other is given.', (fields) =>
    uniformTemperatureIn(fields, 'TEMP'),
  ),
  BFUNIF: environment(['Lab', 'VALUE'], 'With TEMP, does as TUNIF does.', (fields) => {
    fields.label('Lab', ['TEMP']);
    return uniformTemperatureIn(fields, 'VALUE');
  }),
  BF: {
    fields: ['NODE', 'Lab', 'VALUE'],
    summary: 'Sets the TEMP of nodes.',
    run(deck, fields) {
      fields.label('Lab', ['TEMP']);
      for (const id of named(deck, fields, 'NODE', 'NODE')) {
        deck.draft.setEntry('nodeTemperatures', id, fields.number('VALUE'));
      }
    },
  },
  D: {
    fields: ['NODE', 'Lab', 'VALUE', '-', 'NEND', 'NINC', ...MORE_LABELS],
    summary: `Holds ${DOFS.join(', ')} or ALL at a value.`,
    run: (deck, fields) =>
      setValues(
        deck,
        fields,
        'supports',
        dofsNamed(fields, ['Lab', ...MORE_LABELS]),
        fields.number('VALUE'),
      ),
  },
  DDELE: {
    fields: ['NODE', 'Lab', 'NEND', 'NINC'],
    summary: 'Lets them go.',
    run: (deck, fields) => setValues(deck, fields, 'supports', dofsNamed(fields, ['Lab']), null),
  },
  DSYM: {
    fields: ['Lab', 'Normal', 'KCN'],
    summary:
      'Holds the selected nodes as a plane of symmetry (SYMM) or antisymmetry (ASYM) would, and turns their axes to system KCN.',
    run(deck, fields) {
      const dofs = symmetryDofs(
        fields.label('Lab', ['SYMM', 'ASYM'], 'SYMM'),
        'XYZ'.indexOf(fields.label('Normal', ['X', 'Y', 'Z'], 'X')),
      );
      const system = deck.system(fields.number('KCN'));
      const ids = selectedIds(deck, 'NODE');
      if (ids.length === 0) deck.warn('DSYM does nothing, since no node is selected.');
      for (const id of ids) {
        turnNode(deck, id, system);
        for (const dof of dofs) setNodalValue(deck, 'supports', id, dof, 0);
      }
    },
  },
  F: {
    fields: ['NODE', 'Lab', 'VALUE', '-', 'NEND', 'NINC'],
    summary: `Applies ${FORCES.join(', ')} at nodes, in place of the earlier value.`,
    run: (deck, fields) =>
      setValues(
        deck,
        fields,
        'forces',
        [FORCES.indexOf(fields.label('Lab', FORCES))],
        fields.number('VALUE'),
      ),
  },
  FDELE: {
    fields: ['NODE', 'Lab', 'NEND', 'NINC'],
    summary: 'Takes one of those off, or ALL.',
    run: (deck, fields) =>
      setValues(deck, fields, 'forces', dofsNamed(fields, ['Lab'], FORCES), null),
  },
};
