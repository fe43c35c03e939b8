import type { EensResult } from '../analysis/result';
import type { SheetChecks } from '../analysis/sheet-checks';
import { atCorner } from '../elements/shell/corner-states';
import { faceOf } from '../geometry/face-mesh';
import { indexOfMax } from '../linalg/dense';
import { mohrRadius, turnInPlane, type Tensor } from '../linalg/tensor';
import type { FaceName } from '../model/model';
import { plyFaces, tensorMap } from './depths';
import { peakOf } from './sheet-field';
import { MEASURES, type Measure } from './sheet-items';
import { mapped } from './sheet-values';

/** The worst point of a sheet: where a principal stress on the face of some layer is largest. */
export interface SheetSummary {
  readonly kind: 'sheet';
  /** Negative if it is a compression. Where a tension is as large, it is the tension. */
  readonly peakStress: number;
  readonly peakStrain: number;
  readonly element: number;
  readonly layer: number;
  readonly face: FaceName;
  /** The stress there in the direction of that peak, on the bottom and top of each layer in turn. */
  readonly profile: readonly { readonly height: number; readonly stress: number }[];
  readonly checks: SheetChecks;
}

/** Lets a tension win over a compression of the same size, whatever their rounding. */
const TENSION_BIAS = 1 + 1e-4;

function weight(value: number): number {
  return value > 0 ? TENSION_BIAS * value : -value;
}

/** The principal value in the plane that has the larger magnitude, with its sign. */
function governing([xx, yy, , xy]: Tensor): number {
  const [high, low] = [1, -1].map((sign) => (xx + yy) / 2 + sign * mohrRadius(xx, yy, xy));
  return weight(high) >= weight(low) ? high : low;
}

/** Radians from x to the direction of that value. */
function governingAngle(tensor: Tensor): number {
  const [xx, yy, , xy] = tensor;
  const toHigher = Math.atan2(2 * xy, xx - yy) / 2;
  return governing(tensor) >= 0 ? toHigher : toHigher + Math.PI / 2;
}

export function summariseSheet(result: EensResult): SheetSummary {
  const { corner } = peakOf(result, MEASURES.S);
  const laminate = result.laminates[result.partIndices[faceOf(corner)]];
  const curvature = atCorner(result.corners.curvatures, corner);
  const isFlat = result.checks.tightestRadius === Infinity;
  const faces = plyFaces(laminate);
  const tensorOn = (face: number, measure: Measure): Tensor =>
    mapped(tensorMap(laminate, faces[face], measure), curvature);
  const valueOn = (face: number, measure: Measure): number =>
    isFlat ? 0 : governing(tensorOn(face, measure));
  const worst = indexOfMax(faces.map((_, face) => weight(valueOn(face, MEASURES.S))));
  const direction = faces[worst].ply.angle + governingAngle(tensorOn(worst, MEASURES.S));
  const profile = faces.map(({ ply, height }, face) => ({
    height,
    stress: turnInPlane(tensorOn(face, MEASURES.S), direction - ply.angle)[0],
  }));
  return {
    kind: 'sheet',
    peakStress: valueOn(worst, MEASURES.S),
    peakStrain: valueOn(worst, MEASURES.EPEL),
    element: result.model.elements.ids[faceOf(corner)],
    layer: 1 + (worst >> 1),
    face: worst % 2 === 1 ? 'TOP' : 'BOT',
    profile,
    checks: result.checks,
  };
}
