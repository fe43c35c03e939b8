// With u the displacement, n the normal, d = θ × n its change and a the tangents, for α, β in r, s:
//   ε = sym(a_α · u,β)    κ = sym(a_α · d,β + n,α · u,β)    γ = a_α · d + n · u,α
import { weightedSum } from '../../../linalg/vector';
import type { Sample } from './layouts';
import type { ShellSurface } from './surface';

/** The first row of each group. Drilling is the turn about the normal, less that of the membrane. */
export const ROWS = { membrane: 0, bending: 3, shear: 6, drilling: 8, count: 9 };

/** That of the quadratic quad. */
export const MOST_WIDTH = 54;

const rows = new Float64Array(ROWS.count * MOST_WIDTH);
/** For each row, the vectors that multiply a node's u and its d. */
const onMove = new Float64Array(3 * ROWS.count);
const onTilt = new Float64Array(3 * ROWS.count);

/**
 * Some of the rows, which the next call overwrites. Each has `width` columns, of which each shape
 * function takes six. Shears are engineering.
 */
export function covariantRows(
  surface: ShellSurface,
  sample: Sample,
  width: number,
  from = 0,
  to = ROWS.count,
): Float64Array {
  const { normals, heights } = surface;
  const { alongR, alongS, normal, area } = surface.at(sample);
  // A bubble moves the element, but is no part of its shape.
  const ofNodes = surface.layout.isFlat ? normals : normals.slice(0, surface.layout.slots.length);
  const n = weightedSum(ofNodes, sample.N);
  const nr = weightedSum(ofNodes, sample.dr);
  const ns = weightedSum(ofNodes, sample.ds);
  rows.fill(0, width * from, width * to);
  for (let node = 0; node < normals.length; node++) {
    const N = sample.N[node];
    const dr = sample.dr[node];
    const ds = sample.ds[node];
    for (let k = 0; k < 3; k++) {
      onMove[k] = onTilt[9 + k] = alongR[k] * dr;
      onMove[3 + k] = onTilt[12 + k] = alongS[k] * ds;
      onMove[6 + k] = onTilt[15 + k] = alongR[k] * ds + alongS[k] * dr;
      onMove[9 + k] = nr[k] * dr;
      onMove[12 + k] = ns[k] * ds;
      onMove[15 + k] = nr[k] * ds + ns[k] * dr;
      onMove[18 + k] = n[k] * dr;
      onMove[21 + k] = n[k] * ds;
      onMove[24 + k] = (alongR[k] * ds - alongS[k] * dr) / (2 * area);
      onTilt[18 + k] = alongR[k] * N;
      onTilt[21 + k] = alongS[k] * N;
    }
    const own = normals[node];
    const height = heights[node];
    for (let row = from; row < to; row++) {
      const at = width * row + 6 * node;
      // The link makes the element move by u − h d, and v · d = θ · (n × v).
      const x = onTilt[3 * row] - height * onMove[3 * row];
      const y = onTilt[3 * row + 1] - height * onMove[3 * row + 1];
      const z = onTilt[3 * row + 2] - height * onMove[3 * row + 2];
      for (let k = 0; k < 3; k++) rows[at + k] = onMove[3 * row + k];
      rows[at + 3] = own[1] * z - own[2] * y;
      rows[at + 4] = own[2] * x - own[0] * z;
      rows[at + 5] = own[0] * y - own[1] * x;
    }
    if (to < ROWS.count) continue;
    for (let k = 0; k < 3; k++) rows[width * ROWS.drilling + 6 * node + 3 + k] += N * normal[k];
  }
  return rows;
}
