import { describe, expect, test } from 'vitest';
import { atCorner } from '../elements/shell/corner-states';
import { dot, length, subtract, vectorAt } from '../linalg/vector';
import { componentOf, groupOf } from '../model/components';
import { moveNodes, setComponent, setGrain, setSectionNumbers } from '../model/edits';
import { removeParts } from '../model/removal';
import { centrePoint, positionOf } from '../model/sheet-point';
import { pulled, pullWeights } from '../shapes/mesh-tools/pull';
import { initialShape, shapeModel } from '../shapes/shape';
import { setStock } from '../shapes/stock';
import { evaluateEens } from './eens';
import { MESH_TOOLS } from './mesh-tools';
import {
  irregularTriangles,
  principalCurvatures,
  quads,
  R,
  scatter,
  sheet,
  STOCK,
  SURFACES,
  worstError,
} from './sheets.fixture';

const MESHERS = { quads, triangles: irregularTriangles };
const { cylinder, torus, cone } = SURFACES;
const errorOf = (model, { exact }) => worstError(evaluateEens(model), exact);
const offCylinder = ({ coordinates, nodeIds }) =>
  Array.from(nodeIds, (_, node) => Math.hypot(...vectorAt(coordinates, node).slice(0, 2)) - R);
const rootMeanSquare = (values) => Math.hypot(...values) / Math.sqrt(values.length);

describe.each(Object.keys(MESHERS))('on %s', (name) => {
  const meshed = (surface, count = 20) => sheet(MESHERS[name](surface.at, count));

  test.each(['cylinder', 'cone', 'sphere', 'torus'])(
    'refining a %s keeps its curvature',
    (which) => {
      const surface = SURFACES[which];
      const model = meshed(surface);
      const refined = MESH_TOOLS.refine(model).model;
      expect(refined.elements.ids.length).toBe(4 * model.elements.ids.length);
      expect(errorOf(refined, surface)).toBeLessThan(0.01);
    },
  );

  test('midside nodes lie on the surface, where a chord would miss it by up to 2 mm', () => {
    const { coordinates, nodeIds } = MESH_TOOLS.SHELL281(meshed(torus)).model;
    const misses = Array.from(nodeIds, (_, node) => {
      const [x, y, z] = vectorAt(coordinates, node);
      return Math.abs(Math.hypot(Math.hypot(x, y) - 2 * R, z) - R);
    });
    expect(Math.max(...misses)).toBeLessThan(0.005);
  });

  test('SHELL281 and back is the same mesh', () => {
    const model = meshed(torus, 6);
    expect(MESH_TOOLS.SHELL181(MESH_TOOLS.SHELL281(model).model).model).toEqual(model);
  });

  test.each(['refine', 'flip', 'SHELL281', 'smooth'])(
    '%s leaves probes, sections, components and grain where they were',
    (tool) => {
      const plain = setGrain(meshed(cone, 12), { starts: new Map([[30, 25]]), angle: 10 });
      const isHigh = (model, element) => positionOf(model, centrePoint(element)).at(2) > 0.75 * R;
      const sections = plain.elements.sections.map((_, element) =>
        isHigh(plain, element) ? 2 : 1,
      );
      const layered = setStock(setSectionNumbers(plain, sections), { layers: [STOCK, STOCK] }, 2);
      const rim = { kind: 'nodes', members: Int32Array.from({ length: 13 }, (_, node) => node) };
      const old = setComponent(layered, 'RIM', componentOf(layered, rim));
      const { model, after } = MESH_TOOLS[tool](old);

      const [before, now] = [old, model].map((of) => evaluateEens(of).corners);
      for (let element = 0; element < old.elements.ids.length; element += 7) {
        const point = { element, s: 0.5 + scatter(element, 1), t: 0.5 + scatter(element, 2) };
        const found = after(point);
        // A chord of these elements lies up to 4 mm inside the surface.
        expect(length(subtract(positionOf(model, found), positionOf(old, point)))).toBeLessThan(6);
        expect(model.elements.sections[found.element]).toBe(sections[element]);
        const grains = [
          atCorner(before.xAxes, 4 * element),
          atCorner(now.xAxes, 4 * found.element),
        ];
        expect(Math.abs(dot(...grains))).toBeGreaterThan(0.985);
      }
      const { members } = groupOf(model, model.components.get('RIM'));
      // The next row of nodes is over 40 mm up.
      expect(members.length).toBe(tool === 'refine' || tool === 'SHELL281' ? 25 : 13);
      expect(
        Math.max(...Array.from(members, (node) => Math.abs(model.coordinates[3 * node + 2]))),
      ).toBeLessThan(5);
      expect(model.sections.get(2).layers.length).toBe(2);
    },
  );

  test.each(['SHELL181', 'SHELL281'])('flipping %s turns the sign of the curvature', (element) => {
    const { model } = MESH_TOOLS.flip(MESH_TOOLS[element](meshed(cylinder)).model);
    expect(errorOf(model, { exact: () => [0, -1 / R] })).toBeLessThan(0.005);
  });

  test('smoothing takes out noise, and neither shrinks nor flattens the sheet', () => {
    const clean = meshed(cylinder, 40);
    expect(rootMeanSquare(offCylinder(MESH_TOOLS.smooth(clean).model))).toBeLessThan(1e-3);
    const rough = moveNodes(
      clean,
      clean.coordinates.map((value, k) => value + scatter(k, 3)),
    );
    const smooth = MESH_TOOLS.smooth(rough).model;
    expect(rootMeanSquare(offCylinder(smooth))).toBeLessThan(
      0.5 * rootMeanSquare(offCylinder(rough)),
    );
  });
});

test('a pull has the curvature of (1 − r²)⁴, which ends at the rim with no step', () => {
  const flat = sheet(quads((u, v) => [R * (u - 0.5), R * (v - 0.5), 0], 80));
  const [reach, lift] = [400, 2];
  const model = pulled(flat, pullWeights(flat, 40 * 81 + 40, reach), [0, 0, lift]);
  function exact([x, y]) {
    const square = Math.min(1, (x * x + y * y) / reach ** 2);
    const hoop = (8 * lift * (1 - square) ** 3) / reach ** 2;
    return [hoop, hoop - (48 * lift * square * (1 - square) ** 2) / reach ** 2];
  }
  const result = evaluateEens(model);
  expect(worstError(result, exact)).toBeLessThan(0.01);
  const atRim = principalCurvatures(result).filter(
    ({ position }) => Math.hypot(...position) > 0.99 * reach,
  );
  expect(Math.max(...atRim.flatMap(({ values }) => values.map(Math.abs)))).toBeLessThan(
    0.01 * exact([0, 0])[0],
  );
});

test('a pull on one leg of a fold leaves the other, however near', () => {
  const fold = { ...initialShape('uFold', 1000, 'SHELL181'), radius: 10 };
  const model = shapeModel('', fold, { layers: [STOCK] });
  const weights = pullWeights(model, 0, 200);
  expect(weights[1]).toBeGreaterThan(0.5);
  expect(
    weights.every((weight, node) => weight === 0 || model.coordinates[3 * node + 2] === 0),
  ).toBe(true);
});

test.each(['SHELL281', 'refine'])('%s keeps the grain where element numbers have a gap', (tool) => {
  const whole = sheet(irregularTriangles((u, v) => [1000 * u, 1000 * v, 0], 4));
  const old = removeParts(setGrain(whole, { starts: new Map([[32, 25]]), angle: 0 }), [], [12]);
  const [before, now] = [old, MESH_TOOLS[tool](old).model].map((model) =>
    atCorner(evaluateEens(model).corners.xAxes, 0),
  );
  expect(Math.abs(dot(before, now))).toBeCloseTo(1, 5);
});
