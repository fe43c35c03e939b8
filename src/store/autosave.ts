// Saves each design as it changes, and brings the last one back.
import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import { diagnosticOf, InputError } from '../model/diagnostics';
import { startHistory } from './history';
import { inTime } from './in-time';
import { openProject, refuse, untouchedExamples } from './opening';
import { checkVersion, isNewer, projectOf } from './project';
import {
  canClaim,
  claim,
  deleteSlot,
  listSlots,
  newSlotId,
  readSlot,
  writeSlot,
  type Slot,
} from './shelf';
import { currentDesign, designOf, useStore } from './store';
import { viewOf } from './view';

interface Autosave {
  /** Absent while there is nothing to save. */
  readonly status?: 'saving' | 'saved' | 'not saved';
  /** What the user should know, until they dismiss it. */
  readonly trouble?: string;
}

const QUIET_MS = 400;
const CLAIM_PATIENCE_MS = 700;
const TAB_SLOT = 'camber slot';
const ADVICE = 'Use File › Save to keep your work.';

export const useAutosave = create<Autosave>(() => ({}));

/** By design. Opening something else leaves the earlier work in its slot. */
const slotIds = new Map<number, string>();
/** The design whose slot holds no work, and may be taken over. */
let untouchedDesign: number | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let latestSave = 0;

function reportFailure(error: unknown): void {
  const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
  const trouble = isFull
    ? `Autosave failed: this browser's storage is full. ${ADVICE} File › Earlier work frees space.`
    : `Autosave failed: this browser's storage is blocked or broken. ${ADVICE}`;
  const isNews = useAutosave.getState().status !== 'not saved';
  useAutosave.setState(isNews ? { status: 'not saved', trouble } : {});
}

function slotIdFor(designId: number): string {
  const own = slotIds.get(designId);
  if (own !== undefined) return own;
  const id = slotIds.get(untouchedDesign ?? 0) ?? newSlotId();
  slotIds.delete(untouchedDesign ?? 0);
  slotIds.set(designId, id);
  return id;
}

async function save(state = useStore.getState()): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  const turn = ++latestSave;
  const design = designOf(state);
  const id = slotIdFor(design.id);
  const isUntouched = untouchedExamples.has(design);
  if (isUntouched) untouchedDesign = design.id;
  else if (untouchedDesign === design.id) untouchedDesign = undefined;
  try {
    const project = projectOf(state);
    const { version } = project;
    const { title } = design.model;
    await writeSlot({ id, version, title, savedAt: Date.now(), isUntouched }, project);
    sessionStorage.setItem(TAB_SLOT, id);
    if (useAutosave.getState().status === 'not saved') useAutosave.setState({ trouble: undefined });
    if (turn === latestSave && timer === undefined) useAutosave.setState({ status: 'saved' });
  } catch (error) {
    reportFailure(error);
  }
}

function saveSoon(): void {
  clearTimeout(timer);
  timer = setTimeout(() => (useStore.getState().isDragging ? saveSoon() : void save()), QUIET_MS);
  const { status } = useAutosave.getState();
  if (status === undefined || status === 'saved') useAutosave.setState({ status: 'saving' });
}

/** A slot that could not be claimed is opened as a copy, which is saved in a slot of its own. */
async function openSlot(slot: Slot, isClaimed: boolean): Promise<void> {
  const [{ checkProject }, data] = await Promise.all([
    import('./project-reader'),
    readSlot(slot.id),
  ]);
  const design = openProject(checkProject(data));
  // Another design of this tab may have had that slot.
  for (const [other, id] of slotIds) if (id === slot.id) slotIds.delete(other);
  if (slot.isUntouched) untouchedExamples.add(design);
  if (!isClaimed) return;
  slotIds.set(design.id, slot.id);
  if (slot.isUntouched) untouchedDesign = design.id;
}

export async function openEarlierWork(slot: Slot): Promise<void> {
  try {
    checkVersion(slot.version);
    await openSlot(slot, await claim(slot.id));
  } catch (error) {
    refuse(slot.title, diagnosticOf(error));
  }
}

export function isOnScreen({ id }: Slot): boolean {
  return slotIds.get(currentDesign().id) === id;
}

async function restoreSlot(slot: Slot, isOwn: boolean): Promise<void> {
  // Before the claim, which would keep the slot from the Camber that can read it.
  checkVersion(slot.version);
  const isClaimed = await claim(slot.id, isOwn ? CLAIM_PATIENCE_MS : 0);
  if (!isOwn && !isClaimed && canClaim()) return;
  await openSlot(slot, isClaimed);
  useStore.setState({ history: startHistory(currentDesign()), beforeStep: undefined });
  useAutosave.setState({ status: 'saved' });
  if (isClaimed) sessionStorage.setItem(TAB_SLOT, slot.id);
  else if (canClaim()) void save();
}

/** This tab's own work after a reload; in a new tab, the latest that no other tab has open. */
async function restore(): Promise<void> {
  const all = await inTime(listSlots());
  // An example that a newer Camber has left holds no work, and is not worth a message.
  const slots = all.filter(({ version, isUntouched }) => !(isUntouched && isNewer(version)));
  const own = slots.find(({ id }) => id === sessionStorage.getItem(TAB_SLOT));
  const slot = own ?? slots.at(0);
  if (!slot) return;
  try {
    await restoreSlot(slot, slot === own);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const trouble = `${slot.title} was not restored, and is left as it is. ${error.message}`;
    useAutosave.setState({ trouble });
  }
  for (const other of slots) if (other !== slot && other.isUntouched) void deleteSlot(other.id);
}

/** Resolves when any earlier work is back on screen. */
export async function startAutosave(): Promise<void> {
  await restore().catch(reportFailure);
  useStore.subscribe((state, before) => {
    const [design, earlier] = [designOf(state), designOf(before)];
    if (design.id !== earlier.id && timer !== undefined) void save(before);
    if (design !== earlier || !shallow(viewOf(state), viewOf(before))) saveSoon();
  });
  const flush = (): void => void (timer !== undefined && save());
  document.addEventListener('visibilitychange', flush);
  window.addEventListener('beforeunload', (event) => {
    flush();
    const isAtRisk =
      useAutosave.getState().status === 'not saved' && useStore.getState().history.past.length > 0;
    if (isAtRisk) event.preventDefault();
  });
}
