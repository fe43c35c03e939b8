// Assumed strains: a field of few terms that agrees with the true one at some tying points.
import { inverse, Matrix } from 'ml-matrix';

/** A place in an element: r and s from −1 to 1 in a quad, and from 0 to 1 in a triangle. */
export type Place = readonly [r: number, s: number];

export interface Tie {
  readonly at: Place;
  /** The combination of the covariant components that is tied. */
  readonly along: readonly number[];
}

export interface Tying {
  readonly ties: readonly Tie[];
  /** For each component at a place, its weights on the tied values. */
  weightsAt(at: Place): number[][];
}

/** Each term gives all the components. There are as many terms as ties. */
function tying(ties: readonly Tie[], termsAt: (at: Place) => number[][]): Tying {
  const fieldAt = (at: Place): Matrix => new Matrix(termsAt(at)).transpose();
  const tied = ties.map(({ at, along }) =>
    Matrix.rowVector([...along])
      .mmul(fieldAt(at))
      .getRow(0),
  );
  const amounts = inverse(new Matrix(tied));
  return { ties, weightsAt: (at) => fieldAt(at).mmul(amounts).to2DArray() };
}

export const GAUSS_2 = [-1, 1].map((sign) => sign / Math.sqrt(3));
export const GAUSS_3 = [-1, 0, 1].map((sign) => sign * Math.sqrt(0.6));

const only = (count: number, component: number, value = 1): number[] =>
  new Array<number>(count).fill(0).with(component, value);

/** Each component is tied on a grid of its own, and has the powers of r and s that the grid fixes. */
function onGrids(...grids: (readonly [rs: number[], ss: number[]])[]): Tying {
  const cells = grids.flatMap(([rs, ss], component) =>
    rs.flatMap((r, m) => ss.map((s, n) => ({ at: [r, s] as const, m, n, component }))),
  );
  return tying(
    cells.map(({ at, component }) => ({ at, along: only(grids.length, component) })),
    ([r, s]) => cells.map(({ m, n, component }) => only(grids.length, component, r ** m * s ** n)),
  );
}

const tiesAlong = (along: number[], ...places: Place[]): Tie[] =>
  places.map((at) => ({ at, along }));
const linearTerms = (count: number, [r, s]: Place): number[][] =>
  [1, r, s].flatMap((value) => Array.from({ length: count }, (_, k) => only(count, k, value)));
const [NEAR, FAR] = GAUSS_2.map((at) => (1 + at) / 2);
const INNER = 1 - 2 * NEAR;

/** γ_r and γ_s, as in MITC4, MITC9, MITC3 and MITC6. */
export const SHEAR_TYINGS = {
  quad: onGrids([[0], [-1, 1]], [[-1, 1], [0]]),
  quadraticQuad: onGrids([GAUSS_2, GAUSS_3], [GAUSS_3, GAUSS_2]),
  /** Along the edges I-J, J-K and K-I. */
  triangle: tying(
    [
      ...tiesAlong([1, 0], [0.5, 0]),
      ...tiesAlong([-1, 1], [0.5, 0.5]),
      ...tiesAlong([0, -1], [0, 0.5]),
    ],
    ([r, s]) => [
      [1, 0],
      [0, 1],
      [s, -r],
    ],
  ),
  quadraticTriangle: tying(
    [
      ...tiesAlong([1, 0], [NEAR, 0], [FAR, 0], [1 / 3, 1 / 3]),
      ...tiesAlong([0, 1], [0, NEAR], [0, FAR], [1 / 3, 1 / 3]),
      ...tiesAlong([-1, 1], [FAR, NEAR], [NEAR, FAR]),
    ],
    ([r, s]) => [...linearTerms(2, [r, s]), [r * s, -r * r], [s * s, -r * s]],
  ),
};

/** ε_rr, ε_ss and 2ε_rs. Only a curved element needs these. */
export const MEMBRANE_TYINGS = {
  quadraticQuad: onGrids([GAUSS_2, GAUSS_3], [GAUSS_3, GAUSS_2], [GAUSS_2, GAUSS_2]),
  quadraticTriangle: tying(
    [
      ...tiesAlong([1, 0, 0], [NEAR, 0], [FAR, 0], [NEAR, INNER]),
      ...tiesAlong([0, 1, 0], [0, NEAR], [0, FAR], [INNER, NEAR]),
      ...tiesAlong([1, 1, -1], [FAR, NEAR], [NEAR, FAR], [NEAR, NEAR]),
    ],
    (at) => linearTerms(3, at),
  ),
};
