// The mass and the stress stiffness, on the six DOFs of each node that is used.
import { cross, dot, GLOBAL_AXES } from '../../../linalg/vector';
import type { StrainSample } from './layouts';
import type { SolveSection } from './section';
import { slopesOf, type ShellSurface } from './surface';

/** ∫ f dA for each pair of nodes, row by row. */
function integrated(
  surface: ShellSurface,
  integrand: (sample: StrainSample, index: number) => (i: number, j: number) => number,
): Float64Array {
  const count = surface.layout.slots.length;
  const sums = new Float64Array(count * count);
  surface.layout.quadrature.forEach((sample, index) => {
    const size = sample.weight * surface.at(sample).area;
    const of = integrand(sample, index);
    for (let pair = 0; pair < sums.length; pair++) {
      sums[pair] += size * of(Math.floor(pair / count), pair % count);
    }
  });
  return sums;
}

/** The diagonal, scaled to keep the total. Row sums would be negative at a quadratic's corners. */
function lumped(shares: Float64Array, count: number): Float64Array {
  const diagonal = shares.map((share, pair) => (pair % (count + 1) === 0 ? share : 0));
  const factor = shares.reduce((a, b) => a + b) / diagonal.reduce((a, b) => a + b);
  return diagonal.map((share) => factor * share);
}

/** A point at height z moves by u + (z − h) d, where h is the height of the node. */
export function shellMass(
  surface: ShellSurface,
  { inertia: [mass, first, second] }: SolveSection,
): Float64Array {
  const { normals, heights, layout, model } = surface;
  const count = layout.slots.length;
  const consistent = integrated(
    surface,
    ({ N }) =>
      (i, j) =>
        N[i] * N[j],
  );
  const shares = model.environment.isMassLumped ? lumped(consistent, count) : consistent;
  const tilts = normals.map((normal) => GLOBAL_AXES.map((axis) => cross(axis, normal)));
  const width = 6 * count;
  const matrix = new Float64Array(width * width);
  shares.forEach((share, pair) => {
    const [i, j] = [Math.floor(pair / count), pair % count];
    const rotary = second - (heights[i] + heights[j]) * first + heights[i] * heights[j] * mass;
    for (let a = 0; a < 3; a++) {
      const at = width * (6 * i + a) + 6 * j;
      matrix[at + a] = share * mass;
      for (let b = 0; b < 3; b++) {
        matrix[at + 3 + b] = share * (first - heights[j] * mass) * tilts[j][b][a];
        matrix[at + 3 * width + b] = share * (first - heights[i] * mass) * tilts[i][a][b];
        matrix[at + 3 * width + 3 + b] = share * rotary * dot(tilts[i][a], tilts[j][b]);
      }
    }
  });
  return matrix;
}

/** ∫ N_αβ u,α · u,β dA, from the membrane forces at the points of the quadrature. */
export function shellStressStiffness(
  surface: ShellSurface,
  forces: readonly Float64Array[],
): Float64Array {
  const count = surface.layout.slots.length;
  const sums = integrated(surface, (sample, index) => {
    const [rx, sx, ry, sy] = slopesOf(surface.at(sample), surface.axesAt(sample));
    const dx = sample.dr.map((dr, k) => rx * dr + sx * sample.ds[k]);
    const dy = sample.dr.map((dr, k) => ry * dr + sy * sample.ds[k]);
    const [xx, yy, xy] = forces[index];
    return (i, j) => xx * dx[i] * dx[j] + yy * dy[i] * dy[j] + xy * (dx[i] * dy[j] + dy[i] * dx[j]);
  });
  const matrix = new Float64Array(36 * count * count);
  sums.forEach((sum, pair) => {
    const at = 36 * count * Math.floor(pair / count) + 6 * (pair % count);
    for (let k = 0; k < 3; k++) matrix[at + (6 * count + 1) * k] = sum;
  });
  return matrix;
}
