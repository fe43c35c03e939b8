import type { FrameResult, StaticResult } from '../analysis/result';
import { DOFS, FORCES } from '../model/model';

export interface Listing {
  readonly title: string;
  readonly columns: readonly string[];
  /** The first entry of a row is a number such as a node's, or a name. NaN stands for no value. */
  readonly rows: readonly (readonly (number | string)[])[];
}

function nodalRows(
  { model }: FrameResult,
  values: Float64Array,
  isListed: (node: number) => boolean,
): number[][] {
  return Array.from(model.nodeIds, (id, node) => [id, ...values.subarray(6 * node, 6 * node + 6)])
    .filter((_, node) => isListed(node))
    .sort((a, b) => a[0] - b[0]);
}

export function displacementListing(result: FrameResult): Listing {
  const rows = nodalRows(result, result.displacements, (node) =>
    result.isUsed.subarray(6 * node, 6 * node + 6).includes(1),
  );
  return { title: 'Displacements', columns: ['NODE', ...DOFS], rows };
}

export function reactionListing(result: StaticResult): Listing {
  const { supports, nodeIds } = result.model;
  const rows = nodalRows(result, result.reactions, (node) => supports.has(nodeIds[node]));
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
