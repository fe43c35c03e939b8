import type { ReactNode } from 'react';

interface CheckFieldProps {
  readonly label: string;
  readonly isChecked?: boolean;
  readonly onChange: (isChecked: boolean) => void;
}

export function CheckField({ label, isChecked = false, onChange }: CheckFieldProps): ReactNode {
  return (
    <label className="row">
      {label}
      <input
        type="checkbox"
        checked={isChecked}
        onChange={({ target }) => onChange(target.checked)}
      />
    </label>
  );
}
