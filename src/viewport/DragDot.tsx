import { useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { clamp } from '../linalg/dense';
import { addScaled, dot, type Vector } from '../linalg/vector';
import type { Handle } from '../shapes/kinds/shape-kind';
import {
  moveAlong,
  toScreen,
  towardCamera,
  type Projection,
  type ScreenPoint,
} from './camera-store';

/** Which of a handle's directions each key moves it along, and which way. */
const KEYS: Readonly<Partial<Record<string, readonly [direction: number, sign: number]>>> = {
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
  ArrowRight: [1, 1],
  ArrowLeft: [1, -1],
  PageUp: [2, 1],
  PageDown: [2, -1],
};
/** A key moves a handle by the power of ten that is nearest to this on screen. */
const KEY_STEP_PIXELS = 2;
/** A press that moves less than this is a click, which only selects. */
const DRAG_THRESHOLD_PIXELS = 2;
const EDGE_PIXELS = { side: 16, top: 64, bottom: 76 };
/** Seen from nearer than about 25° to its main direction, a free handle moves across that. */
const END_ON_COSINE = 0.9;

/** Held inside the viewport, so that a handle is never left where it cannot be reached again. */
function pointerIn(
  { left, right, top, bottom }: DOMRect,
  { clientX, clientY }: PointerEvent,
): ScreenPoint {
  return [
    clamp(clientX, left + EDGE_PIXELS.side, right - EDGE_PIXELS.side),
    clamp(clientY, top + EDGE_PIXELS.top, bottom - EDGE_PIXELS.bottom),
  ];
}

function stepOf({ pixelsPerUnit }: Projection): number {
  return 10 ** Math.round(Math.log10(KEY_STEP_PIXELS / pixelsPerUnit));
}

/** A pointer has two ways to move, so of three directions it takes the main one or the other two. */
function pointerDirections({ directions }: Handle, projection: Projection): readonly Vector[] {
  if (directions.length < 3) return directions;
  const isEndOn = Math.abs(dot(directions[0], towardCamera(projection))) > END_ON_COSINE;
  return isEndOn ? directions.slice(1) : directions.slice(0, 1);
}

/** The coordinates that change are rounded, so that the fields show short numbers. */
function roundedMove(from: Vector, move: Vector, step: number): Vector {
  const [x, y, z] = from.map((at, k) =>
    move[k] === 0 ? at : Math.round((at + move[k]) / step) * step,
  );
  return [x, y, z];
}

interface DragDotProps {
  readonly handle: Handle;
  readonly projection: Projection;
  readonly className?: string;
  readonly isSelected?: boolean;
  readonly onSelect?: () => void;
  readonly onMove: (to: Vector) => void;
  readonly onEnd?: () => void;
  readonly onAbandon?: () => void;
}

/** A point that a mouse, a finger or the arrow keys can move. */
export function DragDot(props: DragDotProps): ReactNode {
  const {
    handle,
    projection,
    className = '',
    isSelected,
    onSelect,
    onMove,
    onEnd,
    onAbandon,
  } = props;
  const grab = useRef<{ pointer: ScreenPoint; handle: Handle; view: DOMRect; hasMoved: boolean }>(
    undefined,
  );

  function onPointerDown(event: PointerEvent<HTMLButtonElement>): void {
    if (event.button !== 0) return;
    const { currentTarget, clientX, clientY } = event;
    currentTarget.setPointerCapture(event.pointerId);
    currentTarget.focus();
    const view = (currentTarget.offsetParent ?? document.body).getBoundingClientRect();
    grab.current = { pointer: [clientX, clientY], handle, view, hasMoved: false };
  }

  function onPointerMove(event: PointerEvent): void {
    const start = grab.current;
    if (!start) return;
    start.hasMoved ||=
      Math.hypot(event.clientX - start.pointer[0], event.clientY - start.pointer[1]) >=
      DRAG_THRESHOLD_PIXELS;
    if (!start.hasMoved) return;
    const [x, y] = pointerIn(start.view, event);
    const moved: ScreenPoint = [x - start.pointer[0], y - start.pointer[1]];
    const move = moveAlong(projection, pointerDirections(start.handle, projection), moved);
    onMove(roundedMove(start.handle.position, move, stepOf(projection) / 10));
  }

  function finish(report?: () => void): void {
    grab.current = undefined;
    report?.();
  }

  // A held key is a drag too: one undo step, however often it repeats.
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && grab.current) event.preventDefault();
    if (event.key === 'Escape') finish(onAbandon);
    const [place, sign] = KEYS[event.key] ?? [];
    if (place === undefined || sign === undefined) return;
    event.preventDefault();
    const direction = handle.directions.at(place) ?? handle.directions[0];
    onMove(
      addScaled(handle.position, direction, sign * (event.shiftKey ? 10 : 1) * stepOf(projection)),
    );
  }

  const [left, top] = toScreen(projection, handle.position);
  return (
    <button
      className={`handle ${className}`}
      style={{ left, top }}
      aria-label={handle.label}
      title={handle.label}
      aria-pressed={isSelected}
      onFocus={onSelect}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={() => finish(onEnd)}
      onPointerCancel={() => finish(onAbandon)}
      onKeyDown={onKeyDown}
      onKeyUp={({ key }) => KEYS[key] && finish(onEnd)}
      onBlur={() => finish(onEnd)}
    />
  );
}
