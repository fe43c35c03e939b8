import { expose, transfer } from 'comlink';
import type { ImportedSheet } from '../shapes/imported-sheet';
import type { Stock } from '../shapes/sheet';
import { Engine } from './engine';
import type { Attempt, Progress, Reply, Request } from './protocol';

const PROGRESS_INTERVAL_MS = 100;

let lastWordAt = 0;

const engine = new Engine((task, fraction) => {
  if (performance.now() - lastWordAt < PROGRESS_INTERVAL_MS) return;
  lastWordAt = performance.now();
  const progress: Progress = { task, fraction };
  postMessage({ progress });
});

expose({
  answer(request: Request): Attempt<Reply> {
    lastWordAt = performance.now();
    const attempt = engine.answer(request);
    if ('failure' in attempt) return attempt;
    const { positions, values } = attempt.value.plot;
    return transfer(attempt, [positions.buffer, values.buffer]);
  },
  importMesh(title: string, bytes: Uint8Array, stock: Stock): Attempt<ImportedSheet> {
    return engine.importMesh(title, bytes, stock);
  },
});
