import { Matrix, solve } from 'ml-matrix';
import { expect, test } from 'vitest';
import { DENS, E, FIXED, frame, line, PINNED, SECTION } from '../analysis/solve/frames.fixture';
import { withHolds } from '../analysis/solve/remedy';
import { attach } from '../editing/attachments';
import { changeLoads } from '../editing/member-loads';
import { releaseBeams, rollBeams } from '../editing/orientation';
import { setShape } from '../editing/sections';
import { add, cross, length, subtract, vectorAt } from '../linalg/vector';
import { setEntry } from '../model/edits';
import { SECTION_SHAPES } from '../model/section-shapes';
import {
  blankFrame,
  continuousBeam,
  pavilion,
  portal,
  shaft,
  tower,
  truss,
} from '../shapes/frames';
import { FrameEngine } from './frame-engine';

const ROLLER = [null, 0, 0, null, null, null];
const IN_PLANE = { study: { isPlane: true } };
const L = 3000;
const near = (values, digits = 6) => [...values].map((value) => expect.closeTo(value, digits));
const ask = (model, more = {}) =>
  new FrameEngine().picture(model, {
    kind: 'frame',
    analysis: 'static',
    study: {},
    mode: 0,
    item: 'S,X',
    isDeflected: true,
    ...more,
  });
const span = (supports, ...loads) =>
  changeLoads(
    frame({ nodes: line([L, 0, 0], 1), supports, section: { SHEARY: 0, SHEARZ: 0 } }),
    [1],
    () => loads,
  );
const even = (direction, w) => ({ direction, from: 0, to: 1, atStart: w, atEnd: w });
const largestOf = ({ peaks }) =>
  peaks.reduce((a, b) => (Math.abs(b.value) > Math.abs(a.value) ? b : a));

test('a triangular load peaks at L / √3, which is between the points that are drawn', () => {
  const model = span({ 1: PINNED, 2: ROLLER }, { ...even('GZ', -6), atStart: 0 });
  const { curves, largest } = ask(model, { ...IN_PLANE, diagram: 'moment' }).diagram;
  expect(largest / ((6 * L * L) / (9 * Math.sqrt(3)))).toBeCloseTo(1, 10);
  expect(largestOf(curves[0]).xi).toBeCloseTo(1 / Math.sqrt(3), 6);
  expect(curves).toHaveLength(1);
});

test('shear steps by a point force, at its place', () => {
  const model = span(
    { 1: PINNED, 2: ROLLER },
    { direction: 'GZ', from: 0.25, atStart: -800, atEnd: -800 },
  );
  const [{ points }] = ask(model, { ...IN_PLANE, diagram: 'shear' }).diagram.curves;
  expect(points.filter(({ xi }) => Math.abs(xi - 0.25) < 1e-9).map(({ value }) => value)).toEqual(
    near([-600, 200]),
  );
});

test.each(
  [0, 90, 180, 270].flatMap((roll) => [
    [roll, [[1, 2]]],
    [roll, [[2, 1]]],
  ]),
)('a cantilever’s moment is drawn on top, at a roll of %i° and with ends %j', (roll, members) => {
  const beam = frame({
    nodes: line([L, 0, 0], 1),
    members,
    supports: { 1: FIXED },
    forces: { 2: [0, 0, -10, 0, 0, 0] },
  });
  const [curve] = ask(
    rollBeams(beam, [1], () => roll),
    { diagram: 'moment' },
  ).diagram.curves;
  expect(curve.sides[0].map((part) => part * largestOf(curve).value)).toEqual(
    near([0, 0, 10 * L], 4),
  );
});

test('the continuous beam, the truss and the tower have their textbook forces', () => {
  const euler = continuousBeam();
  const spans = ask(setShape(euler, 1, { ...euler.beamShapes.get(1), ignoresShear: true }), {
    ...IN_PLANE,
    diagram: 'moment',
  });
  expect(spans.diagram.largest / (20 * 5000 ** 2)).toBeCloseTo(0.1, 9);
  expect(spans.summary.reactions.map(({ force }) => force[2] / (20 * 5000))).toEqual(
    near([0.4, 1.1, 1.1, 0.4]),
  );
  // By a cut at midspan: 90 kN · 6 m − 60 kN · 3 m, over a depth of 2 m.
  expect(
    largestOf(ask(truss(), { ...IN_PLANE, diagram: 'axial' }).diagram.curves[0]).value,
  ).toBeCloseTo(-180_000, 3);
  expect(ask(truss(), { ...IN_PLANE, diagram: 'moment' }).diagram.curves).toEqual([]);
  const windward = ask(tower()).summary.reactions.filter(({ node }) => node === 1 || node === 4);
  expect(windward[0].force[2] + windward[1].force[2]).toBeCloseTo((-30_000 * 10_000) / 3000, 3);
});

test('the totals are of every load, reaction and mass', () => {
  const model = attach(span({ 1: FIXED }, even('GY', 2)), 'mass', new Map([[2, [0.25]]]));
  const { totalLoad, totalReaction, totalMass } = ask(model).summary;
  expect([...totalLoad, ...totalReaction, totalMass]).toEqual(
    near([0, 2 * L, 0, 0, -2 * L, 0, 0.25 + DENS * SECTION.AREA * L]),
  );
});

test('the stress over a section is that of the forces there', () => {
  const round = setShape(
    frame({
      nodes: line([L, 0, 0], 1),
      supports: { 1: FIXED },
      forces: { 2: [5000, 30, -40, 7e4, 0, 0] },
    }),
    1,
    { shape: 'CSOLID', dimensions: [20] },
  );
  const { highest, lowest, torsion } = ask(round, { place: { element: 1, share: 0.4 } }).section;
  const [direct, modulus] = [5000 / (400 * Math.PI), 2000 * Math.PI];
  expect([highest, lowest, torsion]).toEqual(
    near([
      direct + (50 * 0.6 * L) / modulus,
      direct - (50 * 0.6 * L) / modulus,
      7e4 / (2 * modulus),
    ]),
  );
});

test.each([
  ['I', [100, 100, 200, 10, 10, 6], 2 * 200 + 4 * 100 - 2 * 6, 3080],
  ['CHAN', [80, 80, 200, 10, 10, 6], 2 * 200 + 4 * 80 - 2 * 6, 2680],
  ['T', [100, 120, 10, 8], 2 * 220, 1880],
  ['L', [90, 60, 8, 6], 2 * 150, 1032],
  ['HREC', [100, 200, 5, 5, 5, 5], 600 + 560, 2900],
  ['CTUBE', [40, 50], 180 * Math.PI, 900 * Math.PI],
])(
  'a member of shape %s is drawn with the surface of that shape',
  (shape, dimensions, perimeter, area) => {
    expect(dimensions).toHaveLength(SECTION_SHAPES[shape].dimensions.length);
    const { positions } = ask(setShape(span({ 1: FIXED }), 1, { shape, dimensions })).plot;
    let surface = 0;
    for (let first = 0; 3 * first < positions.length; first += 4) {
      const [a, b, c, d] = [0, 1, 2, 3].map((k) => vectorAt(positions, first + k));
      surface += length(cross(subtract(c, a), subtract(d, b))) / 2;
    }
    expect(surface / (perimeter * L + 2 * area)).toBeCloseTo(1, shape === 'CTUBE' ? 2 : 6);
  },
);

test('MX is the true peak between the ends', () => {
  const { plot } = ask(
    span({ 1: PINNED, 2: ROLLER }, { direction: 'GZ', from: 0.31, atStart: -800, atEnd: -800 }),
    IN_PLANE,
  );
  expect(plot.max.value).toBeCloseTo((800 * 0.31 * 0.69 * L * SECTION.TKZ) / 2 / SECTION.IYY, 5);
});

test('bracing in a plane never takes a load: such a frame is solved in 3-D', () => {
  const sideways = setEntry(portal(), 'forces', 2, [15_000, 100, 0, null, null, null]);
  const [plane, free] = [IN_PLANE, {}].map((study) => ask(sideways, study));
  expect(plane.summary).toEqual(free.summary);
  expect(plane.summary.totalReaction[1]).toBeCloseTo(-100, 6);
  expect(plane.diagnostics.at(-1).message).toMatch(/solved in 3-D/);
  const level = ask(span({ 1: PINNED, 2: ROLLER }, even('GY', 2)), IN_PLANE);
  expect(level.summary.deflection.value).toBeCloseTo((5 * 2 * L ** 4) / (384 * E * SECTION.IZZ), 8);
  expect(level.diagnostics.at(-1).message).toMatch(/X-Y plane/);
});

test('a swaying portal is shown swaying, and the suggested support stops it', () => {
  const pinned = [1, 4].reduce((model, id) => setEntry(model, 'supports', id, PINNED), portal());
  const model = releaseBeams(pinned, [3], [4, 5, 10, 11], true);
  const { summary, plot } = ask(model, IN_PLANE);
  expect(summary.fault.message).toMatch(/not supported enough/);
  expect(summary.remedy).toEqual([{ node: expect.any(Number), dof: 4 }]);
  const moves = Array.from(plot.values, (_, vertex) =>
    vectorAt(plot.sway.real, vertex).map(Math.abs),
  ).reduce(add);
  expect(moves[0]).toBeGreaterThan(10 * (moves[1] + moves[2]));
  expect(ask(withHolds(model, summary.remedy), IN_PLANE).summary.kind).toBe('frame');
});

test.each([
  [portal, IN_PLANE],
  [portal, {}],
  [pavilion, {}],
  [truss, IN_PLANE],
])('with no supports at all, the suggested ones hold frame %#', (build, study) => {
  const loose = { ...build(), supports: new Map() };
  const { remedy } = ask(loose, study).summary;
  expect(remedy).toHaveLength(study === IN_PLANE ? 3 : 6);
  expect(ask(withHolds(loose, remedy), study).summary.kind).toBe('frame');
});

test('an empty frame, and one that cannot buckle, are drawn with no answer', () => {
  expect(ask(blankFrame(), IN_PLANE).summary).toEqual({ kind: 'unsolved' });
  const { summary, plot } = ask(span({ 1: FIXED }), { analysis: 'buckling' });
  expect(summary.fault.message).toMatch(/No member is in compression/);
  expect(plot.positions.length).toBeGreaterThan(0);
});

test('a hinged, loaded member is divided for its modes, and warnings name the member', () => {
  const hinged = releaseBeams(
    span({ 1: FIXED, 2: FIXED }, even('GZ', -1)),
    [1],
    [4, 5, 10, 11],
    true,
  );
  const rate = (Math.PI / L) ** 2 * Math.sqrt((E * SECTION.IYY) / (DENS * SECTION.AREA));
  const rotary = Math.sqrt(1 + ((Math.PI / L) ** 2 * SECTION.IYY) / SECTION.AREA);
  const [first] = ask(hinged, { ...IN_PLANE, analysis: 'vibration' }).summary.rows;
  expect((2 * Math.PI * first.value * rotary) / rate).toBeCloseTo(1, 4);
  const { diagnostics } = ask(hinged, { analysis: 'vibration', study: { divisions: 3 } });
  expect(diagnostics.find(({ severity }) => severity === 'warning')).toMatchObject({
    element: 1,
    message: expect.stringContaining('element 1 '),
  });
});

test('a backward whirl is drawn going round against the spin, and a forward one with it', () => {
  const senses = [0, 1].map((mode) => {
    const { real, imaginary } = ask(shaft(), { analysis: 'whirl', mode }).plot.sway;
    const tip = real.length / 3 - 1;
    // At time zero it is at `real`, and moves along −`imaginary`.
    return -Math.sign(cross(vectorAt(real, tip), vectorAt(imaginary, tip))[0]);
  });
  expect(senses).toEqual([-1, 1]);
});

test('the explanation’s own matrices, turned by its T, are those that are assembled and solved', () => {
  const model = changeLoads(pavilion(), [10], () => [even('GZ', -3)]);
  const { explanation, frameListing } = ask(model, { explained: 10, lists: true });
  const square = (values) =>
    Matrix.from1DArray(Math.sqrt(values.length), Math.sqrt(values.length), values);
  const T = square(explanation.transform);
  for (const name of ['stiffness', 'inertia', 'stressStiffness']) {
    const { local, global } = explanation[name];
    const turned = T.transpose().mmul(square(local)).mmul(T);
    expect(Matrix.sub(turned, square(global)).norm() / turned.norm()).toBeLessThan(1e-12);
  }
  const { labels, values } = explanation.assembled;
  const loads = labels.map((label) => ({ '10 UZ': -25_000, '9 UX': 50_000 })[label] ?? 0);
  const own = T.transpose().mmul(Matrix.columnVector(explanation.loads.local)).to1DArray();
  explanation.equations.forEach((equation, k) => (loads[equation] += own[k]));
  const solution = solve(square(values), Matrix.columnVector(loads)).to1DArray();
  expect(explanation.equations.slice(6).map((equation) => solution[equation])).toEqual(
    near(frameListing.displacements.subarray(48, 54), 8),
  );
});
