import type { StaticResult } from '../analysis/result';
import { InputError } from '../model/diagnostics';
import {
  displacementListing,
  listingText,
  reactionListing,
  type Listing,
} from '../results/listings';
import { SHEET_ITEMS, type SheetItemName } from '../results/sheet-items';
import {
  cornerValues,
  extremesOf,
  FACES,
  type FaceName,
  type SheetView,
} from '../results/sheet-values';
import { SYSTEMS, type System, type SystemName } from '../results/systems';
import type { Commands } from './command';
import type { DeckState } from './deck-state';
import { matchName } from './syntax';

const FACE_NAMES = Object.keys(FACES) as FaceName[];
const SYSTEM_BY_LABEL = new Map(
  Object.entries<System>(SYSTEMS).flatMap(([name, { rsys }]) =>
    rsys.map((label) => [label, name as SystemName] as const),
  ),
);

/** An item on the deck's current face and in its current system, if Camber has that item. */
export function sheetViewOf(
  { face, system }: DeckState,
  item: string,
  part: string,
): SheetView | undefined {
  const name = `${matchName(item, ['S', 'EPEL'])},${part}`;
  return name in SHEET_ITEMS ? { item: name as SheetItemName, face, system } : undefined;
}

export function warnOfMissingItem(deck: DeckState, words: string[]): void {
  deck.warn(`This result has no ${words.filter(Boolean).join(',')}, so there is no value.`);
}

function list(deck: DeckState, words: string[], listing?: (result: StaticResult) => Listing): void {
  const { result } = deck;
  if (!listing || result.kind !== 'static') return warnOfMissingItem(deck, words);
  if (deck.system !== 'global' && deck.system !== 'element') {
    throw new InputError(
      'Camber lists displacements and reactions in global axes only. Use RSYS,0.',
    );
  }
  deck.listings.push(listingText(listing(result)));
}

export const RESULT_COMMANDS: Commands = {
  SET: {
    fields: ['Lstep', 'Sbstep'],
    summary: 'Chooses a load step by number, or FIRST or LAST. Without SET, the last is read.',
    run(deck, fields) {
      const last = deck.steps.indexOf(deck.steps.at(-1) ?? deck.result) + 1;
      const end = matchName(fields.word('Lstep'), ['FIRST', 'LAST']);
      const step = end ? { FIRST: 1, LAST: last }[end] : fields.id('Lstep', 1);
      if (step > last) throw fields.error('Lstep', `is ${step}, but the last load step is ${last}`);
      fields.label('Sbstep', ['1', '0', 'LAST'], '1');
      deck.chosenStep = deck.steps[step - 1];
    },
  },
  SHELL: {
    fields: ['Loc'],
    summary: 'Chooses the face: TOP, MID or BOT.',
    run(deck, fields) {
      const longNames = { BOTTOM: 'BOT', MIDDLE: 'MID' } as const;
      const label = fields.label('Loc', [...FACE_NAMES, 'MIDDLE', 'BOTTOM'], 'TOP');
      deck.face = label === 'BOTTOM' || label === 'MIDDLE' ? longNames[label] : label;
    },
  },
  RSYS: {
    fields: ['KCN'],
    summary: 'Chooses the axes: 0 global; 1, 5, 6 cylindrical about Z, Y, X; SOLU the element’s.',
    run(deck, fields) {
      const label = fields.label('KCN', [...SYSTEM_BY_LABEL.keys()], '0');
      deck.system = SYSTEM_BY_LABEL.get(label) ?? deck.system;
    },
  },
  PLESOL: {
    fields: ['Item', 'Comp', 'KUND'],
    summary: 'Prints the range of S or EPEL over the element corners.',
    run(deck, fields) {
      const { result } = deck;
      const words = [fields.word('Item'), fields.word('Comp')];
      const view = sheetViewOf(deck, words[0], words[1]);
      deck.lastPlot = undefined;
      if (!view || result.kind !== 'eens') return warnOfMissingItem(deck, words);
      const { min, max } = extremesOf(result, cornerValues(result, view));
      deck.lastPlot = { MIN: min.value, MAX: max.value };
      const heading = [
        SHEET_ITEMS[view.item].label,
        view.item,
        view.face,
        SYSTEMS[view.system].label,
      ];
      const range = `SMN = ${min.value.toPrecision(6)}  SMX = ${max.value.toPrecision(6)}`;
      deck.listings.push(`${heading.join(' · ')}\n  ${range}`);
    },
  },
  PRNSOL: {
    fields: ['Item', 'Comp'],
    summary: 'Lists all six displacements of every node, for U, ROT or DOF.',
    run(deck, fields) {
      const item = fields.word('Item');
      list(
        deck,
        ['listing of ' + item],
        ['U', 'ROT', 'DOF'].includes(item) ? displacementListing : undefined,
      );
    },
  },
  PRRSOL: {
    fields: ['Lab'],
    summary: 'Lists all six reactions of every support.',
    run: (deck) => list(deck, ['reactions'], reactionListing),
  },
};
