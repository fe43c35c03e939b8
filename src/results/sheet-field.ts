// Whole fields of a result, written to its CornerField.
import type { EensResult } from '../analysis/result';
import type { Extreme, TensorMap } from '../elements/shell/corner-field';
import type { Laminate } from '../elements/shell/laminate';
import { filtered, listAt } from '../linalg/lists';
import { governing, turnInPlane } from '../linalg/tensor';
import { GLOBAL_AXES, scale, ZERO, type Vector } from '../linalg/vector';
import { plyFaces, stationAt, tensorMap } from './depths';
import { governingMaps } from './governing-maps';
import { allGroups, groupMean, spreadGroups } from './nodal-groups';
import { NodalTensors } from './nodal-tensors';
import { SHEET_ITEMS, type Measure } from './sheet-items';
import {
  mapped,
  SheetReader,
  tensorInLayer,
  type SheetState,
  type SheetView,
} from './sheet-values';
import { mapStation, writeByCorner } from './station-inputs';
import { resultSystem } from './systems';

/** Four values an element, by element index, for some of the elements that were evaluated. */
export function cornerValues(
  result: SheetState,
  view: SheetView,
  elements = result.elements,
): Float64Array {
  const { model } = result;
  const reader = new SheetReader(result, view);
  const values = new Float64Array(4 * result.partIndices.length);
  if (!view.isNodal) {
    for (const element of elements) {
      for (let at = 4 * element; at < 4 * element + 4; at++) values[at] = reader.at(at);
    }
    return values;
  }
  const groups = allGroups(result, elements);
  spreadGroups(model, groups, values, (group) => reader.meanOver([...listAt(groups, group)]));
  return values;
}

/** The map that gives the same tensor times a factor, in axes turned by an angle. */
function remapped(map: TensorMap, factor: number, angle: number): TensorMap {
  const [a, b, c] = GLOBAL_AXES.map((unit) => turnInPlane(mapped(map, unit), angle));
  const row = (k: number): Vector => scale([a[k], b[k], c[k]], factor);
  return [row(0), row(1), row(2), row(3)];
}

/** For each part, the map to the item's tensor times its factor, in the layer's axes or the element's. */
function mapsOf(
  { laminates, parts }: EensResult,
  view: SheetView,
  axes: 'layer' | 'element',
): TensorMap[] {
  const { measure, factor } = SHEET_ITEMS[view.item];
  return laminates.map((laminate, part) => {
    // A part that is left out may lack the layer.
    if (parts[part].length === 0) return [ZERO, ZERO, ZERO, ZERO];
    const station = stationAt(laminate, view);
    const angle = axes === 'layer' ? 0 : -station.ply.angle;
    return remapped(tensorMap(laminate, station, measure), factor(station.ply), angle);
  });
}

function writeCorners(result: EensResult, view: SheetView): void {
  const { field, parts } = result;
  const { source } = SHEET_ITEMS[view.item];
  const { system } = resultSystem(view.system);
  mapsOf(result, view, system ? 'element' : 'layer').forEach((map, part) => {
    if (typeof source === 'string') field.write(parts[part], map, source);
    else if (system) field.writeComponent(parts[part], map, system, source);
    else field.write(parts[part], [map[source] ?? ZERO, ZERO, ZERO, ZERO], 'xx');
  });
}

/** A part that is left out may lack the layer. */
function heldBy({ elements, parts, partIndices }: EensResult): Int32Array {
  if (parts.every((runs) => runs.length > 0)) return elements;
  return filtered(elements, (element) => parts[partIndices[element]].length);
}

/** The same values as `cornerValues`, by kernels where there are any. */
export function writeView(result: EensResult, view: SheetView): void {
  if (result.loaded) {
    return result.field.values.array.set(cornerValues(result, view, heldBy(result)));
  }
  if (!view.isNodal) return writeCorners(result, view);
  const { model, field } = result;
  const { isInvariant, of } = SHEET_ITEMS[view.item];
  const groups = allGroups(result, result.elements);
  if (isInvariant) {
    const tensors = NodalTensors.of(result, groups);
    tensors.gather(result, mapsOf(result, view, 'element'));
    spreadGroups(model, groups, field.values.array, (group) => of(tensors.meanOver(group)));
    return;
  }
  writeCorners(result, view);
  const { array } = field.values;
  spreadGroups(model, groups, array, (group) => groupMean(groups, group, array));
}

function peakMaps(laminate: Laminate, measure: Measure): TensorMap[] {
  const faces = plyFaces(laminate).map((face) => ({
    map: tensorMap(laminate, face, measure),
    measured: 'largest' as const,
  }));
  return governingMaps(faces).map(({ map }) => map);
}

/** Writes the largest principal magnitude in the plane of the sheet, over the faces of all layers. */
export function writeWorst(result: EensResult, measure: Measure): void {
  const { field, parts, laminates } = result;
  if (result.loaded) {
    return writeByCorner(result, (part) => {
      const faces = plyFaces(laminates[part]).map((face) => ({
        ...face,
        map: tensorMap(laminates[part], mapStation(result, face), measure),
      }));
      return (corner) =>
        Math.max(
          ...faces.map((face) => Math.abs(governing(tensorInLayer(result, corner, face, measure)))),
        );
    });
  }
  parts.forEach((runs, part) => field.writeLargest(runs, peakMaps(laminates[part], measure)));
}

const peakCache = new WeakMap<EensResult, Map<Measure, Extreme>>();

/** The greatest of what `writeWorst` writes. It may overwrite the field. */
export function peakOf(result: EensResult, measure: Measure): Extreme {
  const known = peakCache.get(result) ?? new Map<Measure, Extreme>();
  const cached = known.get(measure);
  if (cached) return cached;
  writeWorst(result, measure);
  const peak = result.field.extreme(result.parts.flat());
  peakCache.set(result, known.set(measure, peak));
  return peak;
}
