import { PanelLeft, PanelRight, Redo2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { EXAMPLES } from '../store/design';
import { openDesign } from '../store/steps';
import { designOf, useStore } from '../store/store';
import { ACTIONS, shortcutText, type Action } from './actions';
import { Menu } from './controls/Menu';
import { toggleSidePanel, useLayout, type SidePanel } from './layout';

const FILE_MENU = [{ ...ACTIONS.open, aside: shortcutText(ACTIONS.open) }];
const EXAMPLE_MENU = Object.values(EXAMPLES).map(({ label, about, build }) => ({
  label,
  aside: about,
  run: () => openDesign(build()),
}));

function IconButton(props: { action: Action; isEnabled: boolean; children: ReactNode }): ReactNode {
  const { action, isEnabled, children } = props;
  const title = `${action.label} (${shortcutText(action)})`;
  return (
    <button
      className="quiet"
      aria-label={action.label}
      title={title}
      disabled={!isEnabled}
      onClick={action.run}
    >
      {children}
    </button>
  );
}

function PanelButton({ panel, children }: { panel: SidePanel; children: ReactNode }): ReactNode {
  const isOpen = useLayout((state) => state.sidePanel === panel);
  return (
    <button
      className="button when-narrow"
      aria-pressed={isOpen}
      onClick={() => toggleSidePanel(panel)}
    >
      {children}
    </button>
  );
}

export function Header(): ReactNode {
  const title = useStore((state) => designOf(state).model.title);
  const canUndo = useStore((state) => state.history.past.length > 0);
  const canRedo = useStore((state) => state.history.future.length > 0);
  return (
    <header>
      <h1>Camber</h1>
      <span className="design-title">{title}</span>
      <Menu label="File" columns={[FILE_MENU]} isPlain />
      <Menu label="Examples" columns={[EXAMPLE_MENU]} isPlain />
      <IconButton action={ACTIONS.undo} isEnabled={canUndo}>
        <Undo2 size={16} />
      </IconButton>
      <IconButton action={ACTIONS.redo} isEnabled={canRedo}>
        <Redo2 size={16} />
      </IconButton>
      <span className="spacer" />
      <span className="muted when-wide">mm · kN · MPa</span>
      <button className="button primary when-wide" onClick={ACTIONS.open.run}>
        {ACTIONS.open.label}
      </button>
      <PanelButton panel="model">
        <PanelLeft size={15} /> Model
      </PanelButton>
      <PanelButton panel="results">
        <PanelRight size={15} /> Results
      </PanelButton>
    </header>
  );
}
