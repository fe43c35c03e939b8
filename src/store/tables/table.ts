// A table is a view of the design or of its answer: columns that read a row, and a way to write rows back.
import type { EntityKind } from '../../model/components';
import { InputError } from '../../model/diagnostics';
import type { Quantity } from '../../model/units';
import type { Design } from '../design';

/** A number in working units, a text, or nothing. */
export type Cell = number | string | null;

export interface Column {
  readonly title: string;
  /** Other titles that it is known by in a pasted table. */
  readonly aliases?: readonly string[];
  /** An `id` is a whole number from 1. */
  readonly holds: Quantity | 'id' | 'text' | readonly string[];
  readonly isReadOnly?: boolean;
  /** For a result: the size of the largest, by which rounding is shown as zero. */
  readonly scale?: number;
  readonly at: (row: number) => Cell;
}

export interface DataTable {
  readonly count: number;
  /** The first is the number by which a row is known. */
  readonly columns: readonly Column[];
  /** The node or the element that each row is about. */
  readonly about?: { readonly kind: EntityKind; readonly idAt: (row: number) => number };
  readonly caption?: string;
  /** These throw, with the reason, to refuse. */
  readonly write?: (entries: readonly Entry[]) => Design;
  readonly remove?: (keys: readonly number[]) => Design;
}

/** A row that is new or changed. What was not given is as it was. */
export class Entry {
  constructor(
    private readonly columns: readonly Column[],
    readonly key: number,
    /** Absent for a new one. */
    private readonly row: number | undefined,
    private readonly given: ReadonlyMap<string, Cell>,
  ) {}

  get isNew(): boolean {
    return this.row === undefined;
  }

  /** Whether any of these differs by more than a trip through a spreadsheet would make it. */
  changes(...titles: readonly string[]): boolean {
    return titles.some((title) => {
      const [before, after] = [this.before(title), this.cell(title)];
      const areNumbers = typeof before === 'number' && typeof after === 'number';
      return areNumbers ? Math.abs(after - before) > 1e-9 * Math.abs(before) : before !== after;
    });
  }

  optional(title: string): number | null {
    const cell = this.cell(title);
    return typeof cell === 'number' ? cell : null;
  }

  number(title: string): number {
    return this.optional(title) ?? this.refuse(`needs a value for ${title}`);
  }

  text(title: string): string | undefined {
    const cell = this.cell(title);
    return typeof cell === 'string' ? cell : undefined;
  }

  /** The number in a column, which must be that of something. */
  known(title: string, ids: { has(id: number): boolean }, fallback?: number): number {
    const id = this.optional(title) ?? fallback ?? this.number(title);
    return ids.has(id) ? id : this.refuse(`has ${id} for its ${title}, which does not exist`);
  }

  refuse(words: string): never {
    throw new InputError(`${this.columns[0].title} ${this.key} ${words}.`);
  }

  private before(title: string): Cell {
    const column = this.columns.find((other) => other.title === title);
    return this.row === undefined ? null : (column?.at(this.row) ?? null);
  }

  private cell(title: string): Cell {
    return this.given.has(title) ? (this.given.get(title) ?? null) : this.before(title);
  }
}

/** The start of a table that has a row for each of some nodes or elements. */
export function rowsFor(
  kind: EntityKind,
  ids: ArrayLike<number>,
  columns: readonly Column[],
): DataTable {
  const idAt = (row: number): number => ids[row];
  return {
    count: ids.length,
    columns: [keyColumn(kind === 'nodes' ? 'Node' : 'Element', idAt), ...columns],
    about: { kind, idAt },
  };
}

export function keyColumn(title: string, at: (row: number) => number): Column {
  return {
    title,
    aliases: ['ID', 'No', 'Number', '#', `${title} ID`, `${title} number`],
    holds: 'id',
    at,
  };
}

export function distinctRising(ids: Iterable<number>): number[] {
  return [...new Set(ids)].sort((a, b) => a - b);
}

export function quantityOf({ holds }: Column): Quantity | undefined {
  return typeof holds === 'string' && holds !== 'id' && holds !== 'text' ? holds : undefined;
}

/** The rows in the order of a column, with empty cells last. */
export function sortedRows(table: DataTable, column: number, sign: 1 | -1): Int32Array {
  const cells = Array.from({ length: table.count }, (_, row) => table.columns[column].at(row));
  return Int32Array.from(cells.keys()).sort((a, b) => {
    const [first, second] = [cells[a], cells[b]];
    if (first === null || second === null) return +(first === null) - +(second === null) || a - b;
    return sign * (+(first > second) - +(first < second)) || a - b;
  });
}
