// From the Item and Comp of a command to the results of elements.
import type { FrameResult, Result } from '../../analysis/result';
import type { LoadedBeam } from '../../elements/beam4/response';
import { RECORD_NAMES, type RecordName } from '../../elements/element';
import { activeNodesOf } from '../../elements/kinds';
import { MAPPED_KINDS } from '../../elements/mapped/kinds';
import { translationOf } from '../../elements/mapped/native-model';
import { distinctCorners } from '../../elements/shell/corner-states';
import { InputError, quoted } from '../../model/diagnostics';
import { elementIndex, indexById, typeOf } from '../../model/lookup';
import { beamIn, recordsOf } from '../../results/members';
import { SheetReader } from '../../results/sheet-values';
import { shellRecords } from '../../results/shell-records';
import { sheetStateOf } from '../../results/solved-sheet';
import { SPAN_PEAKS, type SpanPeakName } from '../../results/span-peaks';
import type { TableColumn } from '../database';
import type { DeckState } from '../deck-state';
import type { Entity } from '../geometry/geometry';
import { matchName } from '../language/syntax';
import { NoResult } from '../no-result';
import type { Reader } from '../selection/model-items';
import { nodalReader, sheetViewOf } from './nodal-items';

/** By the element's index in the result. */
type ElementReader = (element: number) => number | undefined;
type Reduction = 'AVG' | 'MIN' | 'MAX';

export function warnOfMissingItem(deck: DeckState, words: string[]): void {
  if (deck.lacksResult) throw new NoResult();
  deck.warn(
    `This result has no ${words.filter(Boolean).join(',') || 'such item'}, so there is no value.`,
  );
}

export function columnNamed(deck: DeckState, label: string): TableColumn {
  const { table } = deck;
  const column = table.get(label) ?? table.get(label.slice(0, 8));
  if (column) return column;
  if (deck.lacksResult) throw new NoResult();
  throw new InputError(`The element table has no column ${quoted(label)}. Fill it with ETABLE.`);
}

/** Warns if a beam's stress lacks a plane of bending. */
function checkedBeam(
  deck: DeckState,
  result: FrameResult,
  element: number,
): LoadedBeam | undefined {
  const beam = beamIn(result, element);
  if (beam && beam.stock.constants.TKY * beam.stock.constants.TKZ === 0) {
    deck.warn('The section has no TKY or no TKZ, so this stress lacks the bending in that plane.');
  }
  return beam;
}

/** The second beam of a BEAM189, or else the element itself. */
function lastPieceOf({ model }: Result, element: number): number {
  const second = translationOf(model).secondHalves.get(model.elements.ids[element]);
  return second === undefined ? element : elementIndex(model, second);
}

/** Reads an entry of a numbered list, as the type that the element was given numbers it. */
function recordReader(
  deck: DeckState,
  result: Result,
  list: RecordName,
  number: number,
): ElementReader {
  if (result.kind === 'eens') {
    return (element) =>
      list === 'SMISC' && result.partIndices[element] >= 0
        ? shellRecords(result, element).at(number - 1)
        : undefined;
  }
  const { typed } = translationOf(result.model);
  return (element) => {
    const { given, name: type } = typeOf(typed, element);
    // A LINK180 lists its one stress and strain again, for J.
    const isRepeated = type === 'LINK180' && list.startsWith('L') && number === 2;
    const translate = given && MAPPED_KINDS[given].record;
    const place = translate ? translate(list, number) : ([list, isRepeated ? 1 : number] as const);
    if (!place) return undefined;
    const [name, entry, isAtJ] = place;
    if (name === 'NMISC' || (name !== 'SMISC' && entry % 5 !== 1)) {
      checkedBeam(deck, result, element);
    }
    return recordsOf(result, isAtJ ? lastPieceOf(result, element) : element, name).at(entry - 1);
  };
}

/** Reads an extreme along a beam, or with PLOC its distance from I. */
function peakReader(
  deck: DeckState,
  result: Result,
  item: string,
  part: string,
): ElementReader | undefined {
  if (result.kind === 'eens' || !Object.hasOwn(SPAN_PEAKS, part)) return undefined;
  return (element) => {
    const pieces = [...new Set([element, lastPieceOf(result, element)])];
    const beams = pieces.flatMap(
      (piece) =>
        (part.startsWith('S') ? checkedBeam(deck, result, piece) : beamIn(result, piece)) ?? [],
    );
    const [peak] = beams
      .map((beam, k) => {
        const { value, xi } = SPAN_PEAKS[part as SpanPeakName](beam);
        return { value, distance: k * beams[0].length + xi * beam.length };
      })
      .sort((a, b) => (part === 'SMIN' ? a.value - b.value : b.value - a.value));
    if (!peak || Number.isNaN(peak.value)) return undefined;
    return item === 'PEAK' ? peak.value : peak.distance;
  };
}

function reduced(values: readonly number[], how: Reduction): number | undefined {
  if (values.length === 0) return undefined;
  if (how === 'AVG') return values.reduce((sum, value) => sum + value) / values.length;
  return how === 'MIN' ? Math.min(...values) : Math.max(...values);
}

function cornerReader(
  deck: DeckState,
  item: string,
  part: string,
  how: Reduction,
): ElementReader | undefined {
  const view = sheetViewOf(deck, item, part);
  const sheet = view && sheetStateOf(deck.result);
  if (!view || !sheet) return undefined;
  const reader = new SheetReader(sheet, view);
  return (element) =>
    sheet.partIndices[element] < 0
      ? undefined
      : reduced(
          distinctCorners(sheet.model, element).map((corner) => reader.at(corner)),
          how,
        );
}

function motionReader(
  deck: DeckState,
  item: string,
  part: string,
  how: Reduction,
): ElementReader | undefined {
  const read = nodalReader(deck, item, part);
  const { model } = deck.result;
  return (
    read &&
    ((element) =>
      reduced(
        [...new Set(activeNodesOf(model, element).subarray(0, 4))].flatMap(
          (node) => read(model.nodeIds[node]) ?? [],
        ),
        how,
      ))
  );
}

function readerOf(
  deck: DeckState,
  item: string,
  part: string,
  how: Reduction,
): ElementReader | undefined {
  const list = matchName(item, RECORD_NAMES);
  if (list) {
    const number = Math.round(deck.parameters.evaluate(part || '0'));
    return number > 0 ? recordReader(deck, deck.result, list, number) : undefined;
  }
  if (item === 'PEAK' || item === 'PLOC') return peakReader(deck, deck.result, item, part);
  return (item === 'U' || item === 'ROT' ? motionReader : cornerReader)(deck, item, part, how);
}

/** By the number of a node or an element. Undefined for an item that Camber lacks. */
export function resultReader(
  deck: DeckState,
  entity: Entity,
  item: string,
  part: string,
  how: Reduction = 'AVG',
): Reader | undefined {
  if (entity !== 'ELEM') return entity === 'NODE' ? nodalReader(deck, item, part) : undefined;
  if (matchName(item, ['ETAB'])) {
    const { values } = columnNamed(deck, part);
    return (id) => values.get(id);
  }
  const read = readerOf(deck, item, part, how);
  if (!read) return undefined;
  const index = indexById(translationOf(deck.result.model).typed.elements.ids);
  return (id) => {
    const element = index.get(id);
    const value = element === undefined ? undefined : read(element);
    return Number.isNaN(value) ? undefined : value;
  };
}

/** The selected nodes or elements of the result, in rising order. */
export function selectedInResult(deck: DeckState, entity: 'NODE' | 'ELEM'): number[] {
  const { typed } = translationOf(deck.result.model);
  const ids = entity === 'NODE' ? typed.nodeIds : typed.elements.ids;
  return [...ids.filter((id) => !deck.unselected[entity].has(id)).sort()];
}

/** By number, for those that are selected. It warns if none has a value. */
export function selectedValues(
  deck: DeckState,
  entity: 'NODE' | 'ELEM',
  read: Reader | undefined,
  words: string[],
): Map<number, number> {
  const values = new Map<number, number>();
  for (const id of selectedInResult(deck, entity)) {
    const value = read?.(id);
    if (value !== undefined) values.set(id, value);
  }
  if (values.size === 0) warnOfMissingItem(deck, words);
  return values;
}

/** Those that a sort has kept, in its order; without one, as they are. */
export function inSortedOrder(
  { sorted }: DeckState,
  entity: Entity,
  ids: readonly number[],
): readonly number[] {
  const listed = new Set(ids);
  return sorted[entity]?.filter((id) => listed.has(id)) ?? ids;
}
