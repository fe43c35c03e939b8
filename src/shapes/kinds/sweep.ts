// Curves in the X-Z plane, swept straight along Y.
import { GLOBAL_AXES, type Vector } from '../../linalg/vector';
import { remembered, ruled, type Surface } from '../grid';
import { draggedLength, type ShapeHandle } from './shape-kind';

export function sweep(curve: (u: number) => Vector, width: number): Surface {
  const pointAt = remembered(curve);
  return ruled((u, v) => {
    const point = pointAt(u);
    return [point[0], v * width, point[2]];
  });
}

/** At the far end of the line that a point of the curve sweeps. */
export function widthHandle([x, , z]: Vector, width: number): ShapeHandle<{ width: number }> {
  return {
    label: 'Width handle',
    position: [x, width, z],
    directions: [GLOBAL_AXES[1]],
    moved: (to) => ({ width: draggedLength(to[1], width) }),
  };
}

/** Where a rising table reaches a share of its last value, as a share of its length. */
export function inverseOf(table: Float64Array, share: number): number {
  const last = table.length - 1;
  const wanted = share * table[last];
  let low = 0;
  let high = last;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (table[middle] < wanted) low = middle;
    else high = middle;
  }
  return (low + (wanted - table[low]) / (table[high] - table[low] || 1)) / last;
}
