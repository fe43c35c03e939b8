// Kept results, and the answer for the one that stands beside the live result.
import { InputError, quoted } from '../model/diagnostics';
import { WorkerClient } from '../worker/client';
import type { Thread, ThreadEvents } from '../worker/thread';
import { subjectOf, type KeptResult } from './design';
import { joinedDiagnostics, questionOf } from './question';
import { editDesign, openDesign } from './steps';
import { currentDesign, designOf, useStore, type State } from './store';

export function keepResult(typed: string): void {
  const name = typed.trim();
  if (name === '') throw new InputError('Type a name for this result.');
  if (currentDesign().kept.some((kept) => kept.name === name)) {
    throw new InputError(`A result is already kept as ${quoted(name)}. Choose another name.`);
  }
  editDesign((design) => ({
    ...design,
    kept: [...design.kept, { name, subject: subjectOf(design) }],
  }));
}

export function forgetResult(name: string): void {
  editDesign((design) => ({ ...design, kept: design.kept.filter((kept) => kept.name !== name) }));
}

/** Makes a kept result the live one again. */
export function restoreResult({ subject }: KeptResult): void {
  openDesign({ ...currentDesign(), ...subjectOf(subject), elementTable: undefined });
}

function comparedOf(state: State): KeptResult | undefined {
  return designOf(state).kept.find(({ name }) => name === state.comparing);
}

/** A worker of its own leaves the live model's preparation alone. Returns a function that stops it. */
export function startComparison(startThread: (events: ThreadEvents) => Thread): () => void {
  const client = new WorkerClient(startThread, () => undefined);

  async function answer(state: State): Promise<void> {
    const kept = comparedOf(state);
    if (!kept) {
      client.cancel();
      if (state.keptShown) useStore.setState({ keptShown: undefined });
      return;
    }
    const { name, subject: design } = kept;
    const question = questionOf(design, state);
    const outcome = await client.ask({ model: design.model, question, isDragging: false });
    if (!outcome || comparedOf(useStore.getState()) !== kept) return;
    if ('failure' in outcome) {
      useStore.setState({ problem: outcome.failure, comparing: undefined });
      return;
    }
    const diagnostics = joinedDiagnostics(design, outcome.value);
    useStore.setState({ keptShown: { ...outcome.value, diagnostics, design, question, name } });
  }

  void answer(useStore.getState());
  return useStore.subscribe((state, before) => {
    const isOtherView =
      state.sheetView !== before.sheetView || state.resultSet !== before.resultSet;
    if (comparedOf(state) !== comparedOf(before) || isOtherView) void answer(state);
  });
}
