import type { Model } from '../../model/model';
import type { SheetPoint } from '../../model/sheet-point';
import type { Remeshing } from '../remeshing';

/** I trades places with J and K with L, so a triangle still repeats its last corner. */
const MIRRORED = [1, 0, 3, 2, 4, 7, 6, 5];

/** Top and bottom change places. The shape and the direction of the grain stay. */
export function flipped(old: Model): Remeshing {
  const { starts, items: oldItems } = old.elements.nodes;
  const items = oldItems.slice();
  for (let element = 0; element + 1 < starts.length; element++) {
    const first = starts[element];
    for (let at = first; at < starts[element + 1]; at++) {
      items[at] = oldItems[first + MIRRORED[at - first]];
    }
  }
  const grain = old.grain && {
    starts: new Map([...old.grain.starts].map(([id, degrees]) => [id, -degrees])),
    angle: -old.grain.angle,
  };
  const mirror = (point: SheetPoint): SheetPoint => ({ ...point, s: 1 - point.s });
  const model = { ...old, elements: { ...old.elements, nodes: { starts, items } }, grain };
  return { model, before: mirror, after: mirror };
}
