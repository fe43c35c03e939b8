import { expect, test } from 'vitest';
import { evaluateEens } from '../analysis/eens';
import {
  irregularTriangles,
  quads,
  R,
  sheet,
  STOCK,
  SURFACES,
  worstError,
} from '../analysis/sheets.fixture';
import { UNITS } from '../model/number-text';
import { importedSheet } from '../shapes/imported-sheet';
import { readMesh } from './formats';
import { SHEET_EXPORTS } from './sheet-exports';

const { cylinder } = SURFACES;
const view = { item: 'S,X', layer: 0, depth: 'BOT', system: 'layer' };
const write = (name, model, units = UNITS.metric, changes = {}) =>
  SHEET_EXPORTS[name].write({
    model,
    view: { ...view, ...changes },
    units,
    evaluate: () => evaluateEens(model),
  });

async function reopened(blob) {
  const polygons = readMesh(new Uint8Array(await blob.arrayBuffer()));
  return importedSheet('', polygons, { layers: [STOCK] }).model;
}

test.each([
  ['obj', quads(cylinder.at, 20), 400],
  ['obj', irregularTriangles(cylinder.at, 20), 800],
  ['obj', quads(cylinder.at, 20, 20, 'SHELL281'), 1600],
  ['stl', quads(cylinder.at, 20), 800],
  ['stl', irregularTriangles(cylinder.at, 20), 800],
])('an exported %s opens as the same cylinder, top side out: %#', async (name, mesh, faceCount) => {
  const model = await reopened(write(name, sheet(mesh)));
  expect(model.elements.ids.length).toBe(faceCount);
  expect(worstError(evaluateEens(model), cylinder.exact)).toBeLessThan(0.005);
});

test('a mesh is written in the unit on screen, and says which', async () => {
  const text = await write('obj', sheet(quads(cylinder.at, 4)), UNITS.inch).text();
  expect(text.split('\n').slice(0, 2)).toEqual([
    '# Written by Camber. Unit: in',
    `v ${R / 25.4} 0 0`,
  ]);
});

test('the values in view are written corner by corner, under a heading that says what they are', async () => {
  const text = await write('contour', sheet(quads(cylinder.at, 20)), UNITS.inch).text();
  const [heading, ...rows] = text.trim().split('\n');
  expect(heading).toBe(
    'ELEMENT,NODE,X (in),Y (in),Z (in),"Stress along x, Element solution, bottom face, Layer axes (ksi)"',
  );
  expect(rows.length).toBe(1600);
  const ksi = (-70_000 * 2) / R / (1 - 0.25 ** 2) / 6.894757;
  for (const row of rows) expect(Number(row.split(',')[5])).toBeCloseTo(ksi, 2);
});

test('a radius beyond the cap is left blank, not given as the cap', async () => {
  const flat = sheet(quads((u, v) => [100 * u, 100 * v, 0], 2));
  const text = await write('contour', flat, UNITS.metric, { item: 'RADIUS' }).text();
  expect(text.split('\n')[1]).toBe('1,1,0,0,0,');
});
