// Notes each action in the panels for the transcript. A drag counts once, when it ends.
import { designOf, useStore, type State } from '../store';
import { viewOf } from '../view';
import { addEntries, useConsole } from './console-store';

const VIEW_PARTS = ['sheetView', 'frameItem', 'resultSet', 'frameLook', 'scale'] as const;
/** Changes of view that follow each other this closely are one pull of a slider. */
const SLIDE_MS = 300;

let isQuiet = false;

/** For changes that commands make, which need no command shown for them. */
export function quietly(change: () => void): void {
  isQuiet = true;
  try {
    change();
  } finally {
    isQuiet = false;
  }
}

function noteView(earlier: State, state: State): void {
  const { entries } = useConsole.getState();
  const last = entries.at(-1);
  const madeAt = performance.now();
  const isSliding = last?.kind === 'view' && madeAt - last.madeAt < SLIDE_MS;
  if (isSliding) useConsole.setState({ entries: entries.slice(0, -1) });
  const before = isSliding ? last.before : viewOf(earlier);
  const { kind, analysis, sourceUnits } = designOf(state);
  addEntries([
    { kind: 'view', of: { kind, analysis, sourceUnits }, before, after: viewOf(state), madeAt },
  ]);
}

/** Returns a function that stops it. */
export function watchActions(): () => void {
  let seen = useStore.getState();
  return useStore.subscribe((state) => {
    if (state.isDragging) return;
    const earlier = seen;
    seen = state;
    if (isQuiet) return;
    const [before, after] = [designOf(earlier), designOf(state)];
    if (before.id !== after.id) {
      addEntries([{ kind: 'heading', text: `Opened ${after.model.title || 'a model'}` }]);
    } else if (before !== after) {
      // The history holds both for as long as it can afford to, and the transcript no longer.
      addEntries([{ kind: 'step', before: new WeakRef(before), after: new WeakRef(after) }]);
    } else if (VIEW_PARTS.some((part) => state[part] !== earlier[part])) noteView(earlier, state);
  });
}
