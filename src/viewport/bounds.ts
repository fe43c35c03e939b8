import { Box3, Matrix4, Vector3 } from 'three';
import type { Axes, Vector } from '../linalg/vector';
import { largeBuffers, type Plot } from '../results/plot';

/** The box around a plot and any further points, in the given axes. */
export function boundsIn(axes: Axes, plot: Plot, points: readonly Vector[] = []): Box3 {
  const [x, y, z] = axes.map((axis) => new Vector3(...axis));
  const toAxes = new Matrix4().makeBasis(x, y, z).transpose();
  const origin = new Vector3(...plot.origin);
  const box = new Box3();
  const point = new Vector3();
  for (const { positions } of largeBuffers(plot)) {
    for (let at = 0; at < positions.length; at += 3) {
      box.expandByPoint(point.fromArray(positions, at).add(origin).applyMatrix4(toAxes));
    }
  }
  for (const position of points) box.expandByPoint(point.fromArray(position).applyMatrix4(toAxes));
  return box;
}
