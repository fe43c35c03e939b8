import type { EensResult } from '../analysis/result';
import { cornerAxes } from '../elements/shell/corner-states';
import { faceOf, nextCorner } from '../geometry/face-mesh';
import { collectLists, listAt, type Lists } from '../linalg/lists';
import { largestMagnitude, turnTensor, type Tensor } from '../linalg/tensor';
import { addScaled, vectorAt } from '../linalg/vector';
import type { Model } from '../model/model';
import { SHEET_ITEMS, type Measure, type SheetItemName } from './sheet-items';
import { SYSTEMS, type System, type SystemName } from './systems';

/** Each face's height above the midplane, in thicknesses. */
export const FACES = {
  TOP: { label: 'Top', height: 0.5 },
  MID: { label: 'Middle', height: 0 },
  BOT: { label: 'Bottom', height: -0.5 },
} as const;

export type FaceName = keyof typeof FACES;

export interface SheetView {
  readonly item: SheetItemName;
  readonly face: FaceName;
  readonly system: SystemName;
}

export function nodeAtCorner({ elements: { nodes } }: Model, corner: number): number {
  return nodes.items[nodes.starts[faceOf(corner)] + (corner % 4)];
}

/** Visits the corners of every element that was evaluated. */
export function forEachCorner({ elements }: EensResult, visit: (corner: number) => void): void {
  for (const element of elements) {
    for (let corner = 4 * element; corner < 4 * element + 4; corner++) visit(corner);
  }
}

/** In element axes. */
export function cornerTensor(
  { plates, corners: { strains } }: EensResult,
  corner: number,
  measure: Measure,
  face: FaceName,
): Tensor {
  const plate = plates[faceOf(corner)];
  const z = FACES[face].height * plate.thickness;
  const strain = addScaled(vectorAt(strains, 2 * corner), vectorAt(strains, 2 * corner + 1), z);
  return measure.tensor(strain, plate);
}

/** The largest principal magnitude in the plane of the sheet, on either outer face. */
export function outerMagnitude(result: EensResult, corner: number, measure: Measure): number {
  const top = cornerTensor(result, corner, measure, 'TOP');
  const bottom = cornerTensor(result, corner, measure, 'BOT');
  return Math.max(
    largestMagnitude(top[0], top[1], top[3]),
    largestMagnitude(bottom[0], bottom[1], bottom[3]),
  );
}

function inSystem(result: EensResult, corner: number, tensor: Tensor, { axesAt }: System): Tensor {
  if (!axesAt) return tensor;
  const position = vectorAt(result.model.coordinates, nodeAtCorner(result.model, corner));
  return turnTensor(tensor, cornerAxes(result.corners, corner), axesAt(position));
}

/** Each element's own values, as PLESOL shows them: four an element, by element index. */
export function cornerValues(result: EensResult, view: SheetView): Float64Array {
  const item = SHEET_ITEMS[view.item];
  const system = SYSTEMS[item.isInvariant ? 'element' : view.system];
  const values = new Float64Array(4 * result.plates.length);
  forEachCorner(result, (corner) => {
    const tensor = cornerTensor(result, corner, item.measure, view.face);
    values[corner] = item.of(
      inSystem(result, corner, tensor, system),
      result.plates[faceOf(corner)],
    );
  });
  return values;
}

const cornerCache = new WeakMap<EensResult, Lists>();

/** The corners at each node. A triangle's repeated corner counts once. */
function cornersAtNodes(result: EensResult): Lists {
  const { model } = result;
  const lists =
    cornerCache.get(result) ??
    collectLists(model.nodeIds.length, (append) => {
      forEachCorner(result, (corner) => {
        const node = nodeAtCorner(model, corner);
        if (node !== nodeAtCorner(model, nextCorner(corner))) append(node, corner);
      });
    });
  cornerCache.set(result, lists);
  return lists;
}

/**
 * Components are averaged over the elements at a node, and principal values follow from those.
 * Undefined at a node that is no element's corner.
 */
export function nodalValue(result: EensResult, node: number, view: SheetView): number | undefined {
  const item = SHEET_ITEMS[view.item];
  // Element axes differ from element to element, so an invariant is averaged in global ones.
  const system = SYSTEMS[item.isInvariant ? 'global' : view.system];
  const corners = listAt(cornersAtNodes(result), node);
  if (corners.length === 0) return undefined;
  const tensors = Array.from(corners, (corner) =>
    inSystem(result, corner, cornerTensor(result, corner, item.measure, view.face), system),
  );
  const mean = (k: number): number => tensors.reduce((sum, t) => sum + t[k], 0) / tensors.length;
  const averaged: Tensor = [mean(0), mean(1), mean(2), mean(3), mean(4), mean(5)];
  return item.of(averaged, result.plates[faceOf(corners[0])]);
}

export interface Extreme {
  readonly value: number;
  readonly corner: number;
}

export interface Extremes {
  readonly min: Extreme;
  readonly max: Extreme;
}

/** Values this close to an extreme, as a share of it, tie with it. */
const TIE = 1e-4;

/**
 * The extremes of a field that has four values an element. Where one runs along a ridge, its
 * place is the middle corner of those that tie: rounding would otherwise pick a new one each frame.
 */
export function extremesOf(result: EensResult, values: Float64Array): Extremes {
  let min = Infinity;
  let max = -Infinity;
  forEachCorner(result, (corner) => {
    min = Math.min(min, values[corner]);
    max = Math.max(max, values[corner]);
  });
  function located(value: number): Extreme {
    const ties: number[] = [];
    forEachCorner(result, (corner) => {
      if (Math.abs(values[corner] - value) <= TIE * Math.abs(value)) ties.push(corner);
    });
    return { value, corner: ties[ties.length >> 1] };
  }
  return { min: located(min), max: located(max) };
}

const outerCache = new WeakMap<EensResult, Map<Measure, Extremes>>();

/** Over all element corners, the extremes of the largest principal magnitude on the outer faces. */
export function outerExtremes(result: EensResult, measure: Measure): Extremes {
  const known = outerCache.get(result) ?? new Map<Measure, Extremes>();
  const cached = known.get(measure);
  if (cached) return cached;
  const values = new Float64Array(4 * result.plates.length);
  forEachCorner(result, (corner) => (values[corner] = outerMagnitude(result, corner, measure)));
  const extremes = extremesOf(result, values);
  outerCache.set(result, known.set(measure, extremes));
  return extremes;
}
