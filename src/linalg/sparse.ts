import { collectLists, graphOfGroups, listAt, listCount, type Lists } from './lists';

/** A symmetric matrix. List j of the pattern holds the rows i ≤ j of column j, rising. */
export interface SparseMatrix {
  readonly pattern: Lists;
  readonly values: Float64Array;
}

/** The pattern that holds the diagonal and every pair of equations that share a group. */
export function patternOfGroups(size: number, groups: Lists): Lists {
  const graph = graphOfGroups(size, groups);
  return collectLists(size, (append) => {
    for (let row = 0; row < size; row++) {
      append(row, row);
      for (const column of listAt(graph, row)) {
        if (column > row) append(column, row);
      }
    }
  });
}

export function zeroMatrix(pattern: Lists): SparseMatrix {
  return { pattern, values: new Float64Array(pattern.items.length) };
}

function entryIndex({ starts, items }: Lists, row: number, column: number): number {
  let low = starts[column];
  let high = starts[column + 1] - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (items[middle] < row) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Adds a dense symmetric block. Rows and columns whose equation is negative are left out. */
export function addBlock(matrix: SparseMatrix, equations: Int32Array, block: Float64Array): void {
  const size = equations.length;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      if (equations[i] < 0 || equations[i] > equations[j]) continue;
      matrix.values[entryIndex(matrix.pattern, equations[i], equations[j])] += block[size * i + j];
    }
  }
}

export function diagonalOf({ pattern, values }: SparseMatrix): Float64Array {
  return new Float64Array(listCount(pattern)).map((_, j) => values[pattern.starts[j + 1] - 1]);
}

export function multiply({ pattern, values }: SparseMatrix, x: Float64Array): Float64Array {
  const product = new Float64Array(x.length);
  for (let column = 0; column < x.length; column++) {
    for (let k = pattern.starts[column]; k < pattern.starts[column + 1]; k++) {
      const row = pattern.items[k];
      product[row] += values[k] * x[column];
      if (row !== column) product[column] += values[k] * x[row];
    }
  }
  return product;
}
