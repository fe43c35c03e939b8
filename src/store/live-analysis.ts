// Keeps the answer on screen in step with the design.
import { boundingDiagonal } from '../linalg/vector';
import { note } from '../model/diagnostics';
import { WorkerClient, type Outcome } from '../worker/client';
import type { Attempt } from '../worker/protocol';
import type { Thread, ThreadEvents } from '../worker/thread';
import type { Design } from './design';
import { joinedDiagnostics, liveQuestion } from './question';
import { returnTo, withdrawStep } from './steps';
import { withStretch } from './stretch-check';
import { designOf, isStale, useStore, type Shown, type State } from './store';

/** A model that grows or shrinks by more than this factor is brought into view again. */
const REFIT_FACTOR = 1.6;
/** A result that is only a little behind the model is not faded, or a drag would flicker. */
const OVERDUE_MS = 400;

/** The parts of the state that always change the question, and those that may. */
const ALWAYS_ASKED = ['history', 'isDragging', 'sheetView', 'frameItem', 'resultSet'] as const;
const SOMETIMES_ASKED = [
  'frameLook',
  'frameTool',
  'place',
  'drawer',
  'table',
  'selectedProbe',
] as const;

let client: WorkerClient | undefined;
let jobsUnderWay = 0;
let overdueTimer: ReturnType<typeof setTimeout> | undefined;
/** The latest design that was answered in full. If it fails later, the fault is not the user's. */
let lastSettled: Design | undefined;

/** Runs work in the worker, and shows that it is busy until all such work has ended. */
async function whileBusy<Value>(
  task: string,
  work: (client: WorkerClient) => Promise<Value>,
): Promise<Value> {
  if (!client) throw new Error('The live analysis has not been started.');
  if (jobsUnderWay++ === 0) useStore.setState({ progress: { task, fraction: 0 } });
  try {
    return await work(client);
  } finally {
    if (--jobsUnderWay === 0) useStore.setState({ progress: undefined });
  }
}

/** For work other than the analysis. */
export function inWorker<Value>(
  task: string,
  send: (thread: Thread) => Promise<Attempt<Value>>,
): Promise<Outcome<Value>> {
  return whileBusy(task, (worker) => worker.call(send));
}

function framingOf({ id, kind, shape, model, fit }: Design, isDragging: boolean): Shown['framing'] {
  const { shown } = useStore.getState();
  const last = shown?.design.fit === fit ? shown?.framing : undefined;
  // A frame is drawn and dragged on a grid, which must hold still.
  if (last?.id === id && (isDragging || kind === 'frame')) return last;
  const size = boundingDiagonal(model.coordinates);
  const isAlike = last?.id === id && (!shape || shape.kind === last.shapeKind);
  const isKept = isAlike && Math.max(size / last.size, last.size / size) < REFIT_FACTOR;
  return isKept ? last : { id, shapeKind: shape?.kind, size };
}

async function analyse(asked: State): Promise<void> {
  const design = designOf(asked);
  const question = liveQuestion(asked);
  const { isDragging } = asked;
  const job = { model: design.model, question, isDragging };
  const outcome = await whileBusy('Calculating', (worker) => worker.ask(job));
  if (!outcome) return;
  if ('value' in outcome) {
    if (!isDragging) lastSettled = design;
    const diagnostics = joinedDiagnostics(design, outcome.value);
    const framing = framingOf(design, isDragging);
    const shown = { ...outcome.value, diagnostics, design, question, framing };
    useStore.setState(({ stretchCheck }) => ({ shown: withStretch(shown, stretchCheck) }));
    return;
  }
  // A drag may pass through a shape that cannot be evaluated; only where it ends counts.
  if (isDragging || designOf(useStore.getState()) !== design) return;
  if (design === lastSettled || !lastSettled) useStore.setState({ problem: outcome.failure });
  else withdrawStep(outcome.failure);
}

function askedOf(state: State): object {
  return { ...liveQuestion(state), stretch: undefined, file: undefined, table: undefined };
}

function watchAge(state: State, before: State): void {
  if (state.shown === before.shown && isStale(state) === isStale(before)) return;
  clearTimeout(overdueTimer);
  if (isStale(state)) {
    overdueTimer = setTimeout(() => useStore.setState({ isOverdue: true }), OVERDUE_MS);
  } else if (state.isOverdue) useStore.setState({ isOverdue: false });
}

/** In a new worker, which fetches its code anew. */
export function analyseAgain(): void {
  client?.cancel();
  useStore.setState({ problem: undefined });
  void analyse(useStore.getState());
}

/** Stops the worker, and undoes the steps that it had not answered. */
export function cancelWork(): void {
  client?.cancel();
  if (!lastSettled || !returnTo(lastSettled)) return;
  const message = 'Cancelled. The model is back at its last result; Undo and Redo keep your steps.';
  useStore.setState({ problem: note(message) });
}

/** Returns a function that stops it. */
export function startLiveAnalysis(startThread: (events: ThreadEvents) => Thread): () => void {
  client = new WorkerClient(startThread, (progress) => {
    if (jobsUnderWay > 0) useStore.setState({ progress });
  });
  lastSettled = undefined;
  void analyse(useStore.getState());
  return useStore.subscribe((state, before) => {
    const hasNewStretch =
      state.sheetView.item === 'STRETCH' && state.stretchCheck !== before.stretchCheck;
    const isChanged = (part: keyof State): boolean => state[part] !== before[part];
    const asksAnew =
      SOMETIMES_ASKED.some(isChanged) &&
      JSON.stringify(askedOf(state)) !== JSON.stringify(askedOf(before));
    if (hasNewStretch || asksAnew || ALWAYS_ASKED.some(isChanged)) void analyse(state);
    watchAge(state, before);
  });
}
