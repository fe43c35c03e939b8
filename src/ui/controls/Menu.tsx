import { Check, ChevronDown } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';

interface MenuEntry {
  readonly label: string;
  /** A shortcut or a second name, shown after the label. */
  readonly aside?: string;
  readonly isChosen?: boolean;
  readonly isDisabled?: boolean;
  readonly run: () => void;
}

interface MenuProps {
  readonly label: ReactNode;
  readonly columns: readonly (readonly MenuEntry[])[];
  /** Plain text, as in a menu bar, instead of a button with an arrow. */
  readonly isPlain?: boolean;
  readonly title?: string;
}

function Entry({ label, aside, isChosen, isDisabled, run }: MenuEntry): ReactNode {
  const isChoice = isChosen !== undefined;
  const asChoice = isChoice && { role: 'menuitemradio', 'aria-checked': isChosen };
  return (
    <DropdownMenu.Item className="menu-entry" disabled={isDisabled} onSelect={run} {...asChoice}>
      {isChoice && <Check size={14} visibility={isChosen ? 'visible' : 'hidden'} />}
      {label} {aside && <span className="muted">{aside}</span>}
    </DropdownMenu.Item>
  );
}

export function Menu({ label, columns, isPlain, title }: MenuProps): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger
        className={isPlain ? 'quiet' : 'button'}
        title={title}
        aria-label={isPlain && typeof label !== 'string' ? title : undefined}
      >
        {label}
        {!isPlain && <ChevronDown size={14} />}
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" align="start" sideOffset={6} collisionPadding={8}>
          {columns.map((entries, column) => (
            <DropdownMenu.Group key={column}>
              {entries.map((entry) => (
                <Entry key={entry.label + entry.aside} {...entry} />
              ))}
            </DropdownMenu.Group>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
