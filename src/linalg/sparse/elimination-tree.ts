import { collectLists, indices, type Lists } from '../lists';

/** A graph's vertices in the order of their elimination, each subtree a stretch. */
export interface EliminationTree {
  readonly order: Int32Array;
  /** The step at which each vertex is eliminated. */
  readonly ranks: Int32Array;
  /** By step, as is what follows; −1 at a root. */
  readonly parents: Int32Array;
  /** The weight of the later vertices that each is then joined to: its rows in the factor. */
  readonly heights: Int32Array;
}

function inverse(order: Int32Array): Int32Array {
  const ranks = new Int32Array(order.length);
  for (let rank = 0; rank < order.length; rank++) ranks[order[rank]] = rank;
  return ranks;
}

/** Children before their parent, and the tallest child last, where it can join its parent's panel. */
function postorder(parents: Int32Array, heights: Int32Array): Int32Array {
  const count = parents.length;
  const byHeight = indices(count).sort((a, b) => heights[a] - heights[b]);
  const children = collectLists(count + 1, (append) => {
    for (const vertex of byHeight) append(parents[vertex] < 0 ? count : parents[vertex], vertex);
  });
  const order = new Int32Array(count);
  const stack = [count];
  for (let next = count; stack.length > 0;) {
    const vertex = stack.pop() as number;
    if (vertex < count) order[--next] = vertex;
    for (let k = children.starts[vertex]; k < children.starts[vertex + 1]; k++) {
      stack.push(children.items[k]);
    }
  }
  return order;
}

/** The order is rearranged in a way that leaves the fill as it is. */
export function eliminationTree(
  graph: Lists,
  weights: Int32Array,
  given: Int32Array,
): EliminationTree {
  const count = given.length;
  const givenRanks = inverse(given);
  const parents = new Int32Array(count).fill(-1);
  const heights = new Int32Array(count);
  const lastRow = new Int32Array(count);
  for (let row = 0; row < count; row++) {
    const vertex = given[row];
    lastRow[row] = row;
    for (let k = graph.starts[vertex]; k < graph.starts[vertex + 1]; k++) {
      let column = givenRanks[graph.items[k]];
      for (; column < row && lastRow[column] !== row; column = parents[column]) {
        if (parents[column] < 0) parents[column] = row;
        lastRow[column] = row;
        heights[column] += weights[vertex];
      }
    }
  }
  const steps = postorder(parents, heights);
  const newSteps = inverse(steps);
  const order = steps.map((step) => given[step]);
  return {
    order,
    ranks: inverse(order),
    parents: steps.map((step) => (parents[step] < 0 ? -1 : newSteps[parents[step]])),
    heights: steps.map((step) => heights[step]),
  };
}
