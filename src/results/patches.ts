import type { Vector } from '../linalg/vector';
import { NO_VALUE, type Marker } from './plot';

/** Gathers the patches of a plot, four corners to each. */
export class Patches {
  readonly positions: Float32Array;
  readonly values: Float32Array;
  readonly places: { elements: Int32Array; shares: Float32Array };
  min?: Marker;
  max?: Marker;
  private readonly sides: Uint32Array;
  private sideEnds = 0;
  private count = 0;

  constructor(
    patchCount: number,
    readonly origin: Vector,
  ) {
    this.positions = new Float32Array(12 * patchCount);
    this.values = new Float32Array(4 * patchCount);
    this.sides = new Uint32Array(8 * patchCount);
    this.places = {
      elements: new Int32Array(patchCount),
      shares: new Float32Array(4 * patchCount),
    };
  }

  /** `share` is its place along the element. `isOutlined` draws the side that leaves it. */
  addCorner(id: number, corner: Marker, share: number, isOutlined: boolean): void {
    const { positions, origin } = this;
    const { position, value } = corner;
    const at = this.count++;
    this.places.elements[at >> 2] = id;
    this.places.shares[at] = share;
    this.values[at] = value;
    for (let axis = 0; axis < 3; axis++) positions[3 * at + axis] = position[axis] - origin[axis];
    if (isOutlined) {
      this.sides[this.sideEnds++] = at;
      this.sides[this.sideEnds++] = at % 4 === 3 ? at - 3 : at + 1;
    }
    if (value === NO_VALUE) return;
    if (!this.min || value < this.min.value) this.min = corner;
    if (!this.max || value > this.max.value) this.max = corner;
  }

  /** The two corners of each side that is drawn. */
  outline(): Uint32Array {
    return this.sides.slice(0, this.sideEnds);
  }
}
