import type { TensorMap } from '../elements/shell/corner-field';
import { FACE_SHARES, neutralHeight, type Laminate, type Ply } from '../elements/shell/laminate';
import { addScaled, vectorAt, type Vector } from '../linalg/vector';
import { counted, InputError } from '../model/diagnostics';
import type { FaceName } from '../model/model';
import type { Measure } from './sheet-items';

export const FACES = {
  TOP: { label: 'Top' },
  MID: { label: 'Middle' },
  BOT: { label: 'Bottom' },
} as const satisfies Record<FaceName, unknown>;

/**
 * A face; a share of the way from the bottom to the top; or a section point, from 1 at the bottom.
 */
export type Depth = FaceName | { readonly share: number } | { readonly point: number };

export interface Level {
  /** From 1 at the bottom; 0 for the whole section. */
  readonly layer: number;
  readonly depth: Depth;
}

/** A height above the nodes, and the ply that it is read in. */
export interface Station {
  readonly ply: Ply;
  readonly height: number;
}

export function sectionPoints(ply: Ply): Station[] {
  return Array.from({ length: ply.points }, (_, k) => {
    const share = ply.points === 1 ? 0.5 : k / (ply.points - 1);
    return { ply, height: (1 - share) * ply.bottom + share * ply.top };
  });
}

/** A height on the boundary of two plies is read in the lower. */
export function stationAt({ name, plies: all }: Laminate, { layer, depth }: Level): Station {
  if (layer > all.length) {
    throw new InputError(
      `There is no layer ${layer} in ${name}, which has ${counted(all.length, 'layer')}.`,
    );
  }
  const plies = layer === 0 ? all : [all[layer - 1]];
  if (typeof depth === 'object' && 'point' in depth) {
    const points = plies.flatMap(sectionPoints);
    if (depth.point <= points.length) return points[depth.point - 1];
    const holder = layer === 0 ? name : `layer ${layer} of ${name}`;
    throw new InputError(
      `There is no section point ${depth.point} in ${holder}, which has ${points.length}.`,
    );
  }
  const share = typeof depth === 'string' ? FACE_SHARES[depth] : depth.share;
  const { bottom } = plies[0];
  const { top } = plies[plies.length - 1];
  const height = (1 - share) * bottom + share * top;
  const margin = 1e-12 * (top - bottom);
  return { ply: plies.find((ply) => height <= ply.top + margin) ?? plies[0], height };
}

/** The bottom and the top of every ply, from the bottom up. */
export function plyFaces({ plies }: Laminate): Station[] {
  return plies.flatMap((ply) => [ply.bottom, ply.top].map((height) => ({ ply, height })));
}

/** The layer and the face at a place in that list. */
export function faceNumbered(place: number): { layer: number; face: FaceName } {
  return { layer: 1 + (place >> 1), face: place % 2 === 1 ? 'TOP' : 'BOT' };
}

/** A ply's map at the height of the nodes, and what a unit of height adds to it. */
type MapLine = readonly [atNodes: number[], perHeight: number[]];

// A thick view asks for many heights on every move of a drag.
const mapLines = new WeakMap<Ply, Map<Measure, MapLine>>();

function mapLine({ membrane }: Laminate, ply: Ply, measure: Measure): MapLine {
  const known = mapLines.get(ply) ?? new Map<Measure, MapLine>();
  const cached = known.get(measure);
  if (cached) return cached;
  const perHeight = measure.fromStrain(ply).mmul(ply.turn);
  const line: MapLine = [perHeight.mmul(membrane).to1DArray(), perHeight.to1DArray()];
  mapLines.set(ply, known.set(measure, line));
  return line;
}

/** From curvature to a measure at a station, in the ply's axes: ε = T (ε0 + z κ). */
export function tensorMap(
  laminate: Laminate,
  { ply, height }: Station,
  measure: Measure,
): TensorMap {
  const [atNodes, perHeight] = mapLine(laminate, ply, measure);
  const row = (k: number): Vector =>
    addScaled(vectorAt(atNodes, k), vectorAt(perHeight, k), height);
  return [row(0), row(1), row(2), row(3)];
}

/**
 * Shares of the way up a ply, between which any item is near enough to straight. An invariant has
 * a kink at the neutral surface, and in a coupled stack it may curve.
 */
export function straightStretches(laminate: Laminate, { bottom, top }: Ply): number[] {
  const even = laminate.isCoupled ? [0, 0.25, 0.5, 0.75, 1] : [0, 1];
  const neutral = (neutralHeight(laminate) - bottom) / (top - bottom);
  const isNew = neutral > 0 && neutral < 1 && even.every((at) => Math.abs(at - neutral) > 1e-6);
  return isNew ? [...even, neutral].sort((a, b) => a - b) : even;
}

/** "top face", "layer 2, section point 3" */
export function levelText({ layer, depth }: Level): string {
  const inLayer = layer === 0 ? '' : `layer ${layer}, `;
  if (typeof depth === 'string') return `${inLayer}${FACES[depth].label.toLowerCase()} face`;
  if ('point' in depth) return `${inLayer}section point ${depth.point}`;
  return `${inLayer}${Number((100 * depth.share).toPrecision(4))} % up from the bottom`;
}
