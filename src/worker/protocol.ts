import type { Holding } from '../analysis/holding';
import type { ModeSet } from '../analysis/result';
import type { Diagnostic } from '../model/diagnostics';
import type { Model } from '../model/model';
import type { SheetPoint } from '../model/sheet-point';
import type { ContourView } from '../results/contour-field';
import type { FrameItemName } from '../results/frame-items';
import type { FrameSummary } from '../results/frame-summary';
import type { Plot, PlotBuffers, PlotLines } from '../results/plot';
import type { Release } from '../results/released-sheet';
import type { LineEnds } from '../results/sheet-path';
import type { Readings } from '../results/sheet-readings';
import type { Cut } from '../results/sheet-solid';
import type { SheetSummary } from '../results/sheet-summary';

export type FrameAnalysis = 'static' | ModeSet['analysis'];

export interface FrameQuestion {
  readonly kind: 'frame';
  readonly analysis: FrameAnalysis;
  /** From 0. */
  readonly mode: number;
  readonly item: FrameItemName;
}

/** How a sheet is drawn. */
export interface SheetLook extends Omit<ContourView, 'stretch'> {
  readonly isThick?: boolean;
  /** Chosen to suit the sheet when absent. */
  readonly exaggeration?: number;
  /** Of the thick view. */
  readonly cut?: Cut;
  readonly showsArrows?: boolean;
  readonly showsGrain?: boolean;
}

export interface SheetQuestion extends SheetLook, ContourView {
  readonly kind: 'sheet';
  /** The component that alone is evaluated. */
  readonly scope?: string;
  readonly probes?: readonly SheetPoint[];
  readonly line?: LineEnds;
  /** Present when the sheet is to be released on these supports. */
  readonly holding?: Holding;
  /** Whether `stretch` is that of an earlier shape. */
  readonly isStretchOld?: boolean;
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
  readonly summary: SheetSummary | FrameSummary;
  readonly readings?: Readings;
  readonly release?: Release;
  readonly diagnostics: readonly Diagnostic[];
}

export interface Picture extends Pick<Reply, 'summary' | 'readings' | 'release' | 'diagnostics'> {
  readonly plot: Plot;
}

/** An exception loses its class and its place between threads, so it crosses as data. */
export type Attempt<Value> = { readonly value: Value } | { readonly failure: Diagnostic };

export interface Progress {
  readonly task: string;
  readonly fraction: number;
}

export function changedParts(before: Model | undefined, after: Model): Partial<Model> {
  const parts = Object.entries(after) as [keyof Model, unknown][];
  return Object.fromEntries(parts.filter(([name, part]) => part !== before?.[name]));
}
