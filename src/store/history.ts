export interface History<State> {
  readonly past: readonly State[];
  readonly present: State;
  readonly future: readonly State[];
}

export function startHistory<State>(present: State): History<State> {
  return { past: [], present, future: [] };
}

export function record<State>(
  { past, present }: History<State>,
  next: State,
  mostSteps: number,
): History<State> {
  return { past: [...past, present].slice(-mostSteps), present: next, future: [] };
}

export function stepBack<State>(history: History<State>): History<State> {
  const { past, present, future } = history;
  if (past.length === 0) return history;
  return { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future] };
}

export function stepForward<State>(history: History<State>): History<State> {
  const { past, present, future } = history;
  if (future.length === 0) return history;
  return { past: [...past, present], present: future[0], future: future.slice(1) };
}

/** Drops a state from the past and the future. */
export function without<State>(history: History<State>, state: State): History<State> {
  const { past, present, future } = history;
  if (!past.includes(state) && !future.includes(state)) return history;
  const isOther = (other: State): boolean => other !== state;
  return { past: past.filter(isOther), present, future: future.filter(isOther) };
}
