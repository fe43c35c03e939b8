import { expect, test } from 'vitest';
import { rectangleTorsion } from './section-properties';
import { propertiesOf } from './section-shapes';

const { PI } = Math;

// The torsion figures of the rectangle are from Timoshenko and Goodier's table for sides of 2 to 1.
test.each([
  [
    'RECT',
    [2, 4],
    {
      AREA: 8,
      IZZ: 8 / 3,
      IYY: 32 / 3,
      SHEARZ: 1.2,
      SHEARY: 1.2,
      IXX: 0.229 * 32,
      torsionModulus: 0.246 * 16,
    },
  ],
  [
    'CSOLID',
    [2],
    { AREA: 4 * PI, IYY: 4 * PI, IXX: 8 * PI, SHEARY: 7 / 6, torsionModulus: 4 * PI },
  ],
  ['CTUBE', [99.99, 100.01], { AREA: 4 * PI, IZZ: 2e4 * PI, SHEARZ: 2 }],
  [
    'I',
    [10, 10, 20, 1, 1, 2],
    {
      AREA: 56,
      IYY: (10 * 20 ** 3 - 8 * 18 ** 3) / 12,
      IZZ: (2 * 10 ** 3 + 18 * 8) / 12,
      TKY: 10,
      TKZ: 20,
    },
  ],
  ['I', [1e4, 1e4, 2e4, 1, 1, 1], { IXX: 4e4 / 3, SHEARZ: 1.2 * 2, torsionModulus: 4e4 / 3 }],
  [
    'CHAN',
    [6, 6, 10, 1, 1, 1],
    { AREA: 20, IYY: (6 * 1000 - 5 * 512) / 12, IZZ: (2 * 216 + 8) / 3 - 20 * 2 ** 2 },
  ],
  ['T', [6, 8, 2, 2], { AREA: 24, IYY: 4 + 36 + 24 * 2 ** 2, IZZ: 36 + 4 }],
  ['L', [6, 8, 2, 2], { AREA: 24, IYY: 136, IZZ: 36 + 4 + 24 }],
  [
    'HREC',
    [11, 21, 1, 1, 1, 1],
    {
      AREA: 60,
      IYY: (11 * 21 ** 3 - 9 * 19 ** 3) / 12,
      IXX: (4 * 200 ** 2) / 60,
      torsionModulus: 400,
    },
  ],
])('%s of %j', (shape, dimensions, expected) => {
  const { constants, torsionModulus } = propertiesOf(1, { shape, dimensions });
  for (const [name, value] of Object.entries(expected)) {
    expect(Math.abs({ ...constants, torsionModulus }[name] / value - 1), name).toBeLessThan(2e-3);
  }
});

test.each([
  ['RECT', [2, 0]],
  ['CTUBE', [3, 2]],
  ['I', [10, 10, 2, 1, 1, 1]],
  ['HREC', [2, 9, 1, 1, 1, 1]],
])('%s of %j is refused', (shape, dimensions) => {
  expect(() => propertiesOf(4, { shape, dimensions })).toThrow(`section 4 do not make a ${shape}`);
});

// Timoshenko and Goodier's table for J = β a b³.
test.each([
  [1, 0.141],
  [2, 0.229],
  [10, 0.312],
])('a rectangle of sides %d to 1 has the torsion factor %d', (ratio, beta) => {
  expect(rectangleTorsion(1, ratio).constant / ratio).toBeCloseTo(beta, 3);
  expect(rectangleTorsion(ratio, 1).constant / ratio).toBeCloseTo(beta, 3);
});
