import { ToggleGroup } from 'radix-ui';
import type { ReactNode } from 'react';
import type { ChoiceProps } from './options';

export function Segmented<Value extends string>(props: ChoiceProps<Value>): ReactNode {
  const { label, value = '', options, onChange } = props;
  return (
    <ToggleGroup.Root
      className="segmented"
      type="single"
      aria-label={label}
      value={value}
      onValueChange={(chosen) => chosen && onChange(chosen as Value)}
    >
      {options.map(([name, text]) => (
        <ToggleGroup.Item key={name} value={name}>
          {text}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}
