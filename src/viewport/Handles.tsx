import { useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { MathUtils } from 'three';
import { add, addScaled, type Vector } from '../linalg/vector';
import { diagnosticOf } from '../model/diagnostics';
import { withHandle } from '../store/profile-edits';
import { cancelDrag, dragDesign, endDrag } from '../store/steps';
import { useStore } from '../store/store';
import { moveInProfilePlane, toScreen, type Projection, type ScreenPoint } from './camera-store';

const KEY_DIRECTIONS: Readonly<Partial<Record<string, Vector>>> = {
  ArrowLeft: [-1, 0, 0],
  ArrowRight: [1, 0, 0],
  ArrowUp: [0, 0, 1],
  ArrowDown: [0, 0, -1],
};
const KEY_STEP_MM = 10;
/** A press that moves less than this is a click, which only selects. */
const DRAG_THRESHOLD_PIXELS = 2;
const EDGE_PIXELS = 16;
const TOOLBAR_PIXELS = 64;

/** Held inside the viewport, so that a handle is never left where it cannot be reached again. */
function pointerInView({
  clientX,
  clientY,
  currentTarget,
}: PointerEvent<HTMLElement>): ScreenPoint {
  const { left, right, top, bottom } = (
    currentTarget.offsetParent ?? document.body
  ).getBoundingClientRect();
  return [
    MathUtils.clamp(clientX, left + EDGE_PIXELS, right - EDGE_PIXELS),
    MathUtils.clamp(clientY, top + TOOLBAR_PIXELS, bottom - EDGE_PIXELS),
  ];
}

interface HandleProps {
  readonly index: number;
  readonly position: Vector;
  readonly projection: Projection;
}

function Handle({ index, position, projection }: HandleProps): ReactNode {
  const isSelected = useStore((state) => state.selectedHandle === index);
  const grab = useRef<{ pointer: ScreenPoint; position: Vector }>(undefined);

  function moveTo(target: Vector): void {
    try {
      dragDesign((design) => withHandle(design, index, target));
    } catch (error) {
      useStore.setState({ problem: diagnosticOf(error) });
    }
  }

  function onPointerDown(event: PointerEvent<HTMLButtonElement>): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    event.currentTarget.focus();
    grab.current = { pointer: [event.clientX, event.clientY], position };
  }

  function onPointerMove(event: PointerEvent<HTMLButtonElement>): void {
    if (!grab.current) return;
    const [clientX, clientY] = pointerInView(event);
    const moved: ScreenPoint = [
      clientX - grab.current.pointer[0],
      clientY - grab.current.pointer[1],
    ];
    if (!useStore.getState().isDragging && Math.hypot(...moved) < DRAG_THRESHOLD_PIXELS) return;
    const [x, y, z] = add(grab.current.position, moveInProfilePlane(projection, moved));
    moveTo([Math.round(10 * x) / 10, y, Math.round(10 * z) / 10]);
  }

  function release(): void {
    grab.current = undefined;
    endDrag();
  }

  function abandon(): void {
    grab.current = undefined;
    cancelDrag();
  }

  // A held key is a drag too: one undo step, however often it repeats.
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') abandon();
    const direction = KEY_DIRECTIONS[event.key];
    if (!direction) return;
    event.preventDefault();
    moveTo(addScaled(position, direction, event.shiftKey ? 10 * KEY_STEP_MM : KEY_STEP_MM));
  }

  const [left, top] = toScreen(projection, position);
  return (
    <button
      className="handle"
      style={{ left, top }}
      aria-label={`Handle ${index + 1}`}
      aria-pressed={isSelected}
      onFocus={() => useStore.setState({ selectedHandle: index })}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={release}
      onPointerCancel={abandon}
      onKeyDown={onKeyDown}
      onKeyUp={({ key }) => KEY_DIRECTIONS[key] && release()}
      onBlur={release}
    />
  );
}

interface HandlesProps {
  readonly handles: readonly Vector[];
  readonly projection: Projection;
}

export function Handles({ handles, projection }: HandlesProps): ReactNode {
  const polygon = handles.map((handle) => toScreen(projection, handle).join()).join(' ');
  return (
    <>
      <svg className="overlay" aria-hidden>
        <polyline className="control-polygon" points={polygon} />
      </svg>
      {handles.map((position, index) => (
        <Handle key={index} index={index} position={position} projection={projection} />
      ))}
    </>
  );
}
