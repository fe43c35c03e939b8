// A result as columns of numbers, with a row for each corner or end of each element.
import type { FrameResult, Result } from '../analysis/result';
import { activeNodesOf, isShell } from '../elements/kinds';
import { distinctCorners, nodeAtCorner } from '../elements/shell/corner-states';
import { DOFS, FORCES, type Model } from '../model/model';
import { resultantsAt } from '../elements/beam4/response';
import { beamIn } from '../results/members';
import { COMPONENT_NAMES } from '../results/sheet-items';
import { SheetReader } from '../results/sheet-values';
import { sheetStateOf } from '../results/solved-sheet';
import { InputError } from '../model/diagnostics';

interface Row {
  readonly element: number;
  readonly node: number;
  /** Of a shell. */
  readonly corner?: number;
  /** Of any other element: 0 at I and 1 at J. */
  readonly end?: number;
}

/** NaN stands where an element has no such value. */
interface Column {
  readonly name: string;
  readonly values: readonly number[];
}

interface CornerTable {
  /** A triangle has three. */
  readonly rows: readonly Row[];
  readonly columns: readonly Column[];
}

function rowsOf(model: Model, element: number): Row[] {
  if (!isShell(model, element)) {
    return Array.from(activeNodesOf(model, element), (node, end) => ({ element, node, end }));
  }
  return distinctCorners(model, element).map((corner) => ({
    element,
    node: nodeAtCorner(model, corner),
    corner,
  }));
}

/** Every stress item on the two outer faces, in global axes. */
function stressColumns(result: Result, rows: readonly Row[]): Column[] {
  const sheet = sheetStateOf(result);
  if (!sheet) return [];
  return (['TOP', 'BOT'] as const).flatMap((face) =>
    COMPONENT_NAMES.flatMap((part) => {
      const view = { item: `S,${part}`, layer: 0, depth: face, system: 'global' } as const;
      const reader = new SheetReader(sheet, view);
      try {
        const values = rows.map(({ corner }) => (corner === undefined ? NaN : reader.at(corner)));
        return { name: `S${part}_${face}`, values };
      } catch (error) {
        // A result file need not hold stresses.
        if (error instanceof InputError && result.kind !== 'eens') return [];
        throw error;
      }
    }),
  );
}

/** Displacements in global axes, and the forces at the ends of beams in their own. */
function frameColumns(result: FrameResult, rows: readonly Row[]): Column[] {
  const motions = DOFS.map((name, dof) => ({
    name,
    values: rows.map(({ node }) => result.displacements[6 * node + dof]),
  }));
  const atEnds = rows.map(({ element, end }) => {
    const beam = end === undefined ? undefined : beamIn(result, element);
    return beam && resultantsAt(beam, end ?? 0);
  });
  if (!atEnds.some(Boolean)) return motions;
  const forces = FORCES.map((name, k) => ({ name, values: atEnds.map((at) => at?.[k] ?? NaN) }));
  return [...motions, ...forces];
}

/** Without a result, it has the rows alone. */
export function cornerTable(model: Model, result?: Result): CornerTable {
  const elements = result?.kind === 'eens' ? result.elements : model.elements.ids.keys();
  const rows = [...elements].flatMap((element) => rowsOf(model, element));
  if (!result) return { rows, columns: [] };
  const more = result.kind === 'eens' ? [] : frameColumns(result, rows);
  return { rows, columns: [...stressColumns(result, rows), ...more] };
}
