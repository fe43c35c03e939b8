import { useMemo, useState, type ClipboardEvent, type ReactNode } from 'react';
import { indices } from '../../linalg/lists';
import { counted, diagnosticOf, InputError, locatedMessage } from '../../model/diagnostics';
import type { Design } from '../../store/design';
import { editDesign } from '../../store/steps';
import { designOf, useStore, useUnits, type PickMode } from '../../store/store';
import { selectedIds, selectIds } from '../../store/tables/row-selection';
import { sortedRows, type DataTable, type Entry } from '../../store/tables/table';
import {
  copiedText,
  pastedEntries,
  typedEntry,
  type Landing,
} from '../../store/tables/table-input';
import { TextField } from '../controls/TextField';
import { Grid, type Cursor, type Sorting } from './Grid';

/** Sorts, selects, copies, pastes and writes. The grid only shows the rows, and reports what is done to them. */
export function TableEditor({ label, table }: { label: string; table: DataTable }): ReactNode {
  const units = useUnits();
  const [sorting, setSorting] = useState<Sorting>();
  const [cursor, setCursor] = useState<Cursor>({ place: 0, column: 0 });
  const [report, setReport] = useState<{ text: string; isError?: boolean }>();
  const { about, columns, count, write, remove } = table;
  const order = useMemo(
    () => (sorting ? sortedRows(table, sorting.column, sorting.sign) : indices(table.count)),
    [table, sorting],
  );
  const chosen = useStore((state) => state.chosen);
  const picked = useStore((state) => state.picked);
  const kind = about?.kind;
  const selected = useMemo(
    () => kind && selectedIds({ chosen, picked }, designOf(useStore.getState()), kind),
    [chosen, picked, kind],
  );
  const place = Math.min(cursor.place, count - 1);
  const isSelected = (row: number): boolean =>
    about ? selected?.has(about.idAt(row)) === true : row === order[place];

  function attempt(work: () => string | undefined): boolean {
    try {
      const text = work();
      setReport(text === undefined ? undefined : { text });
      return true;
    } catch (error) {
      setReport({
        text: `${locatedMessage(diagnosticOf(error))} Nothing was changed.`,
        isError: true,
      });
      return false;
    }
  }

  function apply(entries: readonly Entry[]): string {
    if (!write) throw new InputError('Results cannot be edited.');
    const design: Design = write(entries);
    editDesign(() => design);
    const added = entries.filter(({ isNew }) => isNew).length;
    return `${counted(added, 'row')} added, and ${counted(entries.length - added, 'row')} written over.`;
  }

  function paste(text: string, landing: Landing): string {
    return apply(pastedEntries(table, text, landing, units));
  }

  function commit(row: number, column: number, text: string): boolean {
    return attempt(() => void apply([typedEntry(table, row, columns[column], text, units)]));
  }

  function selectPlaces(from: number, to: number, mode: PickMode): void {
    const rows = order.subarray(Math.min(from, to), Math.max(from, to) + 1);
    if (about) selectIds(about.kind, Array.from(rows, about.idAt), mode);
  }

  /** Where several rows are about one element, only the one under the cursor goes. */
  function removeRows(): void {
    const isKeyedByPart = count > 0 && ['Node', 'Element'].includes(columns[0].title);
    const rows = isKeyedByPart
      ? [...order].filter(isSelected)
      : [...order.subarray(place, place + 1)];
    attempt(() => {
      if (!remove || rows.length === 0) throw new InputError('Select the rows to delete first.');
      const design = remove(rows.map((row) => Number(columns[0].at(row))));
      editDesign(() => design);
      return `${counted(rows.length, 'row')} deleted.`;
    });
  }

  function onCopy(event: ClipboardEvent): void {
    const rows = about ? [...order].filter(isSelected) : [];
    const copied = rows.length > 1 ? rows : order;
    event.preventDefault();
    event.clipboardData.setData('text/plain', copiedText(table, copied, units));
    setReport({ text: `${counted(copied.length, 'row')} copied.` });
  }

  function onPaste(event: ClipboardEvent): void {
    event.preventDefault();
    const text = event.clipboardData.getData('text/plain');
    attempt(() => paste(text, { column: cursor.column, rows: order.subarray(Math.max(0, place)) }));
  }

  const hint = write
    ? 'Type in a cell, or paste rows from a spreadsheet.'
    : 'Copy gives the selected rows, or all of them.';
  const titles = columns.filter(({ isReadOnly }) => !isReadOnly).map(({ title }) => title);
  return (
    <>
      <Grid
        {...{ label, table, order, sorting, isSelected, onCopy, onPaste }}
        cursor={{ ...cursor, place }}
        onSort={setSorting}
        onCursor={setCursor}
        onSelect={selectPlaces}
        onCommit={write && commit}
        onRemove={remove && removeRows}
      />
      <div className="table-bar">
        {remove && (
          <>
            <TextField
              label="New row"
              value=""
              placeholder={titles.join('; ')}
              button="Add"
              onCommit={(text) => setReport({ text: paste(text, { column: 0, rows: [] }) })}
            />
            <button className="button short" onClick={removeRows}>
              Delete rows
            </button>
          </>
        )}
        <p
          className={report?.isError ? 'error' : 'muted'}
          role={report?.isError ? 'alert' : 'status'}
        >
          {report?.text ?? `${counted(count, 'row')}. ${table.caption ?? hint}`}
        </p>
      </div>
    </>
  );
}
