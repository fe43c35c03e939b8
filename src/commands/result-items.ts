// From the Item and Comp of a command to values.
import type { Result } from '../analysis/result';
import { distinctCorners } from '../elements/shell/corner-states';
import { MEMBER_RECORDS, memberOf } from '../results/members';
import { SHEET_ITEMS, type SheetItemName } from '../results/sheet-items';
import { SheetReader, type SheetView } from '../results/sheet-values';
import { shellRecords } from '../results/shell-records';
import type { DeckState } from './deck-state';
import type { Fields } from './fields';
import { matchName } from './syntax';

/** Gives undefined where the result lacks the item. */
export type ElementReader = (element: number) => number | undefined;

/** An item at the deck's current depth and in its current system, if Camber has that item. */
export function sheetViewOf(deck: DeckState, item: string, part: string): SheetView | undefined {
  const name = `${matchName(item, ['S', 'EPEL'])},${part}`;
  if (!(name in SHEET_ITEMS)) return undefined;
  return { item: name as SheetItemName, ...deck.level, system: deck.resultSystem };
}

export function warnOfMissingItem(deck: DeckState, words: string[]): void {
  deck.warn(`This result has no ${words.filter(Boolean).join(',')}, so there is no value.`);
}

/** Reads SMISC or NMISC by its number. */
export function recordReader(
  deck: DeckState,
  result: Result,
  item: 'SMISC' | 'NMISC',
  number: number,
): ElementReader {
  if (result.kind === 'eens') {
    const hasRecords = (element: number): boolean =>
      item === 'SMISC' && result.partIndices[element] >= 0;
    return (element) =>
      hasRecords(element) ? shellRecords(result, element).at(number - 1) : undefined;
  }
  let hasWarned = false;
  return (element) => {
    const member = memberOf(result, element);
    const { TKY, TKZ } = member.constants;
    if (item === 'NMISC' && TKY * TKZ === 0 && !hasWarned) {
      deck.warn(
        'The section has no TKY or no TKZ, so this stress lacks the bending in that plane.',
      );
      hasWarned = true;
    }
    return MEMBER_RECORDS[item](member).at(number - 1);
  };
}

/** One value for each element: a record, or the mean, least or greatest of a stress or strain. */
export function elementReader(
  deck: DeckState,
  fields: Fields,
  option: 'AVG' | 'MIN' | 'MAX' = 'AVG',
): ElementReader {
  const { result } = deck;
  const record = matchName(fields.word('Item'), ['SMISC', 'NMISC']);
  if (record) return recordReader(deck, result, record, fields.id('Comp'));
  const view = sheetViewOf(deck, fields.word('Item'), fields.word('Comp'));
  if (!view || result.kind !== 'eens') return () => undefined;
  const reader = new SheetReader(result, view);
  return (element) => {
    if (result.partIndices[element] < 0) return undefined;
    const values = distinctCorners(result.model, element).map((corner) => reader.at(corner));
    if (option === 'AVG') return values.reduce((sum, value) => sum + value) / values.length;
    return option === 'MIN' ? Math.min(...values) : Math.max(...values);
  };
}

/** By element number, for the selected elements. It warns if none has a value. */
export function selectedValues(
  deck: DeckState,
  fields: Fields,
  read: ElementReader,
): Map<number, number> {
  const { model } = deck.result;
  const selected = deck.selectedIn(model);
  const values = new Map<number, number>();
  for (const element of selected) {
    const value = read(element);
    if (value !== undefined) values.set(model.elements.ids[element], value);
  }
  if (values.size === 0) warnOfMissingItem(deck, [fields.word('Item'), fields.word('Comp')]);
  return values;
}
