/** Many lists of indices in two arrays: list i is items[starts[i]] up to items[starts[i + 1]]. */
export interface Lists {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

export function listCount(lists: Lists): number {
  return lists.starts.length - 1;
}

export function listAt({ starts, items }: Lists, index: number): Int32Array {
  return items.subarray(starts[index], starts[index + 1]);
}

/** Builds `count` lists. `produce` runs twice, to count and to fill, and must repeat itself. */
export function collectLists(
  count: number,
  produce: (append: (list: number, item: number) => void) => void,
): Lists {
  const starts = new Int32Array(count + 1);
  produce((list) => {
    starts[list + 1]++;
  });
  for (let list = 0; list < count; list++) starts[list + 1] += starts[list];
  const items = new Int32Array(starts[count]);
  const next = starts.slice();
  produce((list, item) => {
    items[next[list]++] = item;
  });
  return { starts, items };
}

/** The graph in which two of `count` vertices are neighbours when some group holds both. */
export function graphOfGroups(count: number, groups: Lists): Lists {
  const groupsAt = collectLists(count, (append) => {
    for (let group = 0; group < listCount(groups); group++) {
      for (let k = groups.starts[group]; k < groups.starts[group + 1]; k++) {
        append(groups.items[k], group);
      }
    }
  });
  const starts = new Int32Array(count + 1);
  let mostItems = 0;
  for (let group = 0; group < listCount(groups); group++) {
    const size = groups.starts[group + 1] - groups.starts[group];
    mostItems += size * (size - 1);
  }
  const items = new Int32Array(mostItems);
  const lastSeenFrom = new Int32Array(count).fill(-1);
  let size = 0;
  for (let vertex = 0; vertex < count; vertex++) {
    lastSeenFrom[vertex] = vertex;
    for (let g = groupsAt.starts[vertex]; g < groupsAt.starts[vertex + 1]; g++) {
      const end = groups.starts[groupsAt.items[g] + 1];
      for (let k = groups.starts[groupsAt.items[g]]; k < end; k++) {
        const other = groups.items[k];
        if (lastSeenFrom[other] === vertex) continue;
        lastSeenFrom[other] = vertex;
        items[size++] = other;
      }
    }
    starts[vertex + 1] = size;
  }
  return { starts, items: items.subarray(0, size) };
}

/** As a typed array's own `filter`, which takes ten times as long. */
export function filtered(
  items: Int32Array,
  isKept: (item: number, place: number) => unknown,
): Int32Array {
  const kept = new Int32Array(items.length);
  let count = 0;
  for (let place = 0; place < items.length; place++) {
    if (isKept(items[place], place)) kept[count++] = items[place];
  }
  return kept.subarray(0, count);
}

/** 0, 1, …, count − 1 */
export function indices(count: number): Int32Array {
  const all = new Int32Array(count);
  for (let index = 0; index < count; index++) all[index] = index;
  return all;
}
