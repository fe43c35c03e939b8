// Taking entries out of the model's tables.
import { nativeFace } from '../elements/mapped/loads';
import { removeComponent, type TableName } from '../model/edits';
import { MATERIAL_PROPERTIES } from '../model/model';
import type { Command, Commands } from './command';
import type { DeckState } from './deck-state';
import type { Fields } from './fields';
import { typeOfElement } from './properties';
import { removeSection, sectionIds } from './sections';
import { named } from './selection/entities';

const RANGE = ['FIRST', 'LAST', 'INC'];

/** Those of some numbers that are ALL, or from FIRST to LAST in steps of INC. */
function inRange(fields: Fields, given: Iterable<number>): number[] {
  const ids = [...given];
  if (fields.word('FIRST') === 'ALL') return ids;
  const first = fields.id('FIRST');
  const [last, step] = [fields.id('LAST', first), fields.id('INC', 1)];
  return ids.filter((id) => id >= first && id <= last && (id - first) % step === 0);
}

function rangeRemoval(what: string, table: TableName, ...unread: string[]): Command {
  return {
    fields: [...RANGE, ...unread],
    summary: `Deletes ${what} from FIRST to LAST, or ALL.`,
    run({ draft }, fields) {
      const ids = inRange(fields, draft.model[table].keys());
      for (const id of ids) draft.setEntry(table, id, undefined);
    },
  };
}

function removePressures(deck: DeckState, fields: Fields): void {
  const { draft } = deck;
  fields.label('Lab', ['PRES', 'ALL'], 'ALL');
  const given = fields.word('LKEY') === 'ALL' ? undefined : fields.id('LKEY', 1);
  for (const id of named(deck, fields, 'ELEM', 'Elem')) {
    const removed = given && nativeFace(typeOfElement(deck, id), given);
    const kept = <Load extends { face: number }>(
      loads: readonly Load[] = [],
    ): Load[] | undefined => {
      const left = given ? loads.filter(({ face }) => face !== removed) : [];
      return left.length > 0 ? left : undefined;
    };
    draft.setEntry('pressures', id, kept(draft.entry('pressures', id)));
    draft.setEntry('shellPressures', id, kept(draft.entry('shellPressures', id)));
  }
}

function deletingTemperatures(
  entity: 'NODE' | 'ELEM',
  field: string,
  table: TableName,
  summary: string,
): Command {
  return {
    fields: [field, 'Lab'],
    summary,
    run(deck, fields) {
      fields.label('Lab', ['TEMP', 'ALL'], 'ALL');
      for (const id of named(deck, fields, entity, field)) {
        deck.draft.setEntry(table, id, undefined);
      }
    },
  };
}

export const REMOVAL_COMMANDS: Commands = {
  ETDELE: rangeRemoval('element types', 'elementTypes'),
  RDELE: rangeRemoval('real sets', 'realSets', '-', 'LCHK'),
  SDELETE: {
    fields: [...RANGE, 'KNOCLEAN', 'LCHK'],
    summary: 'Deletes sections from FIRST to LAST, or ALL.',
    run(deck, fields) {
      for (const id of inRange(fields, sectionIds(deck.draft.model))) removeSection(deck, id);
    },
  },
  CSDELE: rangeRemoval('local systems', 'systems'),
  CPDELE: rangeRemoval('coupled sets', 'couplings'),
  MPDELE: {
    fields: ['Lab', ...RANGE, 'LCHK'],
    summary: 'Deletes one property, or ALL, of the materials from FIRST to LAST.',
    run(deck, fields) {
      const label = fields.label('Lab', [...MATERIAL_PROPERTIES, 'ALL']);
      for (const id of inRange(fields, deck.draft.model.materials.keys())) {
        const kept = Object.entries(deck.draft.entry('materials', id) ?? {}).filter(
          ([name]) => name !== label,
        );
        deck.draft.setEntry(
          'materials',
          id,
          label === 'ALL' ? undefined : Object.fromEntries(kept),
        );
      }
    },
  },
  CMDELE: {
    fields: ['Name'],
    summary: 'Deletes a component. What it named stays.',
    run({ draft, geometry }, fields) {
      const name = fields.word('Name');
      geometry.components.delete(name);
      draft.apply((model) => removeComponent(model, name));
    },
  },
  SFEDELE: {
    fields: ['Elem', 'LKEY', 'Lab'],
    summary: 'Deletes the pressures on one face, or ALL, of beams and shells.',
    run: removePressures,
  },
  BFDELE: deletingTemperatures(
    'NODE',
    'NODE',
    'nodeTemperatures',
    'Deletes the temperature of a node, or of ALL.',
  ),
  BFEDELE: deletingTemperatures(
    'ELEM',
    'Elem',
    'elementTemperatures',
    'Deletes the temperatures of elements.',
  ),
};
