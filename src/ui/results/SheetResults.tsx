import { Check, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Diagnostic } from '../../model/diagnostics';
import { formatNumber, formatQuantity } from '../../model/number-text';
import type { SheetSummary } from '../../results/sheet-summary';
import { FACES } from '../../results/depths';
import { select, setSheetView } from '../../store/store';
import { Fact, Section } from '../controls/Section';
import { DepthChart } from './DepthChart';
import { Headline } from './Headline';

function CheckRow(props: { label: string; passes: boolean; children: ReactNode }): ReactNode {
  const { label, passes, children } = props;
  const Icon = passes ? Check : TriangleAlert;
  return (
    <div className="row check">
      <Icon
        size={14}
        strokeWidth={2.5}
        className={passes ? 'good' : 'warning'}
        role="img"
        aria-label={passes ? 'Yes' : 'No'}
      />
      {label}
      <span className="muted value">{children}</span>
    </div>
  );
}

export function SheetResults({
  summary,
  warnings,
}: {
  summary: SheetSummary;
  warnings: readonly Diagnostic[];
}): ReactNode {
  const { peakStress, peakStrain, layer, face, element, profile, checks } = summary;
  const { tightestRadius, spanRatio, radiusRatio, turn } = checks;
  const isFlat = tightestRadius === Infinity;
  const isMeshGood = !warnings.some(({ isAboutMesh }) => isAboutMesh);
  const isLayered = profile.length > 2;
  function show(): void {
    setSheetView({
      item: peakStress < 0 ? 'S,3' : 'S,1',
      layer: isLayered ? layer : 0,
      depth: face,
      isNodal: false,
    });
    select({ element });
  }
  return (
    <>
      <Section title="Worst point" link={isFlat ? undefined : { label: 'Show', run: show }}>
        <Headline
          figure={formatQuantity(Math.abs(peakStress), 'stress')}
          caption={peakStress < 0 ? 'peak compression' : 'peak tension'}
          warnings={warnings}
        />
        {!isFlat && (
          <Fact label="Where">
            {FACES[face].label} {isLayered ? `of layer ${layer}` : 'face'}, element {element}
          </Fact>
        )}
        <Fact label="Strain there">{formatQuantity(peakStrain, 'strain')}</Fact>
        <Fact label="Tightest radius">
          {isFlat ? 'flat' : formatQuantity(tightestRadius, 'length')}
        </Fact>
      </Section>
      <Section title="Does the method suit this sheet?">
        <CheckRow label="Slender" passes={spanRatio.passes}>
          √area / t = {formatNumber(spanRatio.value)}
        </CheckRow>
        <CheckRow label="Gently bent" passes={radiusRatio.passes}>
          radius / t = {formatNumber(radiusRatio.value)}
        </CheckRow>
        <CheckRow label="Good mesh" passes={isMeshGood}>
          {isMeshGood ? `${formatQuantity(turn.value, 'angle', 10)} an element` : 'see above'}
        </CheckRow>
        <p className="muted">
          This is bending stress alone. A shape that curves two ways at once also stretches the
          sheet, and that stress can be the larger.
        </p>
      </Section>
      {!isFlat && (
        <Section title="Through the thickness, at the worst point">
          <DepthChart summary={summary} />
        </Section>
      )}
    </>
  );
}
