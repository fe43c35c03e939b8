import { create } from 'zustand';
import { cross, dot, subtract, unit, weightedSum, ZERO, type Vector } from '../linalg/vector';

export type ScreenPoint = readonly [x: number, y: number];

/** Where the orthographic camera is, for what is drawn over the canvas. */
export interface Projection {
  readonly centre: Vector;
  readonly right: Vector;
  readonly up: Vector;
  readonly pixelsPerUnit: number;
  readonly width: number;
  readonly height: number;
  /** How far it sees. */
  readonly depth: number;
}

/** The direction from the model to the camera. Z is up, so the top view leans a hair to the front. */
export const STANDARD_VIEWS = {
  oblique: { label: 'Oblique', from: unit([0.45, -1, 0.7]) },
  front: { label: 'Front', from: unit([0, -1, 0]) },
  side: { label: 'Side', from: unit([1, 0, 0]) },
  top: { label: 'Top', from: unit([0, -1e-5, 1]) },
};

/** What `presenting.css` enlarges the legend and the pins by. */
export const PRESENTED_ZOOM = 1.4;

interface CameraState {
  readonly projection?: Projection;
  /** A new object asks for a fit, from a direction or else from the present one. */
  readonly fitRequest: { readonly from?: Vector };
}

export const useCamera = create<CameraState>(() => ({ fitRequest: {} }));

export function fitView(from?: Vector): void {
  useCamera.setState({ fitRequest: { from } });
}

/** How a direction appears on screen, with y downward, at one pixel a unit. */
export function screenDirection({ right, up }: Projection, direction: Vector): ScreenPoint {
  return [dot(direction, right), -dot(direction, up)];
}

export function toScreen(projection: Projection, position: Vector): ScreenPoint {
  const { centre, pixelsPerUnit, width, height } = projection;
  const [x, y] = screenDirection(projection, subtract(position, centre));
  return [width / 2 + pixelsPerUnit * x, height / 2 + pixelsPerUnit * y];
}

export function towardCamera({ right, up }: Projection): Vector {
  return cross(right, up);
}

/**
 * The move along one or two directions that best matches a move on screen. It is damped least
 * squares, so a direction that points at the camera stays put instead of flying off.
 */
export function moveAlong(
  projection: Projection,
  [first, second = ZERO]: readonly Vector[],
  [dx, dy]: ScreenPoint,
): Vector {
  const DAMPING = 2e-3;
  const [ax, ay] = screenDirection(projection, first);
  const [bx, by] = screenDirection(projection, second);
  const aa = ax * ax + ay * ay + DAMPING;
  const bb = bx * bx + by * by + DAMPING;
  const ab = ax * bx + ay * by;
  const onA = ax * dx + ay * dy;
  const onB = bx * dx + by * dy;
  const divisor = (aa * bb - ab * ab) * projection.pixelsPerUnit;
  return weightedSum(
    [first, second],
    [(bb * onA - ab * onB) / divisor, (aa * onB - ab * onA) / divisor],
  );
}

/** The points of an SVG polyline or polygon. */
export function screenPoints(projection: Projection, positions: readonly Vector[]): string {
  return positions.map((position) => toScreen(projection, position).join()).join(' ');
}
