// Stress and strain in the shells of a solution, corner by corner.
import type { Laminate } from '../elements/shell/laminate';
import { faceOf } from '../geometry/face-mesh';
import { severity } from '../linalg/tensor';
import { InputError } from '../model/diagnostics';
import type { CornerReader } from './contour-items';
import { stationAt, type Level, type Station } from './depths';
import { limitRules, shareUnder } from './limit-rules';
import { groupOfCorner } from './nodal-groups';
import { hasValue, NO_VALUE, orNoValue } from './plot';
import { SHEET_ITEMS, type SheetItemName } from './sheet-items';
import { SheetReader, tensorInLayer, type SheetState } from './sheet-values';
import type { Solution } from './solution';
import type { ItemView } from './view-items';

export interface ShellView extends ItemView {
  readonly item: SheetItemName | 'LIMIT';
}

/** Hears why some elements have no value. */
export type OnLack = (reason: InputError) => void;

export function isShellView(view: ItemView): view is ShellView {
  return view.item in SHEET_ITEMS || view.item === 'LIMIT';
}

function limitShare(sheet: SheetState, corner: number, station: Station): number {
  const rules = limitRules(sheet.model, station.ply.material);
  const tensor = tensorInLayer(sheet, corner, station, rules[0].measure);
  return Math.max(...rules.map((rule) => shareUnder(rule, tensor)));
}

/** The mean over the corners at one node, or in an element solution the value at one corner. */
function groupReader(
  sheet: SheetState,
  view: ShellView & Level,
): (corners: readonly number[]) => number {
  const { item } = view;
  if (item === 'LIMIT') {
    return (corners) => {
      const station = stationAt(sheet.laminates[sheet.partIndices[faceOf(corners[0])]], view);
      return corners.reduce((sum, at) => sum + limitShare(sheet, at, station), 0) / corners.length;
    };
  }
  const reader = new SheetReader(sheet, { ...view, item });
  return (corners) => (view.isNodal ? reader.meanOver(corners) : reader.at(corners[0]));
}

/** NO_VALUE wherever the section, or the file, lacks the level or the item. */
function levelReader(solution: Solution, view: ShellView & Level, onLack?: OnLack): CornerReader {
  const { sheet } = solution;
  if (!sheet) return () => NO_VALUE;
  const read = groupReader(sheet, view);
  // Exceptions are slow, so a refusal stands for the elements that are alike: those of one part,
  // or of one part that a file has the outer faces of.
  const lackingParts = new Set([-1]);
  const lackingOuter = new Set<number>();
  const isOuter = (corner: number): boolean =>
    sheet.recorded?.storageOf(faceOf(corner)) === 'outer';
  const means = new Map<number, number>();
  function meanAt(group: readonly number[]): number {
    const mean = means.get(group[0]) ?? read(group);
    means.set(group[0], mean);
    return mean;
  }
  return (corner) => {
    const part = sheet.partIndices[faceOf(corner)];
    if (lackingParts.has(part) || (lackingOuter.has(part) && isOuter(corner))) return NO_VALUE;
    try {
      return orNoValue(view.isNodal ? meanAt(groupOfCorner(sheet, corner)) : read([corner]));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (error.place.element === undefined) lackingParts.add(part);
      else if (isOuter(corner)) lackingOuter.add(part);
      onLack?.(error);
      return NO_VALUE;
    }
  };
}

/** The faces of one layer, or with 0 of every layer, from the bottom up. */
export function facesOfLayers(
  { plies }: Laminate,
  layer = 0,
): (Level & { depth: 'BOT' | 'TOP' })[] {
  const layers = layer === 0 ? plies.map((_, k) => k + 1) : [layer];
  return layers.flatMap((at) => (['BOT', 'TOP'] as const).map((depth) => ({ layer: at, depth })));
}

export function shellReader(solution: Solution, view: ShellView, onLack?: OnLack): CornerReader {
  const { sheet } = solution;
  const { depth, layer } = view;
  if (depth !== 'WORST') return levelReader(solution, { ...view, depth }, onLack);
  const readersByPart = (sheet?.laminates ?? []).map((laminate) =>
    facesOfLayers(laminate, layer).map((face) =>
      levelReader(solution, { ...view, ...face }, onLack),
    ),
  );
  return (corner) => {
    let worst = NO_VALUE;
    for (const read of readersByPart[sheet?.partIndices[faceOf(corner)] ?? -1] ?? []) {
      const value = read(corner);
      if (hasValue(value) && (!hasValue(worst) || severity(value) > severity(worst))) worst = value;
    }
    return worst;
  };
}
