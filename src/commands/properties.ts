import { ELEMENT_KINDS } from '../elements/kinds';
import { elementTypeNamed, givenName, TYPE_NAMES, withKeyOption } from '../elements/mapped/kinds';
import { InputError, quoted } from '../model/diagnostics';
import type { Attributes } from '../model/edits';
import { nextId } from '../model/lookup';
import type { ElementType } from '../model/model';
import { MOST_CONSTANTS, numbered, type Command, type Commands } from './command';
import type { DeckState } from './deck-state';

const KEY_OPTIONS = numbered('KOP', 1, 6);
const REALS = numbered('R', 1, 6);

export function definedType({ draft, foreignTypes }: DeckState, id: number): ElementType {
  const type = draft.entry('elementTypes', id);
  if (type) return type;
  const foreign = foreignTypes.get(id);
  if (!foreign) throw new InputError(`Element type ${id} is not defined. Define it with ET first.`);
  throw new InputError(`Camber has no element ${foreign}. It has ${TYPE_NAMES.join(', ')}.`);
}

/** With those that Camber lacks. */
export function typeIds({ draft, foreignTypes }: DeckState): number[] {
  return [...draft.model.elementTypes.keys(), ...foreignTypes.keys()];
}

export function typeOfElement(deck: DeckState, id: number): ElementType {
  return definedType(deck, deck.draft.elementOf(id).attributes.type);
}

export function isShellElement(deck: DeckState, id: number): boolean {
  return ELEMENT_KINDS[typeOfElement(deck, id).name].bending !== undefined;
}

/** A type that Camber lacks is only noted, since a file may define it and never use it. */
export function defineType(
  deck: DeckState,
  id: number,
  word: string,
  keyOptions: readonly number[],
): void {
  const { draft, foreignTypes } = deck;
  if (!/^[A-Z]*\d+$/.test(word)) {
    throw new InputError(`${quoted(word)} is not the name of an element.`);
  }
  const type = elementTypeNamed(word);
  const before = draft.entry('elementTypes', id);
  if (
    before &&
    (!type || givenName(type) !== givenName(before)) &&
    draft.model.elements.types.includes(id)
  ) {
    throw new InputError(
      `Element type ${id} has ${givenName(before)} elements, and cannot become ${word}.`,
    );
  }
  if (type && [...deck.foreignElements.values()].includes(id)) {
    throw new InputError(
      `Element type ${id} has ${foreignTypes.get(id)} elements, and cannot become ${word}.`,
    );
  }
  const optioned =
    type && keyOptions.reduce((old, value, k) => withKeyOption(old, k + 1, value), type);
  draft.setEntry('elementTypes', id, optioned);
  if (type) foreignTypes.delete(id);
  else foreignTypes.set(id, /^\d/.test(word) ? `type ${word}` : word);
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
    fields: ['ITYPE', 'Ename', ...KEY_OPTIONS, 'INOPR'],
    summary: `Defines an element type: ${TYPE_NAMES.join(', ')}. Elements of any other are counted and left out.`,
    run(deck, fields) {
      const word = fields.word('Ename');
      const name =
        typeof deck.parameters.values.get(word) === 'number' ? `${fields.id('Ename')}` : word;
      const id = fields.id('ITYPE', nextId(typeIds(deck)));
      defineType(
        deck,
        id,
        name,
        KEY_OPTIONS.map((field) => fields.number(field)),
      );
    },
  },
  KEYOPT: {
    fields: ['ITYPE', 'KNUM', 'VALUE'],
    summary: 'Sets an option of an element type.',
    run(deck, fields) {
      const id = fields.id('ITYPE');
      if (deck.foreignTypes.has(id)) return;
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
  RMODIF: {
    fields: ['NSET', 'STLOC', ...REALS],
    summary: 'Changes the constants of a set from a place on.',
    run({ draft }, fields) {
      const [id, start] = [fields.id('NSET'), fields.id('STLOC') - 1];
      const set = draft.entry('realSets', id);
      if (!set) throw fields.error('NSET', `is ${id}, and there is no such set`);
      if (start >= MOST_CONSTANTS) throw fields.error('STLOC', `must be at most ${MOST_CONSTANTS}`);
      const values = [...set.values];
      REALS.forEach((field, k) => {
        if (k === 0 || !fields.isBlank(field)) values[start + k] = fields.number(field);
      });
      draft.setEntry('realSets', id, { ...set, values: Array.from(values, (value) => value ?? 0) });
    },
  },
  TYPE: attribute('type', 'ITYPE', 'element type'),
  REAL: attribute('realSet', 'NSET', 'real constants'),
  MAT: attribute('material', 'MAT', 'material'),
  SECNUM: attribute('section', 'SECID', 'section'),
};
