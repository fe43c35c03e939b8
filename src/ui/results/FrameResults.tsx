import type { ReactNode } from 'react';
import { boundingDiagonal } from '../../linalg/vector';
import { DIAGRAMS, type Diagram } from '../../results/diagrams';
import type { FrameItemName } from '../../results/frame-items';
import type { FrameSummary, Peak } from '../../results/frame-summary';
import { setFrameLook, useStore, useUnits, warningsOf, type Shown } from '../../store/store';
import { Fact, Section } from '../controls/Section';
import { Headline } from './Headline';
import { Reactions } from './Reactions';
import { SectionStress } from './SectionStress';

function showLink(frameItem: FrameItemName, { element }: Peak): { label: string; run: () => void } {
  return { label: 'Show', run: () => useStore.setState({ frameItem, selection: { element } }) };
}

const READINGS = {
  axial: 'Tension is positive and red, and compression blue.',
  shear: 'Both shear forces are drawn, each in its own plane.',
  torsion: 'Positive about the member’s x, on the face that looks toward J.',
  moment: 'Both moments are drawn, each on the side that is in tension.',
};

function DiagramPeak({ diagram: { name, largest, curves } }: { diagram: Diagram }): ReactNode {
  const units = useUnits();
  return (
    <Section title={DIAGRAMS[name].name}>
      <Fact label="Largest of all">
        {curves.length > 0 ? units.text(largest, DIAGRAMS[name].quantity, largest, 4) : 'none'}
      </Fact>
      {curves.length > 0 && <Fact label="In">Element {curves[0].element}</Fact>}
      <p className="muted">{READINGS[name]}</p>
    </Section>
  );
}

export default function FrameResults({
  shown,
  summary,
}: {
  shown: Shown;
  summary: FrameSummary;
}): ReactNode {
  const units = useUnits();
  const { deflection, tension, compression, torsion } = summary;
  const isDrawn = useStore((state) => state.frameLook.showsReactions);
  const isTensionWorse = tension.value >= -compression.value * (1 - 1e-9);
  const worst = isTensionWorse ? tension : compression;
  const scale = Math.max(Math.abs(worst.value), torsion.value, 1e-3);
  return (
    <>
      <Section title="Worst point" link={showLink(isTensionWorse ? 'SMAX' : 'SMIN', worst)}>
        <Headline
          figure={units.text(Math.abs(worst.value), 'stress', scale)}
          caption={isTensionWorse ? 'tension' : 'compression'}
          warnings={warningsOf(shown)}
        />
        {worst.value !== 0 && <Fact label="Where">Element {worst.element}</Fact>}
        <Fact label="Peak tension">{units.text(tension.value, 'stress', scale)}</Fact>
        <Fact label="Peak compression">{units.text(compression.value, 'stress', scale)}</Fact>
        {torsion.value > 1e-4 * scale && (
          <Fact label="Peak shear from torsion">{units.text(torsion.value, 'stress', scale)}</Fact>
        )}
        <p className="muted">
          Axial and bending stress, at its peak along each member. Buckling is an analysis of its
          own.
        </p>
      </Section>
      {shown.diagram && <DiagramPeak diagram={shown.diagram} />}
      {shown.section && <SectionStress reading={shown.section} scale={scale} />}
      <Section title="Deflection" link={showLink('U,SUM', deflection)}>
        <Fact label="Largest deflection">
          {units.text(deflection.value, 'length', deflection.value, 4)}
        </Fact>
        {deflection.value > 0 && <Fact label="Where">Element {deflection.element}</Fact>}
      </Section>
      <Reactions
        supported={summary}
        size={boundingDiagonal(shown.design.model.coordinates)}
        link={{
          label: isDrawn ? 'Hide them' : 'Draw them',
          run: () => setFrameLook({ showsReactions: !isDrawn }),
        }}
      />
    </>
  );
}
