import type { Block, Heap, Kernel } from '../../linalg/heap';
import { length, vectorAt, type Vector } from '../../linalg/vector';
import type { SmoothSurface } from '../smooth-surface';
import kernelBytes from './neighbourhood.as.ts?kernel';

/** Past about 75° from the centre, the surface is too steep to be a height over its plane. */
const STEEPEST_COSINE = 0.25;
/** Bounds the work at a point, also beside the hub of a fan. */
export const MOST_MEMBERS = 2048;

/** The points around one point, gathered ring by ring through the mesh, never through space. */
export class Neighbourhood {
  /** For the centre and then each ring: a member's point, its node's address, and its offset. */
  private readonly members: Block<Int32Array>;
  readonly nodes: Block<Int32Array>;
  readonly offsets: Block<Float64Array>;
  /** The addresses of all that the kernel reads and writes. */
  private readonly tables: Block<Int32Array>;
  private readonly kernel: Kernel<'addRing'>;
  private readonly ringEnds: number[] = [1];
  private rings = 0;
  private search = 0;
  centre = 0;

  constructor(
    heap: Heap,
    readonly surface: SmoothSurface,
    coordinates: Block<Float64Array>,
  ) {
    this.kernel = heap.load(kernelBytes);
    this.members = heap.reserve(Int32Array, MOST_MEMBERS);
    this.nodes = heap.reserve(Int32Array, MOST_MEMBERS);
    this.offsets = heap.reserve(Float64Array, 3 * MOST_MEMBERS);
    const blocks = [
      this.members,
      this.nodes,
      this.offsets,
      coordinates,
      heap.copy(Int32Array, surface.pointNodes),
      heap.copy(Float32Array, surface.pointNormals),
      heap.copy(Int32Array, surface.neighbours.starts),
      heap.copy(Int32Array, surface.neighbours.items),
      // The latest search that reached each point.
      heap.reserve(Int32Array, surface.pointNodes.length),
    ];
    this.tables = heap.copy(
      Int32Array,
      blocks.map(({ address }) => address),
    );
  }

  get points(): Int32Array {
    return this.members.array;
  }

  centreOn(point: number): void {
    this.centre = point;
    this.points[0] = point;
    this.search++;
    this.rings = 0;
  }

  /** How many of `points` lie within that many rings of the centre. Gathers them if need be. */
  countWithin(rings: number): number {
    while (this.rings < rings) this.addRing();
    return this.ringEnds[rings];
  }

  offsetOf(member: number): Vector {
    return vectorAt(this.offsets.array, member);
  }

  /** Whether a neighbour differs in one coordinate alone, as in a profile swept along an axis. */
  isSweptAlongAxis(): boolean {
    for (let member = 1; member < this.countWithin(1); member++) {
      if (this.offsetOf(member).filter((step) => step === 0).length === 2) return true;
    }
    return false;
  }

  /** The distance to the nearest point of a ring; infinite where the sheet has ended. */
  distanceToRing(ring: number): number {
    let nearest = Infinity;
    for (let member = this.countWithin(ring - 1); member < this.countWithin(ring); member++) {
      nearest = Math.min(nearest, length(this.offsetOf(member)));
    }
    return nearest;
  }

  /** The steps from the centre to a free or cut edge, counted up to 3. */
  get borderSteps(): number {
    return this.surface.borderSteps[this.centre];
  }

  /** The most steps from an edge that any point within four rings is, counted up to 2. */
  depth(): number {
    const { borderSteps } = this.surface;
    let depth = 0;
    for (let rings = 0, member = 0; rings <= 4; rings++) {
      for (; member < this.countWithin(rings); member++) {
        depth = Math.max(depth, borderSteps[this.points[member]]);
        if (depth >= 2) return 2;
      }
    }
    return depth;
  }

  private addRing(): void {
    const { ringEnds, rings, kernel } = this;
    const from = rings === 0 ? 0 : ringEnds[rings - 1];
    const leastCosine = rings === 0 ? -1 : STEEPEST_COSINE;
    const count = kernel.addRing(
      this.tables.address,
      from,
      ringEnds[rings],
      this.search,
      leastCosine,
    );
    ringEnds[++this.rings] = count;
  }
}
