// Most faces of a stack can never hold a peak, and need not be looked at.
import type { TensorMap } from '../elements/shell/corner-field';
import { dot, length, addScaled } from '../linalg/vector';

/** A measure of the tensor that a map gives. It grows in proportion to that tensor. */
export interface MeasuredMap {
  readonly map: TensorMap;
  readonly measured: 'first' | 'equivalent' | 'largest';
}

/** Far below what single precision can tell apart. */
const ROUNDING = 1e-10;

function product(a: TensorMap, b: TensorMap): number {
  return a.reduce((sum, row, k) => sum + dot(row, b[k]), 0);
}

/** Whether `other` is `kept` scaled down. Only the first principal value minds the sign. */
function covers(kept: MeasuredMap, other: MeasuredMap): boolean {
  if (kept.measured !== other.measured) return false;
  const size = product(kept.map, kept.map);
  const factor = product(kept.map, other.map) / size;
  if (factor < 0 && kept.measured === 'first') return false;
  const slack = ROUNDING * Math.sqrt(size);
  return other.map.every((row, k) => length(addScaled(row, kept.map[k], -factor)) <= slack);
}

/** Those that can give the largest value under some curvature. */
export function governingMaps<Entry extends MeasuredMap>(entries: readonly Entry[]): Entry[] {
  const kept: Entry[] = [];
  const largestFirst = entries.toSorted((a, b) => product(b.map, b.map) - product(a.map, a.map));
  for (const entry of largestFirst) {
    if (!kept.some((larger) => covers(larger, entry))) kept.push(entry);
  }
  return kept;
}
