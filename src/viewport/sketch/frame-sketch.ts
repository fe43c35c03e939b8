import { existingParts, type Parts } from '../../editing/parts';
import { boundingDiagonal } from '../../linalg/vector';
import { elementIndex } from '../../model/lookup';
import { DOFS } from '../../model/model';
import type { Answer } from '../../store/store';
import type { FrameLook } from '../../store/view';
import { drawDiagram } from './diagram-marks';
import { drawLoads, drawReactions } from './load-marks';
import type { Scene } from './scene';
import { across, heading, step } from './sketch';
import { drawAttachments, drawAxes, drawMembers, drawNumbers } from './structure-marks';
import { drawHolds, drawSupports } from './support-marks';

function drawChoice(scene: Scene, { nodes, elements }: Parts, { section }: Answer): void {
  const { model, sketch } = scene;
  for (const id of scene.few(elements)) {
    for (const ink of ['halo', 'chosen'] as const) {
      sketch.line(ink, ...scene.ends(elementIndex(model, id)));
    }
  }
  for (const id of scene.few(nodes)) sketch.circle('dot', scene.node(id), 6.5);
  if (nodes.length + elements.length <= 12) drawNumbers(scene, nodes, elements);
  if (!section) return;
  const [along] = heading(...scene.ends(elementIndex(model, section.element)));
  const [one, other] = [-22, 22].map((reach) =>
    step(scene.at(section.position), across(along), reach),
  );
  sketch.line('halo', one, other);
  sketch.line('z', one, other);
}

function drawRemedy(scene: Scene, { summary }: Answer): void {
  const holds = (summary.kind === 'unsolved' && summary.remedy) || [];
  for (const node of new Set(holds.map((hold) => hold.node))) {
    const dofs = holds.filter((hold) => hold.node === node).map(({ dof }) => dof);
    drawHolds(scene, 'advice', node, dofs);
    scene.sketch.label(
      'advice',
      `Hold ${dofs.map((dof) => DOFS[dof]).join(', ')}`,
      step(scene.node(node), [0, 1], 34),
      [0, 1],
    );
  }
}

/** What matters most is drawn first, since an earlier label keeps its place. */
export function drawFrame(scene: Scene, shown: Answer, look: FrameLook, chosen?: Parts): void {
  const { model } = scene;
  const { summary, diagram, question } = shown;
  const { showsLoads, showsReactions, showsAxes, showsNumbers } = look;
  if (diagram) drawDiagram(scene, diagram);
  drawMembers(scene);
  drawSupports(scene);
  drawAttachments(scene);
  drawRemedy(scene, shown);
  const isLoaded =
    question.kind === 'frame' &&
    (['static', 'buckling'].includes(question.analysis) || question.study.isPrestressed);
  if (showsLoads && isLoaded) drawLoads(scene);
  if (showsReactions && summary.kind === 'frame') {
    drawReactions(scene, summary.reactions, boundingDiagonal(model.coordinates));
  }
  if (chosen) drawChoice(scene, existingParts(model, chosen), shown);
  if (showsNumbers) drawNumbers(scene, model.nodeIds, model.elements.ids);
  if (showsAxes) drawAxes(scene);
}
