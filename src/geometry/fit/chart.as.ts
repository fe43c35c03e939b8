// AssemblyScript. chart.ts says what a chart is.
import { at } from '../../linalg/doubles.as';

/** The places of a chart's numbers. The first three are vectors. */
export const U = 0;
export const V = 3;
export const NORMAL = 6;
export const SPACING = 9;
/** The two principal curvatures, then the cosine and sine of the first one's angle from u. */
export const BEND = 11;
const SCRATCH = 15;

function put(doubles: usize, index: usize, value: f64): void {
  store<f64>(doubles + 8 * index, value);
}

/** The component of a member's offset along one of the chart's vectors. */
export function along(chart: usize, vector: usize, offsets: usize, member: usize): f64 {
  return (
    at(chart, vector) * at(offsets, 3 * member) +
    at(chart, vector + 1) * at(offsets, 3 * member + 1) +
    at(chart, vector + 2) * at(offsets, 3 * member + 2)
  );
}

function putUnit(chart: usize, vector: usize, x: f64, y: f64, z: f64): void {
  const perLength = 1 / sqrt(x * x + y * y + z * z);
  put(chart, vector, x * perLength);
  put(chart, vector + 1, y * perLength);
  put(chart, vector + 2, z * perLength);
}

/** Sets the normal, with u as near to a guide as that allows. */
export function orient(chart: usize, nx: f64, ny: f64, nz: f64, x: f64, y: f64, z: f64): void {
  const vx = ny * z - nz * y;
  const vy = nz * x - nx * z;
  const vz = nx * y - ny * x;
  putUnit(chart, NORMAL, nx, ny, nz);
  putUnit(chart, V, vx, vy, vz);
  putUnit(chart, U, vy * nz - vz * ny, vz * nx - vx * nz, vx * ny - vy * nx);
}

/** Writes the cosine and sine of half the angle of (x, y), and a zero. */
function putHalfAngle(chart: usize, index: usize, x: f64, y: f64): void {
  const size = sqrt(x * x + y * y);
  if (size === 0) putUnit(chart, index, 1, 0, 0);
  else if (x >= 0) putUnit(chart, index, size + x, y, 0);
  else putUnit(chart, index, abs(y), y < 0 ? x - size : size - x, 0);
}

/**
 * Measures the spacings of the first `count` members, and takes the chart to be flat. It may first
 * turn u to their long axis.
 */
export function measure(chart: usize, offsets: usize, count: usize, turnsToLongAxis: bool): void {
  let uu: f64 = 0;
  let uv: f64 = 0;
  let vv: f64 = 0;
  for (let member: usize = 1; member < count; member++) {
    const u = along(chart, U, offsets, member);
    const v = along(chart, V, offsets, member);
    uu += u * u;
    uv += u * v;
    vv += v * v;
  }
  putHalfAngle(chart, SCRATCH, turnsToLongAxis ? uu - vv : 0, turnsToLongAxis ? 2 * uv : 0);
  const cos = at(chart, SCRATCH);
  const sin = at(chart, SCRATCH + 1);
  for (let k = 0; k < 3; k++) {
    const u = at(chart, U + k);
    put(chart, U + k, cos * u + sin * at(chart, V + k));
    put(chart, V + k, cos * at(chart, V + k) - sin * u);
  }
  const mixed = 2 * cos * sin * uv;
  put(chart, SPACING, sqrt((cos * cos * uu + mixed + sin * sin * vv) / f64(count - 1)));
  put(chart, SPACING + 1, sqrt((sin * sin * uu - mixed + cos * cos * vv) / f64(count - 1)));
  v128.store(chart + 8 * BEND, f64x2(0, 0));
  v128.store(chart + 8 * BEND, f64x2(1, 0), 16);
}

function tilted(chart: usize, k: usize, slopeU: f64, slopeV: f64): f64 {
  return at(chart, NORMAL + k) - slopeU * at(chart, U + k) - slopeV * at(chart, V + k);
}

/** Moves the chart to the tangent plane and the bend of a height that has these derivatives. */
export function follow(chart: usize, u: f64, v: f64, uu: f64, uv: f64, vv: f64): void {
  const x = tilted(chart, 0, u, v);
  const y = tilted(chart, 1, u, v);
  const z = tilted(chart, 2, u, v);
  orient(chart, x, y, z, at(chart, U), at(chart, U + 1), at(chart, U + 2));
  const radius = sqrt(0.25 * (uu - vv) * (uu - vv) + uv * uv);
  put(chart, BEND, 0.5 * (uu + vv) + radius);
  put(chart, BEND + 1, 0.5 * (uu + vv) - radius);
  putHalfAngle(chart, BEND + 2, uu - vv, 2 * uv);
}
