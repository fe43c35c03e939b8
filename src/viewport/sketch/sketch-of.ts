import type { Parts } from '../../editing/parts';
import type { Answer } from '../../store/store';
import type { Projection } from '../camera-store';
import { frameSketch } from './frame-sketch';
import type { SketchView } from './scene';
import { sheetSketch } from './sheet-sketch';
import type { Sketch } from './sketch';

/** The symbols over a model, on screen and in an exported picture alike. */
export function sketchOf(
  shown: Answer,
  view: SketchView,
  projection: Projection,
  chosen?: Parts,
): Sketch {
  return shown.design.kind === 'frame'
    ? frameSketch(shown, view, projection, chosen)
    : sheetSketch(shown, view, projection);
}
