// The frame at rest: its lines and nodes, and what joins and weighs on them.
import { attachedValues } from '../../editing/attachments';
import { axesOf } from '../../elements/beam4/beam';
import { GLOBAL_AXES } from '../../linalg/vector';
import { attempt } from '../../model/attempt';
import { elementIndex, typeOf } from '../../model/lookup';
import { isLink } from '../../results/rods';
import type { ScreenPoint } from '../camera-store';
import { AROUND } from './label-layout';
import type { Scene } from './scene';
import { across, DOWN, heading, step } from './sketch';
import { drawGround } from './support-marks';

const AXIS_PIXELS = 34;

function zigzag({ sketch }: Scene, from: ScreenPoint, to: ScreenPoint): void {
  const [direction, pixels] = heading(from, to);
  const coil = Math.min(0.6 * pixels, 60);
  const turns = [0, 1, -1, 1, -1, 1, -1, 0].map((side, k): ScreenPoint => [
    (pixels - coil) / 2 + (coil * k) / 7,
    6 * side,
  ]);
  sketch.glyph('line', from, direction, [[0, 0], ...turns, [pixels, 0]]);
}

export function drawAttachments(scene: Scene): void {
  const { model, sketch, units } = scene;
  for (const [id, rates] of scene.few(attachedValues(model, 'spring'))) {
    const at = scene.node(id);
    GLOBAL_AXES.forEach((axis, dof) => {
      const [direction, share] = scene.way(axis);
      if (rates[dof] === 0) return;
      const away = share < 0.2 ? heading([0, 0], [-1, 1])[0] : step([0, 0], direction, -1);
      zigzag(scene, at, step(at, away, 48));
      drawGround(scene, 'line', step(at, away, 48), away, 9);
    });
    if (!rates.slice(3).some(Boolean)) continue;
    const spiral = Array.from({ length: 40 }, (_, k): ScreenPoint => [
      0.42 * k * Math.cos(k / 3),
      0.42 * k * Math.sin(k / 3),
    ]);
    sketch.glyph('line', at, DOWN, spiral);
  }
  for (const [id, [mass]] of scene.few(attachedValues(model, 'mass'))) {
    sketch.circle('load', scene.node(id), 9);
    sketch.label('load', units.text(mass, 'mass'), step(scene.node(id), [1, 0], 10), [1, 0]);
  }
}

export function drawMembers(scene: Scene): void {
  const { model, sketch } = scene;
  for (const element of scene.few(model.elements.ids.keys())) {
    const [from, to] = scene.ends(element);
    const { name } = typeOf(model, element);
    if (name === 'COMBIN14') zigzag(scene, from, to);
    else sketch.line(name === 'BEAM4' || isLink(model, element) ? 'rest' : 'line', from, to);
  }
  for (const id of scene.few(model.nodeIds)) sketch.circle('node', scene.node(id), 3.5);
  for (const [id, dofs] of scene.few(model.releases)) {
    const [from, to] = scene.ends(elementIndex(model, id));
    const [direction, pixels] = heading(from, to);
    const inset = Math.min(12, pixels / 4);
    if (dofs.some((dof) => dof < 6)) sketch.circle('joint', step(from, direction, inset), 4);
    if (dofs.some((dof) => dof >= 6)) sketch.circle('joint', step(to, direction, -inset), 4);
  }
}

export function drawAxes(scene: Scene): void {
  const { model, sketch } = scene;
  for (const element of scene.few(model.elements.ids.keys())) {
    if (typeOf(model, element).name !== 'BEAM4') continue;
    const [from, to] = scene.ends(element);
    const origin = step(from, heading(from, to)[0], 0.38 * heading(from, to)[1]);
    attempt(() => axesOf(model, element))?.forEach((axis, k) => {
      const [direction, share] = scene.way(axis);
      if (share < 0.2) return;
      const name = (['x', 'y', 'z'] as const)[k];
      const tip = step(origin, direction, AXIS_PIXELS * share);
      sketch.line(name, origin, tip);
      sketch.arrowhead(name, tip, direction, 5);
      sketch.label(name, name, tip, direction, across(direction));
    });
  }
}

/** An element's number is in brackets. */
export function drawNumbers(
  scene: Scene,
  nodes: Iterable<number>,
  elements: Iterable<number>,
): void {
  const { model, sketch } = scene;
  for (const id of scene.few(nodes)) {
    sketch.label('line', `${id}`, scene.node(id), ...AROUND.map((way) => step([0, 0], way, 1.6)));
  }
  for (const id of scene.few(elements)) {
    const [from, to] = scene.ends(elementIndex(model, id));
    const [direction, pixels] = heading(from, to);
    const aside = step([0, 0], across(direction), 2);
    if (pixels > 0) {
      sketch.label(
        'rest',
        `(${id})`,
        step(from, direction, 0.6 * pixels),
        aside,
        step([0, 0], aside, -1),
      );
    }
  }
}
