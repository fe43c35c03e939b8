import { listAt } from '../../linalg/lists';
import { dot, subtract, vectorAt, type Vector } from '../../linalg/vector';
import type { SmoothSurface } from '../smooth-surface';

/** Past about 75° from the centre, the surface is too steep to be a height over its plane. */
const STEEPEST_COSINE = 0.25;

/** The points around one point, gathered ring by ring through the mesh, never through space. */
export class Neighbourhood {
  /** The centre first, then each ring. */
  readonly points: number[] = [];
  private readonly ringEnds: number[] = [];
  private readonly reachedIn: Int32Array;
  private search = 0;

  constructor(readonly surface: SmoothSurface) {
    this.reachedIn = new Int32Array(surface.pointNodes.length);
  }

  centreOn(point: number): void {
    this.reachedIn[point] = ++this.search;
    this.points.length = 0;
    this.points.push(point);
    this.ringEnds.length = 0;
    this.ringEnds.push(1);
  }

  /** How many of `points` lie within that many rings of the centre. Gathers them if need be. */
  countWithin(rings: number): number {
    while (this.ringEnds.length <= rings) this.addRing();
    return this.ringEnds[rings];
  }

  offsetOf(member: number): Vector {
    return this.between(this.points[0], this.points[member]);
  }

  /** The direction of the nearest free or cut edge within that many rings. */
  borderWithin(rings: number): Vector | undefined {
    const { borderNeighbours } = this.surface;
    for (let member = 0; member < this.countWithin(rings); member++) {
      const point = this.points[member];
      if (borderNeighbours[point] >= 0) return this.between(point, borderNeighbours[point]);
    }
    return undefined;
  }

  /** The most steps from an edge that any point within four rings is, counted up to 2. */
  depth(): number {
    const { borderNeighbours, neighbours } = this.surface;
    let depth = 0;
    for (let rings = 0, member = 0; rings <= 4; rings++) {
      for (; member < this.countWithin(rings); member++) {
        const point = this.points[member];
        if (borderNeighbours[point] >= 0) continue;
        if (listAt(neighbours, point).every((other) => borderNeighbours[other] < 0)) return 2;
        depth = 1;
      }
    }
    return depth;
  }

  private between(from: number, to: number): Vector {
    const { coordinates, pointNodes } = this.surface;
    return subtract(vectorAt(coordinates, pointNodes[to]), vectorAt(coordinates, pointNodes[from]));
  }

  private addRing(): void {
    const { neighbours, pointNormals } = this.surface;
    const normal = vectorAt(pointNormals, this.points[0]);
    const isFirstRing = this.ringEnds.length === 1;
    const end = this.points.length;
    for (let member = this.ringEnds.at(-2) ?? 0; member < end; member++) {
      const point = this.points[member];
      for (let k = neighbours.starts[point]; k < neighbours.starts[point + 1]; k++) {
        const other = neighbours.items[k];
        if (this.reachedIn[other] === this.search) continue;
        this.reachedIn[other] = this.search;
        const cosine = Math.abs(dot(normal, vectorAt(pointNormals, other)));
        if (isFirstRing || cosine > STEEPEST_COSINE) this.points.push(other);
      }
    }
    this.ringEnds.push(this.points.length);
  }
}
