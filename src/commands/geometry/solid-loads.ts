// Loads on keypoints, lines and areas. They wait there until they are passed to the mesh.
import { DOFS, FORCES } from '../../model/model';
import type { Command, Commands } from '../command';
import type { DeckState } from '../deck-state';
import type { Fields } from '../fields';
import { dofsNamed, MORE_LABELS } from '../loads';
import { named } from '../selection/entities';
import { NOUNS, type Solid, type SolidLoads } from './geometry';
import { takeBack, transferLoads } from './transfer';

const SYMMETRIES = ['SYMM', 'ASYM'];

function putLoads(deck: DeckState, fields: Fields, entity: Solid, loads: SolidLoads): void {
  for (const id of named(deck, fields, entity, entity)) {
    deck.geometry.change(entity, id, {
      loads: { ...deck.geometry.get(entity, id).loads, ...loads },
    });
  }
}

function heldIn(fields: Fields, names: readonly string[], more: number[] = []): SolidLoads {
  const symmetry = SYMMETRIES.find((label) => fields.word('Lab').startsWith(label));
  if (symmetry) return { [symmetry]: [] };
  return Object.fromEntries(
    dofsNamed(fields, names).map((dof) => [DOFS[dof], [fields.number('VALUE'), ...more]]),
  );
}

function deleting(
  entity: Solid,
  names: readonly string[],
  labelsOf: (fields: Fields) => readonly string[],
): Command {
  return {
    fields: [entity, ...names],
    summary: `Takes that off ${NOUNS[entity]}s, and off their mesh.`,
    run(deck, fields) {
      const labels = labelsOf(fields);
      for (const id of named(deck, fields, entity, entity)) {
        const loads = Object.entries(deck.geometry.get(entity, id).loads ?? {});
        takeBack(
          deck,
          entity,
          id,
          Object.fromEntries(loads.filter(([label]) => labels.includes(label))),
        );
        deck.geometry.change(entity, id, {
          loads: Object.fromEntries(loads.filter(([label]) => !labels.includes(label))),
        });
      }
    },
  };
}

function oneOrAll(labels: readonly string[]): (fields: Fields) => readonly string[] {
  return (fields) => {
    const label = fields.label('Lab', [...labels, 'ALL'], 'ALL');
    return label === 'ALL' ? labels : [label];
  };
}

const transfer: Command = {
  fields: [],
  summary: 'Passes the loads on the geometry to the mesh now. SOLVE does so anyway.',
  run: transferLoads,
};

export const SOLID_LOAD_COMMANDS: Commands = {
  DK: {
    fields: ['KP', 'Lab', 'VALUE', '-', 'KEXPND', ...MORE_LABELS],
    summary: 'Holds the nodes of keypoints. With KEXPND = 1, also the lines between two such.',
    run: (deck, fields) =>
      putLoads(
        deck,
        fields,
        'KP',
        heldIn(fields, ['Lab', ...MORE_LABELS], [fields.number('KEXPND')]),
      ),
  },
  DKDELE: deleting('KP', ['Lab'], oneOrAll(DOFS)),
  DL: {
    fields: ['LINE', 'AREA', 'Lab', 'VALUE'],
    summary:
      'Holds the nodes of lines. SYMM and ASYM need a line that bounds its area in a plane normal to X, Y or Z.',
    run: (deck, fields) => putLoads(deck, fields, 'LINE', heldIn(fields, ['Lab'])),
  },
  DLDELE: deleting('LINE', ['Lab'], oneOrAll([...DOFS, ...SYMMETRIES])),
  DA: {
    fields: ['AREA', 'Lab', 'VALUE'],
    summary: 'Holds the nodes of areas.',
    run(deck, fields) {
      fields.label('Lab', [...DOFS, 'ALL']);
      putLoads(deck, fields, 'AREA', heldIn(fields, ['Lab']));
    },
  },
  FK: {
    fields: ['KP', 'Lab', 'VALUE'],
    summary: 'Puts a force or a moment on keypoints.',
    run: (deck, fields) =>
      putLoads(deck, fields, 'KP', { [fields.label('Lab', FORCES)]: [fields.number('VALUE')] }),
  },
  FKDELE: deleting('KP', ['Lab'], oneOrAll(FORCES)),
  SFL: {
    fields: ['LINE', 'Lab', 'VALI', 'VALJ'],
    summary: 'Pushes on the edges of the shells along lines, with a force per length (PRES).',
    run(deck, fields) {
      const values = ['VALI', fields.isBlank('VALJ') ? 'VALI' : 'VALJ'].map((name) =>
        fields.number(name),
      );
      putLoads(deck, fields, 'LINE', { [fields.label('Lab', ['PRES'])]: values });
    },
  },
  SFLDELE: deleting('LINE', ['Lab'], oneOrAll(['PRES'])),
  SFA: {
    fields: ['AREA', 'LKEY', 'Lab', 'VALUE'],
    summary: 'Puts PRES on face 1 or 2 of the shells of areas.',
    run(deck, fields) {
      const label =
        fields.label('Lab', ['PRES']) +
        fields.label('LKEY', ['1', '2', '0'], '1').replace('0', '1');
      putLoads(deck, fields, 'AREA', { [label]: [fields.number('VALUE')] });
    },
  },
  SFADELE: deleting('AREA', ['LKEY', 'Lab'], (fields) =>
    fields.word('LKEY') === 'ALL' ? ['PRES1', 'PRES2'] : [`PRES${fields.id('LKEY', 1)}`],
  ),
  DTRAN: transfer,
  FTRAN: transfer,
  SFTRAN: transfer,
  SBCTRAN: transfer,
};
