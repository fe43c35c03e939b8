// AssemblyScript. A panel is a stack of strips: first those of its own columns, then those below.
import { entry } from '../doubles.as';
import { FOUR, multiplyStrips, scaleFour, subtractFour } from './tiles.as';

/** The scratch holds one product, then strips of L D. */
const PACKED: usize = 4 * FOUR;

/** Notes, for each row of a panel, the address of its entry in the first column. */
export function mapRows(
  map: usize,
  panel: usize,
  first: usize,
  width: usize,
  rows: usize,
  rowCount: usize,
): void {
  for (let row: usize = 0; row < width + rowCount; row++) {
    const place = row < width ? first + row : entry(rows, row - width);
    store<u32>(map + 4 * place, panel + FOUR * width * (row >> 2) + 8 * (row & 3));
  }
}

function subtractAt(address: usize, value: f64): void {
  store<f64>(address, load<f64>(address) - value);
}

/** Takes a pair of doubles from two rows, which are most often next to each other. */
function subtractPair(upper: usize, lower: usize, pair: usize): void {
  if (lower === upper + 8) {
    v128.store(upper, f64x2.sub(v128.load(upper), v128.load(pair)));
    return;
  }
  subtractAt(upper, load<f64>(pair));
  subtractAt(lower, load<f64>(pair, 8));
}

/**
 * Takes an earlier panel's L D Lᵀ from the mapped panel, whose columns begin at `first` and are the
 * rows `from` up to `to` of the earlier one's strips. Rows before those go to `waste`.
 */
export function update(
  strips: usize,
  width: usize,
  pivots: usize,
  rows: usize,
  rowCount: usize,
  from: usize,
  to: usize,
  first: usize,
  map: usize,
  scratch: usize,
  waste: usize,
): void {
  const stripBytes = FOUR * width;
  const packed = scratch + PACKED;
  for (let row = from; row < to; row++) {
    const source = strips + stripBytes * (row >> 2) + 8 * (row & 3);
    const target = packed + stripBytes * ((row - from) >> 2) + 8 * ((row - from) & 3);
    for (let k: usize = 0; k < width; k++) {
      store<f64>(target + FOUR * k, load<f64>(source + FOUR * k) * load<f64>(pivots + 8 * k));
    }
  }
  for (let row = from & ~3; row < rowCount; row += 4) {
    const row0 = row < from ? waste : entry(map, entry(rows, row));
    const row1 = row + 1 < from ? waste : entry(map, entry(rows, row + 1));
    const row2 = row + 2 < from ? waste : entry(map, entry(rows, row + 2));
    const row3 = entry(map, entry(rows, row + 3));
    const strip = strips + stripBytes * (row >> 2);
    const end = min(to, row + 4);
    for (let column = from; column < end; column += 4) {
      multiplyStrips(scratch, strip, packed + stripBytes * ((column - from) >> 2), width);
      for (let k: usize = 0, count = min<usize>(4, end - column); k < count; k++) {
        const offset = FOUR * (entry(rows, column + k) - first);
        subtractPair(row0 + offset, row1 + offset, scratch + FOUR * k);
        subtractPair(row2 + offset, row3 + offset, scratch + FOUR * k + 16);
      }
    }
  }
}

/**
 * L D Lᵀ of a tile on the diagonal. Each pivot holds the size of its first diagonal entry on the way
 * in. One that is lost in the rounding of that is raised to it, so a singular matrix has a factor.
 */
function factoriseTile(tile: usize, pivots: usize, packedTile: usize): void {
  for (let k: usize = 0; k < 4; k++) {
    const column = tile + FOUR * k;
    const least = f64.EPSILON * load<f64>(pivots + 8 * k);
    const found = load<f64>(column + 8 * k);
    const pivot = abs(found) > least ? found : least;
    store<f64>(pivots + 8 * k, pivot);
    scaleFour(packedTile + FOUR * k, column, f64x2.splat(1));
    scaleFour(column, column, f64x2.splat(1 / pivot));
    for (let later = k + 1; later < 4; later++) {
      subtractFour(
        tile + FOUR * later,
        column,
        v128.load64_splat(packedTile + FOUR * k + 8 * later),
      );
    }
    store<f64>(packedTile + FOUR * k + 8 * k, 1 / pivot);
  }
}

/** Solves X D Lᵀ = tile, given the tile of L D that has the inverse pivots on its diagonal. */
function divideTile(tile: usize, packedTile: usize): void {
  scaleFour(tile, tile, v128.load64_splat(packedTile));
  subtractFour(tile + FOUR, tile, v128.load64_splat(packedTile, 8));
  subtractFour(tile + 2 * FOUR, tile, v128.load64_splat(packedTile, 16));
  subtractFour(tile + 3 * FOUR, tile, v128.load64_splat(packedTile, 24));
  scaleFour(tile + FOUR, tile + FOUR, v128.load64_splat(packedTile, 40));
  subtractFour(tile + 2 * FOUR, tile + FOUR, v128.load64_splat(packedTile, 48));
  subtractFour(tile + 3 * FOUR, tile + FOUR, v128.load64_splat(packedTile, 56));
  scaleFour(tile + 2 * FOUR, tile + 2 * FOUR, v128.load64_splat(packedTile, 80));
  subtractFour(tile + 3 * FOUR, tile + 2 * FOUR, v128.load64_splat(packedTile, 88));
  scaleFour(tile + 3 * FOUR, tile + 3 * FOUR, v128.load64_splat(packedTile, 120));
}

/**
 * Factorises a panel that has had all its updates, strip by strip so that each stays in the cache.
 */
export function factorisePanel(
  panel: usize,
  width: usize,
  rowCount: usize,
  pivots: usize,
  scratch: usize,
): void {
  const stripBytes = FOUR * width;
  const one = f64x2.splat(1);
  for (let row: usize = 0; row < width + rowCount; row += 4) {
    const strip = panel + stripBytes * (row >> 2);
    for (let column: usize = 0; column <= row && column < width; column += 4) {
      const packed = scratch + PACKED + stripBytes * (column >> 2);
      const tile = strip + FOUR * column;
      for (let k: usize = 0; k < column && column === row; k++) {
        scaleFour(packed + FOUR * k, strip + FOUR * k, v128.load64_splat(pivots + 8 * k));
      }
      multiplyStrips(scratch, strip, packed, column);
      for (let at: usize = 0; at < 4 * FOUR; at += FOUR) subtractFour(tile + at, scratch + at, one);
      if (column === row) factoriseTile(tile, pivots + 8 * column, packed + FOUR * column);
      else divideTile(tile, packed + FOUR * column);
    }
  }
}
