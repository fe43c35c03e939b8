import { multiplyDense } from '../linalg/dense';
import type { Diagnostic } from '../model/diagnostics';
import type { ElementType, Model } from '../model/model';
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

export const ALL_DOFS = [0, 1, 2, 3, 4, 5];
export const TRANSLATIONS = [0, 1, 2];
export const ROTATIONS = [3, 4, 5];
export const IN_PLANE = [0, 1];

/** The numbered lists of an element's output. */
export const RECORD_NAMES = ['SMISC', 'NMISC', 'LS', 'LEPEL', 'LEPTH'] as const;
export type RecordName = (typeof RECORD_NAMES)[number];

/**
 * One element in a solve, with its input looked up and checked. Matrices run row by row. They and
 * the vectors are in global axes, with six DOFs at each active node. `ends` are its displacements.
 */
export interface Part {
  stiffness(): Float64Array;
  /** Whether that stiffness ties it to the ground, so that its forces are reactions. */
  readonly isGrounded?: boolean;
  /** Whether it is of a material, which heat may strain. */
  readonly expands?: boolean;
  mass?(): Float64Array;
  /** From pressure, weight, temperature and prestrain. */
  loads?(): Float64Array | undefined;
  /** The mean, with tension positive. For a shell, the force across it that decides its stability. */
  axialForce?(ends: Float64Array): number;
  stressStiffness?(axialForce: number): Float64Array;
  /** A shell's stress stiffness, which takes more than one force to find. */
  membraneStiffness?(ends: Float64Array): Float64Array;
  /** At which it would buckle alone, between pins. */
  eulerLoad?(): number;
  /** At which it would vibrate alone, between pins, in radians a unit of time. */
  ownRate?(): number;
  /** Its speed, and its gyroscopic matrix at that speed. */
  spinning?(): { rate: number; matrix: Float64Array } | undefined;
  records(name: RecordName, ends: Float64Array, bearsLoads: boolean): number[];
  cautions?(): Diagnostic[];
}

/** −M a */
export function weightOf(
  { environment: { acceleration } }: Model,
  mass: Float64Array,
): Float64Array {
  const pull = Array.from(
    { length: Math.sqrt(mass.length) },
    (_, dof) => -(acceleration[dof % 6] ?? 0),
  );
  return multiplyDense(mass, pull);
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
  /** Which of a node's six DOFs it uses in a solve. */
  readonly dofs: (type: ElementType) => readonly number[];
  readonly part: (model: Model, element: number) => Part;
  readonly bending?: (request: BendingRequest) => Bending;
}
