import { useVirtualizer } from '@tanstack/react-virtual';
import { ArrowDown, ArrowUp } from 'lucide-react';
import {
  useEffect,
  useId,
  useRef,
  useState,
  type ClipboardEvent,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { clamp } from '../../linalg/dense';
import type { Units } from '../../model/number-text';
import { useStore, useUnits, type PickMode } from '../../store/store';
import { quantityOf, type Column, type DataTable } from '../../store/tables/table';
import { headingOf } from '../../store/tables/table-input';
import { CellEditor, type CellDraft } from './CellEditor';

export interface Sorting {
  readonly column: number;
  readonly sign: 1 | -1;
}

/** A `place` counts the rows as they are shown. */
export interface Cursor {
  readonly place: number;
  readonly column: number;
}

interface GridProps {
  readonly label: string;
  readonly table: DataTable;
  /** The row at each place. */
  readonly order: Int32Array;
  readonly sorting?: Sorting;
  readonly cursor: Cursor;
  readonly isSelected: (row: number) => boolean;
  readonly onSort: (sorting: Sorting) => void;
  readonly onCursor: (cursor: Cursor) => void;
  readonly onSelect: (from: number, to: number, mode: PickMode) => void;
  /** False if the text is refused. */
  readonly onCommit?: (row: number, column: number, text: string) => boolean;
  readonly onRemove?: () => void;
  readonly onCopy: (event: ClipboardEvent) => void;
  readonly onPaste: (event: ClipboardEvent) => void;
}

const ROW_PIXELS = { usual: 26, presenting: 38 };
const MOVES: Readonly<Partial<Record<string, readonly [down: number, right: number]>>> = {
  ...{ ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] },
  ...{ PageUp: [-10, 0], PageDown: [10, 0], Home: [-Infinity, 0], End: [Infinity, 0] },
};

function cellText(column: Column, row: number, units: Units): string {
  const cell = column.at(row);
  const quantity = quantityOf(column);
  if (typeof cell !== 'number' || !quantity) return `${cell ?? ''}`;
  return column.scale === undefined
    ? units.exact(cell, quantity)
    : units.bare(cell, quantity, column.scale, 5);
}

/** Only the rows in view are in the page. */
export function Grid(props: GridProps): ReactNode {
  const {
    label,
    table: { columns, count },
    order,
    sorting,
    cursor,
    isSelected,
    onCommit,
  } = props;
  const units = useUnits();
  const id = useId();
  const height = useStore(({ isPresenting }) => ROW_PIXELS[isPresenting ? 'presenting' : 'usual']);
  const scroller = useRef<HTMLDivElement>(null);
  const anchor = useRef(0);
  const [draft, setDraft] = useState<CellDraft>();
  // eslint-disable-next-line react-hooks/incompatible-library -- Camber does not use the React compiler.
  const rows = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => height,
    overscan: 6,
    scrollMargin: height,
    scrollPaddingStart: height,
  });
  useEffect(() => rows.measure(), [rows, height]);

  // What is selected elsewhere is brought into view.
  const selection = useStore(({ chosen, picked }) => picked ?? chosen);
  useEffect(() => {
    if (scroller.current?.contains(document.activeElement)) return;
    const first = order.findIndex(isSelected);
    if (first >= 0 && props.table.about) rows.scrollToIndex(first, { align: 'center' });
    // eslint-disable-next-line react-hooks/exhaustive-deps -- Only a new selection should scroll.
  }, [selection]);

  const canEdit =
    onCommit !== undefined && count > 0 && cursor.column > 0 && !columns[cursor.column].isReadOnly;
  const currentText = (): string => cellText(columns[cursor.column], order[cursor.place], units);
  const wholeDraft = (): CellDraft => ({ text: currentText(), isWhole: true });

  function moveTo(
    place: number,
    column: number,
    extending: boolean,
    mode: PickMode = 'replace',
  ): void {
    if (!extending) anchor.current = place;
    props.onCursor({ place, column });
    props.onSelect(anchor.current, place, mode);
    rows.scrollToIndex(place);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== scroller.current || count === 0) return;
    const { key, shiftKey } = event;
    const hasModifier = event.ctrlKey || event.metaKey;
    const move = MOVES[key];
    if (move) {
      moveTo(
        clamp(cursor.place + move[0], 0, count - 1),
        clamp(cursor.column + move[1], 0, columns.length - 1),
        shiftKey,
      );
    } else if (hasModifier && key.toUpperCase() === 'A') props.onSelect(0, count - 1, 'replace');
    else if (hasModifier) return;
    else if (key === 'Delete' || key === 'Backspace') {
      if (cursor.column === 0) props.onRemove?.();
      else if (canEdit) onCommit(order[cursor.place], cursor.column, '');
    } else if (canEdit && (key === 'Enter' || key === 'F2')) setDraft(wholeDraft());
    else if (canEdit && key.length === 1) setDraft({ text: key, isWhole: false });
    else return;
    event.preventDefault();
  }

  function onCellDown(event: MouseEvent, place: number, column: number): void {
    if (event.target instanceof HTMLInputElement) return;
    // An open editor must commit to its own cell before the cursor moves.
    scroller.current?.focus();
    const toggled = isSelected(order[place]) ? 'remove' : 'add';
    moveTo(place, column, event.shiftKey, event.ctrlKey || event.metaKey ? toggled : 'replace');
  }

  function endEdit(text: string | undefined, isLeaving: boolean): void {
    const isTaken =
      text === undefined ||
      text === currentText() ||
      onCommit?.(order[cursor.place], cursor.column, text);
    if (isTaken || isLeaving) setDraft(undefined);
    if (isTaken && !isLeaving) scroller.current?.focus();
  }

  const inView = rows.getVirtualItems();
  const unlessTyping =
    (handle: (event: ClipboardEvent) => void) =>
    (event: ClipboardEvent): void => {
      if (draft === undefined) handle(event);
    };
  return (
    <div
      ref={scroller}
      className="grid fades"
      role="grid"
      aria-label={label}
      aria-rowcount={count + 1}
      aria-multiselectable
      tabIndex={0}
      aria-activedescendant={inView.some(({ index }) => index === cursor.place) ? id : undefined}
      style={{ ['--columns' as string]: columns.length, ['--row' as string]: `${height}px` }}
      onKeyDown={onKeyDown}
      onCopy={unlessTyping(props.onCopy)}
      onPaste={unlessTyping(props.onPaste)}
    >
      <div role="row" aria-rowindex={1} className="grid-head">
        {columns.map((column, k) => {
          const sign = sorting?.column === k ? sorting.sign : undefined;
          return (
            <div
              key={column.title}
              role="columnheader"
              aria-sort={sign && (sign > 0 ? 'ascending' : 'descending')}
            >
              <button
                title="Sort"
                onClick={() => props.onSort({ column: k, sign: sign === 1 ? -1 : 1 })}
              >
                {sign && (sign > 0 ? <ArrowUp size={12} /> : <ArrowDown size={12} />)}
                {headingOf(column, units)}
              </button>
            </div>
          );
        })}
      </div>
      <div role="rowgroup" style={{ height: rows.getTotalSize() }}>
        {inView.map(({ index: place, start }) => (
          <div
            key={place}
            role="row"
            aria-rowindex={place + 2}
            aria-selected={isSelected(order[place])}
            style={{ top: start - height }}
          >
            {columns.map((column, k) => {
              const isCurrent = place === cursor.place && k === cursor.column;
              return (
                <div
                  key={column.title}
                  role="gridcell"
                  id={isCurrent ? id : undefined}
                  data-current={isCurrent}
                  aria-readonly={!onCommit || k === 0 || column.isReadOnly}
                  onMouseDown={(event) => onCellDown(event, place, k)}
                  onDoubleClick={() => canEdit && setDraft((typed) => typed ?? wholeDraft())}
                >
                  {isCurrent && draft !== undefined ? (
                    <CellEditor column={column} draft={draft} onEnd={endEdit} />
                  ) : (
                    cellText(column, order[place], units)
                  )}
                </div>
              );
            })}
          </div>
        ))}
      </div>
    </div>
  );
}
