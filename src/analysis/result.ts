import type { CornerField } from '../elements/shell/corner-field';
import type { CornerStates } from '../elements/shell/corner-states';
import type { Laminate } from '../elements/shell/laminate';
import type { Diagnostic } from '../model/diagnostics';
import type { Model } from '../model/model';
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
  /** One for each part. */
  readonly laminates: readonly Laminate[];
  readonly corners: CornerStates;
  readonly field: CornerField;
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
