// Whether the results of one model hold for another.
import { areEqual } from '../linalg/equality';
import type { Model } from '../model/model';
import { changedParts } from './protocol';

/** A local system counts only if it gives some element its axes. */
function haveSameAxes(a: Model, b: Model): boolean {
  return [...new Set(a.elements.systems)].every(
    (id) => JSON.stringify(a.systems.get(id)) === JSON.stringify(b.systems.get(id)),
  );
}

/** Whether two models differ only in what no result depends on. */
export function givesSameResults(a: Model, b: Model): boolean {
  return Object.keys(changedParts(a, b)).every(
    (part) =>
      part === 'title' || part === 'components' || (part === 'systems' && haveSameAxes(a, b)),
  );
}

/** Whether the same numbers are joined in the same way, wherever the nodes are. */
export function haveSameElements(a: Model, b: Model): boolean {
  return (
    areEqual(a.nodeIds, b.nodeIds) &&
    areEqual(a.elements.ids, b.elements.ids) &&
    areEqual(a.elements.nodes.items, b.elements.nodes.items)
  );
}
