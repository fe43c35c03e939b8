// AssemblyScript. stencils.ts describes the records and lays out the memory.
import { add, mul, narrowed, storeThree, sumOfLanes } from '../../linalg/lanes.as';

/** n · r of two nodes. */
function heightsOf(nodes: usize, normalXY: v128, normalZ: v128): v128 {
  const first = load<u32>(nodes);
  const second = load<u32>(nodes, 4);
  const a = f64x2.mul(v128.load(first), normalXY);
  const b = f64x2.mul(v128.load(second), normalXY);
  const z = v128.load64_lane(second, v128.load64_zero(first, 16), 1, 16);
  const inPlane = f64x2.add(v128.shuffle<f64>(a, b, 0, 2), v128.shuffle<f64>(a, b, 1, 3));
  return f64x2.add(inPlane, f64x2.mul(z, normalZ));
}

/**
 * For each point, the tangents r_u and r_v as Σ w (r − r₀), and from them the normal n. Then the
 * curvatures −r_αβ · n as sums of heights over that plane. Heights are small beside positions, so
 * once they are found in double precision, single serves.
 */
export function applyStencils(records: usize, end: usize, shapes: usize): usize {
  while (records < end) {
    const centre = load<u32>(records);
    const groups = records + 12 + 12 * load<u32>(records, 4);
    const next = groups + 64 * load<u32>(records, 8);
    const centreXY = v128.load(centre);
    const centreZ = v128.load64_splat(centre, 16);

    let uXY = f64x2.splat(0);
    let vXY = uXY;
    let bothZ = uXY;
    for (let entry = records + 12; entry < groups; entry += 12) {
      const node = load<u32>(entry);
      const xy = f64x2.sub(v128.load(node), centreXY);
      const z = f64x2.sub(v128.load64_splat(node, 16), centreZ);
      const both = f64x2.promote_low_f32x4(v128.load64_zero(entry, 4));
      uXY = f64x2.add(uXY, f64x2.mul(xy, v128.shuffle<f64>(both, both, 0, 0)));
      vXY = f64x2.add(vXY, f64x2.mul(xy, v128.shuffle<f64>(both, both, 1, 1)));
      bothZ = f64x2.add(bothZ, f64x2.mul(z, both));
    }
    const ux = f64x2.extract_lane(uXY, 0);
    const uy = f64x2.extract_lane(uXY, 1);
    const uz = f64x2.extract_lane(bothZ, 0);
    const vx = f64x2.extract_lane(vXY, 0);
    const vy = f64x2.extract_lane(vXY, 1);
    const vz = f64x2.extract_lane(bothZ, 1);
    const nx = uy * vz - uz * vy;
    const ny = uz * vx - ux * vz;
    const nz = ux * vy - uy * vx;

    const normalXY = f64x2(nx, ny);
    const normalZ = f64x2.splat(nz);
    const level = f64x2.splat(
      nx * load<f64>(centre) + ny * load<f64>(centre, 8) + nz * load<f64>(centre, 16),
    );
    let uu = f32x4.splat(0);
    let uv = uu;
    let vv = uu;
    for (let group = groups; group < next; group += 64) {
      const depths = narrowed(
        f64x2.sub(level, heightsOf(group, normalXY, normalZ)),
        f64x2.sub(level, heightsOf(group + 8, normalXY, normalZ)),
      );
      uu = add(uu, mul(depths, v128.load(group, 16)));
      uv = add(uv, mul(depths, v128.load(group, 32)));
      vv = add(vv, mul(depths, v128.load(group, 48)));
    }
    storeThree(
      shapes,
      f32x4.replace_lane(narrowed(uXY, bothZ), 3, sumOfLanes(uu)),
      f32x4.replace_lane(narrowed(vXY, f64x2.splat(vz)), 3, sumOfLanes(vv)),
      f32x4.replace_lane(narrowed(normalXY, normalZ), 3, sumOfLanes(uv)),
    );
    shapes += 48;
    records = next;
  }
  return shapes;
}
