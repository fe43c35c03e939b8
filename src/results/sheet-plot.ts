import type { EensResult } from '../analysis/result';
import type { Extreme } from '../elements/shell/corner-field';
import { cornerPoint } from '../model/sheet-point';
import { writeContour, type ContourView } from './contour-field';
import { CONTOUR_ITEMS } from './contour-items';
import { straightStretches } from './depths';
import { RESOLUTION, type Marker, type Plot, type PlotBuffers } from './plot';
import { SheetDrawing, sheetLines, type SheetLines } from './sheet-drawing';
import { cutPlane, drawnPosition, liftsOf, liftVertices, type Thickness } from './sheet-solid';
import { sheetWalls } from './sheet-walls';

interface PlotOptions {
  /** When absent, the sheet is drawn as a surface through its nodes. */
  readonly thickness?: Thickness;
  /** These need not be made again for each plot of one mesh. */
  readonly drawing?: SheetDrawing;
  readonly lines?: SheetLines;
  /** The buffers of a plot that is no longer shown. */
  readonly spare?: readonly PlotBuffers[];
}

/** Leaves the view's values in the result's field. */
export function sheetPlot(result: EensResult, view: ContourView, options: PlotOptions = {}): Plot {
  const { drawing = new SheetDrawing(result), lines = sheetLines(result), thickness } = options;
  const item = CONTOUR_ITEMS[view.item];
  const magnitude = item.magnitude(result);

  function face(
    place: number,
    level: ContourView,
    lifts: readonly number[],
  ): Pick<Plot, keyof PlotBuffers | 'origin' | 'min' | 'max'> {
    const count = drawing.vertexCount;
    const spare = options.spare?.at(place);
    const buffers =
      spare?.values.length === count
        ? spare
        : { positions: new Float32Array(3 * count), values: new Float32Array(count) };
    const runs = writeContour(result, level);
    const origin = drawing.fill(result, buffers);
    if (thickness) liftVertices(result, lines, lifts, buffers.positions);
    const marker = ({ value, corner }: Extreme): Marker => ({
      value,
      position: drawnPosition(result, lifts, cornerPoint(corner)),
    });
    const [min, max] = ([-1, 1] as const).map((sign) => marker(result.field.extreme(runs, sign)));
    return { ...buffers, origin, min, max };
  }

  const exaggeration = thickness?.exaggeration ?? 0;
  const bottoms = result.laminates.map(({ plies }) => exaggeration * plies[0].bottom);
  const fromBelow: ContourView =
    view.depth === 'WORST' ? view : { ...view, layer: 0, depth: 'BOT' };
  const below = thickness && face(1, fromBelow, bottoms);
  const upper = face(0, view, liftsOf(result, view, exaggeration));
  const isUniform = upper.max.value - upper.min.value <= RESOLUTION * magnitude;
  const plot = { ...upper, lines, magnitude, isUniform, cap: item.cap?.(result) };
  if (!thickness || !below) return plot;

  const cut = thickness.cut && cutPlane(thickness.cut, upper.positions);
  const { walls, seams } = sheetWalls({
    result,
    view,
    sharesOf: straightStretches,
    readerAt: (level) => item.reader(result, { ...view, ...level }),
    lines,
    upper: upper.positions,
    exaggeration,
    cut,
  });
  let low = Math.min(upper.min.value, below.min.value);
  let high = Math.max(upper.max.value, below.max.value);
  for (const value of walls.values) {
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  const underside = { positions: below.positions, values: below.values };
  const range = high - low > RESOLUTION * magnitude ? ([low, high] as const) : undefined;
  return { ...plot, range, solid: { exaggeration, underside, walls, seams, cut } };
}
