import type { Block, Heap } from '../../linalg/heap';
import { length, vectorAt, type Vector } from '../../linalg/vector';
import type { SmoothSurface } from '../smooth-surface';

/** Past about 75° from the centre, the surface is too steep to be a height over its plane. */
const STEEPEST_COSINE = 0.25;
/** Bounds the work at a point, also beside the hub of a fan. */
export const MOST_MEMBERS = 2048;

/** The points around one point, gathered ring by ring through the mesh, never through space. */
export class Neighbourhood {
  /** The centre first, then each ring. */
  readonly points = new Int32Array(MOST_MEMBERS);
  /** Where each member lies from the centre. */
  readonly offsets: Block<Float64Array>;
  private readonly ringEnds: number[] = [1];
  private rings = 0;
  private readonly reachedIn: Int32Array;
  private search = 0;

  constructor(
    heap: Heap,
    readonly surface: SmoothSurface,
  ) {
    this.offsets = heap.reserve(Float64Array, 3 * MOST_MEMBERS);
    this.reachedIn = new Int32Array(surface.pointNodes.length);
  }

  centreOn(point: number): void {
    this.reachedIn[point] = ++this.search;
    this.points[0] = point;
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
    return this.surface.borderSteps[this.points[0]];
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
    const { points, reachedIn, search, rings, ringEnds } = this;
    const { coordinates, pointNodes, pointNormals: normals, neighbours } = this.surface;
    const { starts, items } = neighbours;
    const offsets = this.offsets.array;
    const centre = 3 * pointNodes[points[0]];
    const normal = 3 * points[0];
    const end = ringEnds[rings];
    let count = end;
    for (let member = rings === 0 ? 0 : ringEnds[rings - 1]; member < end; member++) {
      const last = starts[points[member] + 1];
      for (let k = starts[points[member]]; k < last && count < MOST_MEMBERS; k++) {
        const other = items[k];
        if (reachedIn[other] === search) continue;
        reachedIn[other] = search;
        const cosine =
          normals[normal] * normals[3 * other] +
          normals[normal + 1] * normals[3 * other + 1] +
          normals[normal + 2] * normals[3 * other + 2];
        if (rings > 0 && cosine <= STEEPEST_COSINE) continue;
        const node = 3 * pointNodes[other];
        offsets[3 * count] = coordinates[node] - coordinates[centre];
        offsets[3 * count + 1] = coordinates[node + 1] - coordinates[centre + 1];
        offsets[3 * count + 2] = coordinates[node + 2] - coordinates[centre + 2];
        points[count++] = other;
      }
    }
    ringEnds[++this.rings] = count;
  }
}
