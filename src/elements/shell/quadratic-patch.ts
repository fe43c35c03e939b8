import { Matrix, inverse } from 'ml-matrix';

type Pair = readonly [number, number];

/** The quadratic surface of a SHELL281, as weights on its eight nodes I J K L M N O P. */
export interface QuadraticPatch {
  /** The weights of r_s, r_t, r_ss, r_st and r_tt at each corner, then at each in-plane point. */
  readonly derivatives: readonly (readonly number[])[][];
  /** For each corner, the weights that extrapolate to it from the in-plane points. */
  readonly extrapolation: readonly (readonly number[])[];
  /** The weights of the position at the centre. */
  readonly centre: readonly number[];
}

interface Layout {
  /** Where each node lies in s and t; null for one that repeats another. */
  readonly nodes: readonly (Pair | null)[];
  readonly corners: readonly Pair[];
  readonly inPlanePoints: readonly Pair[];
  readonly centre: Pair;
  /** The powers of s and t in the terms of the surface; the first few also serve to extrapolate. */
  readonly powers: readonly Pair[];
}

/** Pairs from a flat list, which keeps the tables below short. */
export function pairs(...values: number[]): Pair[] {
  return values.flatMap((value, k) => (k % 2 === 0 ? [[value, values[k + 1]] as const] : []));
}

/** The derivative of xⁿ of the given order. */
function power(x: number, n: number, order: number): number {
  if (order > n) return 0;
  return order === 0 ? x ** n : n * power(x, n - 1, order - 1);
}

/** Gives the weights on values at `places` for a derivative of the polynomial through them. */
export function interpolator(
  places: readonly Pair[],
  powers: readonly Pair[],
): (at: Pair, orders?: Pair) => number[] {
  const terms = ([s, t]: Pair, [inS, inT]: Pair = [0, 0]): number[] =>
    powers.slice(0, places.length).map(([m, n]) => power(s, m, inS) * power(t, n, inT));
  const coefficients = inverse(new Matrix(places.map((place) => terms(place))));
  return (at, orders) => Matrix.rowVector(terms(at, orders)).mmul(coefficients).getRow(0);
}

function patchOf({ nodes, corners, inPlanePoints, centre, powers }: Layout): QuadraticPatch {
  const places = nodes.filter((node) => node !== null);
  const onPlaces = interpolator(places, powers);
  function onNodes(at: Pair, orders?: Pair): number[] {
    const weights = onPlaces(at, orders);
    return nodes.map((node) => (node ? weights[places.indexOf(node)] : 0));
  }
  const onPoints = interpolator(inPlanePoints, powers);
  const orders = pairs(1, 0, 0, 1, 2, 0, 1, 1, 0, 2);
  return {
    derivatives: [...corners, ...inPlanePoints].map((at) => orders.map((of) => onNodes(at, of))),
    extrapolation: corners.map((corner) => onPoints(corner)),
    centre: onNodes(centre),
  };
}

export const POWERS = pairs(0, 0, 1, 0, 0, 1, 1, 1, 2, 0, 0, 2, 2, 1, 1, 2);
export const SQUARE = pairs(-1, -1, 1, -1, 1, 1, -1, 1);

export const QUAD_PATCH = patchOf({
  nodes: [...SQUARE, ...pairs(0, -1, 1, 0, 0, 1, -1, 0)],
  corners: SQUARE,
  inPlanePoints: SQUARE.map(([s, t]) => [s / Math.sqrt(3), t / Math.sqrt(3)]),
  centre: [0, 0],
  powers: POWERS,
});

export const TRIANGLE_PATCH = patchOf({
  nodes: [[0, 0], [6, 0], [0, 6], null, [3, 0], [3, 3], null, [0, 3]],
  corners: pairs(0, 0, 6, 0, 0, 6, 0, 6),
  inPlanePoints: pairs(1, 1, 4, 1, 1, 4),
  centre: [2, 2],
  powers: POWERS,
});

export function patchFor(nodes: Int32Array): QuadraticPatch {
  return nodes[2] === nodes[3] ? TRIANGLE_PATCH : QUAD_PATCH;
}
