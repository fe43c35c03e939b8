// The work plane as the camera sees it.
import { indexOfMax } from '../../linalg/dense';
import { addScaled, dot, subtract, weightedSum, type Vector } from '../../linalg/vector';
import { roundStep, UNITS } from '../../model/number-text';
import type { State } from '../../store/store';
import {
  fromPlane,
  GLOBAL_PLANES,
  inPlane,
  planeAt,
  snapped,
  type WorkPlane,
} from '../../store/work-plane';
import { towardCamera, type Projection, type ScreenPoint } from '../camera-store';
import type { Scene } from '../sketch/scene';

/** A cell is at most this wide on screen, unless the user has chosen its size. */
const CELL_PIXELS = 64;
const MOST_LINES = 80;

export function isEdgeOn({ axes }: WorkPlane, projection: Projection): boolean {
  return Math.abs(dot(axes[2], towardCamera(projection))) < 0.2;
}

/** A plane that is seen on edge cannot be pointed at, so the one that faces the camera stands in. */
export function planeInUse(chosen: WorkPlane, projection: Projection, through?: Vector): WorkPlane {
  const planes = Object.values(GLOBAL_PLANES);
  const { axes } =
    planes[
      indexOfMax(planes.map((plane) => Math.abs(dot(plane.axes[2], towardCamera(projection)))))
    ];
  const plane = isEdgeOn(chosen, projection) ? { ...chosen, axes } : chosen;
  return through ? planeAt(plane, through) : plane;
}

export function gridStepOf(
  { gridStep, units }: Pick<State, 'gridStep' | 'units'>,
  projection: Projection,
): number {
  const perUnit = UNITS[units].number(1, 'length');
  return gridStep ?? roundStep((perUnit * CELL_PIXELS) / projection.pixelsPerUnit) / perUnit;
}

export function pointUnder(plane: WorkPlane, projection: Projection, [x, y]: ScreenPoint): Vector {
  const { centre, right, up, pixelsPerUnit, width, height } = projection;
  const near = weightedSum(
    [centre, right, up],
    [1, (x - width / 2) / pixelsPerUnit, (height / 2 - y) / pixelsPerUnit],
  );
  const toward = towardCamera(projection);
  return addScaled(
    near,
    toward,
    dot(subtract(plane.origin, near), plane.axes[2]) / dot(toward, plane.axes[2]),
  );
}

export function drawGrid(scene: Scene, plane: WorkPlane, step: number): void {
  const { projection, sketch } = scene;
  const { width, height, pixelsPerUnit } = projection;
  const middle = inPlane(
    plane,
    snapped(plane, pointUnder(plane, projection, [width / 2, height / 2]), step),
  );
  const count = Math.min(MOST_LINES, Math.ceil(Math.hypot(width, height) / (step * pixelsPerUnit)));
  for (const axis of [0, 1]) {
    for (let line = -count; line <= count; line++) {
      const level = middle[axis] + line * step;
      const ends = [-count, count].map((reach) => {
        const along = middle[1 - axis] + reach * step;
        return scene.at(fromPlane(plane, axis === 0 ? [level, along, 0] : [along, level, 0]));
      });
      sketch.line(Math.abs(level) < step / 2 ? 'gridAxis' : 'grid', ...ends);
    }
  }
}
