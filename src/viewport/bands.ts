import type { Plot } from '../results/plot';

/** The classic nine, from low to high. */
export const BAND_COLOURS = [
  '#0000ff',
  '#00b2ff',
  '#00ffff',
  '#00ffb2',
  '#00ff00',
  '#b2ff00',
  '#ffff00',
  '#ffb200',
  '#ff0000',
];

/** The band in which a uniform field is drawn. */
export const UNIFORM_BAND = 4;

/** The values at the edges of the bands, from low to high. */
export function bandEdges({ min, max }: Plot): number[] {
  const count = BAND_COLOURS.length;
  return Array.from(
    { length: count + 1 },
    (_, k) => min.value + ((max.value - min.value) * k) / count,
  );
}
