import type { ReactNode } from 'react';
import { ColumnHeadings } from '../controls/ColumnHeadings';

interface MatrixTableProps {
  readonly name: string;
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  /** Row by row. */
  readonly values: ArrayLike<number>;
  readonly isMarked?: (row: number, column: number) => boolean;
}

/** An entry below this share of the largest is rounding. */
const ROUNDING = 1e-14;

/** Four digits, in as few letters as will do. */
export function shortNumber(value: number): string {
  const rounded = Number(value.toPrecision(4));
  const isPlain = rounded === 0 || (Math.abs(rounded) >= 0.01 && Math.abs(rounded) < 1e5);
  return (isPlain ? `${rounded}` : rounded.toExponential().replace('+', '')).replaceAll('-', '−');
}

export function MatrixTable({
  name,
  rows,
  columns,
  values,
  isMarked,
}: MatrixTableProps): ReactNode {
  const noise = ROUNDING * Math.max(...Array.from(values, Math.abs));
  return (
    <table className="matrix" aria-label={name}>
      <thead>
        <tr>
          <td />
          <ColumnHeadings headings={columns} />
        </tr>
      </thead>
      <tbody>
        {rows.map((heading, row) => (
          <tr key={heading}>
            <th scope="row">{heading}</th>
            {columns.map((_, column) => {
              const value = values[row * columns.length + column];
              return (
                <td key={column} data-marked={isMarked?.(row, column)}>
                  {Math.abs(value) <= noise ? '·' : shortNumber(value)}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
