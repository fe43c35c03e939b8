import { describe, expect, test } from 'vitest';
import { runDeck } from '../commands/run-deck';
import { shellMesh } from '../commands/shells.fixture';
import { vectorAt } from '../linalg/vector';
import { setComponent, setEntry } from '../model/edits';
import { hasValue } from '../results/plot';
import { newDesign } from './design';
import { questionOf } from './question';
import { FIRST_VIEW } from './view';
import { Engine } from '../worker/engine';

const [E, NU, T, SIDE, P, DENSITY] = [210_000, 0.3, 4, 1000, 0.001, 7.85e-9];
const D = (E * T ** 3) / 12 / (1 - NU ** 2);
const steel = (nu = NU) => `MP,EX,1,${E} $ MP,PRXY,1,${nu} $ MP,DENS,1,${DENSITY}`;
const SECTION = `SECTYPE,1,SHELL $ SECDATA,${T}`;

function modelOf(...lines) {
  const { model, diagnostics } = runDeck(lines.join('\n'));
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return model;
}

function asked(model, subject = {}, look = {}, view = {}) {
  const design = newDesign({ kind: 'sheet', model, analysis: 'static', ...subject });
  const sheetView = { ...FIRST_VIEW.sheetView, isThick: false, ...look };
  return questionOf(design, { ...FIRST_VIEW, sheetView, ...view });
}

async function answer(model, question, engine = new Engine()) {
  await engine.load(question);
  const { value, failure } = engine.answer({ changes: model, question, isDragging: false });
  expect(failure).toBeUndefined();
  return value;
}
const picture = (model, ...rest) => answer(model, asked(model, ...rest));
const expectShare = (value, exact, share) =>
  expect(Math.abs(value / exact - 1)).toBeLessThan(share);

/** A square on hard simple supports. */
function plate(shape, count, loads = `SFE,ALL,2,PRES,,${P}`) {
  const mesh = shellMesh(shape, (u, v) => [SIDE * u, SIDE * v, 0], count);
  const held = mesh.forNodes((id, u, v) =>
    [
      u % 1 === 0 && `D,${id},UZ $ D,${id},ROTX`,
      v % 1 === 0 && `D,${id},UZ $ D,${id},ROTY`,
      u === 0 && `D,${id},UX`,
      u === 0 && v === 0 && `D,${id},UY`,
    ]
      .filter(Boolean)
      .join('\n'),
  );
  const more = typeof loads === 'string' ? loads : loads(mesh);
  return modelOf(steel(), SECTION, mesh.commands, held, more);
}

/** Navier's series for that plate: its deflection and its moment about y. */
function navier(x, y) {
  let [w, moment] = [0, 0];
  for (let m = 1; m < 200; m += 2) {
    for (let n = 1; n < 200; n += 2) {
      const wave = Math.sin((m * Math.PI * x) / SIDE) * Math.sin((n * Math.PI * y) / SIDE);
      const term = (16 * P * wave) / (m * n * (m * m + n * n) ** 2);
      w += (term * SIDE ** 4) / (Math.PI ** 6 * D);
      moment += (term * (m * m + NU * n * n) * SIDE ** 2) / Math.PI ** 4;
    }
  }
  return { w, stress: (6 * moment) / T ** 2 };
}
const CENTRE = navier(SIDE / 2, SIDE / 2);

/** A cantilever along X, 400 by 40, with ν = 0 and a force down its free end. */
const STRIP = { length: 400, width: 40, force: 10 };
function strip(...more) {
  const mesh = shellMesh('quadratic quads', (u, v) => [400 * u, 40 * v, 0], 8, 1);
  const ends = mesh.forNodes((id, u, v) =>
    u === 0 ? `D,${id},ALL` : u === 1 && `F,${id},FZ,${(-STRIP.force * (v === 0.5 ? 4 : 1)) / 6}`,
  );
  return modelOf(steel(0), SECTION, mesh.commands, ends, ...more);
}
const STRIP_TIP = (4 * STRIP.force * 400 ** 3) / (E * 40 * T ** 3);
const stripStress = (x) => (6 * STRIP.force * (400 - x)) / (40 * T ** 2);

describe.each([
  ['quads', 24],
  ['quadratic quads', 12],
  ['quadratic triangles', 18],
])('a plate of %s under pressure', (shape, count) => {
  const model = plate(shape, count);
  const engine = new Engine();
  const show = (subject, look) => answer(model, asked(model, subject, look), engine);

  test('has the stress, deflection and reaction of the series', async () => {
    const { plot, summary } = await show({}, { item: 'S,X', depth: 'BOT', system: 'global' });
    expectShare(plot.max.value, CENTRE.stress, 0.015);
    expectShare(summary.deflection.value, CENTRE.w, 0.005);
    expectShare(summary.supported.totalReaction[2], P * SIDE ** 2, 1e-8);
    expectShare(summary.supported.totalMass, DENSITY * T * SIDE ** 2, 1e-9);
  });

  test('is drawn deflected by the factor that it states', async () => {
    for (const magnification of [undefined, 1, 37]) {
      const { plot } = await show({}, { item: 'U,Z', magnification });
      const lowest = Math.min(...plot.positions.filter((_, k) => k % 3 === 2));
      expect(plot.exaggeration).toBe(magnification ?? 20);
      expectShare(plot.min.value, -CENTRE.w, 0.005);
      expectShare(lowest, -plot.exaggeration * CENTRE.w, 0.005);
    }
  });

  test('gives a probe the deflection between its nodes', async () => {
    const element = Math.floor(0.4 * model.elements.ids.length);
    const probes = [{ element, s: 0.3, t: 0.4 }];
    const [{ value, position }] = (await show({ probes }, { item: 'U,SUM' })).readings.probes;
    expectShare(value, navier(position[0], position[1]).w, count === 24 ? 0.01 : 0.003);
  });
});

test('the modes of a plate are listed, and the chosen one is drawn with a size of 1 mm', async () => {
  const subject = { analysis: 'vibration', study: { modeCount: 4 } };
  const model = plate('quadratic quads', 8);
  const { summary, plot } = await picture(model, subject, { item: 'U,Z' }, { resultSet: 3 });
  const unit = (Math.PI / 2 / SIDE ** 2) * Math.sqrt(D / DENSITY / T);
  [2, 5, 5, 8].forEach((waves, k) => expectShare(summary.modes.rows[k].value, waves * unit, 0.005));
  expectShare(plot.max.value, 1, 1e-6);
  expectShare(plot.min.value, -1, 1e-6);
  expectShare(Math.max(...plot.sway.real), plot.exaggeration, 1e-3);
});

test('a plate buckles at four times π² D / b²', async () => {
  const pushed = (mesh) =>
    mesh.forNodes((id, u, v) => u === 1 && `F,${id},FX,${-SIDE / 24 / (v % 1 === 0 ? 2 : 1)}`);
  const { summary } = await picture(plate('quads', 24, pushed), { analysis: 'buckling' });
  expectShare(summary.modes.rows[0].value, (4 * Math.PI ** 2 * D) / SIDE ** 2, 0.01);
});

describe('a cantilever strip', () => {
  const probes = [{ element: 3, s: 0.5, t: 0.5 }];

  test('has a parabola of transverse shear through its depth', async () => {
    const { readings } = await picture(strip(), { probes }, { item: 'S,XZ', depth: 'MID' });
    const [{ value, profile }] = readings.probes;
    const peak = (-1.5 * STRIP.force) / (STRIP.width * T);
    expectShare(value, peak, 1e-3);
    for (const { height, stress } of profile.layers[0].samples) {
      expect(stress).toBeCloseTo(peak * (1 - ((2 * height) / T) ** 2), 4);
    }
  });

  test('has no stress across it, and that is not drawn as a pattern of rounding', async () => {
    const { plot } = await picture(strip(), {}, { item: 'S,Y' });
    expect(plot.isUniform).toBe(true);
    expectShare(plot.magnitude, stripStress(0), 1e-3);
  });

  test('has a stress that falls straight along a line, at distances measured at rest', async () => {
    const line = [0, 7].map((element) => ({ element, s: 0.5, t: 0.5 }));
    const { distances, values } = (await picture(strip(), { line })).readings.line;
    expect(distances.at(-1)).toBeCloseTo(350, 6);
    values.forEach((value, k) => expectShare(value, stripStress(25 + distances[k]), 1e-3));
  });

  test('is read in a local system, and in global axes if that is gone', async () => {
    const model = strip('LOCAL,11,0,,,,90,90', 'CSYS,0');
    const along = async (item, system) => (await picture(model, {}, { item, system })).plot;
    // Its x is along Y, its y along Z and its z along X.
    expectShare((await along('S,Z', 11)).max.value, stripStress(0), 1e-3);
    expectShare((await along('U,Y', 11)).min.value, -STRIP_TIP, 1e-3);
    expectShare((await along('U,Z', 12)).min.value, -STRIP_TIP, 1e-3);
  });

  test('shows both faces and its edges when thick', async () => {
    const { range, solid } = (
      await picture(strip(), {}, { isThick: true, exaggeration: 3, magnification: 0 })
    ).plot;
    expectShare(range[0], -stripStress(0), 1e-3);
    solid.walls.values.forEach((value, vertex) => {
      const [x, , z] = vectorAt(solid.walls.positions, vertex);
      expect(value).toBeCloseTo((stripStress(x) * z) / (1.5 * T), 2);
    });
  });

  test('uses its share of a limit, in one region alone', async () => {
    const limit = { rule: 'tension', value: 50 };
    const limited = setEntry(strip(), 'materials', 1, { EX: E, PRXY: 0, limit });
    const model = setComponent(limited, 'TIP', { elementIds: Int32Array.of(7, 8) });
    const { plot, summary } = await picture(model, { scope: 'TIP' }, { item: 'LIMIT' });
    expectShare(plot.max.value, stripStress(300) / 50, 1e-3);
    expect(summary.limit).toMatchObject({ element: 7, face: 'TOP' });
  });

  test('exports the values in view', async () => {
    const model = strip();
    const file = (await new Engine().exportSheet('contour', model, asked(model), 'metric')).value;
    const [heading, ...rows] = (await file.text()).trim().split('\n');
    expect(heading).toContain('Stress along x, Element solution, top face');
    expect(rows).toHaveLength(32);
    for (const row of rows) {
      const [, , x, , , value] = row.split(',').map(Number);
      expect(value).toBeCloseTo(stripStress(x), 2);
    }
  });
});

describe('shells with line elements', () => {
  /** The strip, and beside it a beam of the same section and load, and a link that hangs a weight. */
  const model = () =>
    strip(
      `ET,2,BEAM4 $ R,2,160,${(T * 40 ** 3) / 12},${(40 * T ** 3) / 12},${T},40`,
      'N,101,0,100 $ N,102,400,100 $ TYPE,2 $ REAL,2 $ EN,21,101,102',
      `D,101,ALL $ F,102,FZ,${-2 * STRIP.force}`,
      'ET,3,LINK8 $ R,3,5 $ N,103,0,200 $ N,104,0,200,-100 $ TYPE,3 $ REAL,3 $ EN,22,103,104',
      'D,103,ALL $ D,104,UX $ D,104,UY $ F,104,FZ,-600',
    );
  const valuesOn = ({ places, values }, id) =>
    [...values].filter((_, vertex) => places.elements[vertex >> 2] === id);

  test('the members move with the shells, and have forces and stresses of their own', async () => {
    const { plot, summary } = await picture(model(), {}, { item: 'U,Z' });
    expectShare(plot.min.value, -2 * STRIP_TIP, 1e-9);
    expectShare(Math.min(...valuesOn(plot, 22)), (-600 * 100) / (E * 5), 1e-6);
    expect(summary.members.tension).toEqual({ element: 22, value: expect.closeTo(120, 6) });
    expectShare(summary.members.compression.value, -2 * stripStress(0), 1e-6);
    const moments = (await picture(model(), {}, { item: 'M,Y' })).plot;
    expectShare(moments.max.value, 2 * STRIP.force * STRIP.length, 1e-6);
    expect(valuesOn(moments, 1).some(hasValue)).toBe(false);
    expect(valuesOn((await picture(model())).plot, 21).some(hasValue)).toBe(false);
  });

  test.each(['static', undefined])('a deck’s table is drawn with analysis %s', async (analysis) => {
    const table = { label: 'MINE', ids: Int32Array.of(2, 21), values: Float64Array.of(5, -3) };
    const drawn = async (elementTable) =>
      (await picture(model(), { analysis, elementTable }, { item: 'ETAB' })).plot;
    const pairs = await drawn({ ...table, atJ: Float64Array.of(50, 9) });
    expect([pairs.min.value, pairs.max.value]).toEqual([-3, 9]);
    const plot = await drawn(table);
    expect(new Set(valuesOn(plot, 2))).toEqual(new Set([5]));
    expect(new Set(valuesOn(plot, 21))).toEqual(new Set([-3]));
    expect(valuesOn(plot, 3).some(hasValue)).toBe(false);
  });
});

describe('a model with no answer is drawn, with the reason', () => {
  const mesh = shellMesh('quads', (u, v) => [100 * u, 100 * v, 0], 2).commands;
  const BEAM = 'ET,2,BEAM4 $ TYPE,2 $ REAL,2 $ E,1,9';
  test.each([
    ['no supports', 'static', [steel(), SECTION, mesh, 'F,1,FZ,1'], /support|free to/],
    ['no material', 'static', [SECTION, mesh], /Young's modulus/],
    ['no material', undefined, [SECTION, mesh], /Young's modulus/],
    ['no section', 'vibration', [steel(), mesh], /no thickness/],
    ['no section', undefined, [steel(), mesh], /no thickness/],
    ['a bare beam', 'static', [steel(), SECTION, mesh, BEAM], /real set 2/],
    [
      'plasticity',
      'static',
      [steel(), 'TB,BISO,1 $ TBDATA,1,200,0', SECTION, mesh],
      /plastic|BISO/,
    ],
  ])('%s, with analysis %s', async (_, analysis, lines, reason) => {
    const model = modelOf(...lines);
    const { summary, plot } = await picture(model, { analysis }, { isThick: true });
    expect(summary).toMatchObject({
      kind: 'unsolved',
      fault: { message: expect.stringMatching(reason) },
    });
    expect(new Set(plot.places.elements)).toEqual(new Set(model.elements.ids));
    expect(plot.positions.every(Number.isFinite)).toBe(true);
  });

  test.each(['static', undefined])(
    'nodes alone, or nothing, with analysis %s',
    async (analysis) => {
      for (const text of ['/PREP7', 'N,1 $ N,2,10']) {
        const { summary, plot } = await picture(modelOf(text), { analysis });
        expect(summary).toEqual({ kind: 'unsolved' });
        expect(plot.nodes).toHaveLength(text === '/PREP7' ? 0 : 6);
      }
    },
  );
});

describe('a frame from a deck', () => {
  /** Two bars at 45° under a load at their apex. */
  const TRUSS = [
    `${steel()} $ ET,1,LINK8 $ R,1,50`,
    'N,1 $ N,2,2000 $ N,3,1000,0,1000 $ E,1,3 $ E,2,3',
    'D,1,ALL $ D,2,ALL $ D,3,UY $ F,3,FZ,-1000',
  ];
  const framed = (lines, subject, view) =>
    picture(modelOf(...lines), { kind: 'frame', ...subject }, {}, view);
  const force = -1000 / Math.SQRT2;

  test('of links has their stress, force and deflection, at the factor that is asked for', async () => {
    const frameLook = { isDeflected: true, magnification: 25, diagram: 'axial' };
    const { plot, summary, diagram } = await framed(TRUSS, {}, { frameLook });
    expectShare(summary.compression.value, force / 50, 1e-9);
    expectShare(plot.min.value, force / 50, 1e-9);
    expectShare(diagram.largest, -force, 1e-9);
    expectShare(summary.deflection.value, (1000 * 1000 * Math.SQRT2) / (E * 50), 1e-9);
    expect(plot.exaggeration).toBe(25);
  });

  test('shows a pair of values along each element', async () => {
    const elementTable = { label: 'A', ids: Int32Array.of(2), values: [1], atJ: [4] };
    const { plot } = await framed(TRUSS, { elementTable }, { frameItem: 'ETAB' });
    plot.values.forEach((value, vertex) => {
      const isListed = plot.places.elements[vertex >> 2] === 2;
      expect(hasValue(value) && value).toBe(isListed && 1 + 3 * plot.places.shares[vertex]);
    });
  });

  test('that is slender is drawn thicker, with the stress of its true section', async () => {
    const wire = `ET,1,BEAM4 $ R,1,4,${4 / 3},${4 / 3},2,2 $ N,1 $ N,2,2000 $ E,1,2`;
    const frameLook = { isDeflected: false };
    const { plot } = await framed([steel(), wire, 'D,1,ALL $ F,2,FZ,-0.01'], {}, { frameLook });
    expect(plot.hasEnlarged).toBe(true);
    expect(plot.max.position[2]).toBeGreaterThan(5);
    expectShare(plot.max.value, (6 * 0.01 * 2000) / 2 ** 3, 1e-9);
  });

  test('is drawn before it has a section or a material', async () => {
    const { plot, summary } = await framed(['ET,1,BEAM4 $ N,1 $ N,2,1000 $ E,1,2']);
    expect(summary.fault.message).toMatch(/real set 1/);
    expect(new Set(plot.places.elements)).toEqual(new Set([1]));
  });
});

test.each([
  ['PLESOL', 'S,XZ', 'MID', 1],
  ['PLNSOL', 'S,EQV', 'TOP', 0],
  ['PLNSOL', 'EPEL,XY', 'BOT', 1],
])('the screen agrees with a deck’s %s,%s', async (command, item, depth, system) => {
  const mesh = shellMesh('quads', (u, v) => [100 + 300 * u, 200 * v, 60 * u * v], 5);
  const held = mesh.forNodes((id, u) => u === 0 && `D,${id},ALL`);
  const deck = [steel(), SECTION, 'SECDATA,1,1,30', mesh.commands, held, `SFE,ALL,2,PRES,,${P}`];
  const plotted = `SOLVE $ /POST1 $ SHELL,${depth} $ RSYS,${system} $ ${command},${item}`;
  const read = '*GET,LOW,PLNSOL,0,MIN $ *GET,HIGH,PLNSOL,0,MAX';
  const { model, parameters } = runDeck([...deck, plotted, read].join('\n'));
  const look = { item, depth, system: ['global', 'aboutZ'][system], isNodal: command === 'PLNSOL' };
  const { plot } = await picture(model, {}, look);
  expectShare(plot.min.value, parameters.get('LOW'), 1e-9);
  expectShare(plot.max.value, parameters.get('HIGH'), 1e-9);
});
