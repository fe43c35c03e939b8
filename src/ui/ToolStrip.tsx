import { Box, ChartSpline, Grip, Hand, MapPin, Maximize, SquareDashed } from 'lucide-react';
import type { ReactNode } from 'react';
import { designOf, useStore } from '../store/store';
import { ACTIONS, shortcutText, VIEW_ACTIONS } from './actions';
import { IconButton } from './controls/IconButton';
import { Menu } from './controls/Menu';

const TOOLS = [
  ['probe', MapPin],
  ['line', ChartSpline],
  ['elements', SquareDashed],
  ['nodes', Grip],
  ['pull', Hand],
] as const;
const VIEW_MENU = VIEW_ACTIONS.map((action) => ({ ...action, aside: shortcutText(action) }));

export function ToolStrip(): ReactNode {
  const chosen = useStore((state) => state.tool);
  const isSheet = useStore((state) => designOf(state).kind === 'sheet');
  const isMesh = useStore((state) => designOf(state).shape === undefined);
  const tools = TOOLS.filter(([tool]) => isSheet && (tool !== 'pull' || isMesh));
  const { fit } = ACTIONS;
  return (
    <div className="tool-strip" role="group" aria-label="Tools">
      {tools.map(([tool, icon]) => (
        <IconButton
          key={tool}
          label={ACTIONS[tool].label}
          icon={icon}
          shortcut={shortcutText(ACTIONS[tool])}
          isPressed={tool === chosen}
          onClick={ACTIONS[tool].run}
        />
      ))}
      {isSheet && <hr />}
      <IconButton
        label={fit.label}
        icon={Maximize}
        shortcut={shortcutText(fit)}
        onClick={fit.run}
      />
      <Menu label={<Box size={16} />} title="View" columns={[VIEW_MENU]} isPlain />
    </div>
  );
}
