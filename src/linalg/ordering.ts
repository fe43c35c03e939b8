import { listAt, listCount, type Lists } from './lists';

/** Parts this small gain nothing from being cut again. */
const SMALLEST_PART = 4;

/**
 * An elimination order that keeps a factor sparse, by nested dissection: the middle level of a
 * breadth-first search cuts a part in two and is numbered after both halves.
 */
export function nestedDissection(graph: Lists): Int32Array {
  const count = listCount(graph);
  const order = new Int32Array(count);
  const numbered = new Uint8Array(count);
  const reachedIn = new Int32Array(count);
  let searches = 0;
  let next = count;

  function levelsFrom(root: number): number[][] {
    searches++;
    reachedIn[root] = searches;
    const levels: number[][] = [];
    let level = [root];
    while (level.length > 0) {
      levels.push(level);
      const following: number[] = [];
      for (const vertex of level) {
        for (const other of listAt(graph, vertex)) {
          if (numbered[other] || reachedIn[other] === searches) continue;
          reachedIn[other] = searches;
          following.push(other);
        }
      }
      level = following;
    }
    return levels;
  }

  function separatorNear(vertex: number): number[] {
    const first = levelsFrom(vertex);
    // Starting again from the far end gives more levels, and so thinner ones.
    const levels = levelsFrom(first[first.length - 1][0]);
    const part = levels.flat();
    if (part.length <= SMALLEST_PART || levels.length < 3) return part;
    return levels[levels.length >> 1];
  }

  for (let vertex = 0; vertex < count; vertex++) {
    while (!numbered[vertex]) {
      for (const member of separatorNear(vertex)) {
        numbered[member] = 1;
        order[--next] = member;
      }
    }
  }
  return order;
}
