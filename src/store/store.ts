import { create } from 'zustand';
import { NO_PARTS, type Parts } from '../editing/parts';
import type { Vector } from '../linalg/vector';
import type { EntityKind, Group } from '../model/components';
import { diagnosticOf, type Diagnostic, type Place } from '../model/diagnostics';
import type { Model } from '../model/model';
import { UNITS, type Units } from '../model/number-text';
import type { SheetPoint } from '../model/sheet-point';
import type { SupportKind } from '../model/supports';
import type { Stretch } from '../results/sheet-stretch';
import type { ImportedSheet } from '../shapes/imported-sheet';
import type { Picture, Progress, Question } from '../worker/protocol';
import type { Design, Subject } from './design';
import { EXAMPLES } from './examples';
import { startHistory, type History } from './history';
import { FIRST_VIEW, type ColourScale, type FrameLook, type View } from './view';
import { FIRST_PLANE, type WorkPlane } from './work-plane';

/** An answer with what it answers. */
export interface Answer extends Picture {
  readonly design: Subject;
  readonly question: Question;
}

/** The answer on screen, which may be older than the design. */
export interface Shown extends Answer {
  readonly design: Design;
  /** The same object for as long as the camera and the ground need not be fitted again. */
  readonly framing: { readonly id: number; readonly shapeKind?: string; readonly size: number };
}

/** The latest estimate of the stretch, or why there is none. */
export interface StretchCheck {
  readonly model: Model;
  readonly designId: number;
  readonly stretch?: Stretch;
  readonly failures: readonly Diagnostic[];
}

/** What a click on the sheet does. */
export type Tool = 'probe' | 'line' | 'pull' | EntityKind;

/** What a click on a frame does. */
export type FrameTool =
  'select' | 'box' | 'draw' | 'support' | 'hinge' | 'spring' | 'mass' | 'force' | 'load' | 'heat';

/** What a click or a box does to the selection. */
export type PickMode = 'replace' | 'add' | 'remove';

/** What refers to nodes and elements by index, and so ends when the mesh is replaced. */
interface MeshChoices {
  readonly picked?: Group;
  /** The node that a soft pull moves. */
  readonly grip?: number;
  /** The first end of a line that is being drawn. */
  readonly lineStart?: SheetPoint;
}

export interface State extends View, MeshChoices {
  readonly history: History<Design>;
  /** The history before the latest step, to go back to if the analysis refuses that step. */
  readonly beforeStep?: History<Design>;
  readonly isDragging: boolean;

  readonly tool: Tool;
  readonly pickMode: PickMode;
  /** How far a soft pull is felt; a third of the sheet's size when absent. */
  readonly reach?: number;
  /** The node or element that a message is about. */
  readonly selection?: Place;
  readonly selectedHandle: number;
  readonly selectedProbe: number;
  /** The number of the section in the panel. */
  readonly selectedSection: number;
  readonly selectedMaterial: number;

  readonly frameTool: FrameTool;
  /** Some may no longer exist. */
  readonly chosen: Parts;
  readonly workPlane: WorkPlane;
  /** Follows the zoom when absent. */
  readonly gridStep?: number;
  /** Where the member that is being drawn starts. */
  readonly drawStart?: Vector;
  /** What the support tool places. */
  readonly supportKind: SupportKind;
  /** Whether a mode or a mechanism is shown moving. */
  readonly isPlaying: boolean;

  readonly shown?: Shown;
  /** Whether it has been stale for long enough to be shown so. */
  readonly isOverdue: boolean;
  readonly stretchCheck?: StretchCheck;
  /** For the kept result that is being compared. */
  readonly keptShown?: Answer & { readonly name: string };
  /** Present while the worker has something to do. */
  readonly progress?: Progress;
  /** Why the last thing that the user tried did not take effect. */
  readonly problem?: Diagnostic;
  /** A mesh that has been read and waits for its unit. */
  readonly pendingImport?: ImportedSheet;
  /** A file of rows that waits to be told its table. */
  readonly pendingTable?: { readonly name: string; readonly text: string };
}

export const useStore = create<State>(() => ({
  ...FIRST_VIEW,
  history: startHistory(EXAMPLES.canopy.build()),
  isDragging: false,
  isOverdue: false,
  tool: 'probe',
  pickMode: 'replace',
  selectedHandle: 2,
  selectedProbe: 0,
  selectedSection: 1,
  selectedMaterial: 1,
  frameTool: 'select',
  chosen: NO_PARTS,
  workPlane: FIRST_PLANE,
  supportKind: 'fixed',
  isPlaying: true,
}));

export function designOf(state: State): Design {
  return state.history.present;
}

export function currentDesign(): Design {
  return designOf(useStore.getState());
}

/**
 * During a drag, handles and numbers move with the picture and not ahead of it. That saves painting
 * the page twice for each move.
 */
export function designInView(state: State): Design {
  const { isDragging, isOverdue, shown } = state;
  const design = designOf(state);
  return isDragging && !isOverdue && shown?.design.id === design.id ? shown.design : design;
}

export function isStale(state: State): boolean {
  const design = designOf(state);
  const parts = [
    'model',
    'analysis',
    'study',
    'scope',
    'holding',
    'resultFile',
    'sourceUnits',
    'elementTable',
  ] as const;
  return parts.some((part) => state.shown?.design[part] !== design[part]);
}

export function useUnits(): Units {
  return UNITS[useStore((state) => state.units)];
}

export function setSheetView(changes: Partial<View['sheetView']>): void {
  useStore.setState(({ sheetView }) => ({ sheetView: { ...sheetView, ...changes } }));
}

export function setFrameLook(changes: Partial<FrameLook>): void {
  useStore.setState(({ frameLook }) => ({ frameLook: { ...frameLook, ...changes } }));
}

export function setScale(changes: Partial<ColourScale>): void {
  useStore.setState(({ scale }) => ({ scale: { ...scale, ...changes } }));
}

/** Runs what a button or a drag asks for, and shows the reason if that is refused. */
export function tryTo(work: () => void): void {
  try {
    work();
  } catch (error) {
    useStore.setState({ problem: diagnosticOf(error) });
  }
}

export function warningsOf(shown: Answer | undefined): Diagnostic[] {
  return shown?.diagnostics.filter(({ severity }) => severity === 'warning') ?? [];
}
