import type { ReactNode } from 'react';

export function ColumnHeadings({ headings }: { headings: readonly string[] }): ReactNode {
  return headings.map((heading) => (
    <th key={heading} scope="col">
      {heading}
    </th>
  ));
}
