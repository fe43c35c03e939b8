// Under the model: the depth, the cutting plane, and a word on what the pointer does.
import { FlipHorizontal2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { FACE_SHARES } from '../elements/shell/laminate';
import { SUPPORT_KINDS } from '../model/supports';
import type { Cut } from '../results/sheet-solid';
import { VIEW_ITEMS } from '../results/view-items';
import { itemShown } from '../store/sheet-look';
import { designOf, setSheetView, useStore, type FrameTool, type State } from '../store/store';
import type { View } from '../store/view';
import { IconButton } from './controls/IconButton';
import { optionsOf } from './controls/options';
import { Segmented } from './controls/Segmented';
import { Slider } from './controls/Slider';
import { PlayButton } from './PlayButton';

const CUT_AXES = ['X', 'Y', 'Z'].map((name, axis) => [`${axis}`, name] as const);
/** These take away the part that faces the usual camera. */
const KEPT_SIDES = [-1, 1, -1] as const;

const SUPPORTS = optionsOf(SUPPORT_KINDS).filter(([kind]) => kind !== 'free');
const FRAME_HINTS: Record<FrameTool, string> = {
  select: 'Click a node or a member · drag a node to move it · Shift adds, and Shift-drag boxes',
  box: 'Drag a box round nodes and members · Shift adds, Alt removes',
  draw: 'Click where a member starts',
  support: 'Click a node or a member to hold it there · click again to free it',
  hinge: 'Click a member near the end to hinge, or a node to hinge all its members',
  spring: 'Click a node or a member to put a spring under it',
  mass: 'Click a node or a member to put a mass there',
  force: 'Click a node or a member to put a force there',
  load: 'Click a member to load it along its length',
  heat: 'Click a member to warm it',
};

function hintOf(state: State): string {
  const { kind, shape, lesson } = designOf(state);
  if (state.drawStart) {
    return 'Click where it ends · click the same point again, or press Esc, to stop';
  }
  if (kind === 'frame') return FRAME_HINTS[state.frameTool];
  switch (state.tool) {
    case 'probe':
      return `${shape || lesson ? 'Drag a handle to reshape' : 'Drag to orbit'} · click the sheet to probe it`;
    case 'line':
      return `Click where the line ${state.lineStart ? 'ends' : 'starts'}`;
    case 'pull':
      return state.grip === undefined
        ? 'Click where you want to pull'
        : 'Drag the handle · click to grip elsewhere';
    default:
      return `Click or drag a box round ${state.tool} · Shift adds, Alt removes · Esc ends`;
  }
}

function shareOf(depth: View['sheetView']['depth']): number {
  if (typeof depth === 'string') return depth === 'WORST' ? 1 : FACE_SHARES[depth];
  return 'share' in depth ? depth.share : 1;
}

function setDepth(share: number): void {
  const face = (['TOP', 'MID', 'BOT'] as const).find((name) => FACE_SHARES[name] === share);
  setSheetView({ depth: face ?? { share } });
}

function CutControls({ cut }: { cut: Cut }): ReactNode {
  const change = (changes: Partial<Cut>): void => setSheetView({ cut: { ...cut, ...changes } });
  return (
    <div className="slider">
      <Slider label="Cut at" share={cut.share} onChange={(share) => change({ share })} />
      <Segmented
        label="Cut across"
        value={`${cut.axis}`}
        options={CUT_AXES}
        onChange={(axis) => change({ axis: Number(axis), keeps: KEPT_SIDES[Number(axis)] })}
      />
      <IconButton
        label="Keep the other side"
        icon={FlipHorizontal2}
        onClick={() => change({ keeps: cut.keeps > 0 ? -1 : 1 })}
      />
    </div>
  );
}

export function SliderBar(): ReactNode {
  const isSheet = useStore((state) => designOf(state).kind === 'sheet');
  const { depth, cut } = useStore((state) => state.sheetView);
  const hasDepth = useStore(
    (state) =>
      VIEW_ITEMS[itemShown(designOf(state), state)].measure !== undefined &&
      state.shown?.summary.kind !== 'unsolved',
  );
  const hint = useStore(hintOf);
  const supportKind = useStore((state) =>
    state.frameTool === 'support' ? state.supportKind : undefined,
  );
  return (
    <div className="slider-bar">
      {isSheet && <PlayButton />}
      {isSheet && hasDepth && (
        <div className="slider">
          <Slider label="Depth" share={shareOf(depth)} onChange={setDepth} />
          <span className="muted slider-value">
            {depth === 'WORST' ? 'worst' : `${Math.round(100 * shareOf(depth))} % up`}
          </span>
        </div>
      )}
      {isSheet && cut && <CutControls cut={cut} />}
      {supportKind && (
        <div className="slider">
          Place
          <Segmented
            label="Kind of support"
            value={supportKind}
            options={SUPPORTS}
            onChange={(kind) => useStore.setState({ supportKind: kind })}
          />
        </div>
      )}
      <p className="hint">{hint}</p>
    </div>
  );
}
