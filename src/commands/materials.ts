import { InputError } from '../model/diagnostics';
import { withProperty } from '../model/materials';
import { MATERIAL_PROPERTIES } from '../model/model';
import { MOST_CONSTANTS, numbered, type Commands } from './command';
import type { DeckState } from './deck-state';
import type { Fields } from './fields';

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
/** No analysis of Camber's would read these. */
const IDLE_PROPERTIES =
  'KXX KYY KZZ C ENTH HF EMIS QRATE MU VISC SONC RSVX RSVY RSVZ MURX MURY MURZ PERX PERY PERZ'.split(
    ' ',
  );
/** They only serve MAPDL's own postprocessing. */
const FAILURE_LIMITS = 'FCLI';
const DAMPINGS = ['DAMP', 'DMPR', 'DMPS', 'ALPD', 'BETD'];
const CONSTANTS = numbered('C', 1, 6);

function editLaw(deck: DeckState, edit: (constants: number[]) => void): void {
  if (!deck.lastLaw) throw new InputError('This command must follow a TB command.');
  const { material: id, name } = deck.lastLaw;
  if (name === FAILURE_LIMITS) return void deck.run.passedOver.add(`TB,${name}`);
  const material = deck.draft.entry('materials', id);
  const constants = [...(material?.laws?.[name] ?? [])];
  edit(constants);
  const laws = { ...material?.laws, [name]: Array.from(constants, (value) => value ?? 0) };
  deck.draft.setEntry('materials', id, { ...material, laws });
}

function setProperty(deck: DeckState, fields: Fields, field: string): void {
  const { draft, attributes } = deck;
  const word = fields.word('Lab');
  const value = fields.number(field);
  const isIdle = IDLE_PROPERTIES.includes(word) || (value === 0 && DAMPINGS.includes(word));
  if (isIdle) return void deck.run.passedOver.add(`${fields.command},${word}`);
  const property = fields.label('Lab', MATERIAL_PROPERTIES);
  const id = fields.id('MAT', attributes.material);
  draft.setEntry(
    'materials',
    id,
    withProperty(draft.entry('materials', id) ?? {}, property, value),
  );
}

export const MATERIAL_COMMANDS: Commands = {
  MP: {
    fields: ['Lab', 'MAT', 'C0'],
    summary: `Sets a property of a material: ${MATERIAL_PROPERTIES.join(', ')}. Those of heat flow, friction and electricity are passed over.`,
    run: (deck, fields) => setProperty(deck, fields, 'C0'),
  },
  MPTEMP: {
    fields: ['STLOC', ...numbered('T', 1, 6)],
    summary: 'Has no effect, since MPDATA takes one value.',
    run: () => undefined,
  },
  MPDATA: {
    fields: ['Lab', 'MAT', 'STLOC', ...CONSTANTS],
    summary: 'Does as MP does. A property that varies with temperature is refused.',
    run(deck, fields) {
      const isLater = fields.count('STLOC', 1) > 1;
      const differs = CONSTANTS.some(
        (name) => fields.number(name) !== 0 && fields.number(name) !== fields.number('C1'),
      );
      if ((isLater || differs) && !IDLE_PROPERTIES.includes(fields.word('Lab'))) {
        throw fields.error(
          'Lab',
          'is given for several temperatures, and Camber’s properties do not vary',
        );
      }
      setProperty(deck, fields, 'C1');
    },
  },
  TB: {
    fields: ['Lab', 'MATID', 'NTEMP', 'NPTS', 'TBOPT'],
    summary:
      'Starts a plasticity or creep law. EENS leaves it aside with a note; SOLVE refuses it.',
    run(deck, fields) {
      deck.lastLaw = {
        name: fields.label('Lab', [...INELASTIC_LAWS, FAILURE_LIMITS]),
        material: fields.id('MATID', 1),
      };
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
