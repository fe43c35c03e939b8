import type { CornerField } from '../elements/shell/corner-field';
import type { CornerStates } from '../elements/shell/corner-states';
import type { Laminate } from '../elements/shell/laminate';
import type { Diagnostic } from '../model/diagnostics';
import type { Model } from '../model/model';
import type { Equilibrium } from './solve/equilibrium';
import type { Recording } from './recording';
import type { SheetChecks } from './sheet-checks';
import type { SheetParts } from './sheet-parts';

interface Outcome {
  /** The model that was analysed; indices in the result are its indices. */
  readonly model: Model;
  readonly diagnostics: readonly Diagnostic[];
}

/** Curvatures, from which any stress or strain at any depth is derived on demand. */
export interface EensResult extends Outcome, SheetParts {
  readonly kind: 'eens';
  /** √area */
  readonly span: number;
  /** One for each part. */
  readonly laminates: readonly Laminate[];
  readonly corners: CornerStates;
  readonly field: CornerField;
  readonly checks: SheetChecks;
  /** Of a sheet that has been released: ε11, ε22, γ12 at each corner's node, and the sheet before. */
  readonly loaded?: { readonly membranes: Float32Array; readonly intended: EensResult };
}

/** How a structure has moved. Each array has six entries a node, in the order of DOFS. */
interface Deformation {
  readonly model: Model;
  /** A node has only the DOFs that its elements use. */
  readonly isUsed: Uint8Array;
  /** In global axes. */
  readonly displacements: Float64Array;
  /** Of a result that was read from a file. Its stresses and forces are never worked out anew. */
  readonly recorded?: Recording;
}

export interface StaticResult extends Outcome, Deformation {
  readonly kind: 'static';
  /** What the supports apply to the structure, in each node's own axes; 0 where there is none. */
  readonly reactions: Float64Array;
  readonly equilibrium: Equilibrium;
}

export type WhirlDirection = 'forward' | 'backward' | 'none';

/** A shape of vibration has unit modal mass. One of buckling has a largest translation of 1. */
export interface Mode extends Deformation {
  readonly kind: 'mode';
  /** The frequency in cycles a unit of time, or the factor on the loads. */
  readonly value: number;
  /** Along, then about, each global axis. Their squares are the effective masses. */
  readonly participations?: readonly number[];
  /** In whirl, the motion is `displacements` · cos ωt − `imaginary` · sin ωt. */
  readonly imaginary?: Float64Array;
  readonly direction?: WhirlDirection;
}

export interface ModeSet {
  readonly analysis: 'vibration' | 'buckling' | 'whirl';
  /** Rising. */
  readonly modes: readonly Mode[];
  readonly totalMass?: number;
  readonly diagnostics: readonly Diagnostic[];
}

export const USUAL_MODE_COUNT = 6;

export type FrameResult = StaticResult | Mode;
export type Result = EensResult | FrameResult;
