import { vectorAt, type Vector } from '../linalg/vector';

/** A surface that turns more than this across one element is not resolved by its mesh. */
export const MOST_TURN_DEGREES = 15;

/** Numbers a point: the vectors r_u, r_v, r_uu, r_uv and r_vv of position r(u, v). */
export const DERIVATIVE_SIZE = 15;
/** Numbers a point: its unit normal, then xx, yy, zz, xy, yz, xz of its curvature tensor. */
export const SHAPE_SIZE = 9;

/**
 * The normal n = unit(r_u × r_v) and the curvature tensor ∇n = −(r_αβ · n) aᵅ ⊗ aᵝ, where aᵅ is
 * the basis dual to r_u, r_v. Both are in global axes and hold for any parameters u, v.
 * A cylinder whose normal points outward has the curvature +1/R.
 * Written out in scalars because it runs for every node in every frame of a drag.
 */
export function shapesOf(derivatives: Float64Array, shapes: Float64Array): void {
  const d = derivatives;
  for (let from = 0, to = 0; from < d.length; from += DERIVATIVE_SIZE, to += SHAPE_SIZE) {
    const areaX = d[from + 1] * d[from + 5] - d[from + 2] * d[from + 4];
    const areaY = d[from + 2] * d[from + 3] - d[from] * d[from + 5];
    const areaZ = d[from] * d[from + 4] - d[from + 1] * d[from + 3];
    const perArea = 1 / Math.sqrt(areaX * areaX + areaY * areaY + areaZ * areaZ);
    const nx = areaX * perArea;
    const ny = areaY * perArea;
    const nz = areaZ * perArea;
    const kuu = -(nx * d[from + 6] + ny * d[from + 7] + nz * d[from + 8]);
    const kuv = -(nx * d[from + 9] + ny * d[from + 10] + nz * d[from + 11]);
    const kvv = -(nx * d[from + 12] + ny * d[from + 13] + nz * d[from + 14]);
    const ux = (d[from + 4] * nz - d[from + 5] * ny) * perArea;
    const uy = (d[from + 5] * nx - d[from + 3] * nz) * perArea;
    const uz = (d[from + 3] * ny - d[from + 4] * nx) * perArea;
    const vx = (ny * d[from + 2] - nz * d[from + 1]) * perArea;
    const vy = (nz * d[from] - nx * d[from + 2]) * perArea;
    const vz = (nx * d[from + 1] - ny * d[from]) * perArea;
    shapes[to] = nx;
    shapes[to + 1] = ny;
    shapes[to + 2] = nz;
    shapes[to + 3] = kuu * ux * ux + 2 * kuv * ux * vx + kvv * vx * vx;
    shapes[to + 4] = kuu * uy * uy + 2 * kuv * uy * vy + kvv * vy * vy;
    shapes[to + 5] = kuu * uz * uz + 2 * kuv * uz * vz + kvv * vz * vz;
    shapes[to + 6] = kuu * ux * uy + kuv * (ux * vy + vx * uy) + kvv * vx * vy;
    shapes[to + 7] = kuu * uy * uz + kuv * (uy * vz + vy * uz) + kvv * vy * vz;
    shapes[to + 8] = kuu * ux * uz + kuv * (ux * vz + vx * uz) + kvv * vx * vz;
  }
}

export function normalAt(shapes: Float64Array, point: number): Vector {
  return vectorAt(shapes, (SHAPE_SIZE / 3) * point);
}

/** a · ∇n · b at a point. */
export function curvatureAlong(shapes: Float64Array, point: number, a: Vector, b: Vector): number {
  const at = SHAPE_SIZE * point + 3;
  return (
    a[0] * (shapes[at] * b[0] + shapes[at + 3] * b[1] + shapes[at + 5] * b[2]) +
    a[1] * (shapes[at + 3] * b[0] + shapes[at + 1] * b[1] + shapes[at + 4] * b[2]) +
    a[2] * (shapes[at + 5] * b[0] + shapes[at + 4] * b[1] + shapes[at + 2] * b[2])
  );
}
