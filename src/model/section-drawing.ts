// A section's true shape, as the solid members and the panels draw it.
import type { Fibre, Outline, Plate } from './section-properties';

/** The sides and the tiles are lists of indices into the points. */
export interface SectionDrawing {
  readonly points: readonly Fibre[];
  /** The straight pieces of its edge. */
  readonly sides: readonly (readonly [number, number])[];
  /** Quads that cover it. */
  readonly tiles: readonly (readonly number[])[];
  readonly isRound: boolean;
}

const ROUND_SIDES = 24;

function ring(outer: number, inner: number): SectionDrawing {
  const turns = Array.from({ length: ROUND_SIDES }, (_, k) => [k, (k + 1) % ROUND_SIDES] as const);
  const points = [outer, inner].flatMap((radius) =>
    turns.map(([k]): Fibre => {
      const angle = (2 * Math.PI * k) / ROUND_SIDES;
      return [radius * Math.cos(angle), radius * Math.sin(angle)];
    }),
  );
  const bore = turns.map(([a, b]) => [a + ROUND_SIDES, b + ROUND_SIDES] as const);
  return {
    points,
    sides: inner > 0 ? [...turns, ...bore] : turns,
    tiles: turns.map(([a, b], k) => [a, b, bore[k][1], bore[k][0]]),
    isRound: true,
  };
}

/** The plates' edges make a grid, and a side runs wherever a filled cell meets an empty one. */
function ofPlates(plates: readonly Plate[]): SectionDrawing {
  const levels = [0, 1].map((axis) =>
    [...new Set(plates.flatMap((plate) => plate[axis]))].sort((a, b) => a - b),
  );
  const isFilled = (cell: readonly number[]): boolean =>
    plates.some((plate) =>
      cell.every(
        (k, axis) => plate[axis][0] <= levels[axis][k] && levels[axis][k + 1] <= plate[axis][1],
      ),
    );
  const points: Fibre[] = [];
  function pointAt(y: number, z: number): number {
    const known = points.findIndex((point) => point[0] === y && point[1] === z);
    return known >= 0 ? known : points.push([y, z]) - 1;
  }
  const sides: [number, number][] = [];
  for (const across of [0, 1]) {
    const ordered = (a: number, b: number): [number, number] => (across === 0 ? [a, b] : [b, a]);
    levels[across].forEach((level, line) => {
      const step = (k: number): number =>
        +isFilled(ordered(line, k)) - +isFilled(ordered(line - 1, k));
      let start = 0;
      levels[1 - across].forEach((along, k) => {
        if (step(k) === step(k - 1)) return;
        const corner = pointAt(...ordered(level, along));
        if (step(k - 1) !== 0) sides.push([start, corner]);
        start = corner;
      });
    });
  }
  const tiles = plates.map(([[left, right], [bottom, top]]) => [
    pointAt(left, bottom),
    pointAt(right, bottom),
    pointAt(right, top),
    pointAt(left, top),
  ]);
  return { points, sides, tiles, isRound: false };
}

const drawings = new WeakMap<Outline, SectionDrawing>();

export function drawingOf(outline: Outline): SectionDrawing {
  const { radius, innerRadius = 0, plates } = outline;
  const drawing = drawings.get(outline) ?? (radius ? ring(radius, innerRadius) : ofPlates(plates));
  drawings.set(outline, drawing);
  return drawing;
}
