import { describe, expect, test } from 'vitest';
import { irregularTriangles, quads, R, sheet, SURFACES } from '../analysis/sheets.fixture';
import { dot, subtract, unit, vectorAt } from '../linalg/vector';
import { setComponent, setSectionNumbers } from '../model/edits';
import { MATERIAL_LIBRARY } from '../model/material-library';
import { centrePoint } from '../model/sheet-point';
import { hasValue } from '../results/plot';
import { initialShape, shapeModel } from '../shapes/shape';
import { setStock } from '../shapes/stock';
import { SheetEngine } from './sheet-engine';

const { cylinder, sphere, saddle } = SURFACES;
const { steel, temperedGlass, pet, plywood } = MATERIAL_LIBRARY;
const layer = (thickness, EX) => ({ thickness, material: { EX, PRXY: 0 } });
/** Its neutral surface is 1.5 above its bottom, which is 0.5 below the nodes. */
const TWO_LAYERS = { layers: [layer(2, 3000), layer(2, 1000)] };
const stressAt = (height, modulus) => (modulus * (height + 0.5)) / R;
const rolled = (stock, element) => sheet(quads(cylinder.at, 20, 20, element), stock);
const near = (value, digits = 3) => expect.closeTo(value, digits);

function picture(model, changes) {
  const question = {
    kind: 'sheet',
    item: 'S,X',
    layer: 0,
    depth: 'TOP',
    system: 'layer',
    ...changes,
  };
  return new SheetEngine().picture(model, question, false);
}
const rangeOf = ({ plot }) => [plot.min.value, plot.max.value];

function vertices({ positions, values }, origin) {
  return Array.from(values, (value, vertex) => {
    const [x, y, z] = vectorAt(positions, vertex).map((at, axis) => at + origin[axis]);
    return { value, height: Math.hypot(x, y) - R, x, y, z };
  });
}

test.each([
  ['cylinder', 'K,1', 1 / R],
  ['cylinder', 'K,2', 0],
  ['cylinder', 'RADIUS', R],
  ['cylinder', 'K,GAUSS', 0],
  ['sphere', 'K,2', 1 / R],
  ['sphere', 'K,GAUSS', R ** -2],
])('a %s has one %s', (surface, item, exact) => {
  for (const isNodal of [false, true]) {
    const { plot } = picture(sheet(quads(SURFACES[surface].at, 20)), {
      item,
      isNodal,
      depth: 'WORST',
      layer: 5,
    });
    expect(plot.isUniform).toBe(true);
    expect((plot.max.value - exact) / plot.magnitude).toBeCloseTo(0, 3);
  }
});

test('a saddle has negative Gaussian curvature, and the radius of a flat leg is capped', () => {
  expect(rangeOf(picture(sheet(quads(saddle.at, 20)), { item: 'K,GAUSS' }))[0] * R * R).toBeCloseTo(
    -1,
    3,
  );
  const fold = shapeModel('', initialShape('uFold', 1000, 'SHELL281'), TWO_LAYERS);
  const { plot } = picture(fold, { item: 'RADIUS' });
  expect([plot.min.value, plot.max.value, plot.cap]).toEqual([
    near(100, 0),
    near(1000, -0.5),
    near(1000, -0.5),
  ]);
});

describe('the share of the limit', () => {
  const strain = 2 / R;
  const plate = (nu) => strain / (1 - nu * nu);
  test.each([
    ['glass, by its tension', temperedGlass, 0, (70_000 * plate(0.22)) / 69.8],
    ['steel, by von Mises', steel, 0, (210_000 * plate(0.3) * Math.sqrt(1 - 0.3 + 0.09)) / 355],
    ['PET, by its strain', pet, 0, strain / 0.02],
    ['veneer along its grain', plywood, 0, strain / 0.002],
    ['veneer across its grain', plywood, 90, strain / 0.0045],
    [
      'a ply weak in shear',
      { ...plywood, limit: { ...plywood.limit, shear: 0.001 } },
      45,
      strain / 0.001,
    ],
  ])('of %s', (_, material, angle, exact) => {
    const found = picture(rolled({ thickness: 4, material, angle }), {
      item: 'LIMIT',
      depth: 'WORST',
    });
    expect([...rangeOf(found), found.summary.limit.share]).toEqual(
      [exact, exact, exact].map((share) => near(share)),
    );
  });

  test('is nothing on the compressed face of glass', () => {
    expect(
      rangeOf(
        picture(rolled({ thickness: 4, material: temperedGlass }), { item: 'LIMIT', depth: 'BOT' }),
      )[1],
    ).toBeCloseTo(0, 6);
  });

  test('is worst in the weak layer, not in the one with the most stress', () => {
    const layers = [pet, steel, pet].map((material) => ({ thickness: 0.5, material }));
    layers[2] = { thickness: 0.5, material: { ...pet, limit: { rule: 'strain', value: 0.0005 } } };
    const { summary } = picture(rolled({ layers }));
    expect(summary.layer).toBe(2);
    expect(summary.limit).toMatchObject({ layer: 3, face: 'TOP', share: near(0.75 / R / 0.0005) });
  });

  test('is refused by name for a material with none', () => {
    expect(picture(rolled(TWO_LAYERS)).summary.limit).toBeUndefined();
    expect(() => picture(rolled(TWO_LAYERS), { item: 'LIMIT' })).toThrow(/Material 1 has no limit/);
  });
});

test.each([
  [{ depth: { share: 0.25 } }, stressAt(-1, 3000)],
  [{ depth: { share: 0.25 }, layer: 2 }, stressAt(0.5, 1000)],
  [{ depth: 'WORST' }, stressAt(-2, 3000)],
  [{ depth: 'WORST', isNodal: true }, stressAt(-2, 3000)],
  [{ depth: 'WORST', layer: 2 }, stressAt(2, 1000)],
  [{ depth: 'WORST', item: 'S,1' }, stressAt(2, 1000)],
])('a stack is read at %j', (level, exact) => {
  expect(rangeOf(picture(rolled(TWO_LAYERS), level))).toEqual([near(exact), near(exact)]);
});

describe.each([
  ['SHELL181', () => rolled(TWO_LAYERS)],
  ['SHELL281', () => rolled(TWO_LAYERS, 'SHELL281')],
  ['triangles', () => sheet(irregularTriangles(cylinder.at, 20), TWO_LAYERS)],
])('the thick view of %s', (_, build) => {
  const thick = { item: 'S,EQV', isThick: true, exaggeration: 50 };
  /** A wall between nodes lies on a chord, under a millimetre inside the surface. */
  function expectTrueValues(drawn) {
    expect(drawn.length).toBeGreaterThan(0);
    for (const { value, height } of drawn) {
      const moduli = [3000, 1000].filter(
        (_, k) => Math.abs(height) < 2 || height > 0 === (k === 1),
      );
      const misses = moduli.map((modulus) =>
        Math.abs(value - Math.abs(stressAt(height / 50, modulus))),
      );
      expect(Math.min(...misses)).toBeLessThan(0.1);
    }
  }

  test('has at every vertex the value of the depth at which it is drawn', () => {
    const { plot } = picture(build(), thick);
    for (const faces of [plot, plot.solid.underside, plot.solid.walls]) {
      expectTrueValues(vertices(faces, plot.origin));
    }
    expect(plot.range).toEqual([near(0, 2), near(-stressAt(-2, 3000), 2)]);
  });

  test('is planed down to the depth in view', () => {
    const { plot } = picture(build(), { ...thick, depth: { share: 0.25 } });
    const heights = [plot, plot.solid.walls].flatMap((faces) =>
      vertices(faces, plot.origin).map(({ height }) => height),
    );
    expect([Math.min(...heights), Math.max(...heights)]).toEqual([near(-100, 0), near(-50, 0)]);
  });

  test('is closed by a contoured wall where it is cut, and has none beyond', () => {
    const { plot } = picture(build(), { ...thick, cut: { axis: 2, keeps: -1, share: 0.43 } });
    const drawn = vertices(plot.solid.walls, plot.origin);
    const level = (0.43 * R * Math.PI) / 2;
    expect(Math.max(...drawn.map(({ z }) => z))).toBeCloseTo(level, 0);
    const onCut = drawn.filter(({ z }) => z > level - 0.5);
    expectTrueValues(onCut);
    expect(
      new Set(onCut.map(({ x, y }) => Math.round((40 * Math.atan2(y, x)) / Math.PI))).size,
    ).toBe(21);
  });
});

test('a probe gives the value in view, and stress and strain through every layer', () => {
  const probes = [{ element: 47, s: 0.3, t: 0.8 }];
  for (const item of ['S,X', 'RADIUS']) {
    const [{ value, profile }] = picture(rolled(TWO_LAYERS), { probes, item }).readings.probes;
    expect(value).toBeCloseTo(item === 'S,X' ? stressAt(2, 1000) : R, 1);
    profile.layers.forEach(({ samples }, k) => {
      for (const { height, stress, strain } of samples) {
        expect([stress, R * strain]).toEqual([
          near(stressAt(height, [3000, 1000][k])),
          near(height + 0.5),
        ]);
      }
    });
  }
  const [across] = picture(rolled(TWO_LAYERS), { probes, item: 'EPEL,Y' }).readings.probes;
  expect(across.profile.layers[0].samples[0].stress).toBeCloseTo(0, 3);
});

test('a line follows the sheet round a fold, and reads the stress on the way', () => {
  const fold = initialShape('uFold', 1000, 'SHELL181');
  const model = shapeModel('', fold, { layers: [layer(2, 1000)] });
  const line = [
    { element: 8 * 80, s: 0, t: 0.5 },
    { element: 9 * 80 - 1, s: 1, t: 0.5 },
  ];
  const { distances, values } = picture(model, { line }).readings.line;
  expect(distances.at(-1)).toBeCloseTo(1000, 0);
  const valueAt = (distance) => values[distances.findIndex((at) => at > distance)];
  expect([100, 500, 900].map(valueAt)).toEqual([near(0), near(10), near(0)]);
});

test('a line on a sphere is a great circle, and one between two pieces is empty', () => {
  const ends = [
    { element: 0, s: 0.01, t: 0.01 },
    { element: 399, s: 0.99, t: 0.99 },
  ];
  const { distances, positions } = picture(sheet(quads(sphere.at, 20)), { line: ends }).readings
    .line;
  const arc = R * Math.acos(dot(unit(positions[0]), unit(positions.at(-1))));
  expect(distances.at(-1) / arc).toBeCloseTo(1, 2.5);
  const mesh = quads(cylinder.at, 20);
  const parted = sheet({ ...mesh, faces: mesh.faces.filter((_, face) => face % 20 !== 10) });
  expect(picture(parted, { line: [centrePoint(0), centrePoint(18)] }).readings.line.values).toEqual(
    [],
  );
});

test('arrows run along the bend, and grain marks along the layer’s own grain', () => {
  const model = rolled({ thickness: 2, material: { EX: 1000, PRXY: 0 }, angle: 30 });
  function axialShare(changes) {
    const { strokes } = picture(model, changes).plot;
    expect(strokes.length).toBeGreaterThan(300);
    return Math.abs(unit(subtract(vectorAt(strokes, 1), vectorAt(strokes, 0)))[2]);
  }
  expect(axialShare({ showsArrows: true })).toBeCloseTo(0, 3);
  expect(axialShare({ showsArrows: true, item: 'K,1' })).toBeCloseTo(0, 3);
  expect(axialShare({ showsGrain: true })).toBeCloseTo(0.5, 2);
});

describe('a sheet of two sections', () => {
  const plain = rolled(layer(2, 1000));
  const sections = plain.elements.sections.map((_, element) => (element < 100 ? 2 : 1));
  const layered = setStock(setSectionNumbers(plain, sections), TWO_LAYERS, 2);
  const model = setComponent(layered, 'PLAIN', { elementIds: plain.elements.ids.slice(300) });
  const valuedElements = ({ plot }) => plot.values.filter(hasValue).length / 4;

  test.each([false, true])(
    'leaves blank what lacks the layer or is not evaluated, nodal: %s',
    (isNodal) => {
      const second = picture(model, { layer: 2, isNodal, item: 'S,EQV', isThick: true });
      expect([valuedElements(second), ...rangeOf(second)]).toEqual([100, near(2.5), near(2.5)]);
      const alone = picture(model, {
        scope: 'PLAIN',
        isNodal,
        isThick: true,
        probes: [centrePoint(0)],
      });
      expect([valuedElements(alone), alone.summary.peakStress, alone.plot.values.length]).toEqual([
        100,
        near(1),
        1600,
      ]);
      expect(hasValue(alone.readings.probes[0].value)).toBe(false);
    },
  );

  test('has its own worst in each', () => {
    expect(rangeOf(picture(model, { depth: 'WORST' }))).toEqual([near(-4.5), near(1)]);
  });
});

test('a shape that must stretch says so, and one that need not is silent', () => {
  const warns = (kind) => {
    const model = shapeModel('', initialShape(kind, 3000, 'SHELL181'), {
      layers: [layer(1, 1000)],
    });
    return picture(model).diagnostics.some(({ message }) => /has to stretch/.test(message));
  };
  expect(['twist', 'patch'].map(warns)).toEqual([true, true]);
  expect(['profile', 'arcs', 'cone', 'uFold', 'teardrop', 'spiral'].filter(warns)).toEqual([]);
});

test.each([2, 10, 200])(
  'a fold of radius %d in a sheet of 1000 is resolved by its usual mesh',
  (radius) => {
    const fold = { ...initialShape('uFold', 1000, 'SHELL181'), radius };
    const { summary, diagnostics } = picture(shapeModel('', fold, { layers: [layer(0.1, 1000)] }));
    expect(Math.abs(summary.checks.tightestRadius / radius - 1)).toBeLessThan(0.01);
    expect(diagnostics).toEqual([]);
  },
);
