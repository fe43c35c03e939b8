import { expect, test } from 'vitest';
import { EXAMPLES } from './examples';
import { openExample } from './opening';
import { CANOPY_STRESS, liveStore, settled, state } from './store.fixture';

liveStore();

/** The foldable display by the transformed section: [thickness, E, ν] from the inside of the bend. */
function displayStrain() {
  let [height, force, moment] = [0, 0, 0];
  for (const [thickness, modulus, nu] of [
    [0.05, 4000, 0.38],
    [0.03, 70_000, 0.22],
    [0.04, 2500, 0.34],
  ]) {
    const stiffness = (modulus * thickness) / (1 - nu * nu);
    force += stiffness;
    moment += stiffness * (height + thickness / 2);
    height += thickness;
  }
  return moment / force / 3.5;
}

test.each([
  ['canopy', 'Tension', CANOPY_STRESS / 69.8],
  // τ = G t w / a b, which is also the principal stress.
  ['facade', 'Tension', ((70_000 / 2.44) * 8 * 120) / (2000 * 1000) / 28.1],
  ['seat', 'Strain across grain', 0.75 / 185 / 0.0045],
  ['circuit', 'Strain', 0.009 / 4 / 0.003],
  ['display', 'Strain', displayStrain() / 0.02],
])('the %s uses the share of its limit that its closed form gives', async (name, bound, share) => {
  openExample(EXAMPLES[name]);
  await settled();
  const { summary, diagnostics } = state().shown;
  expect(summary.limit.name).toBe(bound);
  expect(Math.abs(summary.limit.share / share - 1)).toBeLessThan(0.01);
  expect(summary.limit.share).toBeLessThan(1);
  expect(diagnostics.map(({ message }) => message)).toEqual(
    name === 'facade' ? [expect.stringMatching(/stretch/)] : [],
  );
});
