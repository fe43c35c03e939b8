import type { ReactNode } from 'react';
import { length, type Vector } from '../../linalg/vector';
import type { Quantity } from '../../model/units';
import type { Supported } from '../../results/frame-summary';
import { useStore, useUnits } from '../../store/store';
import { Fact, Section } from '../controls/Section';
import { FigureTable } from '../controls/FigureTable';

/** More than these are in the table of reactions. */
const MOST_REACTIONS = 12;
/** Of the largest reaction times the model's size. A file's moments are no better than this. */
const ROUNDING = 1e-5;

type Row = [name: string, vector: Vector];

function VectorTable({
  quantity,
  rows,
  least = 0,
}: {
  quantity: Quantity;
  rows: Row[];
  least?: number;
}): ReactNode {
  const units = useUnits();
  const largest = Math.max(least, ...rows.flatMap(([, vector]) => vector.map(Math.abs)));
  const cellsOf = (vector: Vector): string[] =>
    vector.map((value) => units.bare(value, quantity, largest, 4));
  return (
    <FigureTable
      headings={[units.unit(quantity), 'X', 'Y', 'Z']}
      rows={rows.map(([name, vector]) => ({ name, cells: cellsOf(vector) }))}
    />
  );
}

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
  const loads: Row[] = totalLoad ? [['All loads', totalLoad]] : [];
  const listed = reactions.length <= MOST_REACTIONS ? reactions : [];
  const forces = listed.map(({ node, force }): Row => [`Node ${node}`, force]);
  const moments = listed.map(({ node, moment }): Row => [`Node ${node}`, moment]);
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
