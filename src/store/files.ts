// What decks read and write. Every tab of a browser shares one store of them.
import { createStore, del, set, values, type UseStore } from 'idb-keyval';
import { create } from 'zustand';
import { inTime } from './in-time';

export interface StoredFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Milliseconds since 1970. */
  readonly changedAt: number;
  /** Set on what a deck wrote. */
  readonly isOutput?: boolean;
}

interface Files {
  /** By name in lower case: decks come from systems that ignore it. */
  readonly files: ReadonlyMap<string, StoredFile>;
  /** Whether the browser has refused to keep one. */
  readonly isUnkept?: boolean;
}

export const useFiles = create<Files>(() => ({ files: new Map() }));

let database: UseStore | undefined;
let loading: Promise<void> | undefined;

function keep(write: (store: UseStore) => Promise<void>): void {
  if (database) write(database).catch(() => useFiles.setState({ isUnkept: true }));
}

/** Until this is called, files last only as long as the page. */
export function keepFiles(): void {
  database = createStore('camber files', 'files');
}

async function load(store: UseStore): Promise<void> {
  try {
    const kept = await inTime(values<StoredFile>(store));
    const entries = kept.map((file) => [file.name.toLowerCase(), file] as const);
    useFiles.setState(({ files }) => ({ files: new Map([...entries, ...files]) }));
  } catch {
    useFiles.setState({ isUnkept: true });
  }
}

/** They may be large, so they are fetched when they are first needed. */
export function filesLoaded(): Promise<void> {
  return database ? (loading ??= load(database)) : Promise.resolve();
}

export function fileNamed(name: string): StoredFile | undefined {
  return useFiles.getState().files.get(name.toLowerCase());
}

/** It takes the place of any file of that name. */
export function putFile(name: string, bytes: Uint8Array, isOutput?: boolean): void {
  const file = { name, bytes, changedAt: Date.now(), isOutput };
  useFiles.setState(({ files }) => ({ files: new Map(files).set(name.toLowerCase(), file) }));
  keep((store) => set(name.toLowerCase(), file, store));
}

export function deleteFile(name: string): void {
  const files = new Map(useFiles.getState().files);
  files.delete(name.toLowerCase());
  useFiles.setState({ files });
  keep((store) => del(name.toLowerCase(), store));
}
