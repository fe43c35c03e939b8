// AssemblyScript. nodal-tensors.ts lays out the memory. Each lane is one corner of an element.
import { STATE } from '../elements/shell/corner-states.as';
import { entry } from '../linalg/doubles.as';
import { add, along, det2, dot2, dot3, mul, part, storeThree } from '../linalg/lanes.as';

const VECTOR: usize = 48;
/** What follows the map: the axis y, and the tensor times x, y and z. */
const Y: usize = 48;
const ON_X: usize = Y + VECTOR;
const ON_Y: usize = ON_X + VECTOR;
const ON_Z: usize = ON_Y + VECTOR;

function storeMixed(out: usize, a: v128, first: usize, b: v128, second: usize): void {
  for (let k: usize = 0; k < 3; k++) {
    v128.store(out + 16 * k, dot2(a, part(first, k), b, part(second, k)));
  }
}

function globalEntry(map: usize, x: usize, z: usize, i: usize, j: usize): v128 {
  return dot3(
    part(x, i),
    part(map + Y, i),
    part(z, i),
    part(map + ON_X, j),
    part(map + ON_Y, j),
    part(map + ON_Z, j),
  );
}

function addTo(sum: usize, values: v128): void {
  v128.store(sum, add(v128.load(sum), values));
}

/** Adds three entries at each of four corners to that corner's sums. */
function addThree(sums: usize, offset: usize, a: v128, b: v128, c: v128): void {
  const low = v128.shuffle<f32>(a, b, 0, 4, 1, 5);
  const high = v128.shuffle<f32>(a, b, 2, 6, 3, 7);
  const lowRest = v128.shuffle<f32>(c, c, 0, 0, 1, 1);
  const highRest = v128.shuffle<f32>(c, c, 2, 2, 3, 3);
  addTo(entry(sums, 0) + offset, v128.shuffle<f64>(low, lowRest, 0, 2));
  addTo(entry(sums, 1) + offset, v128.shuffle<f64>(low, lowRest, 1, 3));
  addTo(entry(sums, 2) + offset, v128.shuffle<f64>(high, highRest, 0, 2));
  addTo(entry(sums, 3) + offset, v128.shuffle<f64>(high, highRest, 1, 3));
}

/** Adds each corner's tensor, in global axes, to the sums at the address that the corner has. */
export function addTensors(
  sums: usize,
  end: usize,
  curvatures: usize,
  x: usize,
  z: usize,
  map: usize,
): void {
  for (; sums < end; sums += 16) {
    storeThree(
      map + Y,
      det2(part(z, 1), part(x, 2), part(z, 2), part(x, 1)),
      det2(part(z, 2), part(x, 0), part(z, 0), part(x, 2)),
      det2(part(z, 0), part(x, 1), part(z, 1), part(x, 0)),
    );
    const xy = along(curvatures, map + 36);
    storeMixed(map + ON_X, along(curvatures, map), x, xy, map + Y);
    storeMixed(map + ON_Y, xy, x, along(curvatures, map + 12), map + Y);
    const zz = along(curvatures, map + 24);
    storeThree(map + ON_Z, mul(zz, part(z, 0)), mul(zz, part(z, 1)), mul(zz, part(z, 2)));
    addThree(
      sums,
      0,
      globalEntry(map, x, z, 0, 0),
      globalEntry(map, x, z, 1, 1),
      globalEntry(map, x, z, 2, 2),
    );
    addThree(
      sums,
      16,
      globalEntry(map, x, z, 0, 1),
      globalEntry(map, x, z, 1, 2),
      globalEntry(map, x, z, 0, 2),
    );
    curvatures += STATE;
    x += STATE;
    z += STATE;
  }
}
