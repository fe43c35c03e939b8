// Under the model: the depth, the cutting plane, and a word on what the pointer does.
import { FlipHorizontal2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { FACE_SHARES } from '../elements/shell/laminate';
import { CONTOUR_ITEMS } from '../results/contour-items';
import type { Cut } from '../results/sheet-solid';
import { designOf, setSheetView, useStore, type State } from '../store/store';
import type { View } from '../store/view';
import { IconButton } from './controls/IconButton';
import { Segmented } from './controls/Segmented';

const CUT_AXES = ['X', 'Y', 'Z'].map((name, axis) => [`${axis}`, name] as const);
/** These take away the part that faces the usual camera. */
const KEPT_SIDES = [-1, 1, -1] as const;

function hintOf(state: State): string {
  const { kind, shape } = designOf(state);
  if (kind === 'frame') return 'Drag to orbit · scroll to zoom · right-drag to pan';
  switch (state.tool) {
    case 'probe':
      return `${shape ? 'Drag a handle to reshape' : 'Drag to orbit'} · click the sheet to probe it`;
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

function Slider({
  label,
  share,
  onChange,
}: {
  label: string;
  share: number;
  onChange: (share: number) => void;
}): ReactNode {
  return (
    <label>
      {label}
      <input
        type="range"
        aria-valuetext={`${Math.round(100 * share)} %`}
        value={Math.round(100 * share)}
        onChange={({ target }) => onChange(target.valueAsNumber / 100)}
      />
    </label>
  );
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
  const { item, depth, cut } = useStore((state) => state.sheetView);
  const hint = useStore(hintOf);
  return (
    <div className="slider-bar">
      {isSheet && CONTOUR_ITEMS[item].measure && (
        <div className="slider">
          <Slider label="Depth" share={shareOf(depth)} onChange={setDepth} />
          <span className="muted slider-value">
            {depth === 'WORST' ? 'worst' : `${Math.round(100 * shareOf(depth))} % up`}
          </span>
        </div>
      )}
      {isSheet && cut && <CutControls cut={cut} />}
      <p className="hint">{hint}</p>
    </div>
  );
}
