// A canvas for react-three-fiber. Its own `Canvas` brings in all of three, and is lost with its context.
import { createRoot, extend, type RootState } from '@react-three/fiber';
import { Component, useEffect, useRef, useState, type ReactNode } from 'react';
import { LineSegments, Points, ShaderMaterial } from 'three';

// The classes that a scene may name in JSX.
extend({ LineSegments, Points, ShaderMaterial });

const SETTINGS = {
  orthographic: true,
  flat: true,
  frameloop: 'demand',
  camera: { up: [0, 0, 1] },
} as const;

/** A context that the browser has not given back after this long is replaced by a new one. */
const RESTORE_PATIENCE_MS = 1500;

interface StageEvents {
  onLost(isLost: boolean): void;
  onAbandoned(): void;
  onFault(fault: unknown): void;
}

/** Hands a fault in the scene, which has a React root of its own, out to the page. */
class FaultRelay extends Component<Pick<StageEvents, 'onFault'> & { children: ReactNode }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override componentDidCatch(fault: unknown): void {
    this.props.onFault(fault);
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children;
  }
}

/** Returns a function that takes the canvas away again. */
function showScene(holder: HTMLElement, scene: ReactNode, events: StageEvents): () => void {
  const canvas = holder.appendChild(document.createElement('canvas'));
  const root = createRoot(canvas);
  const ending = new AbortController();
  const { signal } = ending;
  let state: RootState | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function fit(): Promise<void> {
    const { top, left } = holder.getBoundingClientRect();
    // Whole pixels, since three rounds a canvas down but its viewport to the nearest.
    const { clientWidth: width, clientHeight: height } = holder;
    if (width === 0 || height === 0) return;
    await root.configure({ ...SETTINGS, size: { width, height, top, left } });
    if (state || signal.aborted) return;
    state = root.render(<FaultRelay onFault={events.onFault}>{scene}</FaultRelay>).getState();
  }

  function lose(): void {
    events.onLost(true);
    timer = setTimeout(events.onAbandoned, RESTORE_PATIENCE_MS);
  }

  function restore(): void {
    clearTimeout(timer);
    events.onLost(false);
    state?.invalidate();
  }

  const observer = new ResizeObserver(() => void fit().catch(events.onFault));
  observer.observe(holder);
  canvas.addEventListener('webglcontextlost', lose, { signal });
  canvas.addEventListener('webglcontextrestored', restore, { signal });
  return () => {
    ending.abort();
    clearTimeout(timer);
    observer.disconnect();
    root.unmount();
    canvas.remove();
  };
}

interface StageProps {
  /** A new element sets the canvas up again, so keep it the same. */
  readonly scene: ReactNode;
  /** The context was lost, and has not come back. */
  readonly onAbandoned: () => void;
}

export function Stage({ scene, onAbandoned }: StageProps): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const [isLost, setLost] = useState(false);
  const [failure, setFailure] = useState<{ fault: unknown }>();
  useEffect(() => {
    const onFault = (fault: unknown): void => setFailure({ fault });
    if (!holder.current) return;
    return showScene(holder.current, scene, { onLost: setLost, onAbandoned, onFault });
  }, [scene, onAbandoned]);
  if (failure) throw failure.fault;
  return (
    <>
      <div className="stage" ref={holder} />
      {isLost && (
        <p className="blank-view" role="status">
          The graphics were interrupted. Your model is safe, and will be drawn again in a moment.
        </p>
      )}
    </>
  );
}
