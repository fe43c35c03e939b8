// How a frame is held.
import { elementsByNode } from '../../editing/parts';
import { memberSection, sectionIdOf } from '../../editing/sections';
import { GLOBAL_AXES } from '../../linalg/vector';
import { DOFS } from '../../model/model';
import { supportKindOf, type SupportKind } from '../../model/supports';
import { heldPlane, type HeldPlane } from '../../store/held-plane';
import type { ScreenPoint } from '../camera-store';
import type { Scene } from './scene';
import { DOWN, heading, step, type InkName } from './sketch';

export function drawGround(
  { sketch }: Scene,
  ink: InkName,
  at: ScreenPoint,
  away: ScreenPoint,
  half = 15,
): void {
  sketch.glyph(ink, at, away, [
    [0, -half],
    [0, half],
  ]);
  for (let aside = -half; aside < half; aside += 6) {
    sketch.glyph(ink, at, away, [
      [0, aside],
      [6, aside + 5],
    ]);
  }
}

/** A strut to the ground for each held movement, and a square for any held turn. */
export function drawHolds(scene: Scene, ink: InkName, id: number, dofs: readonly number[]): void {
  const at = scene.node(id);
  for (const dof of dofs.filter((held) => held < 3)) {
    const [direction, share] = scene.way((scene.model.nodeAxes.get(id) ?? GLOBAL_AXES)[dof]);
    if (share < 0.2) continue;
    const foot = step(at, direction, -26);
    scene.sketch.line(ink, at, foot);
    drawGround(scene, ink, foot, step([0, 0], direction, -1), 9);
  }
  if (dofs.some((dof) => dof >= 3)) {
    scene.sketch.glyph(ink, at, DOWN, [
      [8, 8],
      [8, -8],
      [-8, -8],
      [-8, 8],
      [8, 8],
    ]);
  }
}

function kindInPlane({ upright }: HeldPlane, held: readonly number[]): SupportKind | undefined {
  if (held.length === 3) return 'fixed';
  if (held.some((dof) => dof >= 3) || !held.includes(upright)) return undefined;
  return held.length === 2 ? 'pinned' : 'roller';
}

/** Across the first member that ends at the node, and as wide as that is deep. */
function drawWall(scene: Scene, id: number, users: ReturnType<typeof elementsByNode>): void {
  const { model } = scene;
  const at = scene.node(id);
  const member = users.get(id)?.find(({ nodeIds }) => nodeIds.length > 1);
  const other = member?.nodeIds.find((node) => node !== id) ?? id;
  const depth = member
    ? memberSection(model, sectionIdOf(model, member.attributes)).constants.TKZ
    : 0;
  const half = Math.min(150, 14 + Math.max(10, (depth * scene.projection.pixelsPerUnit) / 2));
  drawGround(scene, 'line', at, heading(scene.node(other), at)[0], half);
}

function drawPin(scene: Scene, at: ScreenPoint, rolls: boolean): void {
  const { sketch } = scene;
  sketch.glyph('joint', at, DOWN, [
    [0, 0],
    [18, 11],
    [18, -11],
    [0, 0],
  ]);
  if (rolls) for (const aside of [-6, 6]) sketch.circle('joint', [at[0] + aside, at[1] + 21], 3);
  drawGround(scene, 'line', step(at, DOWN, rolls ? 24 : 18), DOWN);
}

export function drawSupports(scene: Scene): void {
  const { model, sketch, units } = scene;
  const plane = heldPlane(model);
  const supports = [...model.supports].flatMap(([id, values]) => {
    const held = [...values.keys()].filter(
      (dof) => values[dof] !== null && !plane?.dofs.includes(dof),
    );
    return held.length > 0 ? { id, values, held } : [];
  });
  if (supports.length === 0) return;
  const users = elementsByNode(model);
  for (const { id, values, held } of scene.few(supports)) {
    const at = scene.node(id);
    const inSpace = model.nodeAxes.has(id) ? undefined : supportKindOf(model, id);
    const kind = plane ? kindInPlane(plane, held) : inSpace;
    if (kind === 'fixed') drawWall(scene, id, users);
    else if (kind === 'pinned' || kind === 'roller') drawPin(scene, at, kind === 'roller');
    else drawHolds(scene, 'line', id, held);
    const settled = values.flatMap((value, dof) =>
      value ? `${DOFS[dof]} ${units.text(value, dof < 3 ? 'length' : 'rotation')}` : [],
    );
    if (settled.length > 0) {
      sketch.label('line', settled.join(', '), step(at, DOWN, 30), DOWN);
    }
  }
}
