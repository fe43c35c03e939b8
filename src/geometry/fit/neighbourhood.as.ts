// AssemblyScript. neighbourhood.ts lists the tables.
import { entry } from '../../linalg/doubles.as';

export const MOST_MEMBERS: usize = 2048;

/**
 * Appends the unreached neighbours of the members `from` up to `to`, unless their normals are too
 * far from the centre's. Returns the new count of members.
 */
export function addRing(
  tables: usize,
  from: usize,
  to: usize,
  search: usize,
  leastCosine: f32,
): usize {
  const members = entry(tables, 0);
  const nodes = entry(tables, 1);
  const offsets = entry(tables, 2);
  const coordinates = entry(tables, 3);
  const pointNodes = entry(tables, 4);
  const normals = entry(tables, 5);
  const starts = entry(tables, 6);
  const items = entry(tables, 7);
  const reachedIn = entry(tables, 8);

  const centre = entry(members, 0);
  store<u32>(reachedIn + 4 * centre, search);
  let found = to;
  for (let member = from; member < to; member++) {
    const point = entry(members, member);
    const end = entry(starts, point + 1);
    for (let k = entry(starts, point); k < end && found < MOST_MEMBERS; k++) {
      const other = entry(items, k);
      if (entry(reachedIn, other) === search) continue;
      store<u32>(reachedIn + 4 * other, search);
      store<u32>(members + 4 * found++, other);
    }
  }

  const origin = coordinates + 24 * entry(pointNodes, centre);
  const normal = normals + 12 * centre;
  store<u32>(nodes, origin);
  let count = to;
  for (let member = to; member < found; member++) {
    const point = entry(members, member);
    const cosine =
      load<f32>(normal) * load<f32>(normals + 12 * point) +
      load<f32>(normal, 4) * load<f32>(normals + 12 * point, 4) +
      load<f32>(normal, 8) * load<f32>(normals + 12 * point, 8);
    if (cosine < leastCosine) continue;
    const node = coordinates + 24 * entry(pointNodes, point);
    store<u32>(members + 4 * count, point);
    store<u32>(nodes + 4 * count, node);
    v128.store(offsets + 24 * count, f64x2.sub(v128.load(node), v128.load(origin)));
    store<f64>(offsets + 24 * count, load<f64>(node, 16) - load<f64>(origin, 16), 16);
    count++;
  }
  return count;
}
