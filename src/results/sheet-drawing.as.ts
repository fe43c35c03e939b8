// AssemblyScript. sheet-drawing.ts lays out the memory.
import { narrowed } from '../linalg/lanes.as';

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
