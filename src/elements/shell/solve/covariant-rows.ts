// With u the displacement, n the normal, d = θ × n its change and a the tangents, for α, β in r, s:
//   ε = sym(a_α · u,β)    κ = sym(a_α · d,β + n,α · u,β)    γ = a_α · d + n · u,α
import { weightedSum, type Vector } from '../../../linalg/vector';
import type { Sample } from './layouts';
import type { ShellSurface } from './surface';

/** The first row of each group. Drilling is the turn about the normal, less that of the membrane. */
export const ROWS = { membrane: 0, bending: 3, shear: 6, drilling: 8, count: 9 };

/** That of the quadratic quad. */
export const MOST_WIDTH = 54;

const rows = new Float64Array(ROWS.count * MOST_WIDTH);

/**
 * Adds to a node's six entries those of a strain v · (factor u). The link makes the element move by
 * u − h d, and v · d = θ · (n × v).
 */
function addMove(at: number, v: Vector, factor: number, normal: Vector, height: number): void {
  rows[at] += factor * v[0];
  rows[at + 1] += factor * v[1];
  rows[at + 2] += factor * v[2];
  if (height !== 0) addTilt(at, v, -height * factor, normal);
}

/** Likewise those of v · (factor d). */
function addTilt(at: number, v: Vector, factor: number, normal: Vector): void {
  rows[at + 3] += factor * (normal[1] * v[2] - normal[2] * v[1]);
  rows[at + 4] += factor * (normal[2] * v[0] - normal[0] * v[2]);
  rows[at + 5] += factor * (normal[0] * v[1] - normal[1] * v[0]);
}

/** The three rows of sym(a_α · u,β), where a_α is `onR` or `onS`. */
function addStretches(
  first: number,
  width: number,
  { normals, heights }: ShellSurface,
  { dr, ds }: Sample,
  onR: Vector,
  onS: Vector,
): void {
  for (let node = 0, at = first * width; node < normals.length; node++, at += 6) {
    addMove(at, onR, dr[node], normals[node], heights[node]);
    addMove(at + width, onS, ds[node], normals[node], heights[node]);
    addMove(at + 2 * width, onR, ds[node], normals[node], heights[node]);
    addMove(at + 2 * width, onS, dr[node], normals[node], heights[node]);
  }
}

type RowWriter = (surface: ShellSurface, sample: Sample, width: number) => void;

const WRITERS = {
  membrane(surface, sample, width) {
    const { alongR, alongS } = surface.at(sample);
    addStretches(ROWS.membrane, width, surface, sample, alongR, alongS);
  },
  bending(surface, sample, width) {
    const { normals, layout } = surface;
    const { dr, ds } = sample;
    const { alongR, alongS } = surface.at(sample);
    for (let node = 0, at = ROWS.bending * width; node < normals.length; node++, at += 6) {
      addTilt(at, alongR, dr[node], normals[node]);
      addTilt(at + width, alongS, ds[node], normals[node]);
      addTilt(at + 2 * width, alongR, ds[node], normals[node]);
      addTilt(at + 2 * width, alongS, dr[node], normals[node]);
    }
    if (layout.isFlat) return;
    const { shapeNormals } = surface;
    const [turnR, turnS] = [weightedSum(shapeNormals, dr), weightedSum(shapeNormals, ds)];
    addStretches(ROWS.bending, width, surface, sample, turnR, turnS);
  },
  shear(surface, sample, width) {
    const { normals, heights, shapeNormals } = surface;
    const { N, dr, ds } = sample;
    const { alongR, alongS } = surface.at(sample);
    const normal = weightedSum(shapeNormals, N);
    for (let node = 0, at = ROWS.shear * width; node < normals.length; node++, at += 6) {
      addMove(at, normal, dr[node], normals[node], heights[node]);
      addTilt(at, alongR, N[node], normals[node]);
      addMove(at + width, normal, ds[node], normals[node], heights[node]);
      addTilt(at + width, alongS, N[node], normals[node]);
    }
  },
  drilling(surface, sample, width) {
    const { normals, heights } = surface;
    const { N, dr, ds } = sample;
    const { alongR, alongS, normal, area } = surface.at(sample);
    for (let node = 0, at = ROWS.drilling * width; node < normals.length; node++, at += 6) {
      addMove(at, alongR, ds[node] / (2 * area), normals[node], heights[node]);
      addMove(at, alongS, -dr[node] / (2 * area), normals[node], heights[node]);
      for (let k = 0; k < 3; k++) rows[at + 3 + k] += N[node] * normal[k];
    }
  },
} satisfies Record<string, RowWriter>;

export type RowGroup = keyof typeof WRITERS;

/**
 * Those of the groups, among rows of zeros, which the next call overwrites. Each has `width`
 * columns, of which each shape function takes six. Shears are engineering.
 */
export function covariantRows(
  surface: ShellSurface,
  sample: Sample,
  width: number,
  groups: readonly RowGroup[],
): Float64Array {
  rows.fill(0, 0, ROWS.count * width);
  for (const group of groups) WRITERS[group](surface, sample, width);
  return rows;
}
