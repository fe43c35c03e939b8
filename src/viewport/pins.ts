import { hasValue } from '../results/plot';
import type { Answer } from '../store/store';
import { toScreen, type Projection, type ScreenPoint } from './camera-store';
import { isCutAway } from './picking';
import type { ShownItem } from './shown-item';
import type { Box } from './sketch/label-layout';

export interface Pin {
  readonly name: string;
  readonly value: string;
  readonly place: ScreenPoint;
  /** Whether its label hangs under its point, to keep clear of another. */
  readonly isBelow: boolean;
  readonly isProbe: boolean;
}

/** The extremes and the probes, on screen and in an exported picture alike. */
export function pinsOf(
  { plot, readings, diagram }: Answer,
  { format }: ShownItem,
  projection: Projection,
): Pin[] {
  // A mode's extremes move, and a diagram has labels of its own.
  const extremes =
    plot.isUniform || !hasValue(plot.max.value) || plot.sway || diagram
      ? []
      : [
          { name: 'MN', ...plot.min },
          { name: 'MX', ...plot.max },
        ];
  const probes = readings?.probes.map((probe, k) => ({ name: `P${k + 1}`, ...probe })) ?? [];
  const marks = [...extremes, ...probes]
    // A capped value is no extreme, only one of many places that are flatter than the cap.
    .filter(({ name, value }) => name !== 'MX' || value < Math.fround(plot.cap ?? Infinity))
    .filter(({ position }) => !isCutAway(plot, position))
    .map(({ name, value, position }) => ({
      name,
      value: format(value),
      place: toScreen(projection, position),
    }));
  return marks.map((mark, index) => {
    const [x, y] = mark.place;
    const isBelow = marks.some(({ place }, other) => {
      const isHigher = place[1] < y || (place[1] === y && other > index);
      return isHigher && Math.abs(place[0] - x) < 90 && y - place[1] < 60;
    });
    return { ...mark, isBelow, isProbe: mark.name.startsWith('P') };
  });
}

/** The box that holds a pin's text, at the end of its stem. */
export function tagOf({ name, value, place: [x, y], isBelow }: Pin, zoom = 1): Box {
  return {
    middle: [x, y + zoom * (isBelow ? 36 : -36)],
    size: [zoom * (7.2 * `${name} ${value}`.length + 12), zoom * 20],
  };
}
