// Runs commands on the open design, or a deck from nothing. Each run is one undo step.
import { decodeText } from '../../formats/text';
import { note, type Diagnostic } from '../../model/diagnostics';
import { EMPTY_MODEL } from '../../model/model';
import type { DeckReply } from '../../worker/deck-protocol';
import { newDesign, type Design } from '../design';
import { fileNamed, filesLoaded } from '../files';
import { refuse, viewWith } from '../opening';
import { openDesign } from '../steps';
import { currentDesign, useStore } from '../store';
import { viewOf } from '../view';
import { addEntries, useConsole } from './console-store';
import { designAfter } from './deck-design';
import { remarksOn } from './deck-warnings';
import { inTurn } from './jobs';
import { firstView, viewAfter } from './plot-view';
import { runInSession, sessionIsAt } from './session-link';
import { addMessages, addReply } from './transcript';
import { quietly } from './watch';

interface FileRun {
  readonly isOnOpenModel?: boolean;
  /** Builds the model without solving it, and refuses a file that has an error. */
  readonly isOpening?: boolean;
}

const MOST_TYPED = 200;
const MOST_EDITED_BYTES = 10e6;
const OVERTAKEN = note(
  'The model changed while the commands ran, so it was left alone. Run them again.',
);

/** The design that a deck last made, which running that deck again replaces. */
let lastRun: { readonly name: string; readonly designId: number } | undefined;

export function isEditable(bytes: Uint8Array): boolean {
  return bytes.length <= MOST_EDITED_BYTES && !decodeText(bytes.subarray(0, 256)).includes('\0');
}

function errorOf({ diagnostics }: DeckReply): Diagnostic | undefined {
  return diagnostics.find(({ severity }) => severity === 'error');
}

function show(before: Design, reply: DeckReply, isDeck: boolean, isNew = false): void {
  const design = designAfter(before, reply, isDeck);
  const start = isNew ? viewWith(firstView(design)) : {};
  const { view, remarks } = viewAfter(
    viewOf({ ...useStore.getState(), ...start }),
    design,
    reply.display,
  );
  addMessages([...remarksOn(before, design, reply), ...remarks]);
  quietly(() => {
    if (design === currentDesign()) useStore.setState(view);
    else openDesign(design, view);
  });
  if (remarks.length > 0 && useStore.getState().drawer !== 'console') {
    useStore.setState({ problem: remarks[0] });
  }
  sessionIsAt(currentDesign());
}

async function runOnOpenModel(text: string, isDeck: boolean): Promise<DeckReply | undefined> {
  const design = currentDesign();
  const reply = await runInSession({ text }, design);
  if (!reply) return undefined;
  addReply(reply, isDeck || text.includes('\n'));
  if (currentDesign() === design && !useStore.getState().isDragging) show(design, reply, isDeck);
  else addMessages([OVERTAKEN]);
  return reply;
}

/** A deck that builds nothing leaves the open model alone. */
async function runFromNothing(name: string, isOpening: boolean): Promise<DeckReply | undefined> {
  const reply = await runInSession({ file: name }, undefined, !isOpening);
  if (!reply) return undefined;
  addReply(reply, true);
  const error = errorOf(reply);
  const isBuilt = (reply.changes.nodeIds?.length ?? 0) > 0;
  if (error && (isOpening || !isBuilt)) {
    const advice =
      isBuilt && error.line ? ' To see what comes before that, press Run beside it in Files.' : '';
    refuse(name, { ...error, message: error.message + advice });
  } else if (!isBuilt) {
    useStore.setState({ problem: note(`${name} makes no nodes, so the open model stays.`) });
  } else {
    const { id, kept, fit } = currentDesign();
    const isAgain = lastRun?.name === name && lastRun.designId === id;
    const blank = newDesign({ kind: 'frame', model: EMPTY_MODEL, kept, fit });
    const changes = { ...reply.changes, title: reply.changes.title || name };
    const units = reply.units ?? { set: 'MPA', reason: 'guessed' };
    show(isAgain ? { ...blank, id } : blank, { ...reply, changes, units }, true, !isAgain);
    lastRun = { name, designId: currentDesign().id };
  }
  return reply;
}

export function runLine(text: string): Promise<void> {
  useConsole.setState(({ typed }) => ({
    typed: [...typed.filter((old) => old !== text), text].slice(-MOST_TYPED),
  }));
  return inTurn('Running', async () => {
    addEntries([{ kind: 'typed', text }]);
    await filesLoaded();
    await runOnOpenModel(text, false);
  });
}

export function runFile(name: string, { isOnOpenModel, isOpening }: FileRun = {}): Promise<void> {
  const task = `${isOpening ? 'Reading' : 'Running'} ${name}`;
  return inTurn(task, async () => {
    addEntries([{ kind: 'heading', text: task }]);
    await filesLoaded();
    const isInEditor = useConsole.getState().deckName.toLowerCase() === name.toLowerCase();
    const bytes = fileNamed(name)?.bytes ?? new Uint8Array(0);
    const text = isInEditor || isOnOpenModel ? decodeText(bytes) : '';
    const reply = isOnOpenModel
      ? await runOnOpenModel(text, true)
      : await runFromNothing(name, isOpening === true);
    if (reply && isInEditor) {
      useConsole.setState({ marks: { text, diagnostics: reply.diagnostics } });
    }
  });
}
