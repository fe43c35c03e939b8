// AssemblyScript. sheet-drawing.ts lays out the memory, and describes the patches.
import { entry } from '../linalg/doubles.as';
import { add, all, dot2, mul, narrowed, sumOfLanes } from '../linalg/lanes.as';

/** Bytes of a position, of a patch of four, and of the addresses of a quadratic element's nodes. */
const VERTEX: usize = 12;
const PATCH: usize = 4 * VERTEX;
const NODES: usize = 32;

/** Its fourth lane is spare, so storing it writes one float too many. */
function positionFrom(origin: usize, node: usize): v128 {
  return narrowed(
    f64x2.sub(v128.load(node), v128.load(origin)),
    f64x2.sub(v128.load64_zero(node, 16), v128.load64_zero(origin, 16)),
  );
}

function isTriangle(nodes: usize): bool {
  return entry(nodes, 2) === entry(nodes, 3);
}

function storePatch(out: usize, corner: v128, next: v128, centre: v128, previous: v128): void {
  v128.store(out, corner);
  v128.store(out, next, VERTEX);
  v128.store(out, centre, 2 * VERTEX);
  v128.store(out, previous, 3 * VERTEX);
}

export function linearPositions(nodes: usize, end: usize, origin: usize, out: usize): void {
  for (; nodes < end; nodes += 4) {
    v128.store(out, positionFrom(origin, load<u32>(nodes)));
    out += VERTEX;
  }
}

/** The centre is −1/4 of each corner and 1/2 of each midside node, or −1/9 and 4/9 in a triangle. */
export function quadraticPositions(nodes: usize, end: usize, origin: usize, out: usize): void {
  for (; nodes < end; nodes += NODES) {
    const hasThree = isTriangle(nodes);
    const i = positionFrom(origin, entry(nodes, 0));
    const j = positionFrom(origin, entry(nodes, 1));
    const k = positionFrom(origin, entry(nodes, 2));
    const l = positionFrom(origin, entry(nodes, 3));
    const m = positionFrom(origin, entry(nodes, 4));
    const n = positionFrom(origin, entry(nodes, 5));
    const o = positionFrom(origin, entry(nodes, hasThree ? 7 : 6));
    const p = positionFrom(origin, entry(nodes, 7));
    const corners = add(add(i, j), k);
    const midsides = add(add(m, n), p);
    const centre = hasThree
      ? dot2(all(-1.0 / 9), corners, all(4.0 / 9), midsides)
      : dot2(all(-0.25), add(corners, l), all(0.5), add(midsides, o));
    storePatch(out, i, m, centre, p);
    storePatch(out + PATCH, j, n, centre, m);
    storePatch(out + 2 * PATCH, k, o, centre, n);
    storePatch(out + 3 * PATCH, l, p, hasThree ? p : centre, o);
    out += 4 * PATCH;
  }
}

/** From four values an element in `field` to sixteen. */
export function quadraticValues(nodes: usize, end: usize, field: usize, out: usize): void {
  for (; nodes < end; nodes += NODES) {
    const corners = v128.load(field);
    const midsides = mul(all(0.5), add(corners, v128.shuffle<f32>(corners, corners, 1, 2, 3, 0)));
    const sum = sumOfLanes(corners);
    const hasThree = isTriangle(nodes);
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
    field += 16;
    out += 64;
  }
}
