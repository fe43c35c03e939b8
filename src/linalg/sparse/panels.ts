// The symbolic step: all that a factorisation needs to know of the pattern alone.
import { collectLists, indices, type Lists } from '../lists';
import type { BlockPattern } from './block-matrix';
import { eliminationTree, type EliminationTree } from './elimination-tree';
import { nestedDissection } from './ordering';

/** The kernels work on tiles of this many rows. */
export const TILE = 4;
export const WIDEST_PANEL = 144;

/**
 * The factor is a row of panels, or supernodes: neighbouring columns that share their rows.
 * Each panel has a multiple of TILE columns, so there are more places than equations. The spare
 * ones are rows of the identity.
 */
export interface Panels {
  /** The place of each equation. */
  readonly places: Int32Array;
  readonly placeCount: number;
  /** Panel p has the places from `firsts[p]` up to `firsts[p + 1]` as its columns. */
  readonly firsts: Int32Array;
  /**
   * The places of each panel's rows below its own columns, rising, and filled up with `placeCount`.
   */
  readonly rows: Lists;
  /** Of L, with its diagonal and without the zeros that fill up panels. */
  readonly entryCount: number;
  readonly factorBytes: number;
}

/** Yields the panels, but only once their memory has been predicted and could be refused. */
export interface Plan {
  readonly factorBytes: number;
  panels(): Panels;
}

function padded(count: number): number {
  return TILE * Math.ceil(count / TILE);
}

/** The share of zeros that a panel of some width may take on. Narrow ones are slow to work with. */
function tolerableZeros(width: number): number {
  if (width <= 12) return 0.5;
  return width <= 48 ? 0.12 : 0.02;
}

/**
 * The first step of each panel, and the count of steps. A column joins its parent's where it pays.
 */
function firstSteps({ parents, heights }: EliminationTree, sizes: Int32Array): number[] {
  const ends = [sizes.length];
  let width = 0;
  let below = 0;
  let zeros = 0;
  for (let step = sizes.length - 1; step >= 0; step--) {
    const isChild = parents[step] > step && parents[step] < ends[ends.length - 1];
    const moreZeros = sizes[step] * (width + below - heights[step]);
    const wider = width + sizes[step];
    const pays =
      moreZeros === 0 || zeros + moreZeros <= tolerableZeros(wider) * wider * (wider / 2 + below);
    if (isChild && wider <= WIDEST_PANEL && pays) {
      width = wider;
      zeros += moreZeros;
      continue;
    }
    if (width > 0) ends.push(step + 1);
    [width, below, zeros] = [sizes[step], heights[step], 0];
  }
  return sizes.length > 0 ? [...ends, 0].reverse() : ends;
}

/** The later groups that each panel has as rows, as steps. */
function rowSteps({ graph }: BlockPattern, tree: EliminationTree, steps: number[]): Lists {
  const { order, ranks, parents } = tree;
  const count = steps.length - 1;
  const panelOf = new Int32Array(order.length);
  for (let panel = 0; panel < count; panel++) panelOf.fill(panel, steps[panel], steps[panel + 1]);
  const above = indices(count).map((panel) => panelOf[parents[steps[panel + 1] - 1]]);
  return collectLists(count, (append) => {
    const lastRow = new Int32Array(count).fill(-1);
    for (let row = 0; row < order.length; row++) {
      lastRow[panelOf[row]] = row;
      for (let k = graph.starts[order[row]]; k < graph.starts[order[row] + 1]; k++) {
        if (ranks[graph.items[k]] > row) continue;
        for (
          let panel = panelOf[ranks[graph.items[k]]];
          lastRow[panel] !== row;
          panel = above[panel]
        ) {
          lastRow[panel] = row;
          append(panel, row);
        }
      }
    }
  });
}

export function planFactor(pattern: BlockPattern): Plan {
  const weights = pattern.firsts.subarray(1).map((end, group) => end - pattern.firsts[group]);
  const tree = eliminationTree(pattern.graph, weights, nestedDissection(pattern.graph));
  const sizes = tree.order.map((group) => weights[group]);
  const steps = firstSteps(tree, sizes);
  const count = steps.length - 1;

  const firsts = new Int32Array(count + 1);
  const starts = new Int32Array(count + 1);
  const stepPlaces = new Int32Array(sizes.length);
  const places = new Int32Array(pattern.groupOf.length);
  let entryCount = 0;
  let factorBytes = 0;
  for (let panel = 0; panel < count; panel++) {
    let place = firsts[panel];
    for (let step = steps[panel]; step < steps[panel + 1]; step++) {
      stepPlaces[step] = place;
      for (let k = 0; k < sizes[step]; k++) places[pattern.firsts[tree.order[step]] + k] = place++;
      entryCount += sizes[step] * (tree.heights[step] + (sizes[step] + 1) / 2);
    }
    const below = padded(tree.heights[steps[panel + 1] - 1]);
    firsts[panel + 1] = padded(place);
    starts[panel + 1] = starts[panel] + below;
    const width = firsts[panel + 1] - firsts[panel];
    factorBytes += 8 * width * (width + below) + 4 * below;
  }

  function panels(): Panels {
    const placeCount = firsts[count];
    const groups = rowSteps(pattern, tree, steps);
    const items = new Int32Array(starts[count]).fill(placeCount);
    for (let panel = 0; panel < count; panel++) {
      for (let k = groups.starts[panel], at = starts[panel]; k < groups.starts[panel + 1]; k++) {
        const step = groups.items[k];
        for (let row = 0; row < sizes[step]; row++) items[at++] = stepPlaces[step] + row;
      }
    }
    return { places, placeCount, firsts, rows: { starts, items }, entryCount, factorBytes };
  }
  return { factorBytes, panels };
}
