import { afterEach, beforeEach, vi } from 'vitest';
import { localThreads } from '../worker/thread.fixture';
import { startLiveAnalysis } from './live-analysis';
import { designOf, useStore } from './store';

export const state = () => useStore.getState();
export const design = () => designOf(state());
export const settled = () =>
  vi.waitUntil(() => !state().progress, { timeout: 60_000, interval: 5 });

/** Starts each test on the first example, analysed. */
export function liveStore() {
  const live = { threads: undefined };
  let stop;
  beforeEach(async () => {
    useStore.setState(useStore.getInitialState(), true);
    live.threads = localThreads();
    stop = startLiveAnalysis(live.threads.start);
    await settled();
  });
  afterEach(async () => {
    await settled();
    stop();
  });
  return live;
}

// The canopy's curve is x = 6000 t and z = 2500 t − 25000 t³ + 37500 t⁴ − 15000 t⁵.
const curvatures = Array.from({ length: 1001 }, (_, step) => {
  const t = step / 1000;
  const slope = (2500 - 75_000 * t ** 2 + 150_000 * t ** 3 - 75_000 * t ** 4) / 6000;
  const bend = (-150_000 * t + 450_000 * t ** 2 - 300_000 * t ** 3) / 6000 ** 2;
  return Math.abs(bend) / (1 + slope ** 2) ** 1.5;
});
export const CANOPY_STRESS = (70_000 * 2.2 * Math.max(...curvatures)) / (1 - 0.22 ** 2);
