import type { Holding } from '../analysis/holding';
import type { ModeSet } from '../analysis/result';
import type { Diagnostic } from '../model/diagnostics';
import type { Model } from '../model/model';
import type { SheetPoint } from '../model/sheet-point';
import type { UnitSetName } from '../model/unit-sets';
import type { BeamExplanation } from '../results/beam-explanation';
import type { Diagram, DiagramName } from '../results/diagrams';
import type { ElementTable } from '../results/element-table';
import type { FrameItemName } from '../results/frame-items';
import type { FrameListing, MemberPlace, SectionReading } from '../results/frame-readings';
import type { FrameSummary, Unsolved } from '../results/frame-summary';
import type { ModeSummary } from '../results/mode-summary';
import type { Plot, PlotBuffers, PlotLines } from '../results/plot';
import type { Release } from '../results/released-sheet';
import type { LineEnds } from '../results/sheet-path';
import type { Readings } from '../results/sheet-readings';
import type { Cut } from '../results/sheet-solid';
import type { SheetSummary } from '../results/sheet-summary';
import type { ShellExplanation } from '../results/shell-explanation';
import type { SolveSummary } from '../results/solved-summary';
import type { ItemView } from '../results/view-items';

export type FrameAnalysis = 'static' | ModeSet['analysis'];

export interface FrameStudy {
  /** Whether a frame that lies in one plane, with its loads, is braced against leaving it. */
  readonly isPlane?: boolean;
  /** Whether the loads stiffen or soften it in vibration and whirl. */
  readonly isPrestressed?: boolean;
  /** The pieces that each beam is divided into for its modes. Chosen to suit when absent. */
  readonly divisions?: number;
  readonly modeCount?: number;
}

export const MOST_STUDIED = { divisions: 50, modes: 50 };

/** For a deck's analysis. Its modes are those of its own elements, so that they agree with its listing. */
export function studyOf({ modeCount, isPrestressed }: FrameStudy): FrameStudy | undefined {
  if (!modeCount) return undefined;
  return { divisions: 1, modeCount: Math.min(modeCount, MOST_STUDIED.modes), isPrestressed };
}

export function isBraced(analysis: FrameAnalysis, { isPlane }: FrameStudy): boolean {
  return isPlane === true && analysis !== 'whirl';
}

/** Whether a static solve comes first. */
export function solvesLoads(analysis: FrameAnalysis, { isPrestressed }: FrameStudy): boolean {
  return analysis === 'static' || analysis === 'buckling' || isPrestressed === true;
}

/** Many members each take little part in the lowest modes, and need fewer pieces. */
export function usualDivisions({ elements }: Model): number {
  return Math.max(2, Math.min(12, Math.floor(3000 / elements.ids.length)));
}

export interface FrameQuestion {
  readonly kind: 'frame';
  readonly analysis: FrameAnalysis;
  readonly study: FrameStudy;
  /** From 0. */
  readonly mode: number;
  readonly item: FrameItemName;
  readonly isDeflected: boolean;
  /** Chosen to suit when absent. */
  readonly magnification?: number;
  /** For the item ETAB. */
  readonly table?: ElementTable;
  /** Whether even a member that has no axes is drawn, with the reason, and not refused. */
  readonly isLenient?: boolean;
  readonly diagram?: DiagramName;
  /** Where to read the stress over the section. */
  readonly place?: MemberPlace;
  /** The number of the beam to explain. */
  readonly explained?: number;
  /** Whether to fill the tables of results. */
  readonly lists?: boolean;
}

/** How a sheet is drawn. */
export interface SheetLook extends Omit<ItemView, 'stretch' | 'table'> {
  readonly isThick?: boolean;
  /** Chosen to suit the sheet when absent. */
  readonly exaggeration?: number;
  /** Of the thick view. */
  readonly cut?: Cut;
  readonly showsArrows?: boolean;
  readonly showsGrain?: boolean;
  /** How many times its true size a deflection is drawn. Chosen to suit when absent. */
  readonly magnification?: number;
}

export interface ResultFile {
  /** Absent on the way to a worker that was sent them before. */
  readonly bytes?: Uint8Array;
  readonly units: UnitSetName;
}

export interface SheetQuestion extends SheetLook, ItemView {
  readonly kind: 'sheet';
  /** With neither this nor a file, the sheet is bent from flat. */
  readonly analysis?: FrameAnalysis;
  readonly study?: FrameStudy;
  readonly file?: ResultFile;
  /** From 0: the mode, or the set of the file. */
  readonly mode?: number;
  /** Whether a mesh that EENS cannot evaluate is drawn, with the reason, and not refused. */
  readonly isLenient?: boolean;
  /** The component that alone is evaluated. */
  readonly scope?: string;
  readonly probes?: readonly SheetPoint[];
  readonly line?: LineEnds;
  /** Present when the sheet is to be released on these supports. */
  readonly holding?: Holding;
  /** Whether `stretch` is that of an earlier shape. */
  readonly isStretchOld?: boolean;
  /** The point to explain. */
  readonly explained?: SheetPoint | 'worst';
  /** Whether to fill the table of corners, and those of nodes and members. */
  readonly lists?: boolean;
  readonly listsMembers?: boolean;
}

export function isSolved({ analysis, file }: SheetQuestion): boolean {
  return analysis !== undefined || file !== undefined;
}

/** Which analysis to run, and which of its fields to draw. */
export type Question = SheetQuestion | FrameQuestion;

export interface Request {
  /** The parts of the model that differ from the last request's. */
  readonly changes: Partial<Model>;
  readonly question: Question;
  /** During a drag the curvature stencils are kept. The request after it prepares them again. */
  readonly isDragging: boolean;
  /** Buffers to draw into. Fresh memory would cost more than the evaluation. */
  readonly spare?: readonly PlotBuffers[];
}

export interface Reply {
  readonly plot: Omit<Plot, 'lines'>;
  /** Absent when they are those of the last reply. */
  readonly lines?: PlotLines;
  readonly summary: SheetSummary | SolveSummary | FrameSummary | ModeSummary | Unsolved;
  readonly readings?: Readings;
  readonly release?: Release;
  readonly diagram?: Diagram;
  readonly section?: SectionReading;
  readonly explanation?: BeamExplanation | ShellExplanation;
  readonly frameListing?: FrameListing;
  readonly cornerListing?: readonly Float32Array[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface Picture extends Omit<Reply, 'plot' | 'lines'> {
  readonly plot: Plot;
}

/** What `caught` makes of some work. */
export type Attempt<Value> = { readonly value: Value } | { readonly failure: Diagnostic };

export interface Progress {
  readonly task: string;
  readonly fraction: number;
}

export function changedParts(before: Model | undefined, after: Model): Partial<Model> {
  const parts = Object.entries(after) as [keyof Model, unknown][];
  return Object.fromEntries(parts.filter(([name, part]) => part !== before?.[name]));
}
