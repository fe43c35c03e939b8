import { wrap, type Remote } from 'comlink';
import type { Engine } from './engine';
import type { Progress } from './protocol';

/** An engine that runs elsewhere. */
export interface Thread {
  readonly engine: Pick<Remote<Engine>, Exclude<keyof Engine, 'load'>>;
  terminate(): void;
}

export interface ThreadEvents {
  onProgress(progress: Progress): void;
  onCrash(reason: string): void;
}

export function connect<Calls>(
  worker: Worker,
  { onProgress, onCrash }: ThreadEvents,
): { engine: Remote<Calls>; terminate(): void } {
  worker.onmessage = ({ data }: MessageEvent<{ progress?: Progress }>) => {
    if (data.progress) onProgress(data.progress);
  };
  worker.onerror = ({ message }) => onCrash(message || 'it could not be loaded');
  return { engine: wrap<Calls>(worker), terminate: () => worker.terminate() };
}

export function startThread(events: ThreadEvents): Thread {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return connect<Engine>(worker, events);
}
