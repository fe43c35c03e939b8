// The view that a deck's plot commands ask for.
import { unit } from '../../linalg/vector';
import { warning, type Diagnostic } from '../../model/diagnostics';
import type { Quantity } from '../../model/units';
import { FRAME_ITEMS, type FrameItemName } from '../../results/frame-items';
import type { SystemName } from '../../results/systems';
import { VIEW_ITEMS, type ViewItemName } from '../../results/view-items';
import type { DeckPlot, DeckReply } from '../../worker/deck-protocol';
import { sourceUnitsOf, type Design } from '../design';
import { heldPlane } from '../held-plane';
import { frameItemShown } from '../question';
import { canShow, itemShown } from '../sheet-look';
import { BAND_COUNTS, FIRST_VIEW, type ColourScale, type View } from '../view';
import { rangeFactor, SYSTEM_NUMBERS } from './view-commands';

type Display = DeckReply['display'];

const PARTIAL = warning('The viewport shows every element, not only those that are selected.');

/** An item that does not depend on the axes, in the axes that commands start with. A plane frame is faced. */
export function firstView({ model, resultFile, analysis = 'static' }: Design): Partial<View> {
  const isOfMotion = analysis !== 'static' || (resultFile && model.sections.size === 0);
  return {
    viewpoint: heldPlane(model)?.viewpoint,
    sheetView: {
      ...FIRST_VIEW.sheetView,
      item: isOfMotion ? 'U,SUM' : 'S,EQV',
      system: 'global',
      isThick: false,
    },
  };
}

function systemOf(number: DeckPlot['system']): SystemName | number {
  const names = Object.keys(SYSTEM_NUMBERS) as SystemName[];
  return names.find((name) => SYSTEM_NUMBERS[name] === number) ?? Number(number);
}

/** Undefined if the design's kind of view lacks the item. */
function withPlot(view: View, design: Design, plot: DeckPlot): View | undefined {
  const { layer, depth, isNodal, set: resultSet } = plot;
  if (design.kind === 'frame') {
    if (!Object.hasOwn(FRAME_ITEMS, plot.item)) return undefined;
    const frameLook = { ...view.frameLook, diagram: undefined, isDeflected: true };
    const asked = { ...view, resultSet, frameLook, frameItem: plot.item as FrameItemName };
    return frameItemShown(design, asked) === plot.item ? asked : undefined;
  }
  const item = plot.item as ViewItemName;
  if (!Object.hasOwn(VIEW_ITEMS, item) || !canShow(design, item)) return undefined;
  const system = systemOf(plot.system);
  return {
    ...view,
    resultSet,
    sheetView: { ...view.sheetView, item, layer, depth, isNodal, system },
  };
}

function quantityShown(design: Design, view: View): Quantity {
  if (design.kind === 'sheet') return VIEW_ITEMS[itemShown(design, view)].quantity;
  return FRAME_ITEMS[frameItemShown(design, view)].quantity;
}

function scaleOf(
  view: View,
  design: Design,
  contour: NonNullable<Display['contour']>,
): ColourScale {
  const { bands = view.scale.bands, range } = contour;
  const quantity = quantityShown(design, view);
  const factor = rangeFactor(quantity, sourceUnitsOf(design));
  const isSound = range && range[0] < range[1];
  return {
    ...view.scale,
    bands: Math.max(BAND_COUNTS.fewest, Math.min(BAND_COUNTS.most, bands)),
    range: isSound ? { low: factor * range[0], high: factor * range[1], quantity } : undefined,
  };
}

function withSettings(view: View, design: Design, display: Display): View {
  const { contour, isSolid, viewpoint, magnification: given } = display;
  const size = given !== undefined && { magnification: given === 'AUTO' ? undefined : given };
  const thickness = isSolid !== undefined && { isThick: isSolid, cut: undefined };
  return {
    ...view,
    ...(size && { frameLook: { ...view.frameLook, ...size, isDeflected: given !== 0 } }),
    ...((size || thickness) && { sheetView: { ...view.sheetView, ...size, ...thickness } }),
    ...(contour && { scale: scaleOf(view, design, contour) }),
    ...(viewpoint && { viewpoint: unit(viewpoint) }),
  };
}

/** With a remark for whatever the viewport does not show as it was asked. */
export function viewAfter(
  before: View,
  design: Design,
  display: Display,
): { view: View; remarks: Diagnostic[] } {
  const { plot } = display;
  const plotted = plot && plot.source !== 'lost' ? withPlot(before, design, plot) : undefined;
  const unknown = warning(
    `The viewport cannot draw ${plot?.item} of this result, and keeps its own item.`,
  );
  const remarks = [...(plot && !plotted ? [unknown] : []), ...(plot?.isPartial ? [PARTIAL] : [])];
  return { view: withSettings(plotted ?? before, design, display), remarks };
}
