/** A x, for a square matrix stored row by row. */
export function multiplyDense(matrix: Float64Array, x: ArrayLike<number>): Float64Array {
  const size = x.length;
  const product = new Float64Array(size);
  for (let row = 0; row < size; row++) {
    let sum = 0;
    for (let column = 0; column < size; column++) sum += matrix[row * size + column] * x[column];
    product[row] = sum;
  }
  return product;
}

export function innerProduct(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** y ← y + factor · x */
export function accumulate(y: Float64Array, x: Float64Array, factor = 1): Float64Array {
  for (let i = 0; i < y.length; i++) y[i] += factor * x[i];
  return y;
}

export function scaled(x: Float64Array, factor: number): Float64Array {
  return accumulate(new Float64Array(x.length), x, factor);
}

/** Repeatable numbers between −1 and 1 that follow no pattern of a mesh. */
export function noise(seed: number): () => number {
  let state = seed + 1;
  return () => {
    state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x297a2d39;
    return (state | 0) / 2 ** 31;
  };
}

/** The index of the greatest value; the first of them in a tie. */
export function indexOfMax(values: ArrayLike<number>): number {
  let best = 0;
  for (let i = 1; i < values.length; i++) {
    if (values[i] > values[best]) best = i;
  }
  return best;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}
