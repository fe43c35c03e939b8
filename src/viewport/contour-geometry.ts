import { BufferAttribute, BufferGeometry, DynamicDrawUsage } from 'three';
import type { Plot, PlotLines } from '../results/plot';

const PATCH_TRIANGLES = [0, 1, 2, 0, 2, 3];

function dynamicAttribute(count: number, size: number): BufferAttribute {
  return new BufferAttribute(new Float32Array(count * size), size).setUsage(DynamicDrawUsage);
}

/** How far each patch's value is from linear. A triangle's never is. */
function writeTwists({ positions, values }: Plot, twists: { [vertex: number]: number }): void {
  for (let first = 0; first < values.length; first += 4) {
    const third = 3 * (first + 2);
    const isTriangle =
      positions[third] === positions[third + 3] &&
      positions[third + 1] === positions[third + 4] &&
      positions[third + 2] === positions[third + 5];
    const twist = values[first] - values[first + 1] + values[first + 2] - values[first + 3];
    for (let k = 0; k < 4; k++) twists[first + k] = isTriangle ? 0 : twist;
  }
}

/** The buffers of one mesh. A drag refills them and makes no new ones. */
export class ContourGeometry {
  readonly surface = new BufferGeometry();
  readonly mesh = new BufferGeometry();
  readonly outline = new BufferGeometry();

  constructor(vertexCount: number, lines: PlotLines) {
    const position = dynamicAttribute(vertexCount, 3);
    const triangles = new Uint32Array(1.5 * vertexCount).map(
      (_, k) => 4 * Math.floor(k / 6) + PATCH_TRIANGLES[k % 6],
    );
    this.surface.setAttribute('position', position).setIndex(new BufferAttribute(triangles, 1));
    this.surface.setAttribute('value', dynamicAttribute(vertexCount, 1));
    this.surface.setAttribute('twist', dynamicAttribute(vertexCount, 1));
    this.mesh.setAttribute('position', position).setIndex(new BufferAttribute(lines.mesh, 1));
    this.outline.setAttribute('position', position).setIndex(new BufferAttribute(lines.outline, 1));
  }

  fill(plot: Plot): void {
    const { position, value, twist } = this.surface.attributes;
    position.array.set(plot.positions);
    value.array.set(plot.values);
    writeTwists(plot, twist.array);
    for (const attribute of [position, value, twist]) attribute.needsUpdate = true;
  }

  dispose(): void {
    for (const geometry of [this.surface, this.mesh, this.outline]) geometry.dispose();
  }
}
