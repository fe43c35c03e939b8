import { checkPositive } from '../model/checks';
import { InputError } from '../model/diagnostics';
import { nextId } from '../model/lookup';
import type { Layer, Model, ShellSection } from '../model/model';
import { propertiesOf, SECTION_SHAPES, type ShapeName } from '../model/section-shapes';
import { numbered, type Commands } from './command';
import type { DeckState } from './deck-state';
import type { Fields } from './fields';

const POINT_COUNTS = [1, 3, 5, 7, 9];
const SHAPE_NAMES = [...(Object.keys(SECTION_SHAPES) as ShapeName[]), 'ASEC'] as const;
/** The shapes whose origin and shear centre are at their centroid. */
const CENTRED = ['RECT', 'CSOLID', 'CTUBE'];
/** A section of one kind takes the place of any other with its number. */
const TABLES = ['sections', 'beamShapes', 'linkAreas'] as const;
const VALUES = numbered('VAL', 1, 12);

function lastSectionOf(
  { lastSection }: DeckState,
  command: string,
): NonNullable<DeckState['lastSection']> {
  if (lastSection) return lastSection;
  throw new InputError(`${command} must follow a SECTYPE command.`);
}

/** Of every kind. */
export function sectionIds(model: Model): number[] {
  const tables = [...TABLES.map((table) => model[table]), model.typedSections];
  return tables.flatMap((table) => [...(table?.keys() ?? [])]);
}

function editShell(
  { draft }: DeckState,
  id: number,
  changes: (section: ShellSection) => Partial<ShellSection>,
): void {
  const section = draft.entry('sections', id) ?? { layers: [] };
  draft.setEntry('sections', id, { ...section, ...changes(section) });
}

function layerIn(fields: Fields, id: number): Layer {
  const points = fields.number('VAL4') || undefined;
  if (points && !POINT_COUNTS.includes(points)) {
    throw fields.error('VAL4', `(NUMPT) must be one of ${POINT_COUNTS.join(', ')}, not ${points}`);
  }
  return {
    thickness: checkPositive(`The thickness of section ${id}`, fields.number('VAL1')),
    material: fields.number('VAL2') === 0 ? undefined : fields.id('VAL2'),
    angle: fields.number('VAL3'),
    points,
  };
}

function setTypedSection({ draft }: DeckState, id: number, values?: readonly number[]): void {
  const typedSections = new Map(draft.settled.typedSections);
  if (values) typedSections.set(id, values);
  else if (!typedSections.delete(id)) return;
  draft.apply((model) => ({ ...model, typedSections }));
}

export function removeSection(deck: DeckState, id: number): void {
  for (const table of TABLES) deck.draft.setEntry(table, id, undefined);
  setTypedSection(deck, id);
}

function typeSection(deck: DeckState, id: number, values: readonly number[]): void {
  const [area, aboutY, product, aboutZ, , , ...centres] = values;
  checkPositive(`The area of section ${id}`, area);
  const isSkew = Math.abs(product) > 1e-4 * Math.sqrt(aboutY * aboutZ);
  if (isSkew || centres[0] !== centres[2] || centres[1] !== centres[3]) {
    deck.warn(
      `Section ${id} is not doubly symmetric. Its product of inertia and its shear centre are left out.`,
    );
  }
  setTypedSection(deck, id, values);
}

export const SECTION_COMMANDS: Commands = {
  SECTYPE: {
    fields: ['SECID', 'Type', 'Subtype', 'Name', 'REFINEKEY'],
    summary: `Starts a SHELL, LINK or BEAM section. A beam’s Subtype is one of ${SHAPE_NAMES.join(', ')}.`,
    run(deck, fields) {
      const id = fields.id(
        'SECID',
        fields.isBlank('SECID') ? nextId(sectionIds(deck.draft.model)) : undefined,
      );
      const type = fields.label('Type', ['SHELL', 'LINK', 'BEAM']);
      deck.lastSection = {
        id,
        type: type === 'BEAM' ? fields.label('Subtype', SHAPE_NAMES) : type,
      };
      removeSection(deck, id);
    },
  },
  SECDATA: {
    fields: VALUES,
    summary:
      'Adds a layer (TK, MAT, THETA, NUMPT) on top of the last shell section, or gives a link its ' +
      'area or a beam its dimensions.',
    run(deck, fields) {
      const { id, type } = lastSectionOf(deck, 'SECDATA');
      if (type === 'SHELL') {
        return editShell(deck, id, ({ layers }) => ({ layers: [...layers, layerIn(fields, id)] }));
      }
      if (type === 'LINK') return deck.draft.setEntry('linkAreas', id, fields.number('VAL1'));
      if (type === 'ASEC') {
        return typeSection(
          deck,
          id,
          VALUES.map((name) => fields.number(name)),
        );
      }
      // The values after a beam's dimensions only divide it into cells.
      const dimensions = SECTION_SHAPES[type].dimensions.map((_, k) => fields.number(VALUES[k]));
      const section = { shape: type, dimensions };
      propertiesOf(id, section);
      deck.draft.setEntry('beamShapes', id, section);
    },
  },
  SECOFFSET: {
    fields: ['Location', 'OFFSET', 'OFFSETZ'],
    summary:
      'Puts the nodes of the last shell section at TOP, MID, BOT or a USER height above its middle. A beam’s stay at its centroid, with a warning.',
    run(deck, fields) {
      const { id, type } = lastSectionOf(deck, 'SECOFFSET');
      if (type !== 'SHELL') {
        const place = fields.label('Location', ['CENT', 'SHRC', 'ORIGIN', 'USER'], 'CENT');
        const isMoved =
          place === 'USER' && (fields.number('OFFSET') !== 0 || fields.number('OFFSETZ') !== 0);
        if (place === 'CENT' || (CENTRED.includes(type) && !isMoved)) return;
        return deck.warn(
          `The offset of section ${id} is left out: its beams run through their centroids, so they lack the stiffness and the moments that an offset adds.`,
        );
      }
      const location = fields.label('Location', ['TOP', 'MID', 'BOT', 'BOTTOM', 'USER'], 'MID');
      const face = location === 'BOTTOM' ? 'BOT' : location;
      editShell(deck, id, () => ({ offset: face === 'USER' ? fields.number('OFFSET') : face }));
    },
  },
};
