import { expect, test } from 'vitest';
import { evaluateEens, prepareEens } from '../analysis/eens';
import { irregularTriangles, quads, R, sheet, SURFACES } from '../analysis/sheets.fixture';
import { filtered, indices } from '../linalg/lists';
import { turnedAxes } from '../model/coordinate-systems';
import { MATERIAL_LIBRARY } from '../model/materials';
import { cornerValues, writeView } from './sheet-field';
import { SHEET_ITEMS } from './sheet-items';
import { sheetPlot } from './sheet-plot';
import { summariseSheet } from './sheet-summary';
import { SYSTEMS } from './systems';

const { carbon, copper } = MATERIAL_LIBRARY;
const STACK = {
  layers: [
    { thickness: 1, material: carbon.material, angle: 25 },
    { thickness: 2, material: copper.material },
  ],
};
const local = (kind) => ({
  label: kind,
  system: { kind, origin: [100, -200, 50], axes: turnedAxes([20, 30, 40]) },
});
const ALL_SYSTEMS = [
  ...Object.keys(SYSTEMS),
  ...['cartesian', 'cylindrical', 'spherical'].map(local),
];

test('the kernels give what the plain reader gives, for every item and system, on a part of a sheet', () => {
  const model = sheet(irregularTriangles(SURFACES.torus.at, 8), STACK);
  const chosen = filtered(indices(128), (element) => element % 7 !== 3);
  const result = evaluateEens(model, prepareEens(model, { chosen }));
  for (const item of Object.keys(SHEET_ITEMS)) {
    const size = item.startsWith('S') ? 140_000 / R : 1 / R;
    for (const system of ALL_SYSTEMS) {
      const view = { item, system, layer: 1, depth: { share: 0.3 } };
      const plain = cornerValues(result, view);
      writeView(result, view);
      const gaps = [...chosen].flatMap((element) =>
        [0, 1, 2, 3].map((k) =>
          Math.abs(result.field.values.array[4 * element + k] - plain[4 * element + k]),
        ),
      );
      expect(Math.max(...gaps) / size, `${item} ${system.label ?? system}`).toBeLessThan(1e-5);
    }
  }
});

test('flipping the normal swaps the faces, of a stack too if it is laid the other way', () => {
  const mesh = quads(SURFACES.saddle.at, 10);
  const flipped = { ...mesh, faces: mesh.faces.map(([i, j, k, l]) => [j, i, l, k]) };
  const mirrored = STACK.layers.map((layer) => ({ ...layer, angle: -(layer.angle ?? 0) }));
  const view = { item: 'S,XY', layer: 0, system: 'global' };
  const top = cornerValues(evaluateEens(sheet(mesh, STACK)), { ...view, depth: 'TOP' });
  const turnedOver = evaluateEens(sheet(flipped, { layers: mirrored.reverse() }));
  const bottom = cornerValues(turnedOver, { ...view, depth: 'BOT' });
  top.forEach((value, corner) => expect(bottom[corner ^ 1] / value).toBeCloseTo(1, 4));
});

test('the worst point may be a compression inside the stack', () => {
  const soft = (thickness) => ({ thickness, material: { EX: 10, PRXY: 0 } });
  const stiff = { thickness: 1, material: { EX: 1000, PRXY: 0 } };
  const model = sheet(quads(SURFACES.cylinder.at, 20), { layers: [soft(1), stiff, soft(8)] });
  const summary = summariseSheet(evaluateEens(model));
  const neutral = (10 * 0.5 + 1000 * 1.5 + 80 * 6) / 1090;
  expect(summary).toMatchObject({ layer: 2, face: 'BOT' });
  expect(summary.peakStress).toBeCloseTo((1000 * (1 - neutral)) / R, 4);
  expect(summary.profile.at(-1)).toEqual({
    height: 5,
    stress: expect.closeTo((10 * (10 - neutral)) / R, 5),
  });
});

test('a nodal plot of triangles gives every vertex at a node one value', () => {
  const result = evaluateEens(sheet(irregularTriangles(SURFACES.cone.at, 10)));
  const view = { item: 'S,X', layer: 0, depth: 'TOP', system: 'layer', isNodal: true };
  const { positions, values } = sheetPlot(result, view);
  const vertices = Array.from(
    values,
    (value, k) => `${positions.subarray(3 * k, 3 * k + 3)} ${value}`,
  );
  expect(new Set(vertices).size).toBe(11 * 11);
});
