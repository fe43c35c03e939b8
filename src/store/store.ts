import { create } from 'zustand';
import type { Diagnostic, Place } from '../model/diagnostics';
import type { FrameItemName } from '../results/frame-items';
import type { SheetView } from '../results/sheet-values';
import type { ImportedSheet } from '../shapes/imported-sheet';
import type { Picture, Progress, Question } from '../worker/protocol';
import { EXAMPLES, type Design } from './design';
import { startHistory, type History } from './history';

/** An answer with what it answers, which may be older than the design. */
export interface Shown extends Picture {
  readonly design: Design;
  readonly question: Question;
}

export interface State {
  readonly history: History<Design>;
  /** The history before the latest step, to go back to if the analysis refuses that step. */
  readonly beforeStep?: History<Design>;
  readonly isDragging: boolean;

  readonly sheetView: SheetView;
  readonly frameItem: FrameItemName;
  /** From 0. */
  readonly frameMode: number;
  readonly showsMesh: boolean;
  readonly selection?: Place;
  readonly selectedHandle: number;

  readonly shown?: Shown;
  /** Present while the worker has something to do. */
  readonly progress?: Progress;
  /** Why the last thing that the user tried did not take effect. */
  readonly problem?: Diagnostic;
  /** A mesh that has been read and waits for its unit. */
  readonly pendingImport?: ImportedSheet;
}

export const useStore = create<State>(() => ({
  history: startHistory(EXAMPLES.canopy.build()),
  isDragging: false,
  sheetView: { item: 'S,X', layer: 0, depth: 'TOP', system: 'layer' },
  frameItem: 'S,X',
  frameMode: 0,
  showsMesh: true,
  selectedHandle: 2,
}));

export function designOf(state: State): Design {
  return state.history.present;
}

export function isStale(state: State): boolean {
  const { model, analysis } = designOf(state);
  return state.shown?.design.model !== model || state.shown.design.analysis !== analysis;
}

export function layerCountOf(state: State): number {
  return designOf(state).model.sections.get(1)?.layers.length ?? 1;
}

/** The chosen layer, or the whole stack once an edit or an undo has taken that layer away. */
export function layerShown(state: State): number {
  const count = layerCountOf(state);
  return count > 1 && state.sheetView.layer <= count ? state.sheetView.layer : 0;
}

export function setSheetView(changes: Partial<SheetView>): void {
  useStore.setState(({ sheetView }) => ({ sheetView: { ...sheetView, ...changes } }));
}

export function select(selection: Place | undefined): void {
  useStore.setState({ selection });
}

export function warningsOf(shown: Shown | undefined): Diagnostic[] {
  return shown?.diagnostics.filter(({ severity }) => severity === 'warning') ?? [];
}
