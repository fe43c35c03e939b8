import type { EensResult } from '../analysis/result';
import type { SheetChecks } from '../analysis/sheet-checks';
import { faceOf } from '../geometry/face-mesh';
import { principalValues } from '../linalg/tensor';
import { MEASURES } from './sheet-items';
import { cornerTensor, outerExtremes, outerMagnitude, type FaceName } from './sheet-values';

/** The worst point of a sheet: where the principal stress on an outer face is largest. */
export interface SheetSummary {
  readonly kind: 'sheet';
  readonly peakStress: number;
  readonly element: number;
  /** The face that is in tension there. */
  readonly face: FaceName;
  readonly thickness: number;
  readonly peakStrain: number;
  readonly checks: SheetChecks;
}

export function summariseSheet(result: EensResult): SheetSummary {
  const { value, corner } = outerExtremes(result, MEASURES.S).max;
  const [tension, , compression] = principalValues(cornerTensor(result, corner, MEASURES.S, 'TOP'));
  const isFlat = result.checks.tightestRadius === Infinity;
  return {
    kind: 'sheet',
    peakStress: isFlat ? 0 : value,
    element: result.model.elements.ids[faceOf(corner)],
    face: tension >= -compression ? 'TOP' : 'BOT',
    thickness: result.plates[faceOf(corner)].thickness,
    peakStrain: isFlat ? 0 : outerMagnitude(result, corner, MEASURES.EPEL),
    checks: result.checks,
  };
}
