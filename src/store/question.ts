import { Memo } from '../linalg/memo';
import type { Diagnostic } from '../model/diagnostics';
import { elementIndex, indexById, typeOf } from '../model/lookup';
import type { FrameItemName } from '../results/frame-items';
import type { Picture, Question, SheetQuestion } from '../worker/protocol';
import { isSameMesh, sourceUnitsOf, type Subject } from './design';
import { isSolvedSheet, itemShown, systemShown } from './sheet-look';
import { designOf, type State } from './store';
import { releasedHolding } from './supports';
import type { View } from './view';

const sectionsInUse = new Memo<Set<number>>();

/** The most layers that any evaluated element has. */
export function layerCountOf({ model, scope }: Subject): number {
  const { sections } = model.elements;
  const chosen = scope === undefined ? undefined : model.components.get(scope)?.elementIds;
  const used = sectionsInUse.get(
    [sections, chosen],
    () => new Set(chosen?.map((id) => sections[elementIndex(model, id)]) ?? sections),
  );
  return Math.max(1, ...[...used].map((id) => model.sections.get(id)?.layers.length ?? 1));
}

/** The chosen layer, or the whole stack once an edit or an undo has taken that layer away. */
export function layerShown(subject: Subject, { sheetView: { layer } }: View): number {
  // A result file may hold layers that its model's sections lack.
  if (subject.resultFile) return layer;
  const count = layerCountOf(subject);
  return count > 1 && layer <= count ? layer : 0;
}

export function sheetQuestion(subject: Subject, view: View): SheetQuestion {
  const { scope, probes, line, analysis, study, resultFile } = subject;
  const item = itemShown(subject, view);
  const shared = {
    kind: 'sheet' as const,
    ...view.sheetView,
    ...{ item, scope, probes, line },
    layer: layerShown(subject, view),
    system: systemShown(subject, view),
    table: item === 'ETAB' ? subject.elementTable : undefined,
  };
  if (isSolvedSheet(subject)) {
    const file = resultFile && { bytes: resultFile, units: sourceUnitsOf(subject) };
    return { ...shared, analysis, study, file, mode: view.resultSet };
  }
  return {
    ...shared,
    holding: releasedHolding(subject),
    // A shape can always be evaluated, so an edit that spoils that is taken back.
    isLenient: subject.shape === undefined,
  };
}

export function frameItemShown(
  { analysis = 'static', elementTable }: Subject,
  { frameItem }: View,
): FrameItemName {
  if (frameItem === 'ETAB' && elementTable) return frameItem;
  if (analysis !== 'static') return 'U,SUM';
  return frameItem === 'ETAB' ? 'S,X' : frameItem;
}

export function questionOf(subject: Subject, view: View): Question {
  const { kind, analysis = 'static', study = {} } = subject;
  if (kind === 'sheet') return sheetQuestion(subject, view);
  const { resultSet: mode, frameLook, place } = view;
  const item = frameItemShown(subject, view);
  const table = item === 'ETAB' ? subject.elementTable : undefined;
  // What a deck has built stays open for inspection, whatever is wrong with it.
  const shared = {
    kind,
    analysis,
    study,
    mode,
    item,
    table,
    isLenient: subject.sourceUnits !== undefined,
  };
  if (analysis !== 'static') return { ...shared, isDeflected: true };
  const { diagram, isDeflected, magnification } = frameLook;
  return { ...shared, diagram, isDeflected, magnification, place };
}

/** The beam that was last clicked, or else the first. */
function explainedBeam({ model }: Subject, { place }: View): number | undefined {
  const { ids } = model.elements;
  const isBeam = (element?: number): boolean =>
    element !== undefined && typeOf(model, element).name === 'BEAM4';
  return isBeam(indexById(ids).get(place?.element ?? 0))
    ? place?.element
    : ids.find((_, element) => isBeam(element));
}

/** A lesson in statics can show its K u = f. */
export function hasLessonMatrix({ lesson, kind, analysis = 'static' }: Subject): boolean {
  return lesson !== undefined && kind === 'frame' && analysis === 'static';
}

/** With what the drawer wants to know. */
export function liveQuestion(state: State): Question {
  const design = designOf(state);
  const question = questionOf(design, state);
  const explains = state.drawer === 'explain';
  const lists = state.drawer === 'tables' && state.table?.startsWith('result');
  if (question.kind === 'frame') {
    // A member is drawn between the nodes where they are, not where they move to.
    const isDeflected = question.isDeflected && state.frameTool !== 'draw';
    const teaches = state.drawer === 'lessons' && hasLessonMatrix(design);
    return {
      ...question,
      isDeflected,
      lists,
      explained: explains || teaches ? explainedBeam(design, state) : undefined,
    };
  }
  const probe = design.probes[Math.min(state.selectedProbe, design.probes.length - 1)] ?? 'worst';
  const asked = {
    ...question,
    lists: lists && state.table === 'results' && !state.isDragging,
    listsMembers: lists && state.table !== 'results',
    explained: explains ? probe : undefined,
  };
  // A contour of the stretch shows the latest estimate, so that a drag does not wait for the next.
  const { stretch, model = design.model } = state.stretchCheck ?? {};
  if (question.item !== 'STRETCH' || !stretch || !isSameMesh(model, design.model)) return asked;
  return { ...asked, stretch: stretch.stresses, isStretchOld: model !== design.model };
}

/** A deck, or the opening of a file, may already have said what the answer says. */
export function joinedDiagnostics(subject: Subject, { diagnostics }: Picture): Diagnostic[] {
  const said = new Set(diagnostics.map(({ message }) => message));
  return [...subject.diagnostics.filter(({ message }) => !said.has(message)), ...diagnostics];
}
