import { Check, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { faceOf } from '../../geometry/face-mesh';
import { formatNumber } from '../../model/number-text';
import { FACES } from '../../results/depths';
import type { SheetSummary } from '../../results/sheet-summary';
import { setSheetView, useStore, useUnits, warningsOf, type Shown } from '../../store/store';
import { Fact, Section } from '../controls/Section';
import { CompareSection } from './CompareSection';
import { Headline } from './Headline';
import { LineSection } from './LineSection';
import { ProbeSection } from './ProbeSection';

interface SheetResultsProps {
  readonly shown: Shown;
  readonly summary: SheetSummary;
}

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

/** A share just over the limit must not read as 100 %. */
function percentText(share: number): string {
  const percent = 100 * share;
  return `${percent > 100 ? Math.ceil(percent).toLocaleString('en') : formatNumber(percent, 2)} %`;
}

function WorstPoint({ shown, summary }: SheetResultsProps): ReactNode {
  const units = useUnits();
  const { peakStress, limit, profile, checks } = summary;
  const { model, scope } = shown.design;
  const isFlat = checks.tightestRadius === Infinity;
  const { layer, face } = limit ?? summary;
  const element = limit ? model.elements.ids[faceOf(limit.corner)] : summary.element;
  const peak = units.text(Math.abs(peakStress), 'stress');
  const sense = peakStress < 0 ? 'compression' : 'tension';
  function show(): void {
    const stress = peakStress < 0 ? 'S,3' : 'S,1';
    setSheetView({
      item: limit ? 'LIMIT' : stress,
      layer: 0,
      depth: 'WORST',
      isNodal: false,
      cut: undefined,
    });
    useStore.setState({ selection: { element }, selectedProbe: -1 });
  }
  return (
    <Section
      title={scope ? `Worst point of ${scope} alone` : 'Worst point'}
      link={isFlat ? undefined : { label: 'Show', run: show }}
    >
      <Headline
        figure={limit ? percentText(limit.share) : peak}
        caption={limit ? 'of the limit' : `peak ${sense}`}
        share={limit?.share}
        warnings={warningsOf(shown)}
      />
      {limit && (
        <Fact label={limit.name}>
          {units.bare(limit.share * limit.allowed, limit.quantity)} of{' '}
          {units.text(limit.allowed, limit.quantity)}
        </Fact>
      )}
      {!isFlat && (
        <Fact label="Where">
          {FACES[face].label} {profile.layers.length > 1 ? `of layer ${layer}` : 'face'}, element{' '}
          {element}
        </Fact>
      )}
      {limit && (
        <Fact label="Peak stress">
          {peak} {sense}
        </Fact>
      )}
      <Fact label="Tightest radius">
        {isFlat ? 'flat' : units.text(checks.tightestRadius, 'length')}
      </Fact>
    </Section>
  );
}

function Checks({ shown, summary }: SheetResultsProps): ReactNode {
  const units = useUnits();
  const { spanRatio, radiusRatio, turn } = summary.checks;
  const isMeshGood = !warningsOf(shown).some(({ isAboutMesh }) => isAboutMesh);
  return (
    <Section title="Does the method suit this sheet?">
      <CheckRow label="Little stretch" passes={!summary.mustStretch}>
        {summary.mustStretch ? 'curves two ways' : 'by a rough test'}
      </CheckRow>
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

export function SheetResults(props: SheetResultsProps): ReactNode {
  const line = props.shown.readings?.line;
  return (
    <>
      <WorstPoint {...props} />
      <Checks {...props} />
      <ProbeSection {...props} />
      {line && <LineSection shown={props.shown} line={line} />}
      <CompareSection />
    </>
  );
}
