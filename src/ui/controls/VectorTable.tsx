import type { ReactNode } from 'react';
import type { Vector } from '../../linalg/vector';
import type { Quantity } from '../../model/units';
import { useUnits } from '../../store/store';
import { FigureTable } from './FigureTable';

export type VectorRow = readonly [name: string, vector: Vector];

interface VectorTableProps {
  readonly quantity: Quantity;
  readonly heads?: readonly string[];
  readonly rows: readonly VectorRow[];
  /** The digits suit the largest value, or this one if it is larger. */
  readonly least?: number;
}

export function VectorTable({
  quantity,
  heads = ['X', 'Y', 'Z'],
  rows,
  least = 0,
}: VectorTableProps): ReactNode {
  const units = useUnits();
  const largest = Math.max(least, ...rows.flatMap(([, vector]) => vector.map(Math.abs)));
  const cellsOf = (vector: Vector): string[] =>
    vector.map((value) => units.bare(value, quantity, largest, 4));
  return (
    <FigureTable
      headings={[units.unit(quantity), ...heads]}
      rows={rows.map(([name, vector]) => ({ name, cells: cellsOf(vector) }))}
    />
  );
}
