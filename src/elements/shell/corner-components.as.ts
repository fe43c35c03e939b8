// AssemblyScript: one component of a tensor in a coordinate system. Each lane is one corner, and a
// vector is the address of its x, y and z.
import {
  add,
  all,
  along,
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
import { STATE } from './corner-states.as';

// As SYSTEM_KINDS lists them.
const CARTESIAN = 0;
const SPHERICAL = 2;

/** What follows the map: the system's axes and origin, then its directions at a batch of elements. */
const AXES: usize = 48;
const ORIGIN: usize = 96;
const DIRECTIONS: usize = 128;
const VECTOR: usize = 48;
const BATCH: usize = 32;

function dotOf(a: usize, b: usize): v128 {
  return dot3(part(a, 0), part(a, 1), part(a, 2), part(b, 0), part(b, 1), part(b, 2));
}

function storeCross(out: usize, a: usize, b: usize): void {
  storeThree(
    out,
    det2(part(a, 1), part(b, 2), part(a, 2), part(b, 1)),
    det2(part(a, 2), part(b, 0), part(a, 0), part(b, 2)),
    det2(part(a, 0), part(b, 1), part(a, 1), part(b, 0)),
  );
}

function storeFixed(out: usize, numbers: usize): void {
  storeThree(
    out,
    v128.load32_splat(numbers),
    v128.load32_splat(numbers, 4),
    v128.load32_splat(numbers, 8),
  );
}

/** Stores a vector at unit length, or a fixed direction where its square is no more than `least`. */
function storeUnit(out: usize, x: v128, y: v128, z: v128, least: v128, fixed: usize): void {
  const square = dot3(x, y, z, x, y, z);
  const isSound = f32x4.gt(square, least);
  const perLength = inverseRoot(square);
  storeThree(
    out,
    v128.bitselect(mul(x, perLength), v128.load32_splat(fixed), isSound),
    v128.bitselect(mul(y, perLength), v128.load32_splat(fixed, 4), isSound),
    v128.bitselect(mul(z, perLength), v128.load32_splat(fixed, 8), isSound),
  );
}

function coordinatesOfTwo(nodes: usize, origin: usize, axis: usize): v128 {
  const pair = f64x2(
    load<f64>(load<u32>(nodes) + 8 * axis),
    load<f64>(load<u32>(nodes, 4) + 8 * axis),
  );
  return f64x2.sub(pair, v128.load64_splat(origin + 8 * axis));
}

function coordinates(nodes: usize, origin: usize, axis: usize): v128 {
  return narrowed(coordinatesOfTwo(nodes, origin, axis), coordinatesOfTwo(nodes + 8, origin, axis));
}

/** Radial, hoop and axial; or radial, hoop and northward. On the axis, θ is 0. */
function storeCurvedDirections(radial: usize, map: usize, nodes: usize, kind: i32): void {
  const hoop = radial + VECTOR;
  const third = hoop + VECTOR;
  const x = coordinates(nodes, map + ORIGIN, 0);
  const y = coordinates(nodes, map + ORIGIN, 1);
  const z = coordinates(nodes, map + ORIGIN, 2);
  storeFixed(third, map + AXES + 24);
  const height = dot3(x, y, z, part(third, 0), part(third, 1), part(third, 2));
  storeUnit(
    radial,
    sub(x, mul(height, part(third, 0))),
    sub(y, mul(height, part(third, 1))),
    sub(z, mul(height, part(third, 2))),
    mul(all(1e-12), mul(height, height)),
    map + AXES,
  );
  storeCross(hoop, third, radial);
  if (kind !== SPHERICAL) return;
  storeUnit(radial, x, y, z, all(0), map + AXES);
  storeCross(third, radial, hoop);
}

/** a · T · b, where the map gives T in the element's axes. */
function component(
  a: usize,
  b: usize,
  map: usize,
  curvatures: usize,
  xAxes: usize,
  normals: usize,
): v128 {
  const x = det2(part(normals, 1), part(xAxes, 2), part(normals, 2), part(xAxes, 1));
  const y = det2(part(normals, 2), part(xAxes, 0), part(normals, 0), part(xAxes, 2));
  const z = det2(part(normals, 0), part(xAxes, 1), part(normals, 1), part(xAxes, 0));
  const ay = dot3(part(a, 0), part(a, 1), part(a, 2), x, y, z);
  const by = dot3(part(b, 0), part(b, 1), part(b, 2), x, y, z);
  const ax = dotOf(a, xAxes);
  const bx = dotOf(b, xAxes);
  const direct = dot3(
    along(curvatures, map),
    along(curvatures, map + 12),
    along(curvatures, map + 24),
    mul(ax, bx),
    mul(ay, by),
    mul(dotOf(a, normals), dotOf(b, normals)),
  );
  return add(direct, mul(along(curvatures, map + 36), dot2(ax, by, ay, bx)));
}

/** The component along two of a system's directions. Batches let the processor overlap elements. */
export function writeComponent(
  field: usize,
  end: usize,
  curvatures: usize,
  xAxes: usize,
  normals: usize,
  nodes: usize,
  map: usize,
  kind: i32,
  first: usize,
  second: usize,
): void {
  const directions = map + DIRECTIONS;
  const stride: usize = kind === CARTESIAN ? 0 : 3 * VECTOR;
  storeFixed(directions + VECTOR * first, map + AXES + 12 * first);
  storeFixed(directions + VECTOR * second, map + AXES + 12 * second);
  let state: usize = 0;
  while (field < end) {
    const count = min(BATCH, (end - field) / 16);
    for (let k: usize = 0; k < count && stride > 0; k++) {
      storeCurvedDirections(directions + stride * k, map, nodes + 16 * k, kind);
    }
    for (let k: usize = 0; k < count; k++) {
      const a = directions + stride * k + VECTOR * first;
      const b = directions + stride * k + VECTOR * second;
      v128.store(field, component(a, b, map, curvatures + state, xAxes + state, normals + state));
      field += 16;
      state += STATE;
    }
    nodes += 16 * count;
  }
}
