// Whether a sheet that is within its limit in bending stays so once it is stretched too.
import { warning, type Diagnostic } from '../model/diagnostics';
import type { LimitPeak } from './limit-share';
import type { Stretch } from './sheet-stretch';

type Peaks = Pick<Stretch, 'peakStress' | 'peakStrain' | 'passes'>;
type Share = Pick<LimitPeak, 'share' | 'quantity' | 'allowed'>;

/** The two peaks added, as if they met at the worst point. They seldom do, so this errs high. */
export function shareWithStretch({ share, quantity, allowed }: Share, stretch: Peaks): number {
  const added = quantity === 'stress' ? Math.abs(stretch.peakStress) : stretch.peakStrain;
  return share + added / allowed;
}

/** Within its limit in bending, and perhaps not with the stretch. */
export function isMarginal(limit?: Share, stretch?: Peaks): boolean {
  if (!limit || !stretch) return false;
  return limit.share <= 1 && shareWithStretch(limit, stretch) > 1;
}

/** A stretch that does not pass has a warning of its own. */
export function marginWarnings(limit?: Share, stretch?: Peaks): Diagnostic[] {
  if (!stretch?.passes || !isMarginal(limit, stretch)) return [];
  return [
    warning(
      'The stretch is small, but on top of the bending it may take the sheet past its limit. ' +
        'Ease the shape to leave room for it.',
    ),
  ];
}
