// The browser's own store of projects. Each lies in a slot, which only the tab that has claimed it
// may write. A claim ends with its tab, crash or not.
import { createStore, delMany, get, getMany, keys, setMany } from 'idb-keyval';
import { isNewer, type Project } from './project';

/** Cambers of several versions may share one store, so every version writes at least this. */
export interface Slot {
  readonly id: string;
  /** That of its project. */
  readonly version: number;
  readonly title: string;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  /** Whether it is an example as it was opened. */
  readonly isUntouched: boolean;
}

const SLOT = 'slot ';
const PROJECT = 'project ';

const database = createStore('camber', 'autosaves');
/** What ends each of this tab's claims. */
const claims = new Map<string, () => void>();

/** A page that is not served securely has no locks, and so never writes a slot that it did not make. */
export function canClaim(): boolean {
  return 'locks' in navigator;
}

/** Waits that long for another page, such as the one before a reload, to let go. */
export function claim(id: string, patienceMs = 0): Promise<boolean> {
  if (claims.has(id) || !canClaim()) return Promise.resolve(claims.has(id));
  const options =
    patienceMs > 0 ? { signal: AbortSignal.timeout(patienceMs) } : { ifAvailable: true };
  return new Promise((settle) => {
    const held = navigator.locks.request(`camber ${id}`, options, (lock) => {
      settle(lock !== null);
      return lock && new Promise<void>((release) => claims.set(id, release));
    });
    held.catch(() => settle(false));
  });
}

export function newSlotId(): string {
  const id = crypto.getRandomValues(new Uint32Array(2)).join('-');
  void claim(id);
  return id;
}

/** The newest first. */
export async function listSlots(): Promise<Slot[]> {
  const names = (await keys<string>(database)).filter((name) => name.startsWith(SLOT));
  const slots = await getMany<Slot | undefined>(names, database);
  return slots.filter((slot) => slot !== undefined).sort((a, b) => b.savedAt - a.savedAt);
}

export function readSlot(id: string): Promise<unknown> {
  return get(PROJECT + id, database);
}

/** In one transaction, so that a write that fails leaves the last one whole. */
export function writeSlot(slot: Slot, project: Project): Promise<void> {
  return setMany(
    [
      [PROJECT + slot.id, project],
      [SLOT + slot.id, slot],
    ],
    database,
  );
}

/** False if another tab has it open, or a newer Camber has written it. */
export async function deleteSlot(id: string): Promise<boolean> {
  if (canClaim() && !(await claim(id))) return false;
  const slot = await get<Slot>(SLOT + id, database);
  if (slot && isNewer(slot.version)) return false;
  await delMany([SLOT + id, PROJECT + id], database);
  return true;
}
