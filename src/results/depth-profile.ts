// Stress and strain against depth, at one point of a sheet.
import type { EensResult } from '../analysis/result';
import type { Laminate } from '../elements/shell/laminate';
import { indexOfMax } from '../linalg/dense';
import { governing, principalAngle, severity, turnInPlane, type Tensor } from '../linalg/tensor';
import { ZERO, type Vector } from '../linalg/vector';
import { cornerWeights, type SheetPoint } from '../model/sheet-point';
import { interpolated, type ContourView } from './contour-field';
import { CONTOUR_ITEMS } from './contour-items';
import {
  plyFaces,
  stationAt,
  straightStretches,
  tensorMap,
  type Level,
  type Station,
} from './depths';
import { hasLimits } from './limit-rules';
import { largestShare, limitTests } from './limit-share';
import {
  COMPONENT_NAMES,
  MEASURES,
  SHEET_ITEMS,
  type Measure,
  type MeasureName,
} from './sheet-items';
import { mapped } from './sheet-values';
import { inputWithin, mapStation } from './station-inputs';

interface DepthSample {
  /** Above the nodes. */
  readonly height: number;
  readonly stress: number;
  readonly strain: number;
}

export interface LayerProfile {
  readonly material: number;
  /** From the bottom up; straight lines join them. */
  readonly samples: readonly DepthSample[];
  /** Of the layer's limit, on the worse of its faces. */
  readonly share?: number;
}

export interface DepthProfile {
  /** The component in view. When absent, the values are along the direction of the peak stress. */
  readonly component?: (typeof COMPONENT_NAMES)[number];
  /** Bottom first. None where the sheet is not evaluated. */
  readonly layers: readonly LayerProfile[];
  /** From a file: the samples are each layer's bottom, middle and top, and some may have no value. */
  readonly isRecorded?: boolean;
}

type LevelReader = (measure: MeasureName, level: Level) => number;

function alongPeak(
  laminate: Laminate,
  tensorAt: (station: Station, measure: Measure) => Tensor,
): LevelReader {
  const faces = plyFaces(laminate);
  const stresses = faces.map((face) => tensorAt(face, MEASURES.S));
  const worst = indexOfMax(stresses.map((stress) => severity(governing(stress))));
  const toPeak =
    principalAngle(stresses[worst]) + (governing(stresses[worst]) < 0 ? Math.PI / 2 : 0);
  const direction = faces[worst].ply.angle + toPeak;
  return (measure, level) => {
    const station = stationAt(laminate, level);
    const tensor = tensorAt(station, MEASURES[measure]);
    return turnInPlane(tensor, direction - station.ply.angle)[0];
  };
}

/** Without a view, or with one that shows no component, it is along the peak. */
export function depthProfile(
  result: EensResult,
  point: SheetPoint,
  view?: ContourView,
): DepthProfile {
  const { element } = point;
  const laminate = result.laminates[result.partIndices[element]] as Laminate | undefined;
  if (!laminate) return { layers: [] };
  const weights = cornerWeights(point);
  const isFlat = result.checks.tightestRadius === Infinity;
  const input = (station: Station): Vector =>
    isFlat ? ZERO : inputWithin(result, element, weights, station);
  const isTensor = view && view.item in SHEET_ITEMS && !isFlat;
  const component = isTensor
    ? COMPONENT_NAMES.find((name) => view.item.endsWith(`,${name}`))
    : undefined;
  const read: LevelReader =
    view && component
      ? (measure, level) =>
          interpolated(
            element,
            weights,
            CONTOUR_ITEMS[`${measure},${component}`].reader(result, { ...view, ...level }),
          )
      : alongPeak(laminate, (station, measure) =>
          mapped(tensorMap(laminate, mapStation(result, station), measure), input(station)),
        );

  const faces = plyFaces(laminate);
  const layers = laminate.plies.map((ply, k): LayerProfile => {
    const samples = straightStretches(laminate, ply).map((share) => {
      const level = { layer: k + 1, depth: { share } };
      const { height } = stationAt(laminate, level);
      return { height, stress: read('S', level), strain: read('EPEL', level) };
    });
    if (!hasLimits(result)) return { material: ply.material, samples };
    const tests = faces
      .slice(2 * k, 2 * k + 2)
      .flatMap((face) => limitTests(result, laminate, face));
    return { material: ply.material, samples, share: largestShare(tests, input) };
  });
  return { component, layers };
}
