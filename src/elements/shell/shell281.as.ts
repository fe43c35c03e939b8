// AssemblyScript. shell281.ts describes the records and the tables of weights.
import { plusProduct } from '../../linalg/doubles.as';
import {
  add,
  det2,
  dot2,
  dot3,
  inverseRoot,
  mul,
  narrowed,
  part,
  storeThree,
  sub,
} from '../../linalg/lanes.as';
import { STATE, storeCurvatures, storeXAxes } from './corner-states.as';

const RECORD: usize = 48;
/** Bytes of one row of a table: four lanes for each of the nodes J to P. */
const ROW: usize = 112;
const BATCH: usize = 16;
/**
 * An element's scratch begins with each node's offset from I: as it is, and in axes on the element.
 */
const GLOBAL: usize = 0;
const LOCAL: usize = ROW;
/** Then r_s and r_t at the corners, and all that is known at the in-plane points. */
const AT_CORNERS: usize = 2 * ROW;
const IN_PLANE: usize = AT_CORNERS + 2 * STATE;
const NORMALS: usize = IN_PLANE + 2 * STATE;
const X_AXES: usize = NORMALS + STATE;
const PER_AREA: usize = X_AXES + STATE;
const SCRATCH: usize = PER_AREA + 16;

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
  const origin = load<u32>(record);
  // The first two of the axes on the element, a global coordinate at a time.
  const onX = f64x2(ax * perA, cx);
  const onY = f64x2(ay * perA, cy);
  const onZ = f64x2(az * perA, cz);
  const normalXY = f64x2(nx * perN, ny * perN);
  const normalZ = f64x2.splat(nz * perN);
  for (let node: usize = 1; node < 8; node++) {
    const address = load<u32>(record + 4 * node);
    const xy = f64x2.sub(v128.load(address), v128.load(origin));
    const z = f64x2.sub(v128.load64_splat(address, 16), v128.load64_splat(origin, 16));
    const fromX = f64x2.mul(onX, v128.shuffle<f64>(xy, xy, 0, 0));
    const inPlane = plusProduct(plusProduct(fromX, onY, v128.shuffle<f64>(xy, xy, 1, 1)), onZ, z);
    const flat = f64x2.mul(normalXY, xy);
    const height = plusProduct(f64x2.add(flat, v128.shuffle<f64>(flat, flat, 1, 0)), normalZ, z);
    v128.store(scratch + GLOBAL + 16 * (node - 1), narrowed(xy, z));
    v128.store(scratch + LOCAL + 16 * (node - 1), narrowed(inPlane, height));
  }
}

/** Stores the x, y and z of r_s, then of r_t, at four places. */
function storeTangents(out: usize, rows: usize, offsets: usize): void {
  let sx = f32x4.splat(0);
  let sy = sx;
  let sz = sx;
  let tx = sx;
  let ty = sx;
  let tz = sx;
  for (let at: usize = 0; at < ROW; at += 16) {
    const node = v128.load(offsets + at);
    const onS = v128.load(rows + at);
    const onT = v128.load(rows + at, ROW);
    const x = v128.shuffle<f32>(node, node, 0, 0, 0, 0);
    const y = v128.shuffle<f32>(node, node, 1, 1, 1, 1);
    const z = v128.shuffle<f32>(node, node, 2, 2, 2, 2);
    sx = add(sx, mul(onS, x));
    sy = add(sy, mul(onS, y));
    sz = add(sz, mul(onS, z));
    tx = add(tx, mul(onT, x));
    ty = add(ty, mul(onT, y));
    tz = add(tz, mul(onT, z));
  }
  storeThree(out, sx, sy, sz);
  storeThree(out + STATE, tx, ty, tz);
}

/** Stores −r_αβ · n at four places, as sums of each node's height over the tangent plane there. */
function storeBends(out: usize, rows: usize, offsets: usize, normals: usize): void {
  const nx = part(normals, 0);
  const ny = part(normals, 1);
  const nz = part(normals, 2);
  let ss = f32x4.splat(0);
  let st = ss;
  let tt = ss;
  for (let at: usize = 0; at < ROW; at += 16) {
    const node = v128.load(offsets + at);
    const x = v128.shuffle<f32>(node, node, 0, 0, 0, 0);
    const y = v128.shuffle<f32>(node, node, 1, 1, 1, 1);
    const height = dot3(nx, ny, nz, x, y, v128.shuffle<f32>(node, node, 2, 2, 2, 2));
    ss = sub(ss, mul(height, v128.load(rows + at)));
    st = sub(st, mul(height, v128.load(rows + at, ROW)));
    tt = sub(tt, mul(height, v128.load(rows + at, 2 * ROW)));
  }
  storeThree(out, ss, st, tt);
}

/** Stores the unit normals that follow from r_s and r_t, and returns 1 / |r_s × r_t|. */
function storeNormals(normals: usize, s: usize): v128 {
  const t = s + STATE;
  const x = det2(part(s, 1), part(t, 2), part(s, 2), part(t, 1));
  const y = det2(part(s, 2), part(t, 0), part(s, 0), part(t, 2));
  const z = det2(part(s, 0), part(t, 1), part(s, 1), part(t, 0));
  const perArea = inverseRoot(dot3(x, y, z, x, y, z));
  storeThree(normals, mul(x, perArea), mul(y, perArea), mul(z, perArea));
  return perArea;
}

function extrapolated(weights: usize, values: usize): v128 {
  return add(
    dot2(
      part(weights, 0),
      v128.load32_splat(values),
      part(weights, 1),
      v128.load32_splat(values, 4),
    ),
    dot2(
      part(weights, 2),
      v128.load32_splat(values, 8),
      part(weights, 3),
      v128.load32_splat(values, 12),
    ),
  );
}

function writeTangents(record: usize, scratch: usize): void {
  const table = load<u32>(record, 44);
  storeTangents(scratch + AT_CORNERS, table, scratch + GLOBAL);
  storeTangents(scratch + IN_PLANE, table + 2 * ROW, scratch + LOCAL);
}

function writeXAxes(record: usize, s: usize, xAxes: usize, normals: usize): void {
  storeXAxes(xAxes, normals, record + 36, part(s, 0), part(s, 1), part(s, 2));
}

/** Curvature is taken at the in-plane points, where it is most accurate, and extrapolated. */
function writeCurvatures(record: usize, scratch: usize, curvatures: usize): void {
  const s = scratch + IN_PLANE;
  const t = s + STATE;
  const normals = scratch + NORMALS;
  const bends = scratch + AT_CORNERS;
  storeBends(bends, load<u32>(record, 44) + 4 * ROW, scratch + LOCAL, normals);
  storeCurvatures(
    bends,
    scratch + X_AXES,
    normals,
    part(s, 0),
    part(s, 1),
    part(s, 2),
    part(t, 0),
    part(t, 1),
    part(t, 2),
    part(bends, 0),
    part(bends, 1),
    part(bends, 2),
    v128.load(scratch + PER_AREA),
  );
  const weights = load<u32>(record, 44) + 7 * ROW;
  for (let k: usize = 0; k < 3; k++) {
    v128.store(curvatures + 16 * k, extrapolated(weights, bends + 16 * k));
  }
}

/** Each step is a short loop over a batch, so that the processor overlaps several elements. */
export function writeCorners(
  records: usize,
  end: usize,
  scratch: usize,
  xAxes: usize,
  normals: usize,
  curvatures: usize,
): void {
  for (let first = records; first < end; first += BATCH * RECORD) {
    const count = min(BATCH, (end - first) / RECORD);
    for (let k: usize = 0; k < count; k++) storeOffsets(first + RECORD * k, scratch + SCRATCH * k);
    for (let k: usize = 0; k < count; k++) {
      writeTangents(first + RECORD * k, scratch + SCRATCH * k);
    }
    for (let k: usize = 0; k < count; k++) {
      const own = scratch + SCRATCH * k;
      storeNormals(normals + STATE * load<u32>(first + RECORD * k, 32), own + AT_CORNERS);
      v128.store(own + PER_AREA, storeNormals(own + NORMALS, own + IN_PLANE));
    }
    for (let k: usize = 0; k < count; k++) {
      const record = first + RECORD * k;
      const own = scratch + SCRATCH * k;
      const state = STATE * load<u32>(record, 32);
      writeXAxes(record, own + AT_CORNERS, xAxes + state, normals + state);
      writeXAxes(record, own + IN_PLANE, own + X_AXES, own + NORMALS);
    }
    for (let k: usize = 0; k < count; k++) {
      const record = first + RECORD * k;
      writeCurvatures(record, scratch + SCRATCH * k, curvatures + STATE * load<u32>(record, 32));
    }
  }
}
