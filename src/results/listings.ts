import type { StaticResult } from '../analysis/result';
import { DOFS, FORCES } from '../model/model';

export interface Listing {
  readonly title: string;
  readonly columns: readonly string[];
  /** The first entry of a row is the number of a node or an element. NaN stands for no value. */
  readonly rows: readonly (readonly number[])[];
}

function nodalRows(
  { model }: StaticResult,
  values: Float64Array,
  isListed: (node: number) => boolean,
): number[][] {
  return Array.from(model.nodeIds, (id, node) => [id, ...values.subarray(6 * node, 6 * node + 6)])
    .filter((_, node) => isListed(node))
    .sort((a, b) => a[0] - b[0]);
}

export function displacementListing(result: StaticResult): Listing {
  const rows = nodalRows(result, result.displacements, (node) => result.isActive[node] === 1);
  return { title: 'Displacements', columns: ['NODE', ...DOFS], rows };
}

export function reactionListing(result: StaticResult): Listing {
  const { supports, nodeIds } = result.model;
  const rows = nodalRows(result, result.reactions, (node) => supports.has(nodeIds[node]));
  return { title: 'Reactions', columns: ['NODE', ...FORCES], rows };
}

function cellText(value: number): string {
  return Number.isNaN(value) ? '' : value.toExponential(5);
}

export function listingText({ title, columns, rows }: Listing): string {
  const cells = rows.map(([id, ...values]) => [`${id}`, ...values.map(cellText)]);
  const lines = [columns, ...cells].map((row) =>
    row.map((cell, column) => cell.padStart(column === 0 ? 8 : 14)).join(''),
  );
  return [title, ...lines].join('\n');
}
