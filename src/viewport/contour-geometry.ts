// The buffers of a plot. A drag refills them, and makes new ones only where a plot outgrows them.
import { BufferAttribute, BufferGeometry, DynamicDrawUsage } from 'three';
import type { PlotBuffers } from '../results/plot';

const PATCH_TRIANGLES = [0, 1, 2, 0, 2, 3];
/** What a buffer that had to grow gets to spare. */
const HEADROOM = 1.5;

function dynamicAttribute(count: number, size: number): BufferAttribute {
  return new BufferAttribute(new Float32Array(count * size), size).setUsage(DynamicDrawUsage);
}

/** Numbers that fit the buffer exactly, as those of a drag do, are drawn from where they lie. */
function adopt(attribute: BufferAttribute, numbers: Float32Array): void {
  const length = attribute.count * attribute.itemSize;
  if (numbers.length === length) {
    attribute.array = numbers;
    return;
  }
  attribute.array = new Float32Array(length);
  attribute.array.set(numbers);
}

function capacityFor(count: number, present: number): number {
  return 4 * Math.ceil((present === 0 ? count : HEADROOM * count) / 4);
}

export function isTrianglePatch(positions: Float32Array, first: number): boolean {
  const third = 3 * (first + 2);
  return (
    positions[third] === positions[third + 3] &&
    positions[third + 1] === positions[third + 4] &&
    positions[third + 2] === positions[third + 5]
  );
}

/** How far each patch's value is from linear. A triangle's never is. */
function writeTwists(
  { positions, values }: PlotBuffers,
  twists: { [vertex: number]: number },
): void {
  for (let first = 0; first < values.length; first += 4) {
    const twist = values[first] - values[first + 1] + values[first + 2] - values[first + 3];
    const kept = isTrianglePatch(positions, first) ? 0 : twist;
    for (let k = 0; k < 4; k++) twists[first + k] = kept;
  }
}

export class PatchGeometry extends BufferGeometry {
  private capacity = 0;

  fill(buffers: PlotBuffers): void {
    const count = buffers.values.length;
    if (count > this.capacity || !this.index) this.reserve(capacityFor(count, this.capacity));
    const { position, value, twist } = this.attributes;
    adopt(position as BufferAttribute, buffers.positions);
    adopt(value as BufferAttribute, buffers.values);
    writeTwists(buffers, twist.array);
    for (const attribute of [position, value, twist]) attribute.needsUpdate = true;
    this.setDrawRange(0, 1.5 * count);
  }

  private reserve(count: number): void {
    this.dispose();
    this.capacity = count;
    const triangles = new Uint32Array(1.5 * count);
    for (let k = 0; k < triangles.length; k++) {
      triangles[k] = 4 * Math.floor(k / 6) + PATCH_TRIANGLES[k % 6];
    }
    this.setIndex(new BufferAttribute(triangles, 1));
    this.setAttribute('position', dynamicAttribute(count, 3));
    this.setAttribute('value', dynamicAttribute(count, 1));
    this.setAttribute('twist', dynamicAttribute(count, 1));
  }
}

/** Points, or the ends of lines. */
export class PointGeometry extends BufferGeometry {
  private capacity = -1;

  fill(points: Float32Array = new Float32Array(0)): void {
    const count = points.length / 3;
    if (count > this.capacity) {
      this.dispose();
      this.capacity = capacityFor(count, this.capacity);
      this.setAttribute('position', dynamicAttribute(this.capacity, 3));
    }
    this.attributes.position.array.set(points);
    this.attributes.position.needsUpdate = true;
    this.setDrawRange(0, count);
  }
}
