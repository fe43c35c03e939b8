import type { StaticResult } from '../analysis/result';
import { FORCES } from '../model/model';

export interface Listing {
  readonly title: string;
  readonly columns: readonly string[];
  /** The first entry of a row is a number such as a node's, or a name. NaN stands for no value. */
  readonly rows: readonly (readonly (number | string)[])[];
}

export function reactionListing(result: StaticResult): Listing {
  const { supports, nodeIds } = result.model;
  const rows = Array.from(nodeIds, (id, node) => [
    id,
    ...result.reactions.subarray(6 * node, 6 * node + 6),
  ])
    .filter(([id]) => supports.has(id))
    .sort((a, b) => a[0] - b[0]);
  const { loads, reactions } = result.equilibrium;
  const totals = [
    ['TOTAL', ...reactions.force, ...reactions.moment],
    ['LOADS', ...loads.force, ...loads.moment],
  ];
  const title = 'Reactions in each node’s axes; totals in global axes, about the origin';
  return { title, columns: ['NODE', ...FORCES], rows: [...rows, ...totals] };
}

function cellText(value: number | string): string {
  if (typeof value === 'string') return value;
  return Number.isNaN(value) ? '' : value.toExponential(5);
}

/** The first `idCount` columns number things, and are written in full. */
export function listingText({ title, columns, rows }: Listing, idCount = 1): string {
  const cells = rows.map((row) =>
    row.map((cell, column) => (column < idCount ? `${cell}` : cellText(cell))),
  );
  const lines = [columns, ...cells].map((row) =>
    row.map((cell, column) => cell.padStart(column < idCount ? 8 : 14)).join(''),
  );
  return [title, ...lines].join('\n');
}
