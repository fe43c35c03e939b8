// AssemblyScript. stencils.ts lays out the memory.

const ENTRY_BYTES: usize = 24;
const NODE_BYTES: usize = 24;
const POINT_BYTES: usize = 120;

function storeVector(at: usize, xy: v128, z: f64): void {
  v128.store(at, xy);
  store<f64>(at, z, 16);
}

/**
 * For each point, the five derivatives Σ w (r − r₀) of position. The weights of each add up to
 * zero, so measuring from the centre r₀ changes nothing but keeps the digits of a distant sheet.
 */
export function applyStencils(
  pointCount: i32,
  counts: usize,
  entries: usize,
  coordinates: usize,
  derivatives: usize,
): void {
  for (let point = 0; point < pointCount; point++) {
    const end = entries + ENTRY_BYTES * load<u32>(counts + 4 * point);
    const centre = coordinates + NODE_BYTES * load<u32>(entries);
    const centreXY = v128.load(centre);
    const centreZ = v128.load64_splat(centre, 16);
    let u = f64x2.splat(0);
    let v = u;
    let uu = u;
    let uv = u;
    let vv = u;
    let zOfUAndV = u;
    let zOfUuAndUv = u;
    let zOfVv = u;
    for (entries += ENTRY_BYTES; entries < end; entries += ENTRY_BYTES) {
      const node = coordinates + NODE_BYTES * load<u32>(entries);
      const xy = f64x2.sub(v128.load(node), centreXY);
      const z = f64x2.sub(v128.load64_splat(node, 16), centreZ);
      const first = f64x2.promote_low_f32x4(v128.load64_zero(entries, 4));
      const second = f64x2.promote_low_f32x4(v128.load64_zero(entries, 12));
      const last = f64x2.promote_low_f32x4(v128.load32_splat(entries, 20));
      u = f64x2.add(u, f64x2.mul(xy, v128.shuffle<f64>(first, first, 0, 0)));
      v = f64x2.add(v, f64x2.mul(xy, v128.shuffle<f64>(first, first, 1, 1)));
      uu = f64x2.add(uu, f64x2.mul(xy, v128.shuffle<f64>(second, second, 0, 0)));
      uv = f64x2.add(uv, f64x2.mul(xy, v128.shuffle<f64>(second, second, 1, 1)));
      vv = f64x2.add(vv, f64x2.mul(xy, last));
      zOfUAndV = f64x2.add(zOfUAndV, f64x2.mul(z, first));
      zOfUuAndUv = f64x2.add(zOfUuAndUv, f64x2.mul(z, second));
      zOfVv = f64x2.add(zOfVv, f64x2.mul(z, last));
    }
    const out = derivatives + POINT_BYTES * point;
    storeVector(out, u, f64x2.extract_lane(zOfUAndV, 0));
    storeVector(out + 24, v, f64x2.extract_lane(zOfUAndV, 1));
    storeVector(out + 48, uu, f64x2.extract_lane(zOfUuAndUv, 0));
    storeVector(out + 72, uv, f64x2.extract_lane(zOfUuAndUv, 1));
    storeVector(out + 96, vv, f64x2.extract_lane(zOfVv, 0));
  }
}
