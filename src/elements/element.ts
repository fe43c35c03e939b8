import type { Diagnostic } from '../model/diagnostics';
import type { Model } from '../model/model';
import type { OnProgress } from '../model/progress';
import type { CornerStates } from './shell/corner-states';

export interface BendingRequest {
  readonly model: Model;
  /** Every element of the kind. Those that are not chosen still shape their neighbours. */
  readonly members: Int32Array;
  /** By element index. */
  readonly isChosen: Uint8Array;
  readonly states: CornerStates;
  readonly onProgress?: OnProgress;
}

/** The curvature of a group of shells, prepared for one mesh. */
export interface Bending {
  readonly diagnostics: readonly Diagnostic[];
  /** Writes the chosen elements' axes and curvatures to the states, from the coordinates there. */
  evaluate(): void;
}

/** What an analysis may ask of a kind of element. It lacks the abilities that it leaves out. */
export interface ElementKind {
  /** The number that `ET` accepts in place of the name. */
  readonly number: number;
  /** How many nodes an element may be given. */
  readonly nodeCounts: readonly number[];
  /** How many of them have DOFs; any further node only orients the element. */
  readonly activeNodes: number;
  /** The values besides 0 that each KEYOPT may take. */
  readonly keyOptions: Readonly<Partial<Record<number, readonly number[]>>>;
  /** The stiffness in global axes, row by row, with six DOFs at each active node. */
  readonly stiffness?: (model: Model, element: number) => Float64Array;
  readonly bending?: (request: BendingRequest) => Bending;
}
