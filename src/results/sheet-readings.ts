// What the probes and the line read, from the field as a plot has left it.
import type { EensResult } from '../analysis/result';
import type { Vector } from '../linalg/vector';
import type { SheetPoint } from '../model/sheet-point';
import { fieldValueAt, type ContourView } from './contour-field';
import { depthProfile, type DepthProfile } from './depth-profile';
import type { Marker } from './plot';
import { pathDistances } from './sheet-path';
import { drawnPosition } from './sheet-solid';

interface ProbeReading extends Marker {
  /** Its number. */
  readonly element: number;
  readonly profile: DepthProfile;
}

/** For each point of the path. */
export interface LineReading {
  readonly distances: readonly number[];
  readonly values: readonly number[];
  readonly positions: readonly Vector[];
}

export interface Readings {
  readonly probes: readonly ProbeReading[];
  readonly line?: LineReading;
}

export interface ReadingRequest<View = ContourView> {
  readonly view: View;
  readonly lifts: readonly number[];
  readonly probes: readonly SheetPoint[];
  readonly path?: readonly SheetPoint[];
}

export function sheetReadings(
  result: EensResult,
  { view, lifts, probes, path }: ReadingRequest,
): Readings {
  return {
    probes: probes.map((point) => ({
      value: fieldValueAt(result, point),
      position: drawnPosition(result, lifts, point),
      element: result.model.elements.ids[point.element],
      profile: depthProfile(result, point, view),
    })),
    line: path && {
      distances: pathDistances(result.model, path),
      values: path.map((point) => fieldValueAt(result, point)),
      positions: path.map((point) => drawnPosition(result, lifts, point)),
    },
  };
}
