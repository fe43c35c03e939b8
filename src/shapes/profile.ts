import { MOST_TURN_DEGREES } from '../geometry/curvature';
import {
  addScaled,
  angleBetween,
  length,
  RADIANS_PER_DEGREE,
  subtract,
  type Vector,
} from '../linalg/vector';
import { InputError, meshWarning, type Diagnostic } from '../model/diagnostics';
import { moveNodes } from '../model/edits';
import type { Model } from '../model/model';
import { formatNumber } from '../model/number-text';
import { gridCoordinates, gridMesh, type Grid, type Surface } from './grid';
import { sheetModel, type Stock } from './sheet';

/** A Bézier curve in the X-Z plane, swept straight along Y. */
export interface Profile extends Grid {
  /** The control points, at y = 0. */
  readonly handles: readonly Vector[];
  readonly width: number;
}

const LENGTH_STEPS = 2048;

function bezierPoint(handles: readonly Vector[], t: number): Vector {
  const points = [...handles];
  for (let last = points.length - 1; last > 0; last--) {
    for (let k = 0; k < last; k++) {
      points[k] = addScaled(points[k], subtract(points[k + 1], points[k]), t);
    }
  }
  return points[0];
}

// The mesh, its warnings and the panel each ask for these on every move of a drag.
const distanceCache = new WeakMap<readonly Vector[], Float64Array>();

/** The distance along the curve at evenly spaced values of its parameter. */
function distancesAlong(handles: readonly Vector[]): Float64Array {
  const cached = distanceCache.get(handles);
  if (cached) return cached;
  const distances = new Float64Array(LENGTH_STEPS + 1);
  let previous = handles[0];
  for (let step = 1; step <= LENGTH_STEPS; step++) {
    const point = bezierPoint(handles, step / LENGTH_STEPS);
    distances[step] = distances[step - 1] + length(subtract(point, previous));
    previous = point;
  }
  distanceCache.set(handles, distances);
  return distances;
}

export function profileLength({ handles }: Profile): number {
  return distancesAlong(handles)[LENGTH_STEPS];
}

/** u is in proportion to distance, so that the elements are of equal length. */
function profileSurface({ handles, width }: Profile): Surface {
  const distances = distancesAlong(handles);
  if (!(distances[LENGTH_STEPS] > 0)) {
    throw new InputError('The profile has no length. Move its handles apart.');
  }
  function pointAt(u: number): Vector {
    const distance = u * distances[LENGTH_STEPS];
    const reached = distances.findIndex((value) => value >= distance);
    const step = Math.max(1, reached);
    const overshoot = (distances[step] - distance) / (distances[step] - distances[step - 1]);
    return bezierPoint(handles, (step - overshoot) / LENGTH_STEPS);
  }
  const columns = new Map<number, Vector>();
  return (u, v) => {
    const point = columns.get(u) ?? pointAt(u);
    columns.set(u, point);
    return [point[0], v * width, point[2]];
  };
}

export function profileModel(title: string, profile: Profile, stock: Stock): Model {
  return sheetModel(title, gridMesh(profile, profileSurface(profile)), stock);
}

/** Moves the nodes of a profile's model to a profile that has the same grid. */
export function reshapeProfile(model: Model, profile: Profile): Model {
  return moveNodes(model, gridCoordinates(profile, profileSurface(profile)));
}

/** The analysis sees only the nodes, and a few of those can miss a bend altogether. */
export function profileWarnings({ handles, divisions: [count] }: Profile): Diagnostic[] {
  const distances = distancesAlong(handles);
  const hodograph = handles.slice(1).map((handle, k) => subtract(handle, handles[k]));
  const tangents = Array.from(distances, (_, step) => bezierPoint(hodograph, step / LENGTH_STEPS));
  const turns = new Float64Array(count);
  for (let step = 0; step < LENGTH_STEPS; step++) {
    const division = Math.floor((count * distances[step]) / distances[LENGTH_STEPS]);
    turns[division] += angleBetween(tangents[step], tangents[step + 1]) / RADIANS_PER_DEGREE;
  }
  const turn = Math.max(...turns);
  if (turn <= MOST_TURN_DEGREES) return [];
  const message =
    `The mesh does not follow the profile, which turns ${formatNumber(turn)}° within one ` +
    'division. Add divisions along it, or ease the bend.';
  return [meshWarning(message, { element: turns.indexOf(turn) + 1 })];
}
