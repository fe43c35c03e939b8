import { listCount, type Lists } from './lists';
import type { SparseMatrix } from './sparse';

/** What a factorisation needs to know of the pattern alone. */
export interface Symbolic {
  /** The elimination tree; −1 at a root. */
  readonly parents: Int32Array;
  /** Entries of each column of L below its diagonal. */
  readonly columnCounts: Int32Array;
  readonly factorBytes: number;
}

/** A = L D Lᵀ, with L stored by columns and without its unit diagonal. */
export interface Factor {
  readonly lower: SparseMatrix;
  readonly pivots: Float64Array;
}

const BYTES_PER_ENTRY = 12;

export function analysePattern(pattern: Lists): Symbolic {
  const size = listCount(pattern);
  const parents = new Int32Array(size).fill(-1);
  const columnCounts = new Int32Array(size);
  const lastRow = new Int32Array(size);
  let entries = 0;
  for (let row = 0; row < size; row++) {
    lastRow[row] = row;
    for (let k = pattern.starts[row]; k < pattern.starts[row + 1]; k++) {
      for (let column = pattern.items[k]; lastRow[column] !== row; column = parents[column]) {
        if (parents[column] < 0) parents[column] = row;
        lastRow[column] = row;
        columnCounts[column]++;
        entries++;
      }
    }
  }
  return { parents, columnCounts, factorBytes: BYTES_PER_ENTRY * entries };
}

/** Finds the columns in which a row of L has entries, children in the tree before parents. */
function rowPatternFinder(pattern: Lists, parents: Int32Array): (row: number) => Int32Array {
  const lastRow = new Int32Array(parents.length);
  const path = new Int32Array(parents.length);
  const found = new Int32Array(parents.length);
  return (row) => {
    let first = found.length;
    lastRow[row] = row;
    for (let k = pattern.starts[row]; k < pattern.starts[row + 1]; k++) {
      let depth = 0;
      for (let column = pattern.items[k]; lastRow[column] !== row; column = parents[column]) {
        lastRow[column] = row;
        path[depth++] = column;
      }
      while (depth > 0) found[--first] = path[--depth];
    }
    return found.subarray(first);
  };
}

/**
 * Factorises a positive semidefinite matrix with a positive diagonal, one row of L at a time.
 * A pivot lost to rounding is raised to the size of that rounding, so a singular matrix still
 * gives a factor, from which `softestMotion` finds what is free.
 */
export function factorise(
  { pattern, values }: SparseMatrix,
  { parents, columnCounts }: Symbolic,
  onProgress?: (fraction: number) => void,
): Factor {
  const size = parents.length;
  const starts = new Int32Array(size + 1);
  let totalWork = 1;
  for (let column = 0; column < size; column++) {
    starts[column + 1] = starts[column] + columnCounts[column];
    totalWork += columnCounts[column] ** 2 / 2;
  }
  const rows = new Int32Array(starts[size]);
  const lower = new Float64Array(starts[size]);
  const ends = starts.slice();
  const pivots = new Float64Array(size);
  const work = new Float64Array(size);
  const columnsOf = rowPatternFinder(pattern, parents);
  let workDone = 0;

  for (let row = 0; row < size; row++) {
    for (let k = pattern.starts[row]; k < pattern.starts[row + 1]; k++) {
      work[pattern.items[k]] = values[k];
    }
    const diagonal = work[row];
    let pivot = diagonal;
    work[row] = 0;
    for (const column of columnsOf(row)) {
      const value = work[column];
      const end = ends[column]++;
      work[column] = 0;
      for (let k = starts[column]; k < end; k++) work[rows[k]] -= lower[k] * value;
      rows[end] = row;
      lower[end] = value / pivots[column];
      pivot -= lower[end] * value;
      workDone += end - starts[column];
    }
    pivots[row] = Math.max(Math.abs(pivot), Number.EPSILON * diagonal);
    if (row % 64 === 0) onProgress?.(workDone / totalWork);
  }
  return { lower: { pattern: { starts, items: rows }, values: lower }, pivots };
}

export function solve({ lower, pivots }: Factor, rightSide: Float64Array): Float64Array {
  const { starts, items: rows } = lower.pattern;
  const x = rightSide.slice();
  for (let column = 0; column < x.length; column++) {
    for (let k = starts[column]; k < starts[column + 1]; k++) {
      x[rows[k]] -= lower.values[k] * x[column];
    }
  }
  for (let column = x.length - 1; column >= 0; column--) {
    let value = x[column] / pivots[column];
    for (let k = starts[column]; k < starts[column + 1]; k++) value -= lower.values[k] * x[rows[k]];
    x[column] = value;
  }
  return x;
}
