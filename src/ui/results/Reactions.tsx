import type { ReactNode } from 'react';
import { length } from '../../linalg/vector';
import type { Supported } from '../../results/frame-summary';
import { useStore, useUnits } from '../../store/store';
import { Fact, Section } from '../controls/Section';
import { VectorTable, type VectorRow } from '../controls/VectorTable';

/** More than these are in the table of reactions. */
const MOST_REACTIONS = 12;
/** Of the largest reaction times the model's size. A file's moments are no better than this. */
const ROUNDING = 1e-5;

interface ReactionsProps {
  readonly supported: Supported;
  /** Of the model. */
  readonly size: number;
  readonly link?: { readonly label: string; readonly run: () => void };
}

export function Reactions({ supported, size, link }: ReactionsProps): ReactNode {
  const units = useUnits();
  const { reactions, totalReaction, totalLoad, totalMass } = supported;
  if (reactions.length === 0 && !totalLoad) return null;
  const loads: VectorRow[] = totalLoad ? [['All loads', totalLoad]] : [];
  const listed = reactions.length <= MOST_REACTIONS ? reactions : [];
  const forces = listed.map(({ node, force }): VectorRow => [`Node ${node}`, force]);
  const moments = listed.map(({ node, moment }): VectorRow => [`Node ${node}`, moment]);
  const leverage = size * Math.max(0, ...listed.map(({ force }) => length(force)));
  return (
    <Section title="Reactions" link={link}>
      <VectorTable
        quantity="force"
        least={1}
        rows={[...forces, ['Total', totalReaction], ...loads]}
      />
      {moments.some(([, moment]) => length(moment) > ROUNDING * leverage) && (
        <VectorTable
          quantity="moment"
          least={Math.min(1000, leverage || Infinity)}
          rows={moments}
        />
      )}
      {listed.length < reactions.length && (
        <button
          className="link"
          onClick={() => useStore.setState({ drawer: 'tables', table: 'resultReactions' })}
        >
          List all {reactions.length}
        </button>
      )}
      {totalMass !== undefined && <Fact label="Total mass">{units.text(totalMass, 'mass')}</Fact>}
    </Section>
  );
}
