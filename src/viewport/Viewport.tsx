import { useCallback, useMemo, useState, type ReactNode } from 'react';
import { memberMask } from '../model/components';
import { isSameMesh } from '../store/design';
import { analyseAgain } from '../store/live-analysis';
import { designOf, useStore, type Shown } from '../store/store';
import { CameraFollower, CameraRig } from './CameraRig';
import { Contour, NodeDots } from './Contour';
import { drawnModel, looseNodes } from './drawn-model';
import { FramePacer } from './FramePacer';
import { Ground } from './Ground';
import { Legend } from './Legend';
import { KeptOverlay, Overlay } from './Overlay';
import { hasLegend } from './legend-content';
import { Photographed } from './picture';
import { PointerLayer } from './PointerLayer';
import { keptBeside, useShownItem } from './shown-item';
import { Stage } from './Stage';
import './stage.css';
import './viewport.css';
import './pins.css';
import './legend.css';

const NO_GRAPHICS =
  'This browser gives no WebGL 2, so the model cannot be drawn. The numbers still hold, and you ' +
  'can edit and save. Turning on its graphics acceleration usually helps.';
const NO_ANSWER = 'Nothing has been calculated. Your model is safe, and File › Save keeps it.';

function hasWebGl(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

function LiveContour({ shown }: { shown: Shown }): ReactNode {
  const { bands } = useShownItem(shown);
  const { model } = shown.design;
  const picked = useStore((state) =>
    isSameMesh(designOf(state).model, model) ? state.picked : undefined,
  );
  const mask = useMemo(
    () =>
      picked?.kind === 'elements'
        ? memberMask(designOf(useStore.getState()).model, picked)
        : undefined,
    [picked],
  );
  const isBare = shown.design.kind === 'sheet' && shown.summary.kind === 'unsolved';
  const loose = useMemo(() => (isBare ? looseNodes(model) : undefined), [isBare, model]);
  const dots = picked?.kind === 'nodes' ? picked.members : loose;
  return (
    <>
      <CameraRig framing={shown.framing} />
      <Ground framing={shown.framing} plot={shown.plot} />
      <Contour plot={shown.plot} bands={bands} picked={mask} />
      {dots && dots.length > 0 && <NodeDots model={drawnModel(shown)} nodes={dots} />}
    </>
  );
}

function KeptContour({ shown }: { shown: Shown }): ReactNode {
  const { bands } = useShownItem(shown);
  const kept = useStore(keptBeside);
  return (
    <>
      <CameraFollower />
      {kept && <Contour plot={kept.plot} bands={bands} />}
    </>
  );
}

function Scene({ pane }: { pane: 'live' | 'kept' }): ReactNode {
  const shown = useStore((state) => state.shown);
  if (!shown) return null;
  return (
    <>
      <FramePacer />
      <Photographed pane={pane} />
      {pane === 'live' ? <LiveContour shown={shown} /> : <KeptContour shown={shown} />}
    </>
  );
}

const LIVE_SCENE = <Scene pane="live" />;
const KEPT_SCENE = <Scene pane="kept" />;

function Panes({ shown, onAbandoned }: { shown: Shown; onAbandoned: () => void }): ReactNode {
  const item = useShownItem(shown);
  const keptName = useStore((state) => state.keptShown?.name);
  const kept = useStore(keptBeside);
  return (
    <div className="panes" data-comparing={keptName !== undefined}>
      <div className="pane live">
        <PointerLayer shown={shown} item={item}>
          <Stage scene={LIVE_SCENE} onAbandoned={onAbandoned} />
        </PointerLayer>
        <Overlay shown={shown} item={item} />
        {keptName !== undefined && <p className="pane-name">Live</p>}
      </div>
      {keptName !== undefined && (
        <div className="pane kept">
          <PointerLayer shown={shown} kept={kept ?? shown} item={item}>
            <Stage scene={KEPT_SCENE} onAbandoned={onAbandoned} />
          </PointerLayer>
          {kept && <KeptOverlay kept={kept} item={item} />}
          <p className="pane-name">{keptName}</p>
        </div>
      )}
    </div>
  );
}

function Blank({ reason, onRetry }: { reason: string; onRetry: () => void }): ReactNode {
  return (
    <p className="blank-view" role="status">
      {reason}
      <button className="link" onClick={onRetry}>
        Try again
      </button>
    </p>
  );
}

export function Viewport({ legendControls }: { legendControls: ReactNode }): ReactNode {
  const [graphics, setGraphics] = useState(() => ({ turn: 0, canDraw: hasWebGl() }));
  const restartGraphics = useCallback(() => {
    const canDraw = hasWebGl();
    setGraphics(({ turn }) => ({ turn: turn + 1, canDraw }));
  }, []);
  const stale = useStore((state) => state.isOverdue);
  const shown = useStore((state) => state.shown);
  const isUnanswered = useStore((state) => !state.shown && !state.progress);
  return (
    <div className="viewport" data-stale={stale}>
      {shown && graphics.canDraw && (
        <Panes key={graphics.turn} shown={shown} onAbandoned={restartGraphics} />
      )}
      {shown && !graphics.canDraw && <Blank reason={NO_GRAPHICS} onRetry={restartGraphics} />}
      {isUnanswered && <Blank reason={NO_ANSWER} onRetry={analyseAgain} />}
      {shown && hasLegend(shown) && <Legend shown={shown}>{legendControls}</Legend>}
    </div>
  );
}
