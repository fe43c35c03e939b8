import type { Remote } from 'comlink';
import type { DeckEngine } from './deck-engine';
import { connect, type ThreadEvents } from './thread';

export interface DeckThread {
  readonly engine: Pick<Remote<DeckEngine>, keyof DeckEngine>;
  terminate(): void;
}

export function startDeckThread(events: ThreadEvents): DeckThread {
  const worker = new Worker(new URL('./deck-worker.ts', import.meta.url), { type: 'module' });
  return connect<DeckEngine>(worker, events);
}
