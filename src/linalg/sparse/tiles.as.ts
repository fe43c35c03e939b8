// AssemblyScript. A strip is a run of fours of doubles: four rows of a panel, column after column,
// or four vectors, entry after entry.
import { plusProduct } from '../doubles.as';

export const FOUR: usize = 32;

function storeFour(at: usize, upper: v128, lower: v128): void {
  v128.store(at, upper);
  v128.store(at, lower, 16);
}

/** Takes a multiple of one four from another. */
export function subtractFour(target: usize, source: usize, factor: v128): void {
  v128.store(target, f64x2.sub(v128.load(target), f64x2.mul(v128.load(source), factor)));
  v128.store(
    target,
    f64x2.sub(v128.load(target, 16), f64x2.mul(v128.load(source, 16), factor)),
    16,
  );
}

export function scaleFour(target: usize, source: usize, factor: v128): void {
  storeFour(target, f64x2.mul(v128.load(source), factor), f64x2.mul(v128.load(source, 16), factor));
}

/**
 * Four j of `out` becomes Σ a[k] · b[k][j], over two strips. A factorisation spends its time here.
 * Unrolled by hand it runs at half the speed: V8 makes every load first, and runs out of registers.
 */
export function multiplyStrips(out: usize, a: usize, b: usize, length: usize): void {
  let upper0 = f64x2.splat(0);
  let upper1 = upper0;
  let upper2 = upper0;
  let upper3 = upper0;
  let lower0 = upper0;
  let lower1 = upper0;
  let lower2 = upper0;
  let lower3 = upper0;
  for (const end = a + FOUR * length; a < end; a += FOUR) {
    const upper = v128.load(a);
    const lower = v128.load(a, 16);
    let factor = v128.load64_splat(b);
    upper0 = plusProduct(upper0, upper, factor);
    lower0 = plusProduct(lower0, lower, factor);
    factor = v128.load64_splat(b, 8);
    upper1 = plusProduct(upper1, upper, factor);
    lower1 = plusProduct(lower1, lower, factor);
    factor = v128.load64_splat(b, 16);
    upper2 = plusProduct(upper2, upper, factor);
    lower2 = plusProduct(lower2, lower, factor);
    factor = v128.load64_splat(b, 24);
    upper3 = plusProduct(upper3, upper, factor);
    lower3 = plusProduct(lower3, lower, factor);
    b += FOUR;
  }
  storeFour(out, upper0, lower0);
  storeFour(out + FOUR, upper1, lower1);
  storeFour(out + 2 * FOUR, upper2, lower2);
  storeFour(out + 3 * FOUR, upper3, lower3);
}

/** Takes Σ b[k][i] · fours[i], over four fours that may lie anywhere, from each four k of a strip. */
export function subtractCombinations(
  strip: usize,
  b: usize,
  length: usize,
  first: usize,
  second: usize,
  third: usize,
  fourth: usize,
): void {
  const upper0 = v128.load(first);
  const lower0 = v128.load(first, 16);
  const upper1 = v128.load(second);
  const lower1 = v128.load(second, 16);
  const upper2 = v128.load(third);
  const lower2 = v128.load(third, 16);
  const upper3 = v128.load(fourth);
  const lower3 = v128.load(fourth, 16);
  for (const end = strip + FOUR * length; strip < end; strip += FOUR) {
    let factor = v128.load64_splat(b);
    let upper = f64x2.mul(upper0, factor);
    let lower = f64x2.mul(lower0, factor);
    factor = v128.load64_splat(b, 8);
    upper = plusProduct(upper, upper1, factor);
    lower = plusProduct(lower, lower1, factor);
    factor = v128.load64_splat(b, 16);
    upper = plusProduct(upper, upper2, factor);
    lower = plusProduct(lower, lower2, factor);
    factor = v128.load64_splat(b, 24);
    upper = plusProduct(upper, upper3, factor);
    lower = plusProduct(lower, lower3, factor);
    storeFour(strip, f64x2.sub(v128.load(strip), upper), f64x2.sub(v128.load(strip, 16), lower));
    b += FOUR;
  }
}
