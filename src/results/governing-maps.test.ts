import { expect, test } from 'vitest';
import { governingMaps } from './governing-maps';

const face = (measured, height, poisson = 0.3) => ({
  measured,
  height,
  map: [
    [1, poisson, 0],
    [poisson, 1, 0],
    [0, 0, 0],
    [0, 0, 0.5],
  ].map((row) => row.map((x) => height * x)),
});
const heightsKept = (faces) => governingMaps(faces).map(({ height }) => height);

test('a magnitude peaks on the farthest face, and a tension on either outer one', () => {
  const heights = [-1, -0.5, 0, 0.5, 2];
  expect(heightsKept(heights.map((height) => face('largest', height)))).toEqual([2]);
  expect(heightsKept(heights.map((height) => face('first', height)))).toEqual([2, -1]);
});

test('a face of another material, or under another measure, is kept however small', () => {
  expect(heightsKept([face('largest', 2), face('largest', 0.01, 0.31), face('first', 1)])).toEqual([
    2, 1, 0.01,
  ]);
});
