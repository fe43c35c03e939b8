import type { ReactNode } from 'react';
import { ColumnHeadings } from './ColumnHeadings';

interface FigureTableProps {
  readonly headings: readonly string[];
  readonly rows: readonly { readonly name: ReactNode; readonly cells: readonly string[] }[];
}

export function FigureTable({ headings, rows }: FigureTableProps): ReactNode {
  return (
    <table className="figures">
      <thead>
        <tr>
          <ColumnHeadings headings={headings} />
        </tr>
      </thead>
      <tbody>
        {rows.map(({ name, cells }, row) => (
          <tr key={row}>
            <th scope="row">{name}</th>
            {cells.map((text, column) => (
              <td key={column}>{text}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
