// AssemblyScript: what the kernels of both shells end in. Each lane is one place on an element.
import { add, det2, dot2, dot3, inverseRoot, mul, storeThree, sub } from '../../linalg/lanes.as';

/** Bytes an element in each block of the corner states. */
export const STATE: usize = 48;

/**
 * Stores the x that follows from a guide: the guide projected on the surface, then turned about
 * the normal by the angle whose cosine and sine lie at `turn`.
 */
export function storeXAxes(
  xAxes: usize,
  normals: usize,
  turn: usize,
  guideX: v128,
  guideY: v128,
  guideZ: v128,
): void {
  const nx = v128.load(normals);
  const ny = v128.load(normals, 16);
  const nz = v128.load(normals, 32);
  const along = dot3(guideX, guideY, guideZ, nx, ny, nz);
  const x = sub(guideX, mul(along, nx));
  const y = sub(guideY, mul(along, ny));
  const z = sub(guideZ, mul(along, nz));
  const perLength = inverseRoot(dot3(x, y, z, x, y, z));
  const cos = mul(perLength, v128.load32_splat(turn));
  const sin = mul(perLength, v128.load32_splat(turn, 4));
  storeThree(
    xAxes,
    dot2(cos, x, sin, det2(ny, z, nz, y)),
    dot2(cos, y, sin, det2(nz, x, nx, z)),
    dot2(cos, z, sin, det2(nx, y, ny, x)),
  );
}

/**
 * Stores κ11, κ22 and κ12 in the axes at those addresses. The tensor is ∇n = k_αβ aᵅ ⊗ aᵝ, where
 * aᵅ is the basis dual to r_u, r_v. This holds for any parameters u, v.
 * The three k are −r_αβ · n, and `perArea` is 1 / |r_u × r_v|.
 */
export function storeCurvatures(
  curvatures: usize,
  xAxes: usize,
  normals: usize,
  ux: v128,
  uy: v128,
  uz: v128,
  vx: v128,
  vy: v128,
  vz: v128,
  kuu: v128,
  kuv: v128,
  kvv: v128,
  perArea: v128,
): void {
  const xx = v128.load(xAxes);
  const xy = v128.load(xAxes, 16);
  const xz = v128.load(xAxes, 32);
  const yx = det2(v128.load(normals, 16), xz, v128.load(normals, 32), xy);
  const yy = det2(v128.load(normals, 32), xx, v128.load(normals), xz);
  const yz = det2(v128.load(normals), xy, v128.load(normals, 16), xx);
  // Along x, (u, v) changes as (a, −b); along y, as (−c, d).
  const a = mul(perArea, dot3(vx, vy, vz, yx, yy, yz));
  const b = mul(perArea, dot3(ux, uy, uz, yx, yy, yz));
  const c = mul(perArea, dot3(vx, vy, vz, xx, xy, xz));
  const d = mul(perArea, dot3(ux, uy, uz, xx, xy, xz));
  const onXu = det2(kuu, a, kuv, b);
  const onXv = det2(kuv, a, kvv, b);
  const twist = det2(onXv, d, onXu, c);
  storeThree(
    curvatures,
    det2(onXu, a, onXv, b),
    det2(det2(kvv, d, kuv, c), d, det2(kuv, d, kuu, c), c),
    add(twist, twist),
  );
}
