// Finds each label a place that covers no other label, no pin and, if it can, no symbol.
import type { ScreenPoint } from '../camera-store';

export interface Box {
  readonly middle: ScreenPoint;
  readonly size: ScreenPoint;
}

export interface LabelWish {
  readonly text: string;
  /** What it is about. */
  readonly point: ScreenPoint;
  /** The sides of that point on which it would stand, the best first. */
  readonly directions: readonly ScreenPoint[];
}

export interface Page {
  readonly size: ScreenPoint;
  readonly typeSize: number;
  /** Polylines that would strike a label through. */
  readonly strokes: readonly (readonly ScreenPoint[])[];
  /** What would hide a label. */
  readonly covers: readonly Box[];
}

/** The corners of a point, in order of preference. */
export const AROUND: ScreenPoint[] = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];

const MOST_LABELS = 300;
/** In sizes of the type. */
const LETTER = { width: 0.6, height: 1.15 };
const CELL_PIXELS = 3;
/** A line that is zoomed far past the view is not followed cell by cell. */
const MOST_CELLS_A_LINE = 600;

/** The cells of the page that a stroke runs through, so that a test costs the same however many there are. */
class InkedCells {
  private readonly columns: number;
  private readonly cells: Uint8Array;

  constructor({ size, strokes }: Page) {
    this.columns = Math.ceil(size[0] / CELL_PIXELS);
    this.cells = new Uint8Array(this.columns * Math.ceil(size[1] / CELL_PIXELS));
    for (const points of strokes) {
      for (let end = 1; end < points.length; end++) this.ink(points[end - 1], points[end]);
    }
  }

  touches({ middle: [x, y], size: [width, height] }: Box): boolean {
    for (let dy = -height / 2; dy <= height / 2; dy += CELL_PIXELS) {
      for (let dx = -width / 2; dx <= width / 2; dx += CELL_PIXELS) {
        if (this.cells[this.cellAt(x + dx, y + dy)]) return true;
      }
    }
    return false;
  }

  private ink([x, y]: ScreenPoint, [toX, toY]: ScreenPoint): void {
    const cellsLong = Math.hypot(toX - x, toY - y) / CELL_PIXELS;
    const steps = Math.min(MOST_CELLS_A_LINE, Math.floor(cellsLong) + 1);
    for (let k = 0; k <= steps; k++) {
      this.cells[this.cellAt(x + ((toX - x) * k) / steps, y + ((toY - y) * k) / steps)] = 1;
    }
  }

  /** Off the page it is out of the array's range, where nothing is written or found. */
  private cellAt(x: number, y: number): number {
    const column = Math.floor(x / CELL_PIXELS);
    if (column < 0 || column >= this.columns) return -1;
    return this.columns * Math.floor(y / CELL_PIXELS) + column;
  }
}

function overlap(one: Box, other: Box): boolean {
  return one.middle.every(
    (at, axis) => Math.abs(at - other.middle[axis]) < (one.size[axis] + other.size[axis]) / 2,
  );
}

/** Just clear of its point on each side, and then a line farther off. */
function placesFor({ text, point: [x, y], directions }: LabelWish, typeSize: number): Box[] {
  const size = [LETTER.width * typeSize * text.length, LETTER.height * typeSize] as const;
  return [0, size[1]].flatMap((gap) =>
    [...directions, ...AROUND].map(([dx, dy]) => ({
      size,
      middle: [x + dx * (size[0] / 2 + 4 + gap), y + dy * (size[1] / 2 + 3 + gap)] as const,
    })),
  );
}

/** An earlier wish keeps its place. One that has no room, or would repeat its neighbour, is left out. */
export function layOutLabels<Wish extends LabelWish>(
  wishes: readonly Wish[],
  page: Page,
): (Wish & Box)[] {
  const inView = wishes.filter(({ point }) =>
    point.every((at, axis) => at > 0 && at < page.size[axis]),
  );
  if (inView.length === 0) return [];
  const inked = new InkedCells(page);
  const placed: (Wish & Box)[] = [];
  const isFree = (box: Box): boolean =>
    [page.covers, placed].every((boxes) => !boxes.some((other) => overlap(box, other)));
  for (const wish of inView) {
    if (placed.length === MOST_LABELS) break;
    const places = placesFor(wish, page.typeSize);
    if (placed.some((other) => other.text === wish.text && overlap(other, places[0]))) continue;
    const place = places.find((box) => isFree(box) && !inked.touches(box)) ?? places.find(isFree);
    if (place) placed.push({ ...wish, ...place });
  }
  return placed;
}
