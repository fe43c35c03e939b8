// What is drawn over a model, as paths and labels in pixels. The page and an exported picture both draw it.
import type { ScreenPoint } from '../camera-store';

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

export interface Label {
  readonly ink: InkName;
  readonly text: string;
  readonly at: ScreenPoint;
}

export const DOWN: ScreenPoint = [0, 1];

const MOST_LABELS = 300;
/** The width of a letter, in sizes of the type. */
const LETTER = 0.6;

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
  readonly labels: Label[] = [];
  private remarkCount = 0;
  private readonly parts = new Map<InkName, string[]>();

  constructor(
    /** In pixels. */
    readonly typeSize: number,
    private readonly size: ScreenPoint,
  ) {}

  /** One path for each ink that has been used. */
  paths(): [InkName, string][] {
    return (Object.keys(INKS) as InkName[]).flatMap((ink) => {
      const parts = this.parts.get(ink);
      return parts ? [[ink, parts.join('')] as [InkName, string]] : [];
    });
  }

  path(ink: InkName, path: string): void {
    const parts = this.parts.get(ink) ?? [];
    parts.push(path);
    this.parts.set(ink, parts);
  }

  line(ink: InkName, ...points: ScreenPoint[]): void {
    this.path(ink, polyline(points));
  }

  circle(ink: InkName, [x, y]: ScreenPoint, radius: number): void {
    const half = `a${radius} ${radius} 0 1 0`;
    this.path(ink, `${polyline([[x - radius, y]])}${half} ${2 * radius} 0${half} ${-2 * radius} 0`);
  }

  arrowhead(ink: InkName, tip: ScreenPoint, direction: ScreenPoint, size = 8): void {
    const base = step(tip, direction, -size);
    this.path(
      ink,
      `${polyline([tip, step(base, across(direction), 0.4 * size), step(base, across(direction), -0.4 * size)])}Z`,
    );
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

  /** Just clear of a point, in the first of some directions in which it covers no earlier label. */
  label(ink: InkName, text: string, point: ScreenPoint, ...directions: ScreenPoint[]): void {
    const isInView = point.every((at, axis) => at > 0 && at < this.size[axis]);
    if (!isInView || this.labels.length >= MOST_LABELS) return;
    const [width, height] = [this.widthOf(text), 1.15 * this.typeSize];
    const farther = directions.map((direction) => step([0, 0], direction, 2.6));
    for (const [dx, dy] of [...directions, ...farther]) {
      const at: ScreenPoint = [point[0] + dx * (width / 2 + 4), point[1] + dy * (height / 2 + 3)];
      const covered = this.labels.find(
        (other) =>
          Math.abs(other.at[1] - at[1]) < height &&
          Math.abs(other.at[0] - at[0]) < (width + this.widthOf(other.text)) / 2,
      );
      if (!covered) this.labels.push({ ink, text, at });
      if (!covered || covered.text === text) return;
    }
  }

  /** A line about the whole model, in the corner, under any earlier one. */
  remark(ink: InkName, text: string): void {
    const top = 160 + 1.6 * this.typeSize * this.remarkCount++;
    this.label(ink, text, [this.size[0] - 90, top], [-1, 0]);
  }

  private widthOf(text: string): number {
    return LETTER * this.typeSize * text.length;
  }
}
