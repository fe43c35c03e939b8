import { expect, test } from 'vitest';
import { evaluateEens } from '../analysis/eens';
import { messages, quads, R, sheet, SURFACES } from '../analysis/sheets.fixture';
import { collectLists } from '../linalg/lists';
import { setEensOptions, setGrain } from '../model/edits';
import { importedSheet } from '../shapes/imported-sheet';
import { initialShape, shapeModel } from '../shapes/shape';
import { estimateStretch } from './sheet-stretch';

const { sin, cos, PI, SQRT2 } = Math;
const E = 70_000;
const STOCK = { layers: [{ thickness: 1, material: { EX: E, PRXY: 0.25 } }] };
const stretchOn = (model) => estimateStretch(evaluateEens(model));

/** Welded, as a file's faces are. */
function opened(at, along, across, isKept = () => true) {
  const cells = Array.from({ length: along * across }, (_, k) => [
    k % along,
    Math.floor(k / along),
  ]).filter(isKept);
  const corners = cells.flatMap(([i, j]) => [
    [i, j],
    [i + 1, j],
    [i + 1, j + 1],
    [i, j + 1],
  ]);
  const coordinates = Float64Array.from(corners.flatMap(([i, j]) => at(i / along, j / across)));
  const polygons = collectLists(cells.length, (append) =>
    corners.forEach((_, k) => append(k >> 2, k)),
  );
  return importedSheet('', { coordinates, polygons }, STOCK).model;
}

const sides = (loop) => loop.map(([x, y], k) => [x, y, ...loop[(k + 1) % loop.length]]);
const areaOf = (loop) => sides(loop).reduce((sum, [x, y, u, v]) => sum + (x * v - u * y) / 2, 0);

test.each(['profile', 'arcs', 'cone', 'uFold', 'teardrop', 'spiral'])(
  'the %s shape passes, even as a foil',
  (kind) => {
    for (const element of ['SHELL181', 'SHELL281']) {
      const layers = [{ ...STOCK.layers[0], thickness: 0.1 }];
      expect(
        messages(stretchOn(shapeModel('', initialShape(kind, 3000, element), { layers }))),
      ).toBe('');
    }
  },
);

test('a tube is cut open into a rectangle, and a hole stays a hole', () => {
  const tube = (u, v) => [R * cos(2 * PI * u), R * sin(2 * PI * u), 2000 * v];
  const isOffHole = ([i, j]) => !(i >= 8 && i < 12 && j >= 4 && j < 6);
  const stretch = stretchOn(opened(tube, 60, 10, isOffHole));
  const { width, height, pieces } = stretch.pattern;
  expect(messages(stretch)).toMatch(/^The sheet closes on itself[^\n]*$/);
  expect([Math.max(width, height), Math.min(width, height)]).toEqual([
    expect.closeTo(2 * PI * R, 1),
    expect.closeTo(2000, 1),
  ]);
  expect(pieces[0].loops.map(areaOf).sort((a, b) => a - b)).toEqual([
    expect.closeTo(((-2 * PI * R * 4) / 60) * 400, -1),
    expect.closeTo(2 * PI * R * 2000, -2),
  ]);
});

test('a dome is not slit from its hole, which would hide its stretch', () => {
  const dome = (u, v) => SURFACES.sphere.at(u / 5, 0.4 + v / 5);
  const stretch = stretchOn(
    opened(dome, 20, 20, ([i, j]) => Math.max(Math.abs(i - 9.5), Math.abs(j - 9.5)) > 3),
  );
  expect(stretch.pattern.pieces[0].loops.length).toBe(2);
  expect(stretch.passes).toBe(false);
});

test('a crease is unfolded, and loose pieces lie side by side', () => {
  const folded = (u, v) => (u < 0.5 ? [600 * u, 100 * v, 0] : [300, 100 * v, 600 * (u - 0.5)]);
  const whole = stretchOn(opened(folded, 12, 4));
  expect([whole.pattern.width, whole.pattern.height, whole.peakStress]).toEqual(
    [600, 100, 0].map((size) => expect.closeTo(size, 4)),
  );
  const [first, second] = stretchOn(opened(folded, 12, 4, ([i]) => i !== 3)).pattern.pieces;
  expect([first.width, second.width]).toEqual([150, 400].map((size) => expect.closeTo(size, 4)));
  expect(second.left).toBeGreaterThan(first.width);
});

test('a sphere and a one-sided band end in an answer', () => {
  const ball = (u, v) => [
    R * cos(2 * PI * u) * sin(PI * v),
    R * sin(2 * PI * u) * sin(PI * v),
    -R * cos(PI * v),
  ];
  expect(stretchOn(opened(ball, 24, 12)).passes).toBe(false);
  function band(u, v) {
    const radius = R + 200 * (v - 0.5) * cos(PI * u);
    return [radius * cos(2 * PI * u), radius * sin(2 * PI * u), 200 * (v - 0.5) * sin(PI * u)];
  }
  expect(stretchOn(opened(band, 60, 4)).pattern.pieces.length).toBe(1);
});

test('the pattern has the length of the neutral surface, and its grain along x', () => {
  const mesh = quads(SURFACES.cylinder.at, 30, 10);
  const thick = sheet(mesh, { layers: [{ ...STOCK.layers[0], thickness: 20 }], offset: 'TOP' });
  const { width, height } = stretchOn(setEensOptions(thick, { neutral: 'BALANCED' })).pattern;
  expect([width, height]).toEqual(
    [R - 10, R].map((radius) => expect.closeTo((radius * PI) / 2, 2)),
  );
  const biased = setGrain(sheet(mesh, STOCK), { starts: new Map(), angle: 45 });
  expect(stretchOn(biased).pattern.width).toBeCloseTo((SQRT2 * R * PI) / 2, 1);
});
