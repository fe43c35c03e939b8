// The stiffness of one shell. Matrices run row by row, and every width is even.
import { plusProduct } from '../../../linalg/doubles.as';

const ROW_COUNT: usize = 9;

/** Adds factor · Bᵀ C B to a lower triangle, from row `from` on. `forces` has room for a B. */
export function addCongruence(
  lower: usize,
  B: usize,
  C: usize,
  forces: usize,
  width: usize,
  from: usize,
  factor: f64,
): void {
  const stride = width << 3;
  memory.fill(forces, 0, ROW_COUNT * stride);
  for (let entry: usize = 0; entry < ROW_COUNT * ROW_COUNT; entry++) {
    const rigidity = load<f64>(C + (entry << 3));
    if (rigidity === 0) continue;
    addScaled(
      forces + (entry / ROW_COUNT) * stride,
      B + (entry % ROW_COUNT) * stride,
      stride,
      factor * rigidity,
    );
  }
  for (let row: usize = 0; row < ROW_COUNT; row += 3) {
    const first = B + row * stride;
    for (let i = from; i < width; i++) {
      const force = forces + row * stride + (i << 3);
      const a = v128.load64_splat(force);
      const b = v128.load64_splat(force + stride);
      const c = v128.load64_splat(force + 2 * stride);
      const to = lower + i * stride;
      for (let at: usize = 0; at <= i << 3; at += 16) {
        let sum = plusProduct(v128.load(to + at), a, v128.load(first + at));
        sum = plusProduct(sum, b, v128.load(first + stride + at));
        v128.store(to + at, plusProduct(sum, c, v128.load(first + 2 * stride + at)));
      }
    }
  }
}

function addScaled(to: usize, from: usize, bytes: usize, factor: f64): void {
  const factors = f64x2.splat(factor);
  for (let at: usize = 0; at < bytes; at += 16) {
    v128.store(to + at, plusProduct(v128.load(to + at), factors, v128.load(from + at)));
  }
}

/** Eliminates the DOFs from `kept` on, the last first. Their rows stay, to recover them by. */
export function condense(lower: usize, width: usize, kept: usize, from: usize): void {
  const stride = width << 3;
  for (let last = width - 1; last >= kept; last--) {
    const row = lower + last * stride;
    const pivot = load<f64>(row + (last << 3));
    for (let i = from; i < last; i++) {
      addScaled(lower + i * stride, row, (i + 1) << 3, -load<f64>(row + (i << 3)) / pivot);
    }
  }
}

/** Writes the first `kept` rows and columns as a full matrix. */
export function mirror(lower: usize, width: usize, kept: usize, full: usize): void {
  for (let i: usize = 0; i < kept; i++) {
    for (let j: usize = 0; j <= i; j++) {
      const value = load<f64>(lower + ((i * width + j) << 3));
      store<f64>(full + ((i * kept + j) << 3), value);
      store<f64>(full + ((j * kept + i) << 3), value);
    }
  }
}
