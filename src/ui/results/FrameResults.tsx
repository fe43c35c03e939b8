import type { ReactNode } from 'react';
import type { Vector } from '../../linalg/vector';
import { formatNumber, formatQuantity } from '../../model/number-text';
import { inShownUnit } from '../../model/units';
import type { FrameItemName } from '../../results/frame-items';
import type { FrameSummary, Peak } from '../../results/frame-summary';
import { useStore } from '../../store/store';
import { Fact, Section } from '../controls/Section';
import { Headline } from './Headline';

function showLink(frameItem: FrameItemName, { element }: Peak): { label: string; run: () => void } {
  return { label: 'Show', run: () => useStore.setState({ frameItem, selection: { element } }) };
}

function Reactions({
  summary: { reactions, totalReaction },
}: {
  summary: FrameSummary;
}): ReactNode {
  const rows: [string, Vector][] = reactions.map(({ node, force }) => [`Node ${node}`, force]);
  if (rows.length > 1) rows.push(['Total', totalReaction]);
  const largest = inShownUnit(
    Math.max(...rows.flatMap(([, force]) => force.map(Math.abs))),
    'force',
  );
  return (
    <table className="figures">
      <thead>
        <tr>
          {['kN', 'X', 'Y', 'Z'].map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, force]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            {force.map((value, axis) => (
              <td key={axis}>{formatNumber(inShownUnit(value, 'force'), 3, largest)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function FrameResults({
  summary,
  warnings,
}: {
  summary: FrameSummary;
  warnings: ReactNode;
}): ReactNode {
  const { deflection, tension, compression } = summary;
  const isTensionWorse = tension.value >= -compression.value;
  const worst = isTensionWorse ? tension : compression;
  return (
    <>
      <Section title="Worst point" link={showLink(isTensionWorse ? 'SMAX' : 'SMIN', worst)}>
        <Headline
          figure={formatQuantity(Math.abs(worst.value), 'stress')}
          caption={isTensionWorse ? 'tension' : 'compression'}
        />
        <Fact label="Where">Element {worst.element}</Fact>
        <Fact label="Peak tension">{formatQuantity(tension.value, 'stress', worst.value)}</Fact>
        <Fact label="Peak compression">
          {formatQuantity(compression.value, 'stress', worst.value)}
        </Fact>
        <p className="muted">Axial and bending stress, under the loads shown and no self-weight.</p>
      </Section>
      {warnings}
      <Section title="Deflection" link={showLink('U,SUM', deflection)}>
        <Fact label="Largest deflection">{formatNumber(deflection.value, 4)} mm</Fact>
        <Fact label="Where">Element {deflection.element}</Fact>
      </Section>
      <Section title="Forces from the supports">
        <Reactions summary={summary} />
      </Section>
    </>
  );
}
