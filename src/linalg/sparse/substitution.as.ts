// AssemblyScript: solves with the factor, for a strip of four vectors at once.
// A record has five integers for each panel: its address, first place, width, rows and their count.
import { FOUR, multiplyStrips, scaleFour, subtractCombinations, subtractFour } from './tiles.as';

const RECORD: usize = 20;

/** x ← L⁻¹ x */
export function forward(records: usize, count: usize, x: usize, scratch: usize): void {
  const one = f64x2.splat(1);
  for (let record = records; record < records + RECORD * count; record += RECORD) {
    const own = x + FOUR * load<u32>(record, 4);
    const width: usize = load<u32>(record, 8);
    const rows: usize = load<u32>(record, 12);
    let strip: usize = load<u32>(record);
    for (let row: usize = 0; row < width; row += 4) {
      multiplyStrips(scratch, own, strip, row);
      for (let i: usize = 0; i < 4; i++) {
        const target = own + FOUR * (row + i);
        subtractFour(target, scratch + FOUR * i, one);
        for (let k = row; k < row + i; k++) {
          subtractFour(target, own + FOUR * k, v128.load64_splat(strip + FOUR * k + 8 * i));
        }
      }
      strip += FOUR * width;
    }
    for (let at = rows; at < rows + 4 * load<u32>(record, 16); at += 16) {
      multiplyStrips(scratch, own, strip, width);
      subtractFour(x + FOUR * load<u32>(at), scratch, one);
      subtractFour(x + FOUR * load<u32>(at, 4), scratch + FOUR, one);
      subtractFour(x + FOUR * load<u32>(at, 8), scratch + 2 * FOUR, one);
      subtractFour(x + FOUR * load<u32>(at, 12), scratch + 3 * FOUR, one);
      strip += FOUR * width;
    }
  }
}

/** x ← L⁻ᵀ x */
export function backward(records: usize, count: usize, x: usize): void {
  for (let left = count; left > 0; left--) {
    const record = records + RECORD * (left - 1);
    const panel: usize = load<u32>(record);
    const own = x + FOUR * load<u32>(record, 4);
    const width: usize = load<u32>(record, 8);
    const rows: usize = load<u32>(record, 12);
    let below = panel + 8 * width * width;
    for (let at = rows; at < rows + 4 * load<u32>(record, 16); at += 16) {
      const first = x + FOUR * load<u32>(at);
      const second = x + FOUR * load<u32>(at, 4);
      const third = x + FOUR * load<u32>(at, 8);
      subtractCombinations(own, below, width, first, second, third, x + FOUR * load<u32>(at, 12));
      below += FOUR * width;
    }
    for (let end = width; end > 0; end -= 4) {
      const row = end - 4;
      const strip = panel + 8 * width * row;
      const four = own + FOUR * row;
      for (let i: usize = 3; i > 0; i--) {
        for (let k = row; k < row + i; k++) {
          subtractFour(
            own + FOUR * k,
            four + FOUR * i,
            v128.load64_splat(strip + FOUR * k + 8 * i),
          );
        }
      }
      subtractCombinations(own, strip, row, four, four + FOUR, four + 2 * FOUR, four + 3 * FOUR);
    }
  }
}

/** Divides each four by its pivot, or by the root of that. */
export function divide(x: usize, pivots: usize, count: usize, takesRoot: bool): void {
  for (let k: usize = 0; k < count; k++) {
    const pivot = load<f64>(pivots + 8 * k);
    scaleFour(x + FOUR * k, x + FOUR * k, f64x2.splat(1 / (takesRoot ? sqrt(pivot) : pivot)));
  }
}
