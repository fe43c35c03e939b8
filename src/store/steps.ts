// The ways in which the history moves.
import { NO_PARTS } from '../editing/parts';
import type { Diagnostic } from '../model/diagnostics';
import type { Model } from '../model/model';
import { isSameMesh, type Design } from './design';
import { record, stepBack, stepForward, without, type History } from './history';
import { withoutOutdated } from './outdated';
import { canPull } from './shell-make-up';
import { designOf, useStore, type State } from './store';
import { FIRST_PLANE } from './work-plane';

/** Steps share whatever an edit leaves alone, but each drag keeps a copy of the coordinates. */
const HISTORY = { mostSteps: 200, fewestSteps: 20, mostBytes: 250e6 };

function recorded(history: History<Design>, next: Design): History<Design> {
  const affordable = Math.floor(HISTORY.mostBytes / next.model.coordinates.byteLength);
  return record(
    history,
    next,
    Math.max(HISTORY.fewestSteps, Math.min(HISTORY.mostSteps, affordable)),
  );
}

function edited(history: History<Design>, edit: (design: Design) => Design): History<Design> {
  return recorded(history, withoutOutdated(history.present, edit(history.present)));
}

/** The choices that make no sense once another design takes the place of the present one. */
function endedChoices(next: Design): Partial<State> {
  const state = useStore.getState();
  const present = designOf(state);
  return {
    ...(!isSameMesh(next.model, present.model) && {
      picked: undefined,
      grip: undefined,
      lineStart: undefined,
    }),
    ...(next.id !== present.id && {
      ...{ reach: undefined, place: undefined, drawStart: undefined, gridStep: undefined },
      ...{ chosen: NO_PARTS, workPlane: FIRST_PLANE, frameTool: 'select' as const },
    }),
    ...(state.tool === 'pull' && !canPull(next) && { tool: 'probe' }),
  };
}

function stepTo(history: History<Design>, alongWith?: Partial<State>): void {
  const { history: beforeStep, isDragging } = useStore.getState();
  if (isDragging || history === beforeStep) return;
  const ended = { ...endedChoices(history.present), problem: undefined, selection: undefined };
  useStore.setState({ history, beforeStep, ...ended, ...alongWith });
}

/** One undo step. An edit that throws changes nothing. */
export function editDesign(edit: (design: Design) => Design): void {
  stepTo(edited(useStore.getState().history, edit));
}

export function editModel(edit: (model: Model) => Model): void {
  editDesign((design) => ({ ...design, model: edit(design.model) }));
}

/** One undo step, to a design whose results, if it brings any, are known to be its model's. */
export function openDesign(design: Design, view?: Partial<State>): void {
  stepTo(recorded(useStore.getState().history, design), view);
}

export function undo(): void {
  stepTo(stepBack(useStore.getState().history), { drawStart: undefined });
}

export function redo(): void {
  stepTo(stepForward(useStore.getState().history));
}

/** Undoes or redoes as far as a design. False if it is the present one, or is not in the history. */
export function returnTo(design: Design): boolean {
  const { past, present, future } = useStore.getState().history;
  const all = [...past, present, ...future];
  const place = all.indexOf(design);
  if (place < 0 || design === present) return false;
  stepTo({ past: all.slice(0, place), present: design, future: all.slice(place + 1) });
  return true;
}

/** Takes the latest step back as if it had never been made. */
export function withdrawStep(problem?: Diagnostic): void {
  const state = useStore.getState();
  // Several quick steps can be at fault together; then each is taken back in turn. One that undo
  // has reached leaves the history, or it would bar the way to those behind it.
  const history = without(state.beforeStep ?? stepBack(state.history), designOf(state));
  const isSameModel = history.present.id === designOf(state).id;
  const selection = isSameModel ? problem : undefined;
  useStore.setState({
    ...endedChoices(history.present),
    history,
    beforeStep: undefined,
    isDragging: false,
    problem,
    selection,
  });
}

/** Edits the design as it was when the drag began, so that the whole drag is one undo step. */
export function dragDesign(edit: (design: Design) => Design): void {
  const { history, beforeStep, isDragging } = useStore.getState();
  const start = isDragging && beforeStep ? beforeStep : history;
  useStore.setState({
    history: edited(start, edit),
    beforeStep: start,
    isDragging: true,
    problem: undefined,
  });
}

export function endDrag(): void {
  useStore.setState({ isDragging: false });
}

export function cancelDrag(): void {
  if (useStore.getState().isDragging) withdrawStep();
}
