import type { Parts } from '../../editing/parts';
import type { Answer } from '../../store/store';
import { PRESENTED_ZOOM, type Projection } from '../camera-store';
import { pinsOf, tagOf } from '../pins';
import type { ShownItem } from '../shown-item';
import { drawFrame } from './frame-sketch';
import { emptyScene, type SketchView } from './scene';
import { drawSheet } from './sheet-sketch';
import type { Sketch } from './sketch';

/** The symbols over a model, on screen and in an exported picture alike. */
export function sketchOf(
  shown: Answer,
  item: ShownItem,
  view: SketchView,
  projection: Projection,
  chosen?: Parts,
): Sketch {
  const zoom = view.isPresenting ? PRESENTED_ZOOM : 1;
  const tags = pinsOf(shown, item, projection).map((pin) => tagOf(pin, zoom));
  const scene = emptyScene(shown, view, projection, tags);
  if (shown.design.kind === 'frame') drawFrame(scene, shown, view.frameLook, chosen);
  else drawSheet(scene, shown, view.frameLook);
  return scene.sketch;
}
