import { describe, expect, test } from 'vitest';
import { parameters, within } from './decks.fixture';
import { runDeck } from './run-deck';
import { SHAPES, shellMesh } from './shells.fixture';

const STOCK = 'MP,EX,1,2e5 $ MP,PRXY,1,0.3 $ MP,ALPX,1,1e-5 $ SECTYPE,1,SHELL $ SECDATA,5';
const square = (u, v) => [1000 * u, 1000 * v, 0];
const isOnEdge = (u, v) => u % 1 === 0 || v % 1 === 0;

/** The error in the peak stress of a clamped plate, and the error that a warning foretells. */
function clampedPlate(shape, count) {
  const mesh = shellMesh(shape, square, count);
  const { diagnostics, parameters } = runDeck(`${STOCK}\n${mesh.commands}
    ${mesh.forNodes((id, u, v) => isOnEdge(u, v) && `D,${id},ALL`)}
    SFE,ALL,2,PRES,,1e-3 $ SOLVE $ PLESOL,S,1 $ *GET,PEAK,PLNSOL,0,MAX`);
  // Timoshenko and Woinowsky-Krieger: M = 0.0513 q a² at the middle of an edge.
  const exact = (6 * 0.0513 * 1e-3 * 1000 ** 2) / 5 ** 2;
  const foretold = diagnostics.map(({ message }) => /off by (\d+) %/.exec(message)[1] / 100);
  return { error: Math.abs(parameters.get('PEAK') / exact - 1), foretold };
}

test.each([
  ['quads', 8],
  ['quads', 16],
  ['quadratic triangles', 8],
])('a clamped plate of %s in %i is warned of about its true error', (shape, count) => {
  const { error, foretold } = clampedPlate(shape, count);
  expect(error).toBeGreaterThan(0.15);
  expect(foretold).toEqual([within(0.4, error)]);
});

test.each([
  ['quadratic quads', 8],
  ['quadratic triangles', 16],
])('a clamped plate of %s in %i is accurate, and gets no warning', (shape, count) => {
  const { error, foretold } = clampedPlate(shape, count);
  expect(error).toBeLessThan(0.05);
  expect(foretold).toEqual([]);
});

describe.each(Object.keys(SHAPES))('no stress is no cause for a warning in %s', (shape) => {
  const mesh = shellMesh(shape, square, 3, 3, 0.6);
  const far = mesh.nodeAt(1, 0);
  const farMotion = (loads) =>
    parameters(`${STOCK}\n${mesh.commands}\nD,1,ALL $ ${loads} $ SOLVE $ U = UX(${far})`).U;

  test('that move as one', () => {
    expect(farMotion('D,1,UX,2 $ D,1,UZ,3 $ D,1,ROTX,0.01')).toEqual(within(1e-6, 2));
  });

  test('that expand freely', () => {
    expect(farMotion('TUNIF,100')).toEqual(within(1e-6, 1));
  });
});

describe('a true step in a pulled strip gets no warning', () => {
  const mesh = shellMesh('quads', (u, v) => [1000 * u, 100 * v, 0], 2, 1);
  const pull = (u) => `F,${mesh.nodeAt(u, 0)},FX,500 $ F,${mesh.nodeAt(u, 1)},FX,500`;
  const stresses = (commands) =>
    parameters(`${STOCK} $ MP,PRXY,1,0 $ SECTYPE,2,SHELL $ SECDATA,20\n${mesh.commands}
      ${mesh.forNodes((id, u) => u === 0 && `D,${id},ALL`)}
      ${commands} $ SOLVE $ PLESOL,S,X $ *GET,MOST,PLNSOL,0,MAX $ *GET,LEAST,PLNSOL,0,MIN`);

  test('at a change of section', () => {
    expect(stresses(`EMODIF,2,SECNUM,2 $ ${pull(1)}`)).toEqual({
      MOST: within(1e-6, 2),
      LEAST: within(1e-6, 0.5),
    });
  });

  test('at a line of forces across it', () => {
    expect(stresses(pull(0.5))).toEqual({ MOST: within(1e-6, 2), LEAST: within(1e-6, 0) });
  });
});

test('a coarse plane problem is warned of, although every node has a support', () => {
  const mesh = shellMesh('triangles', (u, v) => [1000 * u, 200 * v, 0], 8, 2);
  const { diagnostics } = runDeck(`${STOCK}\n${mesh.commands}\nD,ALL,UZ
    ${mesh.forNodes((id, u) => u === 0 && `D,${id},ALL`)}
    F,${mesh.nodeAt(1, 0.5)},FY,100 $ SOLVE`);
  expect(diagnostics).toMatchObject([{ message: expect.stringMatching(/coarse for the peak/) }]);
});
