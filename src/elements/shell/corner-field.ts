import type { Block, Kernel } from '../../linalg/heap';
import type { Vector } from '../../linalg/vector';
import { SYSTEM_KINDS, type CoordinateSystem } from '../../model/coordinate-systems';
import type { Model } from '../../model/model';
import componentBytes from './corner-components.as.ts?kernel';
import kernelBytes from './corner-field.as.ts?kernel';
import { nodeAtCorner, STATE_SIZE, type CornerStates } from './corner-states';

/** Elements `from` up to `to`, which follow each other in the model. */
export interface Run {
  readonly from: number;
  readonly to: number;
}

/** From the curvatures κ11, κ22, κ12 to the xx, yy, zz and xy of a tensor. Its yz and xz are zero. */
export type TensorMap = readonly [xx: Vector, yy: Vector, zz: Vector, xy: Vector];

/** What can be taken from a tensor. `largest` is the larger magnitude in the plane. */
const MEASURED = ['xx', 'first', 'second', 'third', 'intensity', 'equivalent', 'largest'] as const;
export type Measured = (typeof MEASURED)[number];

export interface Extreme {
  readonly value: number;
  readonly corner: number;
}

/** Values this close to an extreme, as a share of it, tie with it. */
const TIE = 1e-4;

/** The two axes of each entry of a Tensor. */
const FIRST_AXIS = [0, 1, 2, 0, 1, 0];
const SECOND_AXIS = [0, 1, 2, 1, 2, 2];
/**
 * A map, a system and the kernel's scratch; and where the system's origin lies in that, as doubles.
 */
const MAP_FLOATS = 32 + 32 * 36;
const ORIGIN_FLOAT = 24;

/** One value at each corner, found from the corner states at the speed that a drag needs. */
export class CornerField {
  /** By corner. Every write replaces what was there. */
  readonly values: Block<Float32Array>;
  private readonly map: Block<Float32Array>;
  private readonly kernel: Kernel<
    'writeInvariant' | 'writeTurns' | 'largest' | 'countTies' | 'findTie'
  >;
  private readonly components: Kernel<'writeComponent'>;
  /** The address of the node at each corner. */
  private readonly nodes: Block<Int32Array>;

  constructor(
    model: Model,
    elements: Int32Array,
    private readonly states: CornerStates,
  ) {
    this.values = states.heap.reserve(Float32Array, states.curvatures.length / 3);
    this.map = states.heap.reserve(Float32Array, MAP_FLOATS);
    this.kernel = states.heap.load(kernelBytes);
    this.components = states.heap.load(componentBytes);
    this.nodes = states.heap.reserve(Int32Array, this.values.length);
    const nodes = this.nodes.array;
    for (const element of elements) {
      for (let corner = 4 * element; corner < 4 * element + 4; corner++) {
        nodes[corner] = states.coordinates.addressOf(3 * nodeAtCorner(model, corner));
      }
    }
  }

  /** With `raises`, a larger value that is there already stays. */
  write(runs: readonly Run[], map: TensorMap, measured: Measured, raises = false): void {
    this.map.array.set(map.flat());
    for (const run of runs) {
      const curvatures = this.stateAt('curvatures', run);
      const kind = MEASURED.indexOf(measured);
      this.kernel.writeInvariant(...this.span(run), curvatures, this.map.address, kind, +raises);
    }
  }

  /** The largest principal magnitude in the plane, over several tensors. */
  writeLargest(runs: readonly Run[], maps: readonly TensorMap[]): void {
    maps.forEach((map, k) => this.write(runs, map, 'largest', k > 0));
  }

  /** One entry of a Tensor in a system, where the map gives that tensor in the element's axes. */
  writeComponent(
    runs: readonly Run[],
    map: TensorMap,
    system: CoordinateSystem,
    entry: number,
  ): void {
    const { array } = this.map;
    array.set([...map.flat(), ...system.axes.flat()]);
    new Float64Array(array.buffer, this.map.addressOf(ORIGIN_FLOAT), 3).set(system.origin);
    for (const run of runs) {
      this.components.writeComponent(
        ...this.span(run),
        this.stateAt('curvatures', run),
        this.stateAt('xAxes', run),
        this.stateAt('normals', run),
        this.nodes.addressOf(4 * run.from),
        this.map.address,
        SYSTEM_KINDS.indexOf(system.kind),
        FIRST_AXIS[entry],
        SECOND_AXIS[entry],
      );
    }
  }

  /** The squared distance between the unit normals at the two ends of each side. */
  writeTurns(runs: readonly Run[]): void {
    for (const run of runs) this.kernel.writeTurns(...this.span(run), this.stateAt('normals', run));
  }

  /** The greatest value, or with a sign of −1 the least. NaN if any value is not finite. */
  extremeValue(runs: readonly Run[], sign: 1 | -1 = 1): number {
    const inRun = (run: Run): number => this.kernel.largest(...this.span(run), sign);
    return sign * runs.reduce((high, run) => Math.max(high, inRun(run)), -Infinity);
  }

  /**
   * Where an extreme runs along a ridge, its place is the middle corner of those that tie: rounding
   * would otherwise pick a new one each frame.
   */
  extreme(runs: readonly Run[], sign: 1 | -1 = 1): Extreme {
    const value = this.extremeValue(runs, sign);
    const margin = TIE * Math.abs(value);
    const counts = runs.map((run) => this.kernel.countTies(...this.span(run), value, margin));
    let before = counts.reduce((sum, count) => sum + count) >> 1;
    for (const [k, run] of runs.entries()) {
      if (before < counts[k]) {
        const address = this.kernel.findTie(this.span(run)[0], before, value, margin) >>> 0;
        return { value, corner: (address - this.values.address) / 4 };
      }
      before -= counts[k];
    }
    return { value, corner: this.firstFault(runs) };
  }

  private firstFault(runs: readonly Run[]): number {
    for (const { from, to } of runs) {
      const found = this.values.array.subarray(4 * from, 4 * to).findIndex((v) => !isFinite(v));
      if (found >= 0) return 4 * from + found;
    }
    throw new Error('A field has no extreme.');
  }

  private span({ from, to }: Run): [start: number, end: number] {
    return [this.values.addressOf(4 * from), this.values.addressOf(4 * to)];
  }

  private stateAt(block: 'curvatures' | 'xAxes' | 'normals', { from }: Run): number {
    return this.states[block].addressOf(STATE_SIZE * from);
  }
}
