import type { Lists } from '../lists';

function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * Reorders a small part of a graph in place, each time taking the vertex with the fewest neighbours.
 * Neighbours outside the part count too, since they are eliminated later.
 * `places` is scratch with an entry for each vertex, all −1 before and after.
 */
export function minimumDegree(
  { starts, items }: Lists,
  part: Int32Array,
  places: Int32Array,
): void {
  const size = part.length;
  const seen = Array.from(part);
  seen.forEach((vertex, place) => (places[vertex] = place));
  for (let place = 0; place < size; place++) {
    for (let k = starts[seen[place]]; k < starts[seen[place] + 1]; k++) {
      if (places[items[k]] < 0) places[items[k]] = seen.push(items[k]) - 1;
    }
  }
  // A row of bits for each vertex of the part: its neighbours and itself.
  const words = (seen.length + 31) >> 5;
  const rows = new Int32Array(size * words);
  const degrees = new Int32Array(size);
  for (let place = 0; place < size; place++) {
    rows[place * words + (place >> 5)] |= 1 << place;
    for (let k = starts[seen[place]]; k < starts[seen[place] + 1]; k++) {
      rows[place * words + (places[items[k]] >> 5)] |= 1 << places[items[k]];
    }
    degrees[place] = starts[seen[place] + 1] - starts[seen[place]] + 1;
  }
  for (const vertex of seen) places[vertex] = -1;

  const DONE = seen.length + 1;
  for (let step = 0; step < size; step++) {
    let pivot = 0;
    for (let place = 1; place < size; place++) if (degrees[place] < degrees[pivot]) pivot = place;
    part[step] = seen[pivot];
    degrees[pivot] = DONE;
    const pivotRow = pivot * words;
    for (let place = 0; place < size; place++) {
      if (degrees[place] === DONE || !(rows[pivotRow + (place >> 5)] & (1 << place))) continue;
      degrees[place] = -1;
      for (let word = 0; word < words; word++) {
        rows[place * words + word] |= rows[pivotRow + word];
        degrees[place] += bitCount(rows[place * words + word]);
      }
      rows[place * words + (pivot >> 5)] &= ~(1 << pivot);
    }
  }
}
