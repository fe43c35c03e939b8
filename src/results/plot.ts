import type { Vector } from '../linalg/vector';

export interface Marker {
  readonly value: number;
  readonly position: Vector;
}

/** Pairs of vertex indices. They depend on the elements alone, not on where the nodes are. */
export interface PlotLines {
  readonly mesh: Uint32Array;
  readonly outline: Uint32Array;
}

export interface PlotBuffers {
  readonly positions: Float32Array;
  readonly values: Float32Array;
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
}
