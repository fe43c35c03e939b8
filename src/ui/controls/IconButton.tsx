import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface IconButtonProps {
  readonly label: string;
  readonly icon: LucideIcon;
  readonly shortcut?: string;
  readonly isPressed?: boolean;
  readonly isDisabled?: boolean;
  readonly onClick: () => void;
}

export function IconButton({
  label,
  icon: Icon,
  shortcut,
  isPressed,
  isDisabled,
  onClick,
}: IconButtonProps): ReactNode {
  return (
    <button
      className="quiet"
      aria-label={label}
      title={shortcut ? `${label} (${shortcut})` : label}
      aria-pressed={isPressed}
      disabled={isDisabled}
      onClick={onClick}
    >
      <Icon size={16} />
    </button>
  );
}
