// How results are shown. This is saved with a project, but is no part of its history.
import type { Quantity, UnitSystem } from '../model/units';
import type { FrameItemName } from '../results/frame-items';
import type { SystemName } from '../results/systems';
import type { SheetLook } from '../worker/protocol';

export const PALETTE_NAMES = ['classic', 'viridis', 'diverging'] as const;
export const BAND_COUNTS = { fewest: 2, most: 64 };
export const MOST_EXAGGERATION = 1e4;

export interface ColourScale {
  readonly palette: (typeof PALETTE_NAMES)[number];
  readonly bands: number;
  readonly isSmooth: boolean;
  /** It holds for every item of its quantity. Others span their own values. */
  readonly range?: { readonly low: number; readonly high: number; readonly quantity: Quantity };
}

export interface View {
  readonly sheetView: Omit<SheetLook, 'system'> & { readonly system: SystemName };
  readonly frameItem: FrameItemName;
  /** From 0. */
  readonly frameMode: number;
  readonly showsMesh: boolean;
  readonly scale: ColourScale;
  readonly units: UnitSystem;
  /** The name of the kept result that stands beside the live one. */
  readonly comparing?: string;
}

export const FIRST_VIEW: View = {
  sheetView: { item: 'S,X', layer: 0, depth: 'TOP', system: 'layer', isThick: true },
  frameItem: 'S,X',
  frameMode: 0,
  showsMesh: false,
  scale: { palette: 'classic', bands: 9, isSmooth: false },
  units: 'metric',
};

export function viewOf({
  sheetView,
  frameItem,
  frameMode,
  showsMesh,
  scale,
  units,
  comparing,
}: View): View {
  return { sheetView, frameItem, frameMode, showsMesh, scale, units, comparing };
}
