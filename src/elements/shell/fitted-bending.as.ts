// AssemblyScript. fitted-bending.ts describes the records.
import { all, dot3, inverseRoot, mul, storeThree } from '../../linalg/lanes.as';
import { STATE, storeCurvatures, storeXAxes } from './corner-states.as';

const RECORD: usize = 48;
const BATCH: usize = 64;

/** One pair of numbers from each of two shapes, interleaved. */
function interleaved(shapes: usize, four: usize, isUpperPair: bool): v128 {
  const a = v128.load(load<u32>(shapes) + 16 * four);
  const b = v128.load(load<u32>(shapes, 4) + 16 * four);
  return isUpperPair ? v128.shuffle<f32>(a, b, 2, 6, 3, 7) : v128.shuffle<f32>(a, b, 0, 4, 1, 5);
}

/** One number of the shape at each of four corners. The compiler shares the loads and shuffles. */
function gathered(shapes: usize, index: usize): v128 {
  const first = interleaved(shapes, index >> 2, (index & 2) !== 0);
  const second = interleaved(shapes + 8, index >> 2, (index & 2) !== 0);
  return index & 1
    ? v128.shuffle<f64>(first, second, 1, 3)
    : v128.shuffle<f64>(first, second, 0, 2);
}

/** One coordinate of −I + J + K − L, in every lane, given the addresses of the nodes. */
function firstDirection(nodes: usize, axis: usize): v128 {
  const first = load<f64>(load<u32>(nodes, 4) + 8 * axis) - load<f64>(load<u32>(nodes) + 8 * axis);
  const second =
    load<f64>(load<u32>(nodes, 8) + 8 * axis) - load<f64>(load<u32>(nodes, 12) + 8 * axis);
  return all(f32(first + second));
}

function writeNormals(record: usize, normals: usize, scratch: usize): void {
  const x = gathered(record, 8);
  const y = gathered(record, 9);
  const z = gathered(record, 10);
  const twist = gathered(record, 11);
  const perArea = mul(v128.load32_splat(record, 44), inverseRoot(dot3(x, y, z, x, y, z)));
  storeThree(normals, mul(perArea, x), mul(perArea, y), mul(perArea, z));
  v128.store(scratch, perArea);
  v128.store(scratch, twist, 16);
}

/**
 * Each step waits on a root and a division from the one before. As three short loops over a batch,
 * the processor overlaps those of several elements. The curvatures' place serves as scratch.
 */
export function writeCorners(
  records: usize,
  end: usize,
  xAxes: usize,
  normals: usize,
  curvatures: usize,
): void {
  for (let first = records; first < end; first += BATCH * RECORD) {
    const last = min(end, first + BATCH * RECORD);
    for (let record = first; record < last; record += RECORD) {
      const state = STATE * load<u32>(record, 32);
      writeNormals(record, normals + state, curvatures + state);
    }
    for (let record = first; record < last; record += RECORD) {
      const state = STATE * load<u32>(record, 32);
      const x = firstDirection(record + 16, 0);
      const y = firstDirection(record + 16, 1);
      const z = firstDirection(record + 16, 2);
      storeXAxes(xAxes + state, normals + state, record + 36, x, y, z);
    }
    for (let record = first; record < last; record += RECORD) {
      const state = STATE * load<u32>(record, 32);
      const perArea = v128.load(curvatures + state);
      storeCurvatures(
        curvatures + state,
        xAxes + state,
        normals + state,
        gathered(record, 0),
        gathered(record, 1),
        gathered(record, 2),
        gathered(record, 4),
        gathered(record, 5),
        gathered(record, 6),
        mul(perArea, gathered(record, 3)),
        mul(perArea, v128.load(curvatures + state, 16)),
        mul(perArea, gathered(record, 7)),
        perArea,
      );
    }
  }
}
