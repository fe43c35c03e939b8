import { collectLists, indices, listCount, type Lists } from '../lists';
import { minimumDegree } from './minimum-degree';
import { Separators } from './separator';

/** Parts up to this size are ordered by minimum degree. */
const SMALL_PART = 48;

/** The largest separators decide most of the work, so they get the most tries. */
function triesFor(size: number): number {
  if (size > 2000) return 10;
  return size > 400 ? 4 : 2;
}

/**
 * Takes out the vertices that have one or two neighbours, such as the inner nodes of a member.
 * They cost least when eliminated first, and would distort the distances that guide the cuts.
 * Returns them chain by chain, and the graph in which each chain is an edge.
 */
function withoutChains({ starts, items }: Lists): { chains: number[]; graph: Lists } {
  const count = starts.length - 1;
  const isLink = (vertex: number): boolean => starts[vertex + 1] - starts[vertex] <= 2;
  const isTaken = new Uint8Array(count);
  const chains: number[] = [];
  /** Walks on from one vertex through the next, and returns the first that is no link, or −1. */
  function follow(from: number, first: number): number {
    let [previous, vertex] = [from, first];
    while (vertex >= 0 && isLink(vertex) && vertex !== from) {
      if (!isTaken[vertex]) chains.push(vertex);
      isTaken[vertex] = 1;
      const onward = items[starts[vertex]] === previous ? starts[vertex] + 1 : starts[vertex];
      [previous, vertex] = [vertex, onward < starts[vertex + 1] ? items[onward] : -1];
    }
    return vertex === from ? -1 : vertex;
  }
  const graph = collectLists(count, (append) => {
    const lastSeenFrom = new Int32Array(count).fill(-1);
    for (let vertex = 0; vertex < count; vertex++) {
      for (let k = starts[vertex]; k < starts[vertex + 1] && !isLink(vertex); k++) {
        const other = isLink(items[k]) ? follow(vertex, items[k]) : items[k];
        if (other < 0 || lastSeenFrom[other] === vertex) continue;
        lastSeenFrom[other] = vertex;
        append(vertex, other);
      }
    }
  });
  // What is left of the links are pieces that are nothing but a chain or a ring.
  for (let vertex = 0; vertex < count; vertex++) {
    if (!isLink(vertex) || isTaken[vertex]) continue;
    isTaken[vertex] = 1;
    chains.push(vertex);
    for (let k = starts[vertex]; k < starts[vertex + 1]; k++) follow(vertex, items[k]);
  }
  return { chains, graph };
}

/**
 * An elimination order that keeps a factor sparse, by nested dissection: a separator cuts a part
 * in two and is numbered after both halves.
 */
export function nestedDissection(whole: Lists): Int32Array {
  const count = listCount(whole);
  const { chains, graph } = withoutChains(whole);
  const order = new Int32Array(count);
  order.set(chains);
  order.set(
    indices(count).filter((vertex) => whole.starts[vertex + 1] - whole.starts[vertex] > 2),
    chains.length,
  );
  const separators = new Separators(graph);
  const places = new Int32Array(count).fill(-1);
  const waiting: Int32Array[] = [order.subarray(chains.length)];
  for (let part = waiting.pop(); part; part = waiting.pop()) {
    for (const piece of part.length > SMALL_PART ? separators.pieces(part) : [part]) {
      if (piece.length > SMALL_PART) waiting.push(...separators.cut(piece, triesFor(piece.length)));
      else minimumDegree(graph, piece, places);
    }
  }
  return order;
}
