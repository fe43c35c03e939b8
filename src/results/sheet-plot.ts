import type { EensResult } from '../analysis/result';
import type { Extreme } from '../elements/shell/corner-field';
import { nodeAtCorner } from '../elements/shell/corner-states';
import { vectorAt } from '../linalg/vector';
import type { Marker, Plot, PlotBuffers, PlotLines } from './plot';
import { SheetDrawing, sheetLines } from './sheet-drawing';
import { peakOf, writeView } from './sheet-field';
import { SHEET_ITEMS, type Measure } from './sheet-items';
import type { SheetView } from './sheet-values';

/** Differences below this share of the peak are within the error of the curvature. */
const RESOLUTION = 0.005;

/** What need not be made again for each plot of one mesh. */
export interface Reusable {
  readonly drawing?: SheetDrawing;
  readonly lines?: PlotLines;
  /** The buffers of a plot that is no longer shown. */
  readonly spare?: PlotBuffers;
}

function cornerMarker({ model }: EensResult, { value, corner }: Extreme): Marker {
  return { value, position: vectorAt(model.coordinates, nodeAtCorner(model, corner)) };
}

/** The peak of a measure; for a flat sheet, whose values are all rounding, that of 0.01 % strain. */
function magnitudeOf(result: EensResult, measure: Measure): number {
  if (result.checks.tightestRadius < Infinity) return peakOf(result, measure).value;
  return 1e-4 * measure.fromStrain(result.laminates[0].plies[0]).get(0, 0);
}

export function sheetPlot(result: EensResult, view: SheetView, reusable: Reusable = {}): Plot {
  const { drawing = new SheetDrawing(result), lines = sheetLines(result), spare } = reusable;
  const count = drawing.vertexCount;
  const buffers =
    spare?.values.length === count
      ? spare
      : { positions: new Float32Array(3 * count), values: new Float32Array(count) };
  const magnitude = magnitudeOf(result, SHEET_ITEMS[view.item].measure);
  writeView(result, view);
  const runs = result.parts.flat();
  const min = cornerMarker(result, result.field.extreme(runs, -1));
  const max = cornerMarker(result, result.field.extreme(runs));
  const origin = drawing.fill(result, buffers);
  const isUniform = max.value - min.value <= RESOLUTION * magnitude;
  return { ...buffers, origin, lines, min, max, magnitude, isUniform };
}
