import { collectLists, listCount, type Lists } from '../lists';

/**
 * Where a symmetric matrix has entries. Its equations come in groups, such as the DOFs of a node,
 * and two groups that are neighbours share a dense block.
 */
export interface BlockPattern {
  /** The equations of group g are those from `firsts[g]` up to `firsts[g + 1]`. */
  readonly firsts: Int32Array;
  readonly groupOf: Int32Array;
  readonly graph: Lists;
  /** For each group: itself, then its higher neighbours, rising. */
  readonly blocks: Lists;
  /** Where the values of each block begin. They run row by row, with the lower group's rows. */
  readonly offsets: Int32Array;
}

export interface BlockMatrix {
  readonly pattern: BlockPattern;
  readonly values: Float64Array;
}

export function blockPattern(firsts: Int32Array, graph: Lists): BlockPattern {
  const count = listCount(graph);
  const groupOf = new Int32Array(firsts[count]);
  for (let group = 0; group < count; group++) groupOf.fill(group, firsts[group], firsts[group + 1]);
  const blocks = collectLists(count, (append) => {
    for (let group = 0; group < count; group++) {
      append(group, group);
      for (let k = graph.starts[group]; k < graph.starts[group + 1]; k++) {
        if (graph.items[k] < group) append(graph.items[k], group);
      }
    }
  });
  const size = (group: number): number => firsts[group + 1] - firsts[group];
  const offsets = new Int32Array(blocks.items.length + 1);
  for (let group = 0; group < count; group++) {
    for (let k = blocks.starts[group]; k < blocks.starts[group + 1]; k++) {
      offsets[k + 1] = offsets[k] + size(group) * size(blocks.items[k]);
    }
  }
  return { firsts, groupOf, graph, blocks, offsets };
}

export function zeroMatrix(pattern: BlockPattern): BlockMatrix {
  return { pattern, values: new Float64Array(pattern.offsets[pattern.offsets.length - 1]) };
}

/** Where an entry lies among the values. The row's group must not be the higher of the two. */
export function entryIndex(pattern: BlockPattern, row: number, column: number): number {
  const { firsts, groupOf, blocks, offsets } = pattern;
  const rowGroup = groupOf[row];
  const group = groupOf[column];
  let low = blocks.starts[rowGroup];
  let high = blocks.starts[rowGroup + 1] - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (blocks.items[middle] < group) low = middle + 1;
    else high = middle;
  }
  const width = firsts[group + 1] - firsts[group];
  return offsets[low] + (row - firsts[rowGroup]) * width + column - firsts[group];
}

/** Adds a dense symmetric matrix. Rows and columns whose equation is negative are left out. */
export function addDense(
  { pattern, values }: BlockMatrix,
  equations: ArrayLike<number>,
  dense: ArrayLike<number>,
): void {
  const { groupOf } = pattern;
  const size = equations.length;
  for (let i = 0; i < size; i++) {
    if (equations[i] < 0) continue;
    let group = -1;
    let shift = 0;
    for (let j = 0; j < size; j++) {
      const column = equations[j];
      if (column < 0 || dense[size * i + j] === 0 || groupOf[column] < groupOf[equations[i]]) {
        continue;
      }
      if (groupOf[column] !== group) shift = entryIndex(pattern, equations[i], column) - column;
      group = groupOf[column];
      values[shift + column] += dense[size * i + j];
    }
  }
}

/** Visits each entry on and above the diagonal, with its place among the values. */
export function forEachEntry(
  { firsts, blocks, offsets }: BlockPattern,
  visit: (row: number, column: number, index: number) => void,
): void {
  for (let group = 0; group < listCount(blocks); group++) {
    for (let k = blocks.starts[group]; k < blocks.starts[group + 1]; k++) {
      const from = firsts[blocks.items[k]];
      const to = firsts[blocks.items[k] + 1];
      for (let row = firsts[group], index = offsets[k]; row < firsts[group + 1]; row++) {
        for (let column = from; column < to; column++, index++) {
          if (column >= row) visit(row, column, index);
        }
      }
    }
  }
}

export function diagonalOf({ pattern, values }: BlockMatrix): Float64Array {
  const diagonal = new Float64Array(pattern.groupOf.length);
  for (let row = 0; row < diagonal.length; row++) {
    diagonal[row] = values[entryIndex(pattern, row, row)];
  }
  return diagonal;
}

export function multiply({ pattern, values }: BlockMatrix, x: Float64Array): Float64Array {
  const { firsts, blocks, offsets } = pattern;
  const product = new Float64Array(x.length);
  for (let group = 0; group < listCount(blocks); group++) {
    for (let k = blocks.starts[group]; k < blocks.starts[group + 1]; k++) {
      const other = blocks.items[k];
      for (let row = firsts[group], index = offsets[k]; row < firsts[group + 1]; row++) {
        const mirrored = other === group ? 0 : x[row];
        let sum = 0;
        for (let column = firsts[other]; column < firsts[other + 1]; column++, index++) {
          sum += values[index] * x[column];
          product[column] += values[index] * mirrored;
        }
        product[row] += sum;
      }
    }
  }
  return product;
}

/** A + factor · B, for two matrices of one pattern. */
export function combined(a: BlockMatrix, factor: number, b: BlockMatrix): BlockMatrix {
  const values = a.values.slice();
  for (let index = 0; index < values.length; index++) values[index] += factor * b.values[index];
  return { pattern: a.pattern, values };
}
