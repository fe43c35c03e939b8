// Keeps a copy of the app in the browser, so that it opens with no network.
import { create } from 'zustand';
import { useStore } from '../store/store';

/** `takeUpdate` is present once a newer Camber has been fetched, and reloads into it. */
export const useOffline = create<{ takeUpdate?: () => void }>(() => ({}));

async function register(): Promise<void> {
  const { registerSW } = await import('virtual:pwa-register');
  const update = registerSW({
    immediate: true,
    onNeedRefresh: () => useOffline.setState({ takeUpdate: () => void update() }),
  });
}

/** It waits for the first answer, with which it would compete for the network. */
export function keepOffline(): void {
  const stopWaiting = useStore.subscribe(({ shown, problem }) => {
    if (!shown && !problem) return;
    stopWaiting();
    // Where that is not allowed, the app still works online.
    register().catch(() => undefined);
  });
}
