import { nextId } from '../../model/lookup';

/** Gives equal entries one number: the wished one while that is free, and else a new one. */
export function numberer<Entry>(
  table: Map<number, Entry>,
  taken: Set<number>,
): (entry: Entry, wished?: number) => number {
  const known = new Map<string, number>();
  let next = nextId([...table.keys(), ...taken]);
  return (entry, wished) => {
    const key = JSON.stringify([entry, wished]);
    const isFree = wished !== undefined && !taken.has(wished);
    const id = known.get(key) ?? (isFree ? wished : next);
    next = Math.max(next, id + 1);
    known.set(key, id);
    taken.add(id);
    table.set(id, entry);
    return id;
  };
}
