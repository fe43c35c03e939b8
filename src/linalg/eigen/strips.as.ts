// AssemblyScript: arithmetic on strips of four vectors.
import { FOUR, multiplyStrips, subtractCombinations, subtractFour } from '../sparse/tiles.as';

/** Four j of `out` becomes the inner products of a's vectors with vector j of b. */
export function innerProducts(out: usize, a: usize, b: usize, length: usize): void {
  multiplyStrips(out, a, b, length);
}

/** Takes from the target each vector i of the source, times four i of the factors. */
export function subtractMixed(target: usize, source: usize, factors: usize, length: usize): void {
  subtractCombinations(
    target,
    source,
    length,
    factors,
    factors + FOUR,
    factors + 2 * FOUR,
    factors + 3 * FOUR,
  );
}

/**
 * target ← target − A source. An entry is a row, a column and a value, and stands for its mirror
 * too.
 */
export function subtractProduct(target: usize, source: usize, entries: usize, count: usize): void {
  for (let entry = entries; entry < entries + 16 * count; entry += 16) {
    const row = FOUR * load<u32>(entry);
    const column = FOUR * load<u32>(entry, 4);
    const value = v128.load64_splat(entry, 8);
    subtractFour(target + row, source + column, value);
    if (row !== column) subtractFour(target + column, source + row, value);
  }
}
