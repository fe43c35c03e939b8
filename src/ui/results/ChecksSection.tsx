import { Check, Ellipsis, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatNumber } from '../../model/number-text';
import type { Stretch } from '../../results/sheet-stretch';
import type { SheetSummary } from '../../results/sheet-summary';
import { isMarginal } from '../../results/stretch-share';
import { setSheetView, useStore, useUnits, warningsOf, type Shown } from '../../store/store';
import { Section } from '../controls/Section';

const MARKS = {
  true: { Icon: Check, tone: 'good', word: 'Yes' },
  false: { Icon: TriangleAlert, tone: 'warning', word: 'No' },
  undefined: { Icon: Ellipsis, tone: 'muted', word: 'Not known' },
};

function CheckRow(props: { label: string; passes?: boolean; children: ReactNode }): ReactNode {
  const { label, passes, children } = props;
  const { Icon, tone, word } = MARKS[`${passes}`];
  return (
    <div className="row check" role="group" aria-label={label}>
      <Icon size={14} strokeWidth={2.5} className={tone} role="img" aria-label={word} />
      {label}
      <span className="muted value">{children}</span>
    </div>
  );
}

function verdictOf(
  { bendingShare = 0, limit, checks }: SheetSummary,
  stretch: Stretch | undefined,
  isMeshGood: boolean,
): string {
  if (bendingShare > 1) return 'No: the bend takes the material past its limit.';
  if (isMarginal(limit, stretch)) return 'Perhaps not: the stretch may take it past its limit.';
  if (stretch?.passes === false) return 'Only by stretching, on top of the bending.';
  if (!checks.spanRatio.passes) return 'Not known: the sheet is too thick for this method.';
  if (!checks.radiusRatio.passes) return 'Not known: the bend is too tight for this method.';
  if (!isMeshGood) return 'Not known until the mesh is mended.';
  return stretch ? 'Yes, by bending alone.' : 'Not known without the stretch.';
}

export function ChecksSection({
  shown,
  summary,
}: {
  shown: Shown;
  summary: SheetSummary;
}): ReactNode {
  const units = useUnits();
  const check = useStore(({ stretchCheck }) =>
    stretchCheck?.model === shown.design.model ? stretchCheck : undefined,
  );
  const stretch = check?.stretch;
  const { bendingShare, stressScale, checks } = summary;
  const { spanRatio, radiusRatio, turn } = checks;
  const isMeshGood = !warningsOf(shown).some(({ isAboutMesh }) => isAboutMesh);
  const membrane = Math.abs(stretch?.peakStress ?? 0);
  const show = (): void => setSheetView({ item: 'STRETCH', cut: undefined });
  return (
    <Section
      title="Can a flat sheet take this shape?"
      link={stretch?.passes === false ? { label: 'Show', run: show } : undefined}
    >
      <p>{check ? verdictOf(summary, stretch, isMeshGood) : 'Checking the stretch…'}</p>
      <CheckRow label="Little stretch" passes={stretch?.passes}>
        {stretch && `adds ${units.text(membrane, 'stress', Math.max(membrane, stressScale) || 1)}`}
      </CheckRow>
      {bendingShare !== undefined && (
        <CheckRow label="Within its limit" passes={bendingShare <= 1}>
          in bending
        </CheckRow>
      )}
      <CheckRow label="Slender" passes={spanRatio.passes}>
        √area / t = {formatNumber(spanRatio.value)}
      </CheckRow>
      <CheckRow label="Gently bent" passes={radiusRatio.passes}>
        radius / t = {formatNumber(radiusRatio.value)}
      </CheckRow>
      <CheckRow label="Good mesh" passes={isMeshGood}>
        {isMeshGood ? `${units.text(turn.value, 'angle', 10)} an element` : 'see above'}
      </CheckRow>
    </Section>
  );
}
