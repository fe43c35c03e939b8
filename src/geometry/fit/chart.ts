import type { Block, Heap, Kernel } from '../../linalg/heap';
import { addScaled, dot, subtract, vectorAt, weightedSum, type Vector } from '../../linalg/vector';
import kernelBytes from './chart.as.ts?kernel';
import type { Neighbourhood } from './neighbourhood';

const SIZE = 18;
const SPACING = 9;
/** A first ring that is this many times longer than wide is made of slivers. */
const SLIVER_RATIO = 3;
/** Radians by which slivers may lean from the straight lines of their surface. */
const MOST_LEAN = 0.1;
/** Radians that the surface may turn within a spacing that has been widened. */
const WIDENED_TURN = 0.03;

export interface Derivatives {
  readonly u: number;
  readonly v: number;
  readonly uu: number;
  readonly uv: number;
  readonly vv: number;
}

/**
 * Local parameters for the surface around a point: the directions of u and v, the normal, the size
 * of the first ring along u and along v, and a first estimate of the curvature. Each direction
 * counts in its own spacing. One instance serves point after point.
 */
export class Chart {
  readonly numbers: Block<Float64Array>;
  /** In a strip up to three elements wide: the direction across, and the degree that it can show. */
  narrow: { readonly direction: 'u' | 'v'; readonly degree: number } | undefined;
  private readonly kernel: Kernel<'orient' | 'measure' | 'follow'>;

  constructor(
    heap: Heap,
    private readonly around: Neighbourhood,
  ) {
    this.numbers = heap.reserve(Float64Array, SIZE);
    this.kernel = heap.load(kernelBytes);
  }

  get spacingU(): number {
    return this.numbers.array[SPACING];
  }

  get spacingV(): number {
    return this.numbers.array[SPACING + 1];
  }

  get largerSpacing(): number {
    return Math.max(this.spacingU, this.spacingV);
  }

  /**
   * Projection on a plane, with u along the first ring's long axis. Near an edge the axes follow
   * that, so that a term which a narrow strip cannot show is one of those across the strip.
   * Slivers from edge to edge lie along the straight lines of the surface, however it is trimmed.
   */
  flatten(): void {
    const { around, kernel } = this;
    const { address } = this.numbers;
    const normals = around.surface.pointNormals;
    const at = 3 * around.centre;
    const x = Math.abs(normals[at]) < 0.7 ? 1 : 0;
    kernel.orient(address, normals[at], normals[at + 1], normals[at + 2], x, 1 - x, 0);
    const count = around.countWithin(1);
    kernel.measure(address, around.offsets.address, count, 1);
    this.narrow = undefined;
    if (around.borderSteps > 2) return;
    const depth = around.depth();
    const isOfSlivers = depth < 2 && this.spacingU > SLIVER_RATIO * this.spacingV;
    if (!isOfSlivers) {
      kernel.orient(address, ...this.axis(2), ...this.borderDirection());
      kernel.measure(address, around.offsets.address, count, 0);
    }
    if (depth < 2) this.narrow = { direction: this.narrowDirection(), degree: depth + 1 };
  }

  /** Moves to the true tangent plane and follows the surface, given its height over this chart. */
  follow({ u, v, uu, uv, vv }: Derivatives): void {
    this.kernel.follow(this.numbers.address, u, v, uu, uv, vv);
  }

  /**
   * Where the surface is taken as straight along u, turns u to the line that truly is. It also
   * spaces v by two rings: at the tip of a sliver in a fan, the first has hardly any width.
   */
  straighten({ uv, vv }: Derivatives): boolean {
    if (this.narrow?.direction !== 'u' || this.narrow.degree > 1) return false;
    const width = Math.min(this.spread(1, 2), WIDENED_TURN / Math.abs(vv));
    this.numbers.array[SPACING + 1] = Math.max(this.spacingV, width);
    if (Math.abs(uv) < MOST_LEAN * Math.abs(vv)) {
      const line = addScaled(this.axis(0), this.axis(1), -uv / vv);
      this.kernel.orient(this.numbers.address, ...this.axis(2), ...line);
      this.follow({ u: 0, v: 0, uu: 0, uv: 0, vv });
    }
    return true;
  }

  spaceAtLeast(spacing: number): void {
    const { array } = this.numbers;
    for (const at of [SPACING, SPACING + 1]) array[at] = Math.max(array[at], spacing);
  }

  /** The direction of u, of v, or of the normal. */
  axis(index: number): Vector {
    return vectorAt(this.numbers.array, index);
  }

  /**
   * The direction of the nearest free or cut edges. Four times each angle is averaged, so that the
   * two sides of a corner agree and their order does not matter.
   */
  private borderDirection(): Vector {
    const { around } = this;
    const { coordinates, pointNodes, borderNeighbours } = around.surface;
    const position = (point: number): Vector => vectorAt(coordinates, pointNodes[point]);
    const axes = [this.axis(0), this.axis(1)];
    let cosines = 0;
    let sines = 0;
    for (const point of around.points.subarray(0, around.countWithin(around.borderSteps))) {
      for (let k = borderNeighbours.starts[point]; k < borderNeighbours.starts[point + 1]; k++) {
        const edge = subtract(position(borderNeighbours.items[k]), position(point));
        const angle = 4 * Math.atan2(dot(axes[1], edge), dot(axes[0], edge));
        // A long edge has more say, which also settles a corner of 45°.
        cosines += dot(edge, edge) * Math.cos(angle);
        sines += dot(edge, edge) * Math.sin(angle);
      }
    }
    const angle = Math.atan2(sines, cosines) / 4;
    return weightedSum(axes, [Math.cos(angle), Math.sin(angle)]);
  }

  /** The root mean square of the offsets within some rings, along u or v. */
  private spread(axis: 0 | 1, rings: number): number {
    const direction = this.axis(axis);
    const count = this.around.countWithin(rings);
    let sum = 0;
    for (let member = 1; member < count; member++) {
      sum += dot(direction, this.around.offsetOf(member)) ** 2;
    }
    return Math.sqrt(sum / (count - 1));
  }

  /** The direction in which the neighbourhood spans fewer of its own spacings. */
  private narrowDirection(): 'u' | 'v' {
    return this.spread(0, 8) / this.spacingU < this.spread(1, 8) / this.spacingV ? 'u' : 'v';
  }
}
