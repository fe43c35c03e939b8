import type { EensResult } from '../analysis/result';
import type { TensorMap } from '../elements/shell/corner-field';
import { STATE_SIZE } from '../elements/shell/corner-states';
import type { Block, Kernel } from '../linalg/heap';
import { listCount, type Lists } from '../linalg/lists';
import type { Tensor } from '../linalg/tensor';
import kernelBytes from './nodal-tensors.as.ts?kernel';

/** xx, yy, zz, a spare, then xy, yz, xz and a spare. */
const SUM_FLOATS = 8;
/** A map, and the kernel's scratch. */
const MAP_FLOATS = 60;

const cache = new WeakMap<Lists, NodalTensors>();

/** The mean tensor in global axes over each group of corners. */
export class NodalTensors {
  private readonly kernel: Kernel<'addTensors'>;
  private readonly map: Block<Float32Array>;
  private readonly sums: Block<Float32Array>;
  /** For each corner, the address of its group's sums. One in no group has a last, unread one. */
  private readonly targets: Block<Int32Array>;

  static of(result: EensResult, groups: Lists): NodalTensors {
    const tensors = cache.get(groups) ?? new NodalTensors(result, groups);
    cache.set(groups, tensors);
    return tensors;
  }

  private constructor(
    { corners: { heap }, field }: EensResult,
    private readonly groups: Lists,
  ) {
    const count = listCount(groups);
    this.kernel = heap.load(kernelBytes);
    this.map = heap.reserve(Float32Array, MAP_FLOATS);
    this.sums = heap.reserve(Float32Array, SUM_FLOATS * (count + 1));
    this.targets = heap.reserve(Int32Array, field.values.length);
    const targets = this.targets.array.fill(this.sums.addressOf(SUM_FLOATS * count));
    for (let group = 0; group < count; group++) {
      for (let k = groups.starts[group]; k < groups.starts[group + 1]; k++) {
        targets[groups.items[k]] = this.sums.addressOf(SUM_FLOATS * group);
      }
    }
  }

  /** There is a map for each part, to the tensor in the element's axes. */
  gather({ parts, corners }: EensResult, maps: readonly TensorMap[]): void {
    const { targets, map } = this;
    this.sums.array.fill(0);
    parts.forEach((runs, part) => {
      map.array.set(maps[part].flat());
      for (const { from, to } of runs) {
        const states = [corners.curvatures, corners.xAxes, corners.normals].map((block) =>
          block.addressOf(STATE_SIZE * from),
        );
        this.kernel.addTensors(
          targets.addressOf(4 * from),
          targets.addressOf(4 * to),
          ...states,
          map.address,
        );
      }
    });
  }

  meanOver(group: number): Tensor {
    const sums = this.sums.array;
    const at = SUM_FLOATS * group;
    const share = 1 / (this.groups.starts[group + 1] - this.groups.starts[group]);
    return [
      share * sums[at],
      share * sums[at + 1],
      share * sums[at + 2],
      share * sums[at + 4],
      share * sums[at + 5],
      share * sums[at + 6],
    ];
  }
}
