// Forces, moments, loads along members, temperatures, gravity and reactions.
import { intensityAt, LOAD_DIRECTIONS, loadsOn, type MemberLoad } from '../../editing/member-loads';
import { isWarmed, warmingOf } from '../../editing/temperatures';
import { axesOf } from '../../elements/beam4/beam';
import { pushOf } from '../../elements/beam4/span-loads';
import {
  dot,
  GLOBAL_AXES,
  length,
  scale,
  toGlobal,
  unit,
  vectorAt,
  type Vector,
} from '../../linalg/vector';
import { attempt } from '../../model/attempt';
import { elementIndex, typeOf } from '../../model/lookup';
import type { Reaction } from '../../results/frame-summary';
import { towardCamera, type ScreenPoint } from '../camera-store';
import type { Scene } from './scene';
import { across, heading, polyline, step, type InkName } from './sketch';

const ARROW_PIXELS = 52;
const LINE_LOAD = { gap: 14, tallest: 30, spacing: 26 };
/** A direction of which less than this share shows is pointing at the camera, or away. */
const END_ON = 0.25;

function reversed(direction: ScreenPoint): ScreenPoint {
  return step([0, 0], direction, -1);
}

function drawForce(scene: Scene, ink: InkName, at: ScreenPoint, force: Vector, gap: number): void {
  const { sketch, units, projection } = scene;
  const text = units.text(length(force), 'force');
  const [direction, share] = scene.way(unit(force));
  if (share < END_ON) {
    const isToward = dot(force, towardCamera(projection)) > 0;
    return sketch.label(ink, `${isToward ? '⊙' : '⊗'} ${text}`, at);
  }
  const tail = step(at, direction, -gap - ARROW_PIXELS * share);
  sketch.line(ink, tail, step(at, direction, -gap));
  sketch.arrowhead(ink, step(at, direction, -gap), direction, 9);
  sketch.label(ink, text, tail, reversed(direction), across(direction));
}

/** A curved arrow where its axis faces the camera, and else one with two heads along that axis. */
function drawMoment(scene: Scene, ink: InkName, at: ScreenPoint, moment: Vector): void {
  const { sketch, units, projection } = scene;
  const text = units.text(length(moment), 'moment');
  const facing = dot(unit(moment), towardCamera(projection));
  if (Math.abs(facing) < 0.7) {
    const [direction] = scene.way(unit(moment));
    const tip = step(at, direction, ARROW_PIXELS);
    sketch.line(ink, at, tip);
    for (const back of [0, -8]) sketch.arrowhead(ink, step(tip, direction, back), direction);
    return sketch.label(ink, text, tip, direction);
  }
  const arc = Array.from({ length: 19 }, (_, k): ScreenPoint => {
    const angle = -Math.PI / 2 + Math.sign(facing) * (k / 9 - 1) * 2;
    return [at[0] + 30 * Math.cos(angle), at[1] - 30 * Math.sin(angle)];
  });
  // There and back, so that the ink's fill has nothing to fill.
  sketch.path(ink, polyline([...arc, ...arc.toReversed()]));
  sketch.arrowhead(ink, arc[18], heading(arc[17], arc[18])[0]);
  sketch.label(ink, text, step(at, [1, 1], 24), [1, 1]);
}

function drawLineLoad(
  scene: Scene,
  ends: ScreenPoint[],
  push: Vector,
  load: MemberLoad,
  largest: number,
): void {
  const { sketch, units } = scene;
  const { from, to = from, atStart, atEnd } = load;
  const [along, pixels] = heading(ends[0], ends[1]);
  const [shown, share] = scene.way(push);
  const isAxial = Math.abs(along[0] * shown[1] - along[1] * shown[0]) < 0.2;
  const count = Math.max(1, Math.round(((to - from) * pixels) / LINE_LOAD.spacing));
  const tails = Array.from({ length: count + 1 }, (_, k) => {
    const place = from + ((to - from) * k) / count;
    const value = intensityAt(load, place);
    const direction = value < 0 || (value === 0 && atStart + atEnd < 0) ? reversed(shown) : shown;
    const onAxis = step(ends[0], along, place * pixels);
    const tip = isAxial
      ? step(onAxis, across(along), -LINE_LOAD.gap - 6)
      : step(onAxis, direction, -LINE_LOAD.gap);
    const tall =
      (isAxial ? 0.6 : 1) * share * LINE_LOAD.tallest * Math.sqrt(Math.abs(value) / largest);
    const tail = step(tip, direction, -tall);
    sketch.line('load', tail, tip);
    if (tall > 6) sketch.arrowhead('load', tip, direction, 5);
    return tail;
  });
  if (!isAxial) sketch.line('line', ...tails);
  const sizes = [
    ...new Set([atStart, atEnd].map((value) => units.bare(Math.abs(value), 'lineLoad'))),
  ];
  const side = isAxial ? reversed(across(along)) : atStart + atEnd < 0 ? shown : reversed(shown);
  sketch.label('load', `${sizes.join(' to ')} ${units.unit('lineLoad')}`, tails[count >> 1], side);
}

function drawMemberLoads(scene: Scene): void {
  const { model } = scene;
  const loaded = scene
    .few(model.pressures.keys())
    .map((id) => ({ element: elementIndex(model, id), loads: loadsOn(model, id) }));
  const spread = loaded.flatMap(({ loads }) => loads.filter(({ to }) => to !== undefined));
  const largest = spread.reduce(
    (most, { atStart, atEnd }) => Math.max(most, Math.abs(atStart), Math.abs(atEnd)),
    0,
  );
  for (const { element, loads } of loaded) {
    const ends = scene.ends(element);
    const axes = axesOf(model, element);
    for (const load of loads.filter(({ atStart, atEnd }) => atStart !== 0 || atEnd !== 0)) {
      const { face, sign } = LOAD_DIRECTIONS[load.direction];
      const push = scale(toGlobal(axes, pushOf(face, axes)), sign);
      const [along, pixels] = heading(...ends);
      if (load.to !== undefined) drawLineLoad(scene, ends, push, load, largest);
      else {
        drawForce(
          scene,
          'load',
          step(ends[0], along, load.from * pixels),
          scale(push, load.atStart),
          8,
        );
      }
    }
  }
}

function drawTemperatures(scene: Scene): void {
  const { model, sketch, units } = scene;
  for (const id of scene.few(model.elementTemperatures.keys())) {
    const element = elementIndex(model, id);
    if (typeOf(model, element).name !== 'BEAM4') continue;
    const warming = warmingOf(model, id);
    if (!isWarmed(warming)) continue;
    const [from, to] = scene.ends(element);
    const [along, pixels] = heading(from, to);
    const bulb = step(step(from, along, 0.7 * pixels), across(along), 32);
    sketch.circle('advice', bulb, 3.5);
    sketch.line('advice', step(bulb, [0, -1], 3), step(bulb, [0, -1], 15));
    const parts = Object.entries({
      '': warming.rise,
      'Δy ': warming.acrossY,
      'Δz ': warming.acrossZ,
    });
    const text = parts
      .flatMap(([name, value]) => (value === 0 ? [] : name + units.text(value, 'warming')))
      .join(', ');
    sketch.label('advice', text, step(bulb, [1, 0], 4), [1, 0]);
  }
}

/** What acts on the whole model stands beside it. */
function drawSurroundings(scene: Scene): void {
  const { model, sketch, units, projection } = scene;
  const { acceleration, uniformTemperature, referenceTemperature } = model.environment;
  const corner: ScreenPoint = [projection.width - 110, 120];
  if (length(acceleration) > 0) {
    const [direction, share] = scene.way(scale(unit(acceleration), -1));
    const tip = step(corner, direction, 18 * share);
    sketch.line('load', step(corner, direction, -18 * share), tip);
    sketch.arrowhead('load', tip, direction);
    sketch.label(
      'load',
      units.text(length(acceleration), 'acceleration'),
      step(corner, [-1, 0], 10),
      [-1, 0],
    );
  }
  const rise = (uniformTemperature ?? referenceTemperature) - referenceTemperature;
  if (rise === 0) return;
  const text = `All warmed by ${units.text(rise, 'warming')}`;
  sketch.label('advice', text, step(corner, [1, 2], 20), [-1, 0]);
}

function drawNodeLoads(scene: Scene): void {
  for (const [id, values] of scene.few(scene.model.forces)) {
    const axes = scene.model.nodeAxes.get(id) ?? GLOBAL_AXES;
    const [force, moment] = [0, 1].map((k) =>
      toGlobal(
        axes,
        vectorAt(
          values.map((value) => value ?? 0),
          k,
        ),
      ),
    );
    if (length(force) > 0) drawForce(scene, 'load', scene.node(id), force, 8);
    if (length(moment) > 0) drawMoment(scene, 'load', scene.node(id), moment);
  }
}

export function drawLoads(scene: Scene): void {
  drawNodeLoads(scene);
  // A load that does not fit its member cannot be drawn, and the answer says so.
  attempt(() => drawMemberLoads(scene));
  attempt(() => drawTemperatures(scene));
  drawSurroundings(scene);
}

export function drawReactions(scene: Scene, reactions: readonly Reaction[], size: number): void {
  const largest = reactions.reduce(
    (most, { force, moment }) => Math.max(most, length(force), length(moment) / size),
    0,
  );
  for (const { node, force, moment } of scene.few(reactions)) {
    for (const axis of GLOBAL_AXES) {
      const part = dot(axis, force);
      if (Math.abs(part) > 1e-6 * largest) {
        drawForce(scene, 'reaction', scene.node(node), scale(axis, part), 36);
      }
    }
    if (length(moment) / size > 1e-6 * largest) {
      drawMoment(scene, 'reaction', scene.node(node), moment);
    }
  }
}
