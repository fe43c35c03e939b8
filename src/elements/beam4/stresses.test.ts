import { expect, test } from 'vitest';
import { peakAlong } from './stresses';

const UNLOADED = { length: 1 };

test.each([1e-5, 0.01, 0.06, 0.5, 0.94, 0.99, 1 - 1e-5])('a hump at %d is found', (top) => {
  const peak = peakAlong(UNLOADED, (xi) => 1 - (xi - top) ** 2);
  expect(peak.value).toBeCloseTo(1, 13);
  expect(peak.xi).toBeCloseTo(top, 6);
});

test.each([
  [-1, 0],
  [1, 1],
])('a slope of %d peaks at the end where ξ = %d', (slope, xi) => {
  expect(peakAlong(UNLOADED, (at) => 1 + slope * at)).toEqual({ value: 1 + slope * xi, xi });
});
