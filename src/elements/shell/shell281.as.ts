// AssemblyScript. shell281.ts describes the records and the tables of weights.
import { add, det2, dot2, dot3, inverseRoot, mul, storeThree } from '../../linalg/lanes.as';
import { STATE, storeCurvatures, storeXAxes } from './corner-states.as';

const RECORD: usize = 48;
/** Bytes of one row of a table: four lanes for each of the nodes J to P. */
const ROW: usize = 112;
/** Where the scratch holds each node's offset from I: as it is, and in axes on the element. */
const GLOBAL: usize = 0;
const LOCAL: usize = 128;
const SCRATCH_STATES: usize = 256;

function offset(record: usize, node: usize, axis: usize): f64 {
  return (
    load<f64>(load<u32>(record + 4 * node) + 8 * axis) - load<f64>(load<u32>(record) + 8 * axis)
  );
}

/** In axes on the element, heights keep their own digits when they are cut to single precision. */
function storeOffsets(record: usize, scratch: usize): void {
  const ax = offset(record, 2, 0);
  const ay = offset(record, 2, 1);
  const az = offset(record, 2, 2);
  const bx = offset(record, 3, 0) - offset(record, 1, 0);
  const by = offset(record, 3, 1) - offset(record, 1, 1);
  const bz = offset(record, 3, 2) - offset(record, 1, 2);
  const nx = ay * bz - az * by;
  const ny = az * bx - ax * bz;
  const nz = ax * by - ay * bx;
  const perA = 1 / sqrt(ax * ax + ay * ay + az * az);
  const perN = 1 / sqrt(nx * nx + ny * ny + nz * nz);
  const cx = (ny * az - nz * ay) * perA * perN;
  const cy = (nz * ax - nx * az) * perA * perN;
  const cz = (nx * ay - ny * ax) * perA * perN;
  for (let node: usize = 1; node < 8; node++) {
    const x = offset(record, node, 0);
    const y = offset(record, node, 1);
    const z = offset(record, node, 2);
    const at = scratch + 16 * (node - 1);
    store<f32>(at + GLOBAL, f32(x));
    store<f32>(at + GLOBAL, f32(y), 4);
    store<f32>(at + GLOBAL, f32(z), 8);
    store<f32>(at + LOCAL, f32((ax * x + ay * y + az * z) * perA));
    store<f32>(at + LOCAL, f32(cx * x + cy * y + cz * z), 4);
    store<f32>(at + LOCAL, f32((nx * x + ny * y + nz * z) * perN), 8);
  }
}

/** Two terms of a sum of vectors of weights, each times a number. */
function twoTerms(weights: usize, numbers: usize, stride: usize): v128 {
  const first = v128.load32_splat(numbers);
  return dot2(
    v128.load(weights),
    first,
    v128.load(weights, 16),
    v128.load32_splat(numbers + stride),
  );
}

/** One coordinate of a derivative of position, at four places. */
function derivative(row: usize, offsets: usize): v128 {
  const four = add(twoTerms(row, offsets, 16), twoTerms(row + 32, offsets + 32, 16));
  const last = mul(v128.load(row, 96), v128.load32_splat(offsets, 96));
  return add(four, add(twoTerms(row + 64, offsets + 64, 16), last));
}

/** −r_αβ · n */
function bend(row: usize, offsets: usize, normals: usize): v128 {
  const x = derivative(row, offsets);
  const y = derivative(row, offsets + 4);
  const z = derivative(row, offsets + 8);
  return f32x4.neg(
    dot3(x, y, z, v128.load(normals), v128.load(normals, 16), v128.load(normals, 32)),
  );
}

/** The axes at four places; and their curvatures too, unless that address is 0. */
function storePlaces(
  rows: usize,
  offsets: usize,
  turn: usize,
  xAxes: usize,
  normals: usize,
  curvatures: usize,
): void {
  const sx = derivative(rows, offsets);
  const sy = derivative(rows, offsets + 4);
  const sz = derivative(rows, offsets + 8);
  const tx = derivative(rows + ROW, offsets);
  const ty = derivative(rows + ROW, offsets + 4);
  const tz = derivative(rows + ROW, offsets + 8);
  const x = det2(sy, tz, sz, ty);
  const y = det2(sz, tx, sx, tz);
  const z = det2(sx, ty, sy, tx);
  const perArea = inverseRoot(dot3(x, y, z, x, y, z));
  storeThree(normals, mul(x, perArea), mul(y, perArea), mul(z, perArea));
  storeXAxes(xAxes, normals, turn, sx, sy, sz);
  if (curvatures === 0) return;
  const kss = bend(rows + 2 * ROW, offsets, normals);
  const kst = bend(rows + 3 * ROW, offsets, normals);
  const ktt = bend(rows + 4 * ROW, offsets, normals);
  storeCurvatures(curvatures, xAxes, normals, sx, sy, sz, tx, ty, tz, kss, kst, ktt, perArea);
}

function extrapolated(weights: usize, values: usize): v128 {
  return add(twoTerms(weights, values, 4), twoTerms(weights + 32, values + 8, 4));
}

/** Curvature is taken at the in-plane points, where it is most accurate, and extrapolated. */
export function writeCorners(
  records: usize,
  end: usize,
  scratch: usize,
  xAxes: usize,
  normals: usize,
  curvatures: usize,
): void {
  const inPlane = scratch + SCRATCH_STATES;
  for (let record = records; record < end; record += RECORD) {
    const state = STATE * load<u32>(record, 32);
    const turn = record + 36;
    const table = load<u32>(record, 44);
    storeOffsets(record, scratch);
    storePlaces(table, scratch + GLOBAL, turn, xAxes + state, normals + state, 0);
    storePlaces(
      table + 2 * ROW,
      scratch + LOCAL,
      turn,
      inPlane + STATE,
      inPlane + 2 * STATE,
      inPlane,
    );
    const weights = table + 7 * ROW;
    storeThree(
      curvatures + state,
      extrapolated(weights, inPlane),
      extrapolated(weights, inPlane + 16),
      extrapolated(weights, inPlane + 32),
    );
  }
}
