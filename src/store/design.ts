import type { Holding } from '../analysis/holding';
import type { Diagnostic } from '../model/diagnostics';
import type { Model } from '../model/model';
import type { SheetPoint } from '../model/sheet-point';
import { APP_UNITS, type UnitSetName } from '../model/unit-sets';
import type { ElementTable } from '../results/element-table';
import type { LineEnds } from '../results/sheet-path';
import type { Shape } from '../shapes/shape';
import type { FrameAnalysis, FrameStudy } from '../worker/protocol';

/** A model, with all else that decides its result. Lengths are in mm, and stresses in MPa. */
export interface Subject {
  readonly kind: 'sheet' | 'frame';
  readonly model: Model;
  /** A frame without one is static. A sheet with one is solved on its model's own supports. */
  readonly analysis?: FrameAnalysis;
  readonly study?: FrameStudy;
  /** The lesson that it was made by, and where that lesson's knobs stand. */
  readonly lesson?: { readonly name: string; readonly values: Readonly<Record<string, number>> };
  /** The parameters from which the mesh was made, unless it is edited as a mesh. */
  readonly shape?: Shape;
  /** The component that alone is evaluated. */
  readonly scope?: string;
  readonly holding?: Holding;
  /** Of the deck or file that it came from, of `resultFile`, and of commands. Never of `model`. */
  readonly sourceUnits?: UnitSetName;
  /** An .rst, whose results are shown in place of an analysis. */
  readonly resultFile?: Uint8Array;
  /** What a deck's PLETAB or PLLS asked to draw. It is not saved. */
  readonly elementTable?: ElementTable;
  readonly probes: readonly SheetPoint[];
  readonly line?: LineEnds;
  /** What the analysis cannot know: how a file was repaired, or that the mesh misses the shape. */
  readonly diagnostics: readonly Diagnostic[];
}

/** It keeps the model and not the plot, so that it can be shown in any view. */
export interface KeptResult {
  readonly name: string;
  readonly subject: Subject;
}

/** What the user is working on. Undo steps through these. */
export interface Design extends Subject {
  /** Stays the same through edits, and is new for whatever is opened. */
  readonly id: number;
  readonly kept: readonly KeptResult[];
  /** When it changes, the camera is fitted again. */
  readonly fit?: number;
}

let designsMade = 0;

export function newDesign(parts: Pick<Design, 'kind' | 'model'> & Partial<Design>): Design {
  return { probes: [], diagnostics: [], kept: [], ...parts, id: ++designsMade };
}

export function subjectOf(subject: Subject): Subject {
  const { kind, model, analysis, study, lesson, shape, scope, holding } = subject;
  const { sourceUnits, resultFile, probes, line, diagnostics } = subject;
  return {
    ...{ kind, model, analysis, study, lesson, shape, scope, holding },
    ...{ sourceUnits, resultFile, probes, line, diagnostics },
  };
}

export function sourceUnitsOf({ sourceUnits }: Pick<Subject, 'sourceUnits'>): UnitSetName {
  return sourceUnits ?? APP_UNITS;
}

/** The probes, then the ends of the line. */
export function pointsOf({ probes, line }: Subject): SheetPoint[] {
  return [...probes, ...(line ?? [])];
}

/** Puts such a list back. */
export function withPoints(design: Design, points: readonly SheetPoint[]): Design {
  const count = design.probes.length;
  return {
    ...design,
    probes: points.slice(0, count),
    line: design.line && [points[count], points[count + 1]],
  };
}

/** Whether an index of a node or an element means the same in both. */
export function isSameMesh(a: Model, b: Model): boolean {
  return a.nodeIds === b.nodeIds && a.elements.nodes === b.elements.nodes;
}
