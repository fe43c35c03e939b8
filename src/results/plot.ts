import { areEqual } from '../linalg/equality';
import type { Vector } from '../linalg/vector';

export interface Marker {
  readonly value: number;
  readonly position: Vector;
}

/** Pairs of vertex indices. They depend on the elements alone, not on where the nodes are. */
export interface PlotLines {
  readonly mesh: Uint32Array;
  /** Free edges, and both sides of a border between sections. */
  readonly outline: Uint32Array;
  /** Of a sheet: the element that each patch belongs to. Those of line elements follow them. */
  readonly patchElements?: Int32Array;
}

export interface PlotBuffers {
  readonly positions: Float32Array;
  readonly values: Float32Array;
}

/** Differences below this share of the peak are within the error of the curvature. */
export const RESOLUTION = 0.005;

/** Stands for the value where there is none. Shaders cannot be trusted with NaN. */
export const NO_VALUE = 2 ** 100;

export function hasValue(value: number): boolean {
  return value < NO_VALUE / 2;
}

export function orNoValue(value = NaN): number {
  return Number.isNaN(value) ? NO_VALUE : value;
}

/** Whatever has `keeps` · (its coordinate − `at`) below zero is cut away. */
export interface CutPlane {
  readonly axis: number;
  readonly keeps: 1 | -1;
  /** From the plot's origin, as is the box round the sheet before the cut. */
  readonly at: number;
  readonly box: readonly [low: Vector, high: Vector];
}

/** A sheet with its thickness. The plot's own patches are then its upper side. */
export interface Solid {
  readonly exaggeration: number;
  /** Vertex for vertex below the upper side. */
  readonly underside: PlotBuffers;
  /** The edges, and the face that a cut lays open. */
  readonly walls: PlotBuffers;
  /** Pairs of points, between the layers of the walls. */
  readonly seams: Float32Array;
  readonly cut?: CutPlane;
}

/**
 * A field ready to draw, as patches of four vertices each. The value is bilinear over a patch.
 * A triangle repeats its third vertex.
 */
export interface Plot extends PlotBuffers {
  /** Positions are measured from here, so that single precision serves far from the origin. */
  readonly origin: Vector;
  readonly lines: PlotLines;
  readonly min: Marker;
  readonly max: Marker;
  /** The size of the result that this field is one view of, and so what counts as small in it. */
  readonly magnitude: number;
  /** Whether the values differ by no more than the method can tell apart. */
  readonly isUniform: boolean;
  /** Values above this are given as this. */
  readonly cap?: number;
  readonly solid?: Solid;
  /** Of all that is drawn, where a solid's other faces take that beyond `min` and `max`. */
  readonly range?: readonly [low: number, high: number];
  /** Of a frame or a solve: the number of each patch's element, and how far along it each vertex is. */
  readonly places?: { readonly elements: Int32Array; readonly shares: Float32Array };
  /** Whether slender members are drawn thicker than they are. */
  readonly hasEnlarged?: boolean;
  /** Where each node is drawn, if that is not where it rests. */
  readonly nodes?: Float64Array;
  /** Of a structure under load: how many times its true size the deflection is drawn. */
  readonly exaggeration?: number;
  /** Of a mode: a vertex is real · cos ωt − imaginary · sin ωt from rest, and is drawn at t = 0. */
  readonly sway?: { readonly real: Float32Array; readonly imaginary?: Float32Array };
  /** Pairs of points: arrows and grain, to draw on the surface. */
  readonly strokes?: Float32Array;
}

/** The large buffers, which are worth passing back and forth instead of making anew. */
export function largeBuffers({ positions, values, solid }: Omit<Plot, 'lines'>): PlotBuffers[] {
  return solid ? [{ positions, values }, solid.underside] : [{ positions, values }];
}

/** Keeps the known lines if the plot's are the same: new ones make the viewport build its objects again. */
export function withLinesOf(plot: Plot, known: PlotLines | undefined): Plot {
  const parts = ['outline', 'mesh', 'patchElements'] as const;
  const isSame = known && parts.every((part) => areEqual(known[part], plot.lines[part]));
  return isSame ? { ...plot, lines: known } : plot;
}

export function memoryOf(buffers: readonly PlotBuffers[]): ArrayBufferLike[] {
  return buffers.flatMap(({ positions, values }) => [positions.buffer, values.buffer]);
}
