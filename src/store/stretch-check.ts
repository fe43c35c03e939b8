// Estimates the stretch of each settled sheet, in a worker of its own that no drag waits for.
import { warning, type Diagnostic } from '../model/diagnostics';
import type { Model } from '../model/model';
import { STRETCH_SUSPECTED } from '../results/sheet-summary';
import { marginWarnings } from '../results/stretch-share';
import { WorkerClient } from '../worker/client';
import type { Thread, ThreadEvents } from '../worker/thread';
import { designOf, useStore, type Shown, type StretchCheck } from './store';

/** Steps that follow each other this fast are not each worth an estimate. */
const QUIET_MS = 120;
/** An estimate of fewer elements than this ends sooner than a new worker would start. */
const WORTH_STOPPING = 20_000;

/** Until the estimate comes, the rough test stands in for it, and so does the last one's failure. */
export function withStretch(shown: Shown, check: StretchCheck | undefined): Shown {
  if (shown.summary.kind !== 'sheet') return shown;
  const others = shown.diagnostics.filter(({ message }) => message !== STRETCH_SUSPECTED.message);
  if (check?.model === shown.design.model) {
    const found: readonly Diagnostic[] = check.stretch?.diagnostics ?? check.failures;
    const margin = marginWarnings(shown.summary.limit, check.stretch);
    return { ...shown, diagnostics: [...margin, ...found, ...others] };
  }
  const failedLast = check?.designId === shown.design.id && check.stretch?.passes === false;
  return failedLast ? { ...shown, diagnostics: [STRETCH_SUSPECTED, ...others] } : shown;
}

/** Returns a function that stops it. */
export function startStretchCheck(startThread: (events: ThreadEvents) => Thread): () => void {
  const client = new WorkerClient(startThread, () => undefined);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let wanted: Model | undefined;
  let running: Model | undefined;

  async function estimate(): Promise<void> {
    const model = wanted;
    if (!model || running) return;
    running = model;
    const outcome = await client.call(({ engine }) => engine.estimateStretch(model));
    running = undefined;
    if (!outcome) return;
    if (model !== wanted) return estimate();
    const { shown } = useStore.getState();
    if (!shown) return;
    const found =
      'value' in outcome
        ? { stretch: outcome.value, failures: [] }
        : { failures: [warning(outcome.failure.message)] };
    const stretchCheck = { model, designId: shown.design.id, ...found };
    useStore.setState({ stretchCheck, shown: withStretch(shown, stretchCheck) });
  }

  const unsubscribe = useStore.subscribe((state) => {
    const { model } = designOf(state);
    const isBent = state.shown?.summary.kind === 'sheet';
    const isSettled = isBent && !state.isDragging && state.shown?.design.model === model;
    const next = isSettled && state.stretchCheck?.model !== model ? model : undefined;
    if (next === wanted) return;
    wanted = next;
    clearTimeout(timer);
    if (running && running.elements.ids.length > WORTH_STOPPING) client.cancel();
    if (next) timer = setTimeout(() => void estimate(), QUIET_MS);
  });
  return () => {
    unsubscribe();
    clearTimeout(timer);
    client.cancel();
  };
}
