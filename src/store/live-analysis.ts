// Keeps the answer on screen in step with the design.
import { note } from '../model/diagnostics';
import { WorkerClient } from '../worker/client';
import type { Question } from '../worker/protocol';
import type { Thread, ThreadEvents } from '../worker/thread';
import type { Design } from './design';
import { returnTo, withdrawStep } from './steps';
import { designOf, layerShown, useStore, type State } from './store';

let client: WorkerClient | undefined;
let jobsUnderWay = 0;
/** The latest design that was answered in full. If it fails later, the fault is not the user's. */
let lastSettled: Design | undefined;

/** Runs work in the worker, and shows that it is busy until all such work has ended. */
export async function inWorker<Value>(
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

function questionOf(state: State): Question {
  const { kind, analysis = 'static' } = designOf(state);
  if (kind === 'sheet') return { kind, ...state.sheetView, layer: layerShown(state) };
  return {
    kind,
    analysis,
    mode: state.frameMode,
    item: analysis === 'static' ? state.frameItem : 'U,SUM',
  };
}

async function analyse(asked: State): Promise<void> {
  const design = designOf(asked);
  const question = questionOf(asked);
  const { isDragging } = asked;
  const job = { model: design.model, question, isDragging };
  const outcome = await inWorker('Calculating', (worker) => worker.ask(job));
  if (!outcome) return;
  if ('value' in outcome) {
    if (!isDragging) lastSettled = design;
    const diagnostics = [...design.diagnostics, ...outcome.value.diagnostics];
    useStore.setState({ shown: { ...outcome.value, diagnostics, design, question } });
    return;
  }
  // A drag may pass through a shape that cannot be evaluated; only where it ends counts.
  if (isDragging || designOf(useStore.getState()) !== design) return;
  if (design === lastSettled || !lastSettled) useStore.setState({ problem: outcome.failure });
  else withdrawStep(outcome.failure);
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
    const matters = ['history', 'isDragging', 'sheetView', 'frameItem', 'frameMode'] as const;
    if (matters.some((part) => state[part] !== before[part])) void analyse(state);
  });
}
