import { expect, test } from 'vitest';
import { marginWarnings, shareWithStretch } from './stretch-share';

const stretch = { peakStress: -10, peakStrain: 1e-4, passes: true };
const ofStress = (share) => ({ share, quantity: 'stress', allowed: 50 });

test('the stretch is added in the quantity that the limit bounds', () => {
  expect(shareWithStretch(ofStress(0.9), stretch)).toBeCloseTo(1.1, 12);
  const ofStrain = { share: 0.9, quantity: 'strain', allowed: 2e-3 };
  expect(shareWithStretch(ofStrain, stretch)).toBeCloseTo(0.95, 12);
});

test('a small stretch is warned of only where it uses up the margin', () => {
  const counts = [0.79, 0.81, 1.2].map((share) => marginWarnings(ofStress(share), stretch).length);
  expect(counts).toEqual([0, 1, 0]);
});
