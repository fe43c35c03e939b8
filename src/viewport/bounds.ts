import { Box3, Vector3 } from 'three';
import { add, toLocal, vectorAt, type Axes, type Vector } from '../linalg/vector';
import type { Plot } from '../results/plot';

/** The box around a plot and any further points, in the given axes. */
export function boundsIn(axes: Axes, plot: Plot, points: readonly Vector[] = []): Box3 {
  const box = new Box3();
  const point = new Vector3();
  function include(position: Vector): void {
    box.expandByPoint(point.fromArray(toLocal(axes, position)));
  }
  for (let vertex = 0; vertex < plot.values.length; vertex++) {
    include(add(plot.origin, vectorAt(plot.positions, vertex)));
  }
  points.forEach(include);
  return box;
}
