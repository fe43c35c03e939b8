import { beforeEach, expect, test } from 'vitest';
import { length } from '../linalg/vector';
import { MATERIAL_LIBRARY } from '../model/material-library';
import { shapeModel } from '../shapes/shape';
import { newDesign } from './design';
import { checkProject } from './project-reader';
import { projectOf, projectText } from './project';
import { withShape } from './shape-edits';
import { editDesign, openDesign, undo } from './steps';
import { setSheetView } from './store';
import { design, liveStore, settled, state } from './store.fixture';
import { addSupport, changeHolding, GRID_EDGES, gridEdge } from './supports';

liveStore();

const [E, T, R, WIDTH] = [70_000, 4, 2000, 200];
const material = { EX: E, PRXY: 0, DENS: 2.5e-9, limit: MATERIAL_LIBRARY.temperedGlass.limit };
const BENT = { kind: 'cone', nearRadius: R, farRadius: R, length: WIDTH, wrap: 8 };
const FLAT = { kind: 'twist', length: 500, width: WIDTH, lifts: [0, 0, 0, 0] };
const ratio = (value, expected) => value / expected;

async function hold(parameters, edges, changes = {}, layers = [{ thickness: T, material }]) {
  const shape = { element: 'SHELL181', divisions: [40, 4], ...parameters };
  openDesign(newDesign({ kind: 'sheet', shape, model: shapeModel('', shape, { layers }) }));
  for (const name of Object.keys(edges)) {
    addSupport(gridEdge(design().model, shape.divisions, GRID_EDGES[name]), name);
  }
  changeHolding({
    supports: Object.entries(edges).map(([component, kind]) => ({ component, kind })),
    ...changes,
  });
  await settled();
  return state().shown;
}

beforeEach(() => setSheetView({ isThick: true, showsArrows: true }));

test.each(['SHELL181', 'SHELL281'])(
  '%s: one clamp lets a strip straighten, and two carry E I / R',
  async (element) => {
    const free = await hold({ ...BENT, element, divisions: [10, 4] }, { START: 'clamp' });
    expect(free.release.largestTurn).toBeCloseTo(8, 2);
    expect(Math.abs(free.summary.peakStress)).toBeLessThan(0.1);
    expect(free.plot.isUniform).toBe(true);

    const { release, summary, plot } = await hold(
      { ...BENT, element, divisions: [10, 4] },
      { START: 'clamp', END: 'clamp' },
    );
    for (const { moment } of release.supports) {
      expect(ratio(length(moment), (E * WIDTH * T ** 3) / 12 / R)).toBeCloseTo(1, 3);
    }
    expect([summary.peakStress, plot.max.value, 69.8 * summary.limit.share]).toEqual(
      Array(3).fill(expect.closeTo((E * T) / 2 / R, 1)),
    );
  },
);

test('an uneven stack that is held keeps the stress of EENS', async () => {
  const layers = [
    { thickness: 1, material },
    { thickness: 3, material: { ...material, EX: E / 7 } },
  ];
  const edges = { START: 'clamp', END: 'clamp' };
  const intended = await hold(BENT, edges, { isReleased: false }, layers);
  const held = await hold(BENT, edges, {}, layers);
  // The neutral surface is 1.1 above the bottom.
  for (const { summary } of [intended, held]) {
    expect(ratio(summary.peakStress, (-E * 1.1) / R)).toBeCloseTo(1, 2);
  }
  expect([intended.release, held.release.largestMove]).toEqual([undefined, expect.closeTo(0, 3)]);
});

test('wind and weight bend a flat pane between pins, on every tool', async () => {
  const load = 1e-3 + 2.5e-9 * 9806.65 * T;
  await hold(FLAT, { START: 'pin', END: 'pin' }, { wind: 1e-3, hasWeight: true });
  editDesign((old) => ({ ...old, probes: [{ element: 60, s: 0, t: 0.5 }] }));
  const stress = (6 * load * 500 ** 2) / 8 / T ** 2;
  for (const [view, expected] of [
    [{ item: 'S,X', depth: 'TOP' }, -stress],
    [{ depth: { share: 0.25 }, isNodal: true }, stress / 2],
    [{ item: 'LIMIT', depth: 'WORST', isNodal: false }, stress / 69.8],
  ]) {
    setSheetView(view);
    await settled();
    const [probe] = state().shown.readings.probes;
    expect(ratio(probe.value, expected)).toBeCloseTo(1, 2);
    expect(ratio(Math.abs(probe.profile.layers[0].samples[0].stress), stress)).toBeCloseTo(1, 2);
  }
  const { release } = state().shown;
  expect(ratio(release.largestMove, (5 * load * 500 ** 4) / 32 / E / T ** 3)).toBeCloseTo(1, 2);
  expect(ratio(release.supports[0].force[2], -load * 250 * WIDTH)).toBeCloseTo(1, 6);
});

test('beams along both sides sag under their share', async () => {
  const { release } = await hold(
    { ...FLAT, length: 4000 },
    { NEAR: 'beam', FAR: 'beam' },
    { wind: 1e-3, beam: [20, 60] },
  );
  const rigidity = (2 * 210_000 * 20 * 60 ** 3) / 12;
  expect(ratio(release.largestMove, (5 * 1e-3 * WIDTH * 4000 ** 4) / 384 / rigidity)).toBeCloseTo(
    1,
    1.3,
  );
  expect(ratio(release.supports[1].force[2], -1e-3 * WIDTH * 2000)).toBeCloseTo(1, 4);
});

test('a sheet that can swing stays in its intended shape, and says why', async () => {
  const { release, diagnostics } = await hold(BENT, { START: 'pin' });
  expect(release).toBeUndefined();
  expect(diagnostics[0]).toMatchObject({
    severity: 'warning',
    message: expect.stringMatching(/not released.*not supported enough/),
  });
});

test('supports follow a new mesh, are saved, and can be undone', async () => {
  await hold(BENT, { START: 'clamp' }, { wind: 0 });
  editDesign((old) => withShape(old, { divisions: [20, 7], element: 'SHELL281' }));
  await settled();
  expect(state().shown.release.largestTurn).toBeCloseTo(8, 2);
  expect(checkProject(JSON.parse(projectText(projectOf(state())))).design.holding).toEqual(
    design().holding,
  );
  for (let step = 0; step < 3; step++) undo();
  await settled();
  expect(state().shown.release).toBeUndefined();
});

test('a sheet that broke as it was bent does not look safe once it has sprung back', async () => {
  const { summary, diagnostics } = await hold(
    { ...BENT, nearRadius: 500, farRadius: 500 },
    { START: 'clamp' },
  );
  expect(summary.limit.share).toBeLessThan(0.01);
  expect(diagnostics.map(({ message }) => message).join()).toMatch(
    /bend itself takes the material past/,
  );
});

test('a beam that ends on another support still shows what it carries', async () => {
  const edges = { START: 'pin', END: 'pin', NEAR: 'beam', FAR: 'beam' };
  const { release } = await hold({ ...FLAT, length: 4000 }, edges, {
    wind: 1e-3,
    beam: [200, 600],
  });
  const shares = release.supports.map(({ force }) => force[2] / (-1e-3 * WIDTH * 4000));
  expect(shares.reduce((a, b) => a + b)).toBeCloseTo(1, 6);
  expect(shares[2]).toBeCloseTo(0.5, 1);
});

test('the stretch of a released sheet is that of its intended shape', async () => {
  setSheetView({ item: 'STRETCH' });
  const { plot, release } = await hold(
    FLAT,
    { NEAR: 'pin', START: 'pin', END: 'pin' },
    { wind: 0.02 },
  );
  expect(release.largestMove).toBeGreaterThan(T);
  expect([plot.min.value, plot.max.value]).toEqual([expect.closeTo(0, 3), expect.closeTo(0, 3)]);
});
