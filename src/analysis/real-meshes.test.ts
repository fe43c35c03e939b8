// Meshes as CAD programs and mesh editors write them.
import { expect, test } from 'vitest';
import { cornerAxes } from '../elements/shell/corner-states';
import { collectLists } from '../linalg/lists';
import { add, vectorAt } from '../linalg/vector';
import { setEensOptions, setGrain } from '../model/edits';
import { importedSheet } from '../shapes/imported-sheet';
import { evaluateEens } from './eens';
import {
  irregularTriangles,
  messages,
  principalCurvatures,
  quads,
  R,
  sheet,
  STOCK,
  SURFACES,
  worstError,
} from './sheets.fixture';

const { cylinder, cone } = SURFACES;
const { sin, cos, PI } = Math;
const onCylinder = (arc, z) => [R * cos(arc / R), R * sin(arc / R), z];

/** Opens loose faces, each a list of positions, as a file's would be. */
function open(faces) {
  const polygons = collectLists(faces.length, (append) => {
    let node = 0;
    faces.forEach((face, k) => face.forEach(() => append(k, node++)));
  });
  const coordinates = Float64Array.from(faces.flat(2));
  return importedSheet('Test', { coordinates, polygons }, { layers: [STOCK] });
}

function loose({ nodes, faces }) {
  return faces.map((face) => [...new Set(face)].map((id) => vectorAt(nodes.coordinates, id - 1)));
}

/** Slivers between two rows of points, each given with its place along the strip first. */
function slivers(lower, upper, place) {
  const faces = [];
  for (let [i, j] = [0, 0]; i + 1 < lower.length || j + 1 < upper.length;) {
    const takesLower = j + 1 === upper.length || lower[i + 1]?.[0] <= upper[j + 1][0];
    faces.push([lower[i], takesLower ? lower[i + 1] : upper[j + 1], upper[j]]);
    if (takesLower) i++;
    else j++;
  }
  return faces.map((face) => face.map((point) => place(...point).map(Math.fround)));
}

const row = (count, at) => Array.from({ length: count + 1 }, (_, k) => at(k / count));

test('slivers on a cylinder that is trimmed at a slant have its curvature', () => {
  const lower = row(25, (t) => [1500 * t, 0]);
  const upper = row(28, (t) => [1500 * t, 900 + 500 * t * t]);
  const result = evaluateEens(open(slivers(lower, upper, onCylinder)).model);
  expect(worstError(result, cylinder.exact)).toBeLessThan(0.005);
});

test('slivers that fan out to a round hole have the curvature of their cylinder', () => {
  const side = (from) => row(9, (t) => [from + 550 * t, 700]).slice(1, -1);
  const middle = (sign) => [
    [0, 700],
    ...side(0),
    ...row(16, (t) => [750 - 200 * cos(PI * t), 700 + sign * 200 * sin(PI * t)]),
    ...side(950),
    [1500, 700],
  ];
  const edge = (z) => row(25, (t) => [1500 * t, z]);
  const faces = [
    ...slivers(edge(0), middle(-1), onCylinder),
    ...slivers(middle(1), edge(1500), onCylinder),
  ];
  expect(worstError(evaluateEens(open(faces).model), cylinder.exact)).toBeLessThan(0.005);
});

test('a fillet in slivers between two large flats has its own curvature, and they nearly none', () => {
  const radius = 50;
  const place = (angle, z) =>
    angle < 0
      ? [radius, -600, z]
      : angle > PI / 2
        ? [-400, radius, z]
        : [radius * cos(angle), radius * sin(angle), z];
  const edge = (z) => [[-1, z], ...row(11, (t) => [(t * PI) / 2, z]), [2, z]];
  const result = evaluateEens(open(slivers(edge(0), edge(800), place)).model);
  for (const { position, values } of principalCurvatures(result)) {
    const inward = Math.min(position[0], position[1]);
    if (inward > 1) expect(values[0] * radius).toBeCloseTo(1, 2);
    if (inward < -1) expect(Math.abs(values[0] * radius)).toBeLessThan(0.05);
  }
});

test('a triangle whose nodes are nearly in line makes no crease', () => {
  const faces = loose(irregularTriangles(cylinder.at, 20));
  const isOnRim = (position) => position[2] === 0;
  const target = faces.findIndex((face, k) => k > 20 && face.filter(isOnRim).length === 2);
  const [a, b] = faces[target].filter(isOnRim);
  const apex = faces[target].find((position) => !isOnRim(position));
  const between = onCylinder((R * (Math.atan2(a[1], a[0]) + Math.atan2(b[1], b[0]))) / 2, 0.2);
  const result = evaluateEens(
    open(faces.toSpliced(target, 1, [a, b, between], [a, between, apex], [between, b, apex])).model,
  );
  expect(messages(result)).toBe('');
  expect(worstError(result, cylinder.exact)).toBeLessThan(0.005);
});

test.each([
  ['holes', (faces) => faces.filter((_, k) => ![168, 169, 188, 189, 190, 42].includes(k)), ''],
  [
    'every face twice',
    (faces) => [...faces, ...faces.map((f) => f.toReversed())],
    '400 faces that another',
  ],
  ['a gap right across', (faces) => faces.filter((_, k) => k % 20 !== 9), 'in 2 pieces'],
])('a cone with %s is within half a percent', (_, edit, repair) => {
  const opened = open(edit(loose(quads(cone.at, 20))));
  const result = evaluateEens(opened.model);
  expect(messages(opened)).toContain(repair);
  expect(messages(result)).toBe('');
  expect(worstError(result, cone.exact)).toBeLessThan(0.005);
});

test('two sheets that nearly touch do not bend each other', () => {
  const flat = quads((u, v) => [R + 0.01, R * (u - 0.5), R * v], 12);
  const result = evaluateEens(open([...loose(quads(cylinder.at, 20)), ...loose(flat)]).model);
  expect(worstError(result, ([x]) => (x > R ? [0, 0] : [1 / R, 0]))).toBeLessThan(0.005);
});

test('a closed tube has no seam', () => {
  const opened = open(loose(quads((u, v) => cylinder.at(4 * u, v), 80, 20)));
  const result = evaluateEens(opened.model);
  expect(opened.model.nodeIds.length).toBe(80 * 21);
  expect(messages(result)).toBe('');
  expect(worstError(result, cylinder.exact)).toBeLessThan(0.005);
});

test('the skin of a solid is reported', () => {
  const ring = (u, v) => SURFACES.torus.at((2 * PI * u) / 0.6, 4 * v);
  expect(messages(evaluateEens(open(loose(quads(ring, 60, 30))).model))).toMatch(/skin of a solid/);
});

test('a Möbius band is reported as one-sided, and has finite values', () => {
  const band = (u, v) => {
    const radius = R + 300 * (v - 0.5) * cos(PI * u);
    return [radius * cos(2 * PI * u), radius * sin(2 * PI * u), 300 * (v - 0.5) * sin(PI * u)];
  };
  const result = evaluateEens(open(loose(quads(band, 80, 6))).model);
  expect(messages(result)).toMatch(/one-sided/);
  expect(result.checks.tightestRadius).toBeGreaterThan(R / 2);
});

test('a swept profile that is rounded alike in every row is smoothed all the same', () => {
  const rounded = (u, v) => cylinder.at(u, v).map((value) => Number(value.toFixed(1)));
  expect(worstError(evaluateEens(sheet(quads(rounded, 45))), cylinder.exact)).toBeLessThan(0.015);
});

test('a smoothing radius evens out a ripple that is much shorter', () => {
  const rippled = (u, v) => add(cylinder.at(u, v), [0.01 * sin(100 * u), 0, 0]);
  const model = sheet(quads((u, v) => rippled(u, v / 4), 80, 20));
  const errorAt = (radius) =>
    worstError(evaluateEens(setEensOptions(model, { radius })), cylinder.exact);
  expect(errorAt(1)).toBeGreaterThan(0.01);
  expect(errorAt(400)).toBeLessThan(errorAt(1) / 3);
});

test('the crease angle decides whether a fold is cut', () => {
  const model = sheet(quads((u, v) => [R * u, R * v, R * Math.abs(u - 0.5) * 0.18], 10));
  const sharp = evaluateEens(setEensOptions(model, { creaseAngle: 15 }));
  expect(messages(sharp)).toMatch(/crease of over 15°/);
  expect(sharp.checks.tightestRadius).toBe(Infinity);
  expect(evaluateEens(model).checks.tightestRadius).toBeLessThan(R);
});

test.each([0, 30])(
  'the grain of a U in triangles, turned by %d°, keeps its angle to the axis',
  (angle) => {
    const { model } = open(loose(irregularTriangles((u, v) => cylinder.at(2 * u, v), 40, 20)));
    const { corners, elements } = evaluateEens(setGrain(model, { ...model.grain, angle }));
    for (let corner = 0; corner < 4 * elements.length; corner++) {
      const [x, y] = cornerAxes(corners, corner);
      // It starts along the longer sides, which run round the bend.
      expect(Math.abs(Math.atan(x[2] / y[2]) - (angle * PI) / 180)).toBeLessThan(0.005);
    }
  },
);
