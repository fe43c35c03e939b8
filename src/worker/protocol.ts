import type { ModeSet } from '../analysis/result';
import type { Diagnostic } from '../model/diagnostics';
import type { Model } from '../model/model';
import type { FrameItemName } from '../results/frame-items';
import type { FrameSummary } from '../results/frame-summary';
import type { Plot, PlotBuffers, PlotLines } from '../results/plot';
import type { SheetSummary } from '../results/sheet-summary';
import type { SheetView } from '../results/sheet-values';

export type FrameAnalysis = 'static' | ModeSet['analysis'];

export interface FrameQuestion {
  readonly kind: 'frame';
  readonly analysis: FrameAnalysis;
  /** From 0. */
  readonly mode: number;
  readonly item: FrameItemName;
}

/** Which analysis to run, and which of its fields to draw. */
export type Question = ({ readonly kind: 'sheet' } & SheetView) | FrameQuestion;

export interface Request {
  /** The parts of the model that differ from the last request's. */
  readonly changes: Partial<Model>;
  readonly question: Question;
  /** During a drag the curvature stencils are kept. The request after it prepares them again. */
  readonly isDragging: boolean;
  /** Buffers to draw into. Fresh memory would cost more than the evaluation. */
  readonly spare?: PlotBuffers;
}

export interface Reply {
  readonly plot: Omit<Plot, 'lines'>;
  /** Absent when they are those of the last reply. */
  readonly lines?: PlotLines;
  readonly summary: SheetSummary | FrameSummary;
  readonly diagnostics: readonly Diagnostic[];
}

export interface Picture extends Pick<Reply, 'summary' | 'diagnostics'> {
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
