/** A x, for a square matrix stored row by row. */
export function multiplyDense(matrix: Float64Array, x: Float64Array): Float64Array {
  return x.map((_, row) => {
    let sum = 0;
    for (let column = 0; column < x.length; column++) {
      sum += matrix[row * x.length + column] * x[column];
    }
    return sum;
  });
}

export function innerProduct(a: Float64Array, b: Float64Array): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}

/** The index of the greatest value; the first of them in a tie. */
export function indexOfMax(values: ArrayLike<number>): number {
  let best = 0;
  for (let i = 1; i < values.length; i++) {
    if (values[i] > values[best]) best = i;
  }
  return best;
}
