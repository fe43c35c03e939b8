import { ELEMENT_KINDS } from '../elements/kinds';
import { InputError, quoted } from '../model/diagnostics';
import type { Attributes } from '../model/edits';
import type { ElementName, ElementType } from '../model/model';
import { numbered, type Command, type Commands } from './command';
import type { DeckState } from './deck-state';
import type { Fields } from './fields';

const ELEMENT_NAMES = Object.keys(ELEMENT_KINDS) as ElementName[];
const KEY_OPTIONS = numbered('KOP', 1, 6);
const REALS = numbered('R', 1, 6);

export function elementNameIn(fields: Fields, field: string): ElementName {
  const word = fields.word(field);
  const name = ELEMENT_NAMES.find((n) => n === word || ELEMENT_KINDS[n].number === Number(word));
  if (name) return name;
  throw new InputError(
    `Camber has no element ${quoted(word)}. It has ${ELEMENT_NAMES.join(', ')}.`,
  );
}

function withKeyOption(type: ElementType, option: number, value: number): ElementType {
  if (value !== 0 && !ELEMENT_KINDS[type.name].keyOptions[option]?.includes(value)) {
    throw new InputError(`Camber does not support KEYOPT(${option}) = ${value} for ${type.name}.`);
  }
  return { ...type, keyOptions: { ...type.keyOptions, [option]: value } };
}

export function definedType({ draft }: DeckState, id: number): ElementType {
  const type = draft.entry('elementTypes', id);
  if (!type) throw new InputError(`Element type ${id} is not defined. Define it with ET first.`);
  return type;
}

function attribute(key: keyof Attributes, field: string, what: string): Command {
  return {
    fields: [field],
    summary: `Chooses the ${what} for the elements that follow.`,
    run(deck, fields) {
      deck.attributes = { ...deck.attributes, [key]: fields.id(field, 1) };
    },
  };
}

export const PROPERTY_COMMANDS: Commands = {
  ET: {
    fields: ['ITYPE', 'Ename', ...KEY_OPTIONS],
    summary: `Defines an element type: ${ELEMENT_NAMES.join(', ')}.`,
    run({ draft }, fields) {
      const id = fields.id('ITYPE');
      const name = elementNameIn(fields, 'Ename');
      const before = draft.entry('elementTypes', id)?.name ?? name;
      if (before !== name && draft.model.elements.types.includes(id)) {
        throw new InputError(
          `Element type ${id} has ${before} elements, and cannot become ${name}.`,
        );
      }
      const type = KEY_OPTIONS.reduce<ElementType>(
        (partial, field, k) => withKeyOption(partial, k + 1, fields.number(field)),
        { name, keyOptions: {} },
      );
      draft.setEntry('elementTypes', id, type);
    },
  },
  KEYOPT: {
    fields: ['ITYPE', 'KNUM', 'VALUE'],
    summary: 'Sets an option of an element type.',
    run(deck, fields) {
      const id = fields.id('ITYPE');
      const type = withKeyOption(definedType(deck, id), fields.id('KNUM'), fields.number('VALUE'));
      deck.draft.setEntry('elementTypes', id, type);
    },
  },
  R: {
    fields: ['NSET', ...REALS],
    summary: 'Defines a set of real constants.',
    run(deck, fields) {
      deck.lastRealSet = fields.id('NSET', 1);
      const values = REALS.map((field) => fields.number(field));
      deck.draft.setEntry('realSets', deck.lastRealSet, { values });
    },
  },
  RMORE: {
    fields: REALS,
    summary: 'Adds six more constants to the last set.',
    run({ draft, lastRealSet = 0 }, fields) {
      const set = draft.entry('realSets', lastRealSet);
      if (!set) throw new InputError('RMORE must follow an R command.');
      const values = [...set.values, ...REALS.map((field) => fields.number(field))];
      draft.setEntry('realSets', lastRealSet, { ...set, values });
    },
  },
  TYPE: attribute('type', 'ITYPE', 'element type'),
  REAL: attribute('realSet', 'NSET', 'real constants'),
  MAT: attribute('material', 'MAT', 'material'),
  SECNUM: attribute('section', 'SECID', 'section'),
};
