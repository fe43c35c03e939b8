// What holds and loads a sheet.
import type { Vector } from '../../linalg/vector';
import { placeOfNode } from '../../model/lookup';
import type { Release } from '../../results/released-sheet';
import { isSolvedSheet } from '../../store/sheet-look';
import type { Answer } from '../../store/store';
import type { FrameLook } from '../../store/view';
import { drawLoads } from './load-marks';
import { drawPressures } from './pressure-marks';
import type { Scene } from './scene';
import { step } from './sketch';

function drawHeld(scene: Scene, positions: readonly Vector[]): void {
  for (const position of positions.filter((held) => scene.isDrawn(held))) {
    scene.sketch.arrowhead('held', scene.at(position), [0, -1], 6.5);
  }
}

/** The intended shape's outline, and the supports. */
function drawRelease(scene: Scene, { outline, supports }: Release): void {
  const { sketch } = scene;
  for (let end = 0; end < outline.length; end += 2) {
    sketch.line('intended', scene.at(outline[end]), scene.at(outline[end + 1]));
  }
  for (const { name, positions } of supports.filter((held) => held.positions.length > 0)) {
    drawHeld(scene, positions);
    const middle = scene.at(positions[positions.length >> 1]);
    sketch.label('held', name, step(middle, [0, 1], 10), [0, 1]);
  }
}

export function drawSheet(scene: Scene, shown: Answer, look: FrameLook): void {
  const { model } = scene;
  const { design, release } = shown;
  if (release) drawRelease(scene, release);
  if (!isSolvedSheet(design) || !look.showsLoads) return;
  drawHeld(
    scene,
    scene.few(model.supports.keys()).map((id) => placeOfNode(model, id)),
  );
  if (design.analysis !== 'vibration' || design.study?.isPrestressed) {
    drawPressures(scene, model.shellPressures);
    drawLoads(scene);
  }
}
