// How results are shown. This is saved with a project, but is no part of its history.
import type { Vector } from '../linalg/vector';
import type { Quantity, UnitSystem } from '../model/units';
import type { DiagramName } from '../results/diagrams';
import type { FrameItemName } from '../results/frame-items';
import type { MemberPlace } from '../results/frame-readings';
import type { SystemName } from '../results/systems';
import type { SheetLook } from '../worker/protocol';
import type { DrawerTab } from './drawer-tabs';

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

export interface FrameLook {
  readonly diagram?: DiagramName;
  readonly isDeflected: boolean;
  /** Of the deflection: 1 is true size. Chosen to suit when absent. */
  readonly magnification?: number;
  readonly showsLoads: boolean;
  readonly showsReactions?: boolean;
  readonly showsAxes?: boolean;
  readonly showsNumbers?: boolean;
}

export interface View {
  readonly sheetView: Omit<SheetLook, 'system'> & {
    /** A number is that of one of the model's local systems. */
    readonly system: SystemName | number;
  };
  readonly frameItem: FrameItemName;
  /** The mode, or the set of a result file, from 0. Past the last one, the last is shown. */
  readonly resultSet: number;
  readonly frameLook: FrameLook;
  /** The section whose stress is shown, on the beam that is explained. */
  readonly place?: MemberPlace;
  readonly showsMesh: boolean;
  readonly scale: ColourScale;
  readonly units: UnitSystem;
  /** The name of the kept result that stands beside the live one. */
  readonly comparing?: string;
  /** The direction from which the model is first seen; oblique when absent. */
  readonly viewpoint?: Vector;
  /** Closed when absent. */
  readonly drawer?: DrawerTab;
  /** The name of the table in the drawer. */
  readonly table?: string;
  readonly isPresenting?: boolean;
}

export const FRONT: Vector = [0, -1, 0];

export const FIRST_VIEW: View = {
  sheetView: { item: 'S,X', layer: 0, depth: 'TOP', system: 'layer', isThick: true },
  frameItem: 'S,X',
  resultSet: 0,
  frameLook: { isDeflected: true, showsLoads: true },
  showsMesh: false,
  scale: { palette: 'classic', bands: 9, isSmooth: false },
  units: 'metric',
};

/** A diagram stands on the frame at rest. */
export function withDiagram(look: FrameLook, diagram: DiagramName | undefined): FrameLook {
  return { ...look, diagram, isDeflected: diagram === undefined };
}

export function viewOf(state: View): View {
  const { sheetView, frameItem, resultSet, frameLook, place, showsMesh, scale, units } = state;
  const { comparing, viewpoint, drawer, table, isPresenting } = state;
  return {
    ...{ sheetView, frameItem, resultSet, frameLook, place, showsMesh, scale, units },
    ...{ comparing, viewpoint, drawer, table, isPresenting },
  };
}
