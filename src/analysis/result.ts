import type { CornerStates } from '../elements/shell/corner-states';
import type { Plate } from '../elements/shell/section';
import type { Diagnostic } from '../model/diagnostics';
import type { Model } from '../model/model';
import type { SheetChecks } from './sheet-checks';

interface Outcome {
  /** The model that was analysed; indices in the result are its indices. */
  readonly model: Model;
  readonly diagnostics: readonly Diagnostic[];
}

/** Generalised strains, from which any stress at any depth is derived on demand. */
export interface EensResult extends Outcome {
  readonly kind: 'eens';
  /** The elements that were evaluated. */
  readonly elements: Int32Array;
  /** By element index; absent for an element that was not evaluated. */
  readonly plates: readonly Plate[];
  readonly corners: CornerStates;
  readonly checks: SheetChecks;
}

/** Each array has six entries a node, in the order of DOFS. */
export interface StaticResult extends Outcome {
  readonly kind: 'static';
  /** Whether a node has DOFs; one that no element joins has none. One entry a node. */
  readonly isActive: Uint8Array;
  readonly displacements: Float64Array;
  /** What the supports apply to the frame; 0 where there is none. */
  readonly reactions: Float64Array;
}

export type Result = EensResult | StaticResult;
