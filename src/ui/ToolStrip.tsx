import {
  Activity,
  ArrowDown,
  ArrowDownToLine,
  Box,
  ChartSpline,
  CircleDot,
  Grip,
  Hand,
  MapPin,
  Maximize,
  MousePointer2,
  PenLine,
  SquareDashed,
  Thermometer,
  Triangle,
  Weight,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { canPull } from '../store/shell-make-up';
import { designOf, useStore } from '../store/store';
import { ACTIONS, FRAME_TOOLS, shortcutText, VIEW_ACTIONS } from './actions';
import { IconButton } from './controls/IconButton';
import { Menu } from './controls/Menu';

const FRAME_ICONS = [
  ['select', MousePointer2],
  ['box', SquareDashed],
  ['draw', PenLine],
  ['support', Triangle],
  ['hinge', CircleDot],
  ['spring', Activity],
  ['mass', Weight],
  ['force', ArrowDown],
  ['load', ArrowDownToLine],
  ['heat', Thermometer],
] as const;
const SHEET_ICONS = [
  ['probe', MapPin],
  ['line', ChartSpline],
  ['elements', SquareDashed],
  ['nodes', Grip],
  ['pull', Hand],
] as const;
const VIEW_MENU = VIEW_ACTIONS.map((action) => ({ ...action, aside: shortcutText(action) }));

export function ToolStrip(): ReactNode {
  const isSheet = useStore((state) => designOf(state).kind === 'sheet');
  const chosen = useStore((state) => (isSheet ? state.tool : state.frameTool));
  const isMesh = useStore((state) => canPull(designOf(state)));
  const tools = isSheet
    ? SHEET_ICONS.filter(([tool]) => tool !== 'pull' || isMesh).map(([tool, icon]) => ({
        tool,
        icon,
        action: ACTIONS[tool],
      }))
    : FRAME_ICONS.map(([tool, icon]) => ({ tool, icon, action: FRAME_TOOLS[tool] }));
  const { fit } = ACTIONS;
  return (
    <div className="tool-strip" role="group" aria-label="Tools">
      {tools.map(({ tool, icon, action }) => (
        <IconButton
          key={tool}
          label={action.label}
          icon={icon}
          shortcut={shortcutText(action)}
          isPressed={tool === chosen}
          onClick={action.run}
        />
      ))}
      <hr />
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
