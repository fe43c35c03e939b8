// Selecting by number, place, attribute or result.
import { elementTypeNamed, givenKind } from '../../elements/mapped/kinds';
import { InputError, quoted } from '../../model/diagnostics';
import type { Command, Commands } from '../command';
import type { DeckState } from '../deck-state';
import type { Fields } from '../fields';
import { NOUNS, type Entity } from '../geometry/geometry';
import { matchName } from '../language/syntax';
import { resultReader } from '../post/result-items';
import { allIds, groupIn, setUnselected } from './entities';
import { ATTRIBUTE_LABELS, MODEL_ITEMS, modelReader } from './model-items';

/** Whether it is selected afterwards, from whether it was and whether it matches. */
const OPERATIONS = {
  S: (_: boolean, matches: boolean) => matches,
  R: (was: boolean, matches: boolean) => was && matches,
  A: (was: boolean, matches: boolean) => was || matches,
  U: (was: boolean, matches: boolean) => was && !matches,
  ALL: () => true,
  NONE: () => false,
  INVE: (was: boolean) => !was,
};
type Operation = keyof typeof OPERATIONS;
type Matcher = (id: number) => boolean;

export const MATCHING = ['S', 'R', 'A', 'U'] as const;
const WHOLE_ITEMS = [...ATTRIBUTE_LABELS, 'ENAME', 'NDIV'];

export function select(
  deck: DeckState,
  entity: Entity,
  operation: Operation,
  matches: Matcher = () => false,
): void {
  const unselected = deck.unselected[entity];
  const stays = (id: number): boolean => OPERATIONS[operation](!unselected.has(id), matches(id));
  setUnselected(
    deck,
    entity,
    allIds(deck, entity).filter((id) => !stays(id)),
  );
}

export function among(ids: Iterable<number>): Matcher {
  const listed = new Set(ids);
  return (id) => listed.has(id);
}

/** MAPDL's tolerance: 0.5 % of a single value, 1e-6 about zero, and 1e-8 of a range. */
function toleranceOf(low: number, high: number): number {
  if (high > low) return 1e-8 * (high - low);
  return low === 0 ? 1e-6 : 0.005 * Math.abs(low);
}

function rangeIn(fields: Fields, item: string): number[] {
  const valueOf = (name: string): number => {
    const word = fields.word(name);
    if (!item.startsWith('ENAM') || !/^[A-Z]+\d+$/.test(word)) return fields.number(name);
    const type = elementTypeNamed(word);
    return type ? givenKind(type).number : -1;
  };
  return ['VMIN', fields.isBlank('VMAX') ? 'VMIN' : 'VMAX'].map(valueOf).sort((a, b) => a - b);
}

function matcherOf(deck: DeckState, fields: Fields, entity: Entity): Matcher {
  const item = fields.word('Item') || entity;
  const isNumber = matchName(item, [entity]) !== undefined;
  if (isNumber && fields.word('VMIN') === 'ALL') return () => true;
  const group = isNumber && groupIn(deck, fields, entity, 'VMIN');
  if (group) return among(group);
  const part = fields.word('Comp');
  const read = isNumber
    ? (id: number) => id
    : (modelReader(deck, entity, item, part) ?? resultReader(deck, entity, item, part));
  if (!read) {
    throw new InputError(
      `Camber cannot select ${NOUNS[entity]}s by ${quoted([item, part].join())}.`,
    );
  }
  const [low, high] = rangeIn(fields, item);
  const isWhole = isNumber || matchName(item, WHOLE_ITEMS) !== undefined;
  const step = isWhole ? fields.id('VINC', 1) : 0;
  const tolerance = isWhole ? 1e-6 : (deck.selectionTolerance ?? toleranceOf(low, high));
  const isAbsolute = fields.number('KABS') !== 0;
  // Loads are asked for by whether there is one, unless a value is given.
  const takesAny = ['D', 'F'].includes(item) && fields.isBlank('VMIN');
  return (id) => {
    const found = read(id);
    if (found === undefined || takesAny) return found !== undefined;
    const value = isAbsolute ? Math.abs(found) : found;
    const isOnStep = !isWhole || Math.round(value - low) % step === 0;
    return value >= low - tolerance && value <= high + tolerance && isOnStep;
  };
}

function selecting(entity: Entity): Command {
  const hasResults = entity === 'NODE' || entity === 'ELEM';
  return {
    fields: ['Type', 'Item', 'Comp', 'VMIN', 'VMAX', 'VINC', hasResults ? 'KABS' : '-'],
    summary: `Selects ${NOUNS[entity]}s (${Object.keys(OPERATIONS).join(', ')}) by number, ${Object.keys(MODEL_ITEMS[entity]).join(', ')}${hasResults ? ' or a result' : ''}.`,
    run(deck, fields) {
      if (fields.word('Type') === 'STAT') return;
      const operation = fields.label('Type', Object.keys(OPERATIONS) as Operation[], 'S');
      const needsMatch = MATCHING.some((name) => name === operation);
      select(deck, entity, operation, needsMatch ? matcherOf(deck, fields, entity) : undefined);
    },
  };
}

export const SELECTION_COMMANDS: Commands = {
  NSEL: selecting('NODE'),
  ESEL: selecting('ELEM'),
  KSEL: selecting('KP'),
  LSEL: selecting('LINE'),
  ASEL: selecting('AREA'),
  NALL: { fields: [], summary: 'Selects all nodes.', run: (deck) => select(deck, 'NODE', 'ALL') },
  EALL: {
    fields: [],
    summary: 'Selects all elements.',
    run: (deck) => select(deck, 'ELEM', 'ALL'),
  },
  SELTOL: {
    fields: ['Toler'],
    summary: 'Sets the tolerance of selecting by a value. Blank restores MAPDL’s rule.',
    run(deck, fields) {
      deck.selectionTolerance = fields.isBlank('Toler') ? undefined : fields.number('Toler');
    },
  },
};
