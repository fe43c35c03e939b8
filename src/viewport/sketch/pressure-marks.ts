// Pressures on shells, as arrows far enough apart to leave the contour in view.
import {
  cross,
  dot,
  meanVector,
  scale,
  subtract,
  unit,
  vectorAt,
  type Vector,
} from '../../linalg/vector';
import { elementIndex } from '../../model/lookup';
import type { Model, ShellPressure, Table } from '../../model/model';
import { cornerNodesOf } from '../../model/sheet-point';
import { towardCamera, type ScreenPoint } from '../camera-store';
import { MOST_SYMBOLS, type Scene } from './scene';
import { step } from './sketch';

const ARROW = { longest: 30, spacing: 44 };
/** Faces 1 and 2 are a shell's sides, and those from this one on are its edges. */
const FIRST_EDGE = 3;

interface Push {
  readonly position: Vector;
  readonly direction: Vector;
  readonly size: number;
}

function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function pushOn(model: Model, id: number, { face, values }: ShellPressure): Push {
  const corners = Array.from(cornerNodesOf(model, elementIndex(model, id)), (node) =>
    vectorAt(model.coordinates, node),
  );
  const normal = cross(subtract(corners[2], corners[0]), subtract(corners[3], corners[1]));
  const isEdge = face >= FIRST_EDGE;
  const loaded = isEdge ? [corners[face - FIRST_EDGE], corners[(face - 2) % 4]] : corners;
  const inward = isEdge
    ? cross(normal, subtract(loaded[1], loaded[0]))
    : scale(normal, face === 1 ? 1 : -1);
  return {
    position: meanVector(loaded),
    direction: scale(unit(inward), Math.sign(mean(values))),
    size: Math.abs(mean(values)),
  };
}

/** Those nearest to the camera come first, and each keeps the others at a distance on screen. */
function thinned(scene: Scene, pushes: readonly Push[]): Push[] {
  const { projection } = scene;
  const toward = towardCamera(projection);
  const kept = new Map<ScreenPoint, Push>();
  for (const push of pushes.toSorted((a, b) => dot(subtract(b.position, a.position), toward))) {
    const at = scene.at(push.position);
    const [x, y] = at;
    if (x < 0 || y < 0 || x > projection.width || y > projection.height) continue;
    const isApart = [...kept.keys()].every(([u, v]) => Math.hypot(u - x, v - y) >= ARROW.spacing);
    if (isApart) kept.set(at, push);
  }
  return [...kept.values()];
}

function drawPushes(
  scene: Scene,
  loads: readonly (readonly [id: number, load: ShellPressure])[],
  quantity: 'pressure' | 'lineLoad',
): void {
  const { model, sketch, units, projection } = scene;
  let [least, most] = [Infinity, 0];
  for (const [, { values }] of loads) {
    for (const value of values) {
      least = Math.min(least, Math.abs(value));
      most = Math.max(most, Math.abs(value));
    }
  }
  const stride = Math.ceil(loads.length / MOST_SYMBOLS);
  const pushes = loads
    .filter((_, k) => k % stride === 0)
    .map(([id, load]) => pushOn(model, id, load))
    .filter(({ size, position }) => size > 0 && scene.isDrawn(position));
  const tails = thinned(scene, pushes).map(({ position, direction, size }) => {
    const tip = scene.at(position);
    const [way, share] = scene.way(direction);
    const tail = step(tip, way, -ARROW.longest * share * Math.sqrt(size / most));
    if (share > 0.25) {
      sketch.line('load', tail, tip);
      sketch.arrowhead('load', tip, way, 5);
    } else sketch.endOnArrow('load', tip, dot(direction, towardCamera(projection)) > 0);
    return tail;
  });
  const highest = tails.sort((a, b) => a[1] - b[1]).at(0);
  if (!highest) return;
  const sizes = new Set([least, most].map((size) => units.bare(size, quantity, most)));
  const text = `${[...sizes].join(' to ')} ${units.unit(quantity)}`;
  sketch.label('load', text, highest, [0, -1]);
}

export function drawPressures(scene: Scene, pressures: Table<readonly ShellPressure[]>): void {
  const loads = [...pressures].flatMap(([id, own]) => own.map((load) => [id, load] as const));
  const onSides = loads.filter(([, { face }]) => face < FIRST_EDGE);
  const onEdges = loads.filter(([, { face }]) => face >= FIRST_EDGE);
  drawPushes(scene, onSides, 'pressure');
  drawPushes(scene, onEdges, 'lineLoad');
}
