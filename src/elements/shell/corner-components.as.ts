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
  storeThree,
  sub,
} from '../../linalg/lanes.as';
import { STATE } from './corner-states.as';

// As SYSTEM_KINDS lists them.
const CARTESIAN = 0;
const SPHERICAL = 2;

/** What follows the map: the system's axes and origin, then room for its directions at a corner. */
const AXES: usize = 48;
const ORIGIN: usize = 96;
const DIRECTIONS: usize = 128;
const VECTOR: usize = 48;
const POSITION: usize = DIRECTIONS + 3 * VECTOR;

function part(vector: usize, axis: usize): v128 {
  return v128.load(vector + 16 * axis);
}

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
function storeCurvedDirections(map: usize, nodes: usize, kind: i32): void {
  const radial = map + DIRECTIONS;
  const hoop = radial + VECTOR;
  const third = hoop + VECTOR;
  const x = coordinates(nodes, map + ORIGIN, 0);
  const y = coordinates(nodes, map + ORIGIN, 1);
  const z = coordinates(nodes, map + ORIGIN, 2);
  storeThree(map + POSITION, x, y, z);
  storeFixed(third, map + AXES + 24);
  const height = dotOf(map + POSITION, third);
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

/** a · T · b for two of a system's directions, where the map gives T in the element's axes. */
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
  const a = map + DIRECTIONS + VECTOR * first;
  const b = map + DIRECTIONS + VECTOR * second;
  const yAxes = map + POSITION;
  storeFixed(a, map + AXES + 12 * first);
  storeFixed(b, map + AXES + 12 * second);
  for (let state: usize = 0; field < end; field += 16) {
    if (kind !== CARTESIAN) storeCurvedDirections(map, nodes, kind);
    storeCross(yAxes, normals + state, xAxes + state);
    const ax = dotOf(a, xAxes + state);
    const ay = dotOf(a, yAxes);
    const bx = dotOf(b, xAxes + state);
    const by = dotOf(b, yAxes);
    const normal = mul(dotOf(a, normals + state), dotOf(b, normals + state));
    const xx = along(curvatures + state, map);
    const yy = along(curvatures + state, map + 12);
    const zz = along(curvatures + state, map + 24);
    const xy = along(curvatures + state, map + 36);
    const direct = dot3(xx, yy, zz, mul(ax, bx), mul(ay, by), normal);
    v128.store(field, add(direct, mul(xy, dot2(ax, by, ay, bx))));
    state += STATE;
    nodes += 16;
  }
}
