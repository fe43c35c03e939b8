import fc from 'fast-check';
import { expect, test } from 'vitest';
import { principalValues, turnTensor, vonMises } from './tensor';
import { axesAbout, GLOBAL_AXES, unit } from './vector';

test('a turned tensor keeps its principal values and its equivalent value', () => {
  const value = fc.integer({ min: -100, max: 100 });
  const direction = fc.tuple(value, value, fc.integer({ min: 1, max: 100 }));
  fc.assert(
    fc.property(fc.tuple(value, value, value), direction, ([a, b, c], z) => {
      const turned = turnTensor([a, b, c, 0, 0, 0], axesAbout(unit(z)));
      const expected = [a, b, c].sort((p, q) => q - p);
      // A double root of a cubic keeps half the digits.
      principalValues(turned).forEach((found, k) => expect(found).toBeCloseTo(expected[k], 4));
      expect(vonMises(turned)).toBeCloseTo(Math.hypot(a - b, b - c, c - a) / Math.SQRT2, 9);
    }),
    { seed: 2 },
  );
});

test('pure shear, seen at 45°, is equal tension and compression', () => {
  const turned = turnTensor([0, 0, 0, 5, 0, 0], GLOBAL_AXES, axesAbout([0, 0, 1], [1, 1, 0]));
  expect(turned).toEqual([5, -5, 0, 0, 0, 0].map((value) => expect.closeTo(value, 12)));
});
