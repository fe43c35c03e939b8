import { useMemo, useRef, useState, type PointerEvent, type ReactNode } from 'react';
import type { Model } from '../model/model';
import type { SheetPoint } from '../model/sheet-point';
import { isSameMesh } from '../store/design';
import { pick } from '../store/groups';
import { addLineEnd, addProbe } from '../store/probes';
import {
  currentDesign,
  tryTo,
  useStore,
  type Answer,
  type PickMode,
  type Tool,
} from '../store/store';
import { useCamera, type ScreenPoint } from './camera-store';
import { groupInBox, hitAt, nodeNear, sheetPointOf } from './picking';
import type { ShownItem } from './shown-item';

/** A press that moves less than this is a click. A finger is less steady than a mouse. */
const CLICK_PIXELS = { mouse: 4, touch: 10 };

const CLICKS: Record<Tool, (model: Model, point: SheetPoint, mode: PickMode) => void> = {
  probe: (_, point) => addProbe(point),
  line: (_, point) => addLineEnd(point),
  pull: (model, point) => useStore.setState({ grip: nodeNear(model, point) }),
  elements: (_, { element }, mode) =>
    pick({ kind: 'elements', members: Int32Array.of(element) }, mode),
  nodes: (model, point, mode) =>
    pick({ kind: 'nodes', members: Int32Array.of(nodeNear(model, point)) }, mode),
};

function placeOf({ clientX, clientY, currentTarget }: PointerEvent): ScreenPoint {
  const { left, top } = currentTarget.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

function modeOf({ shiftKey, altKey }: PointerEvent): PickMode {
  if (altKey) return 'remove';
  return shiftKey ? 'add' : useStore.getState().pickMode;
}

function Hover({
  answer,
  item,
  at,
}: {
  answer: Answer;
  item: ShownItem;
  at: ScreenPoint;
}): ReactNode {
  const projection = useCamera((state) => state.projection);
  const { plot, design } = answer;
  const hit = useMemo(() => projection && hitAt(plot, projection, at), [plot, projection, at]);
  if (!hit || !projection) return null;
  const point = sheetPointOf(design.model, plot, hit);
  return (
    <div
      className="hover"
      role="tooltip"
      data-leftward={at[0] > projection.width - 190}
      style={{ left: at[0], top: at[1] }}
    >
      <strong>{item.withUnit(hit.value)}</strong>
      {point && <span> element {design.model.elements.ids[point.element]}</span>}
    </div>
  );
}

interface PointerLayerProps {
  readonly answer: Answer;
  readonly item: ShownItem;
  /** A kept result can be read, but not clicked. */
  readonly isLive: boolean;
  readonly children: ReactNode;
}

/** Gives the value under the pointer, and passes clicks and boxes to the chosen tool. */
export function PointerLayer({ answer, item, isLive, children }: PointerLayerProps): ReactNode {
  const tool = useStore((state) => state.tool);
  const press = useRef<{ at: ScreenPoint; hasMoved: boolean }>(undefined);
  const [hover, setHover] = useState<ScreenPoint>();
  const [box, setBox] = useState<readonly [ScreenPoint, ScreenPoint]>();
  const { model, kind } = answer.design;
  const boxed =
    isLive && kind === 'sheet' && (tool === 'elements' || tool === 'nodes') ? tool : undefined;

  function onPointerDown(event: PointerEvent): void {
    // A second finger makes it a pinch.
    press.current =
      event.isPrimary && event.button === 0 ? { at: placeOf(event), hasMoved: false } : undefined;
    setHover(undefined);
    setBox(undefined);
    if (boxed && press.current) event.currentTarget.setPointerCapture(event.pointerId);
  }

  function onPointerMove(event: PointerEvent): void {
    const at = placeOf(event);
    if (event.buttons === 0) return setHover(at);
    const start = press.current;
    if (!start) return;
    const slack = CLICK_PIXELS[event.pointerType === 'touch' ? 'touch' : 'mouse'];
    start.hasMoved ||= Math.hypot(at[0] - start.at[0], at[1] - start.at[1]) > slack;
    if (boxed && start.hasMoved) setBox([start.at, at]);
  }

  function onPointerUp(event: PointerEvent): void {
    const start = press.current;
    const { projection } = useCamera.getState();
    abandon();
    if (!start || !projection || !isLive || !isSameMesh(model, currentDesign().model)) return;
    const mode = modeOf(event);
    if (start.hasMoved) {
      if (boxed) pick(groupInBox(model, boxed, projection, start.at, placeOf(event)), mode);
      return;
    }
    const hit = hitAt(answer.plot, projection, start.at);
    const point = hit && sheetPointOf(model, answer.plot, hit);
    if (point) tryTo(() => CLICKS[tool](model, point, mode));
    else if (boxed && mode === 'replace') useStore.setState({ picked: undefined });
  }

  function abandon(): void {
    press.current = undefined;
    setBox(undefined);
  }

  return (
    <>
      <div
        className="pointer-layer"
        data-tool={isLive && kind === 'sheet' ? tool : undefined}
        onPointerDown={onPointerDown}
        onPointerMove={onPointerMove}
        onPointerUp={onPointerUp}
        onPointerCancel={abandon}
        onPointerLeave={() => setHover(undefined)}
      >
        {children}
      </div>
      {box && (
        <svg className="overlay" aria-hidden>
          <path
            className="pick-box"
            d={`M${box[0].join()}H${box[1][0]}V${box[1][1]}H${box[0][0]}Z`}
          />
        </svg>
      )}
      {hover && <Hover answer={answer} item={item} at={hover} />}
    </>
  );
}
