import { useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { diagnosticOf } from '../../model/diagnostics';
import { inShownUnit, parseQuantity, QUANTITIES, type Quantity } from '../../model/units';

interface NumberFieldProps {
  readonly label: string;
  readonly quantity: Quantity;
  readonly value: number;
  /** Throws, with the reason, to refuse the value. It also gets the label, to name in that reason. */
  readonly check?: (label: string, value: number) => unknown;
  /** May throw in the same way. */
  readonly onChange: (value: number) => void;
}

/** Takes effect on Enter or on leaving. A wrong value is explained beside it and changes nothing. */
export function NumberField({
  label,
  quantity,
  value,
  check,
  onChange,
}: NumberFieldProps): ReactNode {
  const id = useId();
  const [draft, setDraft] = useState<{ text: string; over: number; error?: string }>();
  // An undo or a drag that changes the value also ends what was being typed over it.
  const typing = draft?.over === value ? draft : undefined;
  if (draft && !typing) setDraft(undefined);

  function commit(): void {
    if (!typing) return;
    try {
      const typed = parseQuantity(typing.text, quantity);
      check?.(label, typed);
      if (typed !== value) onChange(typed);
      setDraft(undefined);
    } catch (error) {
      setDraft({ ...typing, error: diagnosticOf(error).message });
    }
  }

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === 'Enter') commit();
    if (key === 'Escape') setDraft(undefined);
  }

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <div className="input">
        <input
          id={id}
          type="text"
          autoComplete="off"
          spellCheck={false}
          value={typing?.text ?? Number(inShownUnit(value, quantity).toPrecision(8))}
          data-typing={typing !== undefined}
          aria-invalid={typing?.error !== undefined}
          aria-describedby={`${id}-unit ${id}-error`}
          onChange={({ target }) => setDraft({ text: target.value, over: value })}
          onFocus={({ target }) => target.select()}
          onBlur={commit}
          onKeyDown={onKeyDown}
        />
        <span id={`${id}-unit`}>{QUANTITIES[quantity].unit}</span>
      </div>
      {typing?.error && (
        <p id={`${id}-error`} className="field-error" role="alert">
          {typing.error}
        </p>
      )}
    </div>
  );
}
