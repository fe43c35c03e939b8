import { useId, useRef, type KeyboardEvent, type ReactNode } from 'react';
import type { Column } from '../../store/tables/table';

/** What an edit starts with. */
export interface CellDraft {
  readonly text: string;
  /** The cell's own text, which typing replaces; or else a first key, which typing goes on from. */
  readonly isWhole: boolean;
}

interface CellEditorProps {
  readonly column: Column;
  readonly draft: CellDraft;
  /** With no text, the edit is abandoned. */
  readonly onEnd: (text: string | undefined, isLeaving: boolean) => void;
}

export function CellEditor({
  column: { title, holds },
  draft: { text, isWhole },
  onEnd,
}: CellEditorProps): ReactNode {
  const id = useId();
  const isEndingByKey = useRef(false);
  function onKeyDown({ key, currentTarget }: KeyboardEvent<HTMLInputElement>): void {
    if (key !== 'Enter' && key !== 'Escape') return;
    isEndingByKey.current = true;
    onEnd(key === 'Enter' ? currentTarget.value : undefined, false);
    isEndingByKey.current = false;
  }
  return (
    <>
      <input
        type="text"
        aria-label={title}
        autoFocus
        autoComplete="off"
        spellCheck={false}
        data-typing
        list={id}
        defaultValue={text}
        onFocus={({ target }) => isWhole && target.select()}
        onKeyDown={onKeyDown}
        onBlur={({ target }) => !isEndingByKey.current && onEnd(target.value, true)}
      />
      <datalist id={id}>
        {typeof holds !== 'string' && holds.map((choice) => <option key={choice} value={choice} />)}
      </datalist>
    </>
  );
}
