import { expect, test } from 'vitest';
import { evaluateEens, prepareEens } from '../analysis/eens';
import { irregularTriangles, quads, R, sheet, SURFACES } from '../analysis/sheets.fixture';
import { nodeAtCorner } from '../elements/shell/corner-states';
import { filtered, indices } from '../linalg/lists';
import { vectorAt } from '../linalg/vector';
import { turnedAxes } from '../model/coordinate-systems';
import { MATERIAL_LIBRARY } from '../model/material-library';
import { SheetDrawing } from './sheet-drawing';
import { cornerValues, writeView } from './sheet-field';
import { SHEET_ITEMS } from './sheet-items';
import { sheetPlot } from './sheet-plot';
import { summariseSheet } from './sheet-summary';
import { SYSTEMS } from './systems';

const { carbon, copper } = MATERIAL_LIBRARY;
const STACK = {
  layers: [
    { thickness: 1, material: carbon, angle: 25 },
    { thickness: 2, material: copper },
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

test.each([false, true])(
  'the kernels agree with the plain reader in every item and system, nodal: %s',
  (isNodal) => {
    const model = sheet(irregularTriangles(SURFACES.torus.at, 8), STACK);
    const chosen = filtered(indices(128), (element) => element % 7 !== 3);
    const result = evaluateEens(model, prepareEens(model, { chosen }));
    for (const item of Object.keys(SHEET_ITEMS)) {
      const size = item.startsWith('S') ? 140_000 / R : 1 / R;
      for (const system of ALL_SYSTEMS) {
        const view = { item, system, layer: 1, depth: { share: 0.3 }, isNodal };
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
  },
);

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
  expect(summary.profile.layers[2].samples.at(-1)).toMatchObject({
    height: 5,
    stress: expect.closeTo((10 * (10 - neutral)) / R, 5),
  });
});

test('quadratic quads and triangles are drawn with a linear field at every vertex', () => {
  const mesh = quads((u, v) => [100 * u + 20 * v, 100 * v, 0], 2, 1, 'SHELL281');
  const [i, j, k, , m, n] = mesh.faces[1];
  const middle = [0, 1, 2].map(
    (axis) =>
      (mesh.nodes.coordinates[3 * i - 3 + axis] + mesh.nodes.coordinates[3 * k - 3 + axis]) / 2,
  );
  const nodes = {
    ids: [...mesh.nodes.ids, 99],
    coordinates: [...mesh.nodes.coordinates, ...middle],
  };
  const result = evaluateEens(
    sheet({ ...mesh, nodes, faces: [mesh.faces[0], [i, j, k, k, m, n, k, 99]] }),
  );
  const drawing = new SheetDrawing(result);
  for (let corner = 0; corner < 8; corner++) {
    const [x, y] = vectorAt(result.model.coordinates, nodeAtCorner(result.model, corner));
    result.field.values.array[corner] = x + 3 * y;
  }
  const [positions, values] = [96, 32].map((size) => new Float32Array(size));
  drawing.fill(result, { positions, values });
  // The last patch is the triangle's fourth, which has no area.
  values
    .subarray(0, 28)
    .forEach((value, vertex) =>
      expect(value).toBeCloseTo(positions[3 * vertex] + 3 * positions[3 * vertex + 1], 3),
    );
  expect(vectorAt(positions, 2)).toEqual([35, 50, 0]);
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
