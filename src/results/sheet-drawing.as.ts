// AssemblyScript. sheet-drawing.ts lays out the memory.
import { entry, plusProduct } from '../linalg/doubles.as';
import { add, all, mul, narrowed, sumOfLanes } from '../linalg/lanes.as';

/** Writes the nodes at some addresses as floats, from an origin. It writes one float past the end. */
export function gatherPositions(nodes: usize, end: usize, out: usize, origin: usize): void {
  const originXY = v128.load(origin);
  const originZ = v128.load64_zero(origin, 16);
  for (; nodes < end; nodes += 4) {
    const node = load<u32>(nodes);
    const xy = f64x2.sub(v128.load(node), originXY);
    v128.store(out, narrowed(xy, f64x2.sub(v128.load64_zero(node, 16), originZ)));
    out += 12;
  }
}

/** The sixteen vertices of a quadratic element are four patches, each from a corner. */
function isTriangle(vertices: usize): bool {
  return entry(vertices, 8) === entry(vertices, 12);
}

/**
 * Two coordinates of the centre: −1/4 of each corner and 1/2 of each midside node, or −1/9 and 4/9.
 */
function centrePair(vertices: usize, offset: usize): v128 {
  const sides: usize = isTriangle(vertices) ? 3 : 4;
  const onCorner = f64x2.splat(sides === 3 ? -1.0 / 9 : -0.25);
  const onMidside = f64x2.splat(sides === 3 ? 4.0 / 9 : 0.5);
  let sum = f64x2.splat(0);
  for (let side: usize = 0; side < sides; side++) {
    sum = plusProduct(sum, onCorner, v128.load(entry(vertices, 4 * side) + offset));
    sum = plusProduct(sum, onMidside, v128.load(entry(vertices, 4 * side + 1) + offset));
  }
  return sum;
}

/** For some quadratic elements: writes the position of each centre, and the value at each vertex. */
export function spreadQuadratics(
  elements: usize,
  count: usize,
  vertices: usize,
  field: usize,
  out: usize,
): void {
  for (let k: usize = 0; k < count; k++) {
    v128.store(entry(vertices, 2), centrePair(vertices, 0));
    v128.store(entry(vertices, 2), centrePair(vertices, 8), 8);
    const corners = v128.load(field + 16 * entry(elements, k));
    const midsides = mul(all(0.5), add(corners, v128.shuffle<f32>(corners, corners, 1, 2, 3, 0)));
    const sum = sumOfLanes(corners);
    const hasThree = isTriangle(vertices);
    const centre = all(hasThree ? (sum - f32x4.extract_lane(corners, 3)) / 3 : sum / 4);
    // A triangle's third patch runs on to the side from L to I.
    const next = hasThree ? v128.shuffle<f32>(midsides, midsides, 0, 1, 3, 3) : midsides;
    const previous = v128.shuffle<f32>(next, next, 3, 0, 1, 2);
    const low = v128.shuffle<f32>(corners, next, 0, 4, 1, 5);
    const high = v128.shuffle<f32>(corners, next, 2, 6, 3, 7);
    const lowRest = v128.shuffle<f32>(centre, previous, 0, 4, 1, 5);
    const highRest = v128.shuffle<f32>(centre, previous, 2, 6, 3, 7);
    v128.store(out, v128.shuffle<f64>(low, lowRest, 0, 2));
    v128.store(out, v128.shuffle<f64>(low, lowRest, 1, 3), 16);
    v128.store(out, v128.shuffle<f64>(high, highRest, 0, 2), 32);
    v128.store(out, v128.shuffle<f64>(high, highRest, 1, 3), 48);
    vertices += 64;
    out += 64;
  }
}
