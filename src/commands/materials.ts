import { InputError } from '../model/diagnostics';
import { withProperty } from '../model/materials';
import { MATERIAL_PROPERTIES } from '../model/model';
import { numbered, type Commands } from './command';
import type { DeckState } from './deck-state';

/**
 * Laws that begin where the elastic part ends. One that replaced MP's constants could not be
 * ignored.
 */
const INELASTIC_LAWS = [
  'BISO',
  'BKIN',
  'MISO',
  'MKIN',
  'KINH',
  'NLISO',
  'PLASTIC',
  'CHABOCHE',
  'HILL',
  'CREEP',
  'RATE',
];
const CONSTANTS = numbered('C', 1, 6);
const MOST_CONSTANTS = 1000;

function editLaw(deck: DeckState, edit: (constants: number[]) => void): void {
  if (!deck.lastLaw) throw new InputError('This command must follow a TB command.');
  const { material: id, name } = deck.lastLaw;
  const material = deck.draft.entry('materials', id);
  const constants = [...(material?.laws?.[name] ?? [])];
  edit(constants);
  const laws = { ...material?.laws, [name]: Array.from(constants, (value) => value ?? 0) };
  deck.draft.setEntry('materials', id, { ...material, laws });
}

export const MATERIAL_COMMANDS: Commands = {
  MP: {
    fields: ['Lab', 'MAT', 'C0'],
    summary: `Sets a property of a material: ${MATERIAL_PROPERTIES.join(', ')}.`,
    run({ draft, attributes }, fields) {
      const property = fields.label('Lab', MATERIAL_PROPERTIES);
      const id = fields.id('MAT', attributes.material);
      const material = draft.entry('materials', id) ?? {};
      draft.setEntry('materials', id, withProperty(material, property, fields.number('C0')));
    },
  },
  TB: {
    fields: ['Lab', 'MATID', 'NTEMP', 'NPTS', 'TBOPT'],
    summary:
      'Starts a plasticity or creep law. EENS leaves it aside with a note; SOLVE refuses it.',
    run(deck, fields) {
      deck.lastLaw = { name: fields.label('Lab', INELASTIC_LAWS), material: fields.id('MATID', 1) };
      editLaw(deck, (constants) => constants.splice(0));
    },
  },
  TBDATA: {
    fields: ['STLOC', ...CONSTANTS],
    summary: 'Gives the last law its constants.',
    run(deck, fields) {
      editLaw(deck, (constants) => {
        const start = fields.id('STLOC', constants.length + 1) - 1;
        if (start >= MOST_CONSTANTS) {
          throw fields.error('STLOC', `must be at most ${MOST_CONSTANTS}`);
        }
        CONSTANTS.forEach((field, k) => {
          if (!fields.isBlank(field)) constants[start + k] = fields.number(field);
        });
      });
    },
  },
  TBPT: {
    fields: ['Oper', 'X1', 'X2'],
    summary: 'Adds a point to the last law’s curve.',
    run(deck, fields) {
      fields.label('Oper', ['DEFI'], 'DEFI');
      editLaw(deck, (constants) => constants.push(fields.number('X1'), fields.number('X2')));
    },
  },
};
