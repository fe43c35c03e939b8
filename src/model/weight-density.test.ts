import { expect, test } from 'vitest';
import { densityWarnings } from './weight-density';

test.each([
  [2.1e11, 7850, undefined],
  [2.1e5, 7.85e-9, undefined],
  [30e6, 0.00073, undefined],
  [210, 7.85e-6, undefined],
  [2.1e11, 77_000, /steel, but as a weight.*7900/],
  [30e6, 0.283, /steel, but as a weight.*0.00073/],
  [3e7, 25, /concrete, but as a weight/],
  [7e4, 2.7e-6, /aluminium.*in kilograms.*2.6e-9/],
])('EX = %d with DENS = %d gets the warning %s', (EX, DENS, pattern) => {
  const messages = densityWarnings(1, { EX, DENS }).map(({ message }) => message);
  expect(messages).toEqual(pattern ? [expect.stringMatching(pattern)] : []);
});
