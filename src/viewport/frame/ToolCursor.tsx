import type { ReactNode } from 'react';
import { length, subtract } from '../../linalg/vector';
import { indexById, placeOfNode } from '../../model/lookup';
import { designOf, useStore, type Answer } from '../../store/store';
import { useCamera, type ScreenPoint } from '../camera-store';
import { aimAt, selects } from './frame-gestures';
import { drawGrid, gridStepOf, planeInUse } from './grid';
import { emptyScene } from '../sketch/scene';
import { step } from '../sketch/sketch';
import { SketchLayer } from '../sketch/SketchLayer';

interface ToolCursorProps {
  readonly answer: Answer;
  readonly at?: ScreenPoint;
  /** The number of the node that is being dragged. */
  readonly dragged?: number;
}

/** The grid, the point that a click would take, and the member that it would draw. */
export function ToolCursor({ answer, at, dragged }: ToolCursorProps): ReactNode {
  const state = useStore();
  const projection = useCamera((camera) => camera.projection);
  if (!projection) return null;
  const { model } = designOf(state);
  const scene = emptyScene(answer, state, projection);
  const { sketch, units } = scene;
  const held =
    dragged !== undefined && indexById(model.nodeIds).has(dragged)
      ? placeOfNode(model, dragged)
      : undefined;
  const isDrawing = state.frameTool === 'draw';
  if (isDrawing || held) {
    drawGrid(
      scene,
      planeInUse(state.workPlane, projection, held ?? state.drawStart),
      gridStepOf(state, projection),
    );
  }
  const spot = at && !selects(state) ? aimAt(state, answer.plot, projection, at) : undefined;
  const position =
    held ?? (isDrawing || spot?.place || spot?.node !== undefined ? spot?.position : undefined);
  if (state.drawStart) sketch.circle('dot', scene.at(state.drawStart), 5);
  if (position) {
    const point = scene.at(position);
    const place = `${position.map((value) => units.exact(value, 'length')).join(', ')} ${units.unit('length')}`;
    const reach =
      state.drawStart &&
      ` · ${units.text(length(subtract(position, state.drawStart)), 'length')} long`;
    sketch.circle('dot', point, 5);
    if (state.drawStart) sketch.line('z', scene.at(state.drawStart), point);
    if (isDrawing || held) {
      sketch.label('z', place + (reach ?? ''), step(point, [1, -1], 8));
    }
  }
  return <SketchLayer sketch={sketch} className="tool-cursor" />;
}
