import type { Model } from '../../model/model';
import { removeParts } from '../../model/removal';
import { changedEntries, isSame, removedKeys } from './differences';
import { loadCommands } from './load-commands';
import {
  componentCommands,
  elementCommands,
  nodeCommands,
  removalCommands,
  removedBetween,
} from './mesh-commands';
import { propertyCommands, propertyRemovals } from './property-commands';
import { escapeText, plainText, statement } from './statement';

/** A title as /TITLE can carry it. MAPDL keeps 72 characters. */
export function plainTitle(title: string): string {
  return plainText([...title].slice(0, 72).join(''));
}

function* titleCommands({ title: old }: Model, { title }: Model): Iterable<string> {
  if (title === old) return;
  yield title === plainTitle(title) ? `/TITLE,${title}` : `NAME,TITLE,,${escapeText(title)}`;
}

/** EDELE may move the grain's starts, so after a removal the grain is stated afresh. */
function* sheetCommands(
  before: Model,
  { eensOptions, grain }: Model,
  hasRemoved: boolean,
): Iterable<string> {
  if (!isSame(before.eensOptions, eensOptions)) {
    const { method, neutral, radius, creaseAngle } = eensOptions;
    yield statement('EENSOPT', method, neutral, radius || '', creaseAngle);
  }
  const hasLost =
    before.grain &&
    (!grain || hasRemoved || removedKeys(before.grain.starts, grain.starts).length > 0);
  if (hasLost) yield 'GRAIN,OFF';
  if (!grain) return;
  const old = hasLost ? null : before.grain;
  if (grain.angle !== old?.angle) yield statement('GRAIN', 'TURN', grain.angle);
  for (const [id, degrees] of changedEntries(
    old?.starts ?? new Map<number, number>(),
    grain.starts,
  )) {
    yield statement('GRAIN', 'START', degrees, id);
  }
}

/**
 * The commands that turn one model into another, Camber's own among them. They assume global
 * coordinates and that everything is selected. They are made as they are asked for.
 */
export function* commandsBetween(before: Model, after: Model): Iterable<string> {
  yield* titleCommands(before, after);
  const removed = removedBetween(before, after);
  yield* removalCommands(removed);
  const hasRemoved = removed.nodeIds.length + removed.elementIds.length > 0;
  const kept = hasRemoved ? removeParts(before, removed.nodeIds, removed.elementIds) : before;
  yield* propertyCommands(kept, after);
  yield* nodeCommands(kept, after);
  yield* elementCommands(kept, after);
  yield* propertyRemovals(kept, after);
  yield* componentCommands(kept, after);
  yield* sheetCommands(kept, after, hasRemoved);
  yield* loadCommands(kept, after);
}
