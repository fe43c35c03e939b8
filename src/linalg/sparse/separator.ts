import type { Lists } from '../lists';

/** A vertex is on side 0, on side 1, in the separator between them, or outside the part. */
const SEPARATOR = 2;
const OUTSIDE = 3;

/** Moves that a pass may make without a gain, in the hope of a later one. */
const PATIENCE = 64;
const MOST_PASSES = 6;

/** Lower is better: a small separator between sides of like size. */
function costOf(first: number, second: number, separator: number): number {
  return separator / (first * second);
}

/**
 * By turns the far end of a search, and the end of a level in its middle, which gives a new
 * direction.
 */
function nextRootPlace(levels: readonly number[], attempt: number): number {
  const middle = Math.max(1, (levels.length >> 1) - ((attempt >> 1) % 2));
  return levels[attempt % 2 === 0 ? levels.length - 1 : middle] - 1;
}

/** Finds small sets of vertices that cut parts of one graph in two. */
export class Separators {
  /** Of each vertex. Between calls all are OUTSIDE. */
  private readonly sides: Uint8Array;
  private readonly queue: Int32Array;
  private readonly best: Uint8Array;
  /** For a vertex of the separator, its neighbours on the side that is giving way. */
  private readonly losses: Int32Array;

  constructor(private readonly graph: Lists) {
    const count = graph.starts.length - 1;
    this.sides = new Uint8Array(count).fill(OUTSIDE);
    this.queue = new Int32Array(count);
    this.best = new Uint8Array(count);
    this.losses = new Int32Array(count);
  }

  /** The connected pieces of a part, which is reordered so that each is a stretch of it. */
  pieces(part: Int32Array): Int32Array[] {
    const { sides, queue } = this;
    for (let k = 0; k < part.length; k++) sides[part[k]] = 1;
    const ends = [0];
    for (let k = 0; k < part.length; k++) {
      if (sides[part[k]] !== 1) continue;
      const levels = this.search(part[k], ends[ends.length - 1], OUTSIDE);
      ends.push(levels[levels.length - 1]);
    }
    part.set(queue.subarray(0, part.length));
    return ends.slice(1).map((end, piece) => part.subarray(ends[piece], end));
  }

  /**
   * Reorders a connected part as one side, the other, and their separator. Returns the two sides;
   * none if it is too dense to cut. Each try is a level of a breadth-first search, then improved.
   */
  cut(part: Int32Array, tries: number): Int32Array[] {
    const { sides, queue, best } = this;
    let leastCost = Infinity;
    // `pieces` left the vertex that is farthest from the first one last.
    let root = part[part.length - 1];
    for (let attempt = 0; attempt < tries; attempt++) {
      for (let k = 0; k < part.length; k++) sides[part[k]] = 1;
      const levels = this.search(root, 0, 0);
      const cost = this.cutAtBestLevel(levels);
      root = queue[nextRootPlace(levels, attempt)];
      if (cost >= leastCost) continue;
      leastCost = cost;
      for (let k = 0; k < part.length; k++) best[part[k]] = sides[part[k]];
    }
    for (let k = 0; k < part.length; k++) sides[part[k]] = OUTSIDE;
    if (leastCost === Infinity) return [];
    const ends = [0];
    for (let side = 0, size = 0; side <= SEPARATOR; side++) {
      for (let k = 0; k < part.length; k++) if (best[part[k]] === side) queue[size++] = part[k];
      ends.push(size);
    }
    part.set(queue.subarray(0, part.length));
    return [part.subarray(0, ends[1]), part.subarray(ends[1], ends[2])];
  }

  /**
   * Queues the vertices on side 1 from a root, and moves them to `mark`. Returns where levels
   * begin.
   */
  private search(root: number, start: number, mark: number): number[] {
    const { sides, queue } = this;
    const { starts, items } = this.graph;
    const levels = [start];
    let size = start;
    queue[size++] = root;
    sides[root] = mark;
    for (let next = start; next < size;) {
      const end = size;
      levels.push(end);
      for (; next < end; next++) {
        for (let k = starts[queue[next]], last = starts[queue[next] + 1]; k < last; k++) {
          if (sides[items[k]] !== 1) continue;
          sides[items[k]] = mark;
          queue[size++] = items[k];
        }
      }
    }
    return levels;
  }

  private cutAtBestLevel(levels: number[]): number {
    const { sides, queue } = this;
    const size = levels[levels.length - 1];
    const costAt = (level: number): number =>
      costOf(levels[level], size - levels[level + 1], levels[level + 1] - levels[level]);
    if (levels.length < 4) return Infinity;
    let chosen = 1;
    for (let level = 2; level < levels.length - 2; level++) {
      if (costAt(level) < costAt(chosen)) chosen = level;
    }
    for (let k = levels[chosen]; k < size; k++) {
      sides[queue[k]] = k < levels[chosen + 1] ? SEPARATOR : 1;
    }
    const separator = Array.from(queue.subarray(levels[chosen], levels[chosen + 1]));
    const sizes = [levels[chosen], size - levels[chosen + 1]];
    for (let pass = 0, idle = 0; pass < MOST_PASSES && idle < 2; pass++) {
      idle = this.improve(separator, sizes, pass % 2) ? 0 : idle + 1;
    }
    return costOf(sizes[0], sizes[1], separator.length);
  }

  private neighboursOn(side: number, vertex: number): number {
    const { starts, items } = this.graph;
    let count = 0;
    for (let k = starts[vertex]; k < starts[vertex + 1]; k++) {
      count += +(this.sides[items[k]] === side);
    }
    return count;
  }

  /**
   * One pass of Fiduccia and Mattheyses: vertices move from the separator to the `growing` side,
   * and their neighbours on the other take their place. It keeps the moves up to the best state.
   */
  private improve(separator: number[], sizes: number[], growing: number): boolean {
    const { sides, losses } = this;
    const { starts, items } = this.graph;
    const giving = 1 - growing;
    for (const vertex of separator) losses[vertex] = this.neighboursOn(giving, vertex);
    const before = [...separator];
    const moved: number[] = [];
    const pulled: number[] = [];
    let best = { cost: costOf(sizes[0], sizes[1], separator.length), moves: 0, pulls: 0 };
    while (moved.length - best.moves < Math.min(PATIENCE, before.length) && separator.length > 0) {
      let place = separator.length - 1;
      for (let k = place - 1; k >= 0; k--) {
        if (losses[separator[k]] < losses[separator[place]]) place = k;
      }
      const vertex = separator[place];
      if (pulled.length + losses[vertex] >= sizes[giving]) break;
      separator[place] = separator[separator.length - 1];
      separator.pop();
      sides[vertex] = growing;
      moved.push(vertex);
      for (let k = starts[vertex]; k < starts[vertex + 1]; k++) {
        const other = items[k];
        if (sides[other] !== giving) continue;
        sides[other] = SEPARATOR;
        separator.push(other);
        pulled.push(other);
        for (let j = starts[other]; j < starts[other + 1]; j++) losses[items[j]]--;
        losses[other] = this.neighboursOn(giving, other);
      }
      const cost = costOf(
        sizes[growing] + moved.length,
        sizes[giving] - pulled.length,
        separator.length,
      );
      if (cost < best.cost) best = { cost, moves: moved.length, pulls: pulled.length };
    }
    for (const vertex of moved.slice(best.moves)) sides[vertex] = SEPARATOR;
    for (const vertex of pulled.splice(best.pulls)) sides[vertex] = giving;
    separator.length = 0;
    for (const vertex of before.concat(pulled)) {
      if (sides[vertex] === SEPARATOR) separator.push(vertex);
    }
    sizes[growing] += best.moves;
    sizes[giving] -= best.pulls;
    return best.moves > 0;
  }
}
