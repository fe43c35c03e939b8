import { ChevronDown } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import type { ChoiceProps } from './options';

export function SelectField<Value extends string>(
  props: ChoiceProps<Value> & { isWide?: boolean },
): ReactNode {
  const { label, value, options, onChange } = props;
  const id = useId();
  return (
    <div className={props.isWide ? 'field wide' : 'field'}>
      <label htmlFor={id}>{label}</label>
      <div className="input">
        <select
          id={id}
          value={value ?? ''}
          onChange={({ target }) => onChange(target.value as Value)}
        >
          {value === undefined && <option value="">Custom</option>}
          {options.map(([name, text]) => (
            <option key={name} value={name}>
              {text}
            </option>
          ))}
        </select>
        <ChevronDown size={14} />
      </div>
    </div>
  );
}
