// What is drawn over a model, as paths and labels in pixels. The page and an exported picture both draw it.
import type { ScreenPoint } from '../camera-store';
import { layOutLabels, type Box, type LabelWish } from './label-layout';

export type InkColour = 'text' | 'muted' | 'accent' | 'good' | 'bad' | 'caution' | 'panel';

export interface Ink {
  readonly colour: InkColour;
  readonly width: number;
  readonly opacity?: number;
  readonly dash?: number;
  readonly fill?: readonly [colour: InkColour, opacity: number];
}

/** In the order in which they are drawn. */
export const INKS = {
  grid: { colour: 'muted', width: 1, opacity: 0.2 },
  gridAxis: { colour: 'muted', width: 1, opacity: 0.55 },
  diagram: { colour: 'accent', width: 1.6, fill: ['accent', 0.16] },
  tension: { colour: 'bad', width: 1.6, fill: ['bad', 0.14] },
  rest: { colour: 'muted', width: 1, dash: 4, opacity: 0.7 },
  intended: { colour: 'text', width: 1, dash: 4, opacity: 0.7 },
  held: { colour: 'text', width: 0.1, fill: ['text', 1] },
  halo: { colour: 'panel', width: 7 },
  chosen: { colour: 'accent', width: 4 },
  line: { colour: 'text', width: 1.5 },
  load: { colour: 'text', width: 1.3, fill: ['text', 1] },
  reaction: { colour: 'good', width: 1.8, fill: ['good', 1] },
  advice: { colour: 'caution', width: 2 },
  x: { colour: 'bad', width: 1.8 },
  y: { colour: 'good', width: 1.8 },
  z: { colour: 'accent', width: 1.8 },
  joint: { colour: 'text', width: 1.3, fill: ['panel', 1] },
  node: { colour: 'panel', width: 1, fill: ['text', 1] },
  dot: { colour: 'panel', width: 1.5, fill: ['accent', 1] },
} as const satisfies Record<string, Ink>;

export type InkName = keyof typeof INKS;

/** A label keeps clear of these. It may cross a diagram or a dashed line. */
const BOLD_INKS: readonly InkName[] = ['line', 'load', 'reaction', 'advice', 'joint', 'held'];

interface Label extends LabelWish {
  readonly ink: InkName;
}

export const DOWN: ScreenPoint = [0, 1];

export function step([x, y]: ScreenPoint, [dx, dy]: ScreenPoint, pixels: number): ScreenPoint {
  return [x + dx * pixels, y + dy * pixels];
}

export function across([x, y]: ScreenPoint): ScreenPoint {
  return [-y, x];
}

/** The unit direction from one point to another, and how far that is. */
export function heading(
  from: ScreenPoint,
  to: ScreenPoint,
): [direction: ScreenPoint, pixels: number] {
  const pixels = Math.hypot(to[0] - from[0], to[1] - from[1]);
  return [pixels > 0 ? [(to[0] - from[0]) / pixels, (to[1] - from[1]) / pixels] : [0, 1], pixels];
}

export function polyline(points: readonly ScreenPoint[]): string {
  return `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`;
}

export class Sketch {
  private readonly wishes: Label[] = [];
  private readonly strokes: ScreenPoint[][] = [];
  private readonly parts = new Map<InkName, string[]>();

  constructor(
    /** In pixels. */
    readonly typeSize: number,
    private readonly size: ScreenPoint,
    private readonly covers: readonly Box[] = [],
  ) {}

  /** One path for each ink that has been used. */
  paths(): [InkName, string][] {
    return (Object.keys(INKS) as InkName[]).flatMap((ink) => {
      const parts = this.parts.get(ink);
      return parts ? [[ink, parts.join('')] as [InkName, string]] : [];
    });
  }

  /** They are placed last, when all that they must keep clear of is known. */
  labels(): (Label & Box)[] {
    const { size, typeSize, strokes, covers } = this;
    return layOutLabels(this.wishes, { size, typeSize, strokes, covers });
  }

  path(ink: InkName, path: string): void {
    const parts = this.parts.get(ink) ?? [];
    parts.push(path);
    this.parts.set(ink, parts);
  }

  line(ink: InkName, ...points: ScreenPoint[]): void {
    this.path(ink, polyline(points));
    if (BOLD_INKS.includes(ink)) this.strokes.push(points);
  }

  circle(ink: InkName, [x, y]: ScreenPoint, radius: number): void {
    const half = `a${radius} ${radius} 0 1 0`;
    this.path(ink, `${polyline([[x - radius, y]])}${half} ${2 * radius} 0${half} ${-2 * radius} 0`);
  }

  arrowhead(ink: InkName, tip: ScreenPoint, direction: ScreenPoint, size = 8): void {
    const base = step(tip, direction, -size);
    const barbs = [0.4, -0.4].map((share) => step(base, across(direction), share * size));
    this.line(ink, tip, ...barbs, tip);
  }

  /** An arrow that points at the camera is a dot, and one that points away is a cross. */
  endOnArrow(ink: InkName, at: ScreenPoint, isToward: boolean): void {
    if (isToward) return this.circle(ink, at, 1.6);
    for (const side of [1, -1]) this.line(ink, step(at, [1, side], -3), step(at, [1, side], 3));
  }

  /** Each point of a glyph is a distance along a direction, and one across it. */
  glyph(
    ink: InkName,
    at: ScreenPoint,
    direction: ScreenPoint,
    points: readonly ScreenPoint[],
  ): void {
    this.line(
      ink,
      ...points.map(([along, aside]) => step(step(at, direction, along), across(direction), aside)),
    );
  }

  /** Beside a point, in the first of some directions that has room, or else at a corner of it. */
  label(ink: InkName, text: string, point: ScreenPoint, ...directions: ScreenPoint[]): void {
    this.wishes.push({ ink, text, point, directions });
  }
}
