import type { ReactNode } from 'react';
import type { Vector } from '../../linalg/vector';
import type { Diagnostic } from '../../model/diagnostics';
import type { Quantity } from '../../model/units';
import type { FrameItemName } from '../../results/frame-items';
import type { FrameSummary, Peak } from '../../results/frame-summary';
import { useStore, useUnits } from '../../store/store';
import { Fact, Section } from '../controls/Section';
import { FigureTable } from './FigureTable';
import { Headline } from './Headline';

function showLink(frameItem: FrameItemName, { element }: Peak): { label: string; run: () => void } {
  return { label: 'Show', run: () => useStore.setState({ frameItem, selection: { element } }) };
}

type Row = [name: string, vector: Vector];

function VectorTable({ quantity, rows }: { quantity: Quantity; rows: Row[] }): ReactNode {
  const units = useUnits();
  const largest = Math.max(...rows.flatMap(([, vector]) => vector.map(Math.abs)));
  const cellsOf = (vector: Vector): string[] =>
    vector.map((value) => units.bare(value, quantity, largest));
  return (
    <FigureTable
      headings={[units.unit(quantity), 'X', 'Y', 'Z']}
      rows={rows.map(([name, vector]) => ({ name, cells: cellsOf(vector) }))}
    />
  );
}

export function FrameResults({
  summary,
  warnings,
}: {
  summary: FrameSummary;
  warnings: readonly Diagnostic[];
}): ReactNode {
  const units = useUnits();
  const { deflection, tension, compression, reactions, totalReaction } = summary;
  const forces = reactions.map(({ node, force }): Row => [`Node ${node}`, force]);
  if (forces.length > 1) forces.push(['Total', totalReaction]);
  const isTensionWorse = tension.value >= -compression.value;
  const worst = isTensionWorse ? tension : compression;
  return (
    <>
      <Section title="Worst point" link={showLink(isTensionWorse ? 'SMAX' : 'SMIN', worst)}>
        <Headline
          figure={units.text(Math.abs(worst.value), 'stress')}
          caption={isTensionWorse ? 'tension' : 'compression'}
          warnings={warnings}
        />
        {worst.value !== 0 && <Fact label="Where">Element {worst.element}</Fact>}
        <Fact label="Peak tension">{units.text(tension.value, 'stress', worst.value)}</Fact>
        <Fact label="Peak compression">{units.text(compression.value, 'stress', worst.value)}</Fact>
        <p className="muted">
          Axial and bending stress, at its peak along each member. Buckling is an analysis of its
          own.
        </p>
      </Section>
      <Section title="Deflection" link={showLink('U,SUM', deflection)}>
        <Fact label="Largest deflection">
          {units.text(deflection.value, 'length', deflection.value, 4)}
        </Fact>
        {deflection.value > 0 && <Fact label="Where">Element {deflection.element}</Fact>}
      </Section>
      <Section title="Reactions">
        <VectorTable quantity="force" rows={forces} />
        <VectorTable
          quantity="moment"
          rows={reactions.map(({ node, moment }) => [`Node ${node}`, moment])}
        />
      </Section>
    </>
  );
}
