import { useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { diagnosticOf } from '../../model/diagnostics';

interface TextFieldProps {
  readonly label: string;
  readonly value: string;
  readonly unit?: string;
  readonly placeholder?: string;
  /** Throws, with the reason, to refuse the text. */
  readonly onCommit: (text: string) => void;
  /** For a field that starts an action: the name of a button that does so. Leaving it does not. */
  readonly button?: string;
  readonly className?: string;
}

/** Takes effect on Enter or on leaving. A wrong value is explained beside it and changes nothing. */
export function TextField(props: TextFieldProps): ReactNode {
  const { label, value, unit, placeholder, onCommit, button, className = '' } = props;
  const id = useId();
  const [draft, setDraft] = useState<{ text: string; over: string; error?: string }>();
  // An undo or a drag that changes the value also ends what was being typed over it.
  const typing = draft?.over === value ? draft : undefined;
  if (draft && !typing) setDraft(undefined);

  function commit(): void {
    if (!typing && !button) return;
    const text = typing?.text ?? value;
    try {
      onCommit(text);
      setDraft(undefined);
    } catch (error) {
      setDraft({ text, over: value, error: diagnosticOf(error).message });
    }
  }

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === 'Enter') commit();
    if (key === 'Escape') setDraft(undefined);
  }

  return (
    <div className={`field ${button ? 'wide' : ''} ${className}`}>
      <label htmlFor={id}>{label}</label>
      <div className="input">
        <input
          id={id}
          type="text"
          autoComplete="off"
          spellCheck={false}
          placeholder={placeholder}
          value={typing?.text ?? value}
          data-typing={typing !== undefined}
          aria-invalid={typing?.error !== undefined}
          aria-describedby={`${id}-unit ${id}-error`}
          onChange={({ target }) => setDraft({ text: target.value, over: value })}
          onFocus={({ target }) => target.select()}
          onBlur={button ? undefined : commit}
          onKeyDown={onKeyDown}
        />
        {unit && <span id={`${id}-unit`}>{unit}</span>}
        {button && (
          <button className="link" onClick={commit}>
            {button}
          </button>
        )}
      </div>
      {typing?.error && (
        <p id={`${id}-error`} className="field-error" role="alert">
          {typing.error}
        </p>
      )}
    </div>
  );
}
