import type { EensResult } from '../analysis/result';
import type { SheetChecks } from '../analysis/sheet-checks';
import { atCorner } from '../elements/shell/corner-states';
import { faceOf } from '../geometry/face-mesh';
import { indexOfMax } from '../linalg/dense';
import { governing, largestMagnitude, severity } from '../linalg/tensor';
import { warning } from '../model/diagnostics';
import type { FaceName } from '../model/model';
import { cornerPoint, type SheetPoint } from '../model/sheet-point';
import { depthProfile, type DepthProfile } from './depth-profile';
import { faceNumbered, plyFaces } from './depths';
import { hasLimits } from './limit-rules';
import { limitPeak, type LimitPeak } from './limit-share';
import { peakOf } from './sheet-field';
import { MEASURES, type Measure } from './sheet-items';
import { TOLERABLE_STRETCH } from './sheet-stretch';
import { tensorInLayer } from './sheet-values';

export interface SheetSummary {
  readonly kind: 'sheet';
  /**
   * The principal stress of largest magnitude on any face of any layer, and where that is.
   * Where a tension is as large as a compression, it is the tension.
   */
  readonly peakStress: number;
  readonly peakStrain: number;
  /** The larger magnitude of that, and of the peak before any release. */
  readonly stressScale: number;
  readonly element: number;
  readonly layer: number;
  readonly face: FaceName;
  /** Absent for a flat sheet, and where some material has no limit. */
  readonly limit?: LimitPeak;
  /** Where the limit is nearest, or else at the peak stress. */
  readonly point: SheetPoint;
  readonly profile: DepthProfile;
  /** Of the limit in the bend itself, before any release. */
  readonly bendingShare?: number;
  readonly checks: SheetChecks;
  /** Whether it curves two ways enough for the stretch, which EENS leaves out, to matter. */
  readonly mustStretch: boolean;
}

const STRETCH_SAMPLES = 1000;
/** Gaussian curvature under this share of κ² may be the error of the fit. */
const DEVELOPABLE_SHARE = 0.01;

export const STRETCH_SUSPECTED = warning(
  'This shape curves two ways at once, so a flat sheet has to stretch to take it. That stress is ' +
    'not in these figures, and can be the larger.',
);

/**
 * A rough test, quick enough for a drag. A disc of radius a and Gaussian curvature K has a strain of K a² / 8 at its rim.
 * That is compared with the bending strain, for the disc that has the sheet's area.
 */
function mustStretch({ elements, corners, span, checks }: EensResult): boolean {
  const count = Math.min(STRETCH_SAMPLES, elements.length);
  let gaussian = 0;
  let squared = 0;
  for (let sample = 0; sample < count; sample++) {
    // These steps cannot fall in time with the rows of a grid.
    const place = Math.floor(elements.length * ((sample * Math.SQRT2) % 1));
    const [xx, yy, twist] = atCorner(corners.curvatures, 4 * elements[place] + (sample & 3));
    gaussian += Math.abs(xx * yy - (twist * twist) / 4) / count;
    squared += largestMagnitude(xx, yy, twist / 2) ** 2 / count;
  }
  const stretch = (gaussian * span * span) / (8 * Math.PI);
  const bending = 1 / (2 * checks.radiusRatio.value);
  return (
    bending > 0 && gaussian > DEVELOPABLE_SHARE * squared && stretch > TOLERABLE_STRETCH * bending
  );
}

/** It may overwrite the field. */
export function summariseSheet(result: EensResult): SheetSummary {
  const { corner } = peakOf(result, MEASURES.S);
  const laminate = result.laminates[result.partIndices[faceOf(corner)]];
  const isFlat = result.checks.tightestRadius === Infinity;
  const faces = plyFaces(laminate);
  const valueOn = (face: number, measure: Measure): number =>
    isFlat ? 0 : governing(tensorInLayer(result, corner, faces[face], measure));
  const worst = indexOfMax(faces.map((_, face) => severity(valueOn(face, MEASURES.S))));
  const limit = !isFlat && hasLimits(result) ? limitPeak(result) : undefined;
  const point = cornerPoint(limit?.corner ?? corner);
  return {
    kind: 'sheet',
    peakStress: valueOn(worst, MEASURES.S),
    peakStrain: valueOn(worst, MEASURES.EPEL),
    stressScale: Math.max(
      peakOf(result, MEASURES.S).value,
      peakOf(result.loaded?.intended ?? result, MEASURES.S).value,
    ),
    element: result.model.elements.ids[faceOf(corner)],
    ...faceNumbered(worst),
    limit,
    bendingShare: limit && limitPeak(result.loaded?.intended ?? result).share,
    point,
    profile: depthProfile(result, point),
    checks: result.checks,
    mustStretch: mustStretch(result.loaded?.intended ?? result),
  };
}
