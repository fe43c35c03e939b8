import { describe, expect, test } from 'vitest';
import { evaluateEens } from '../analysis/eens';
import { irregularTriangles, quads, R, sheet, STOCK, SURFACES } from '../analysis/sheets.fixture';
import { groupsAtNode } from './nodal-groups';
import { cornerValues } from './sheet-field';
import { sheetPlot } from './sheet-plot';
import { summariseSheet } from './sheet-summary';
import { SheetReader } from './sheet-values';

const { EX, PRXY } = STOCK.material;
const strain = STOCK.thickness / 2 / R;
const stress = (EX * strain) / (1 - PRXY ** 2);
const thinning = (-PRXY / (1 - PRXY)) * strain;
const rolled = evaluateEens(sheet(quads(SURFACES.cylinder.at, 20)));
const top = (item, system = 'layer') => ({ item, layer: 0, depth: 'TOP', system });
const nodalValue = (result, node, view) =>
  new SheetReader(result, view).meanOver(groupsAtNode(result, result.elements, node).flat());

describe('a rolled sheet in plane strain', () => {
  test.each([
    ['S,X', 'TOP', 'layer', stress],
    ['S,X', 'BOT', 'layer', -stress],
    ['S,X', 'MID', 'layer', 0],
    ['S,Y', 'TOP', 'layer', PRXY * stress],
    ['S,Z', 'TOP', 'layer', 0],
    ['S,X', 'TOP', 'aboutZ', 0],
    ['S,Y', 'TOP', 'aboutZ', stress],
    ['S,Z', 'TOP', 'global', PRXY * stress],
    ['S,1', 'BOT', 'global', 0],
    ['S,2', 'BOT', 'global', -PRXY * stress],
    ['S,3', 'BOT', 'global', -stress],
    ['S,INT', 'TOP', 'global', stress],
    ['S,EQV', 'TOP', 'global', stress * Math.sqrt(1 - PRXY + PRXY ** 2)],
    ['EPEL,X', 'TOP', 'layer', strain],
    ['EPEL,Z', 'TOP', 'layer', thinning],
    ['EPEL,INT', 'TOP', 'layer', strain - thinning],
    ['EPEL,EQV', 'TOP', 'layer', (stress * Math.sqrt(1 - PRXY + PRXY ** 2)) / EX],
  ])('has %s on the %s face in %s axes at every corner', (item, face, system, expected) => {
    const size = item.startsWith('S') ? stress : strain;
    const gaps = cornerValues(rolled, { item, layer: 0, depth: face, system }).map((v) =>
      Math.abs(v - expected),
    );
    expect(Math.max(...gaps) / size).toBeLessThan(1e-4);
  });

  test('is drawn in one colour, also for an item that is zero', () => {
    expect(sheetPlot(rolled, top('S,X')).isUniform).toBe(true);
    expect(sheetPlot(rolled, top('S,XY')).isUniform).toBe(true);
    expect(sheetPlot(rolled, top('S,X', 'global')).isUniform).toBe(false);
  });

  test('has its peak tension on the outer face', () => {
    const inward = evaluateEens(sheet(quads((u, v) => SURFACES.cylinder.at(v, u), 20)));
    expect(summariseSheet(rolled)).toMatchObject({
      face: 'TOP',
      peakStress: expect.closeTo(stress, 1),
    });
    expect(summariseSheet(inward)).toMatchObject({
      face: 'BOT',
      peakStress: expect.closeTo(stress, 1),
    });
  });
});

test('twist gives the engineering shear strain −t ∂²w/∂x∂y on the top face, and G times it', () => {
  const twisted = evaluateEens(sheet(quads(SURFACES.saddle.at, 20)));
  const centre = 220;
  const shear = -STOCK.thickness / R;
  expect(nodalValue(twisted, centre, top('EPEL,XY', 'global')) / shear).toBeCloseTo(1, 3);
  expect(nodalValue(twisted, centre, top('S,XY', 'global')) / shear).toBeCloseTo(
    EX / 2 / (1 + PRXY),
    -1,
  );
});

test('a principal stress at a node does not depend on how the elements there are turned', () => {
  const triangles = evaluateEens(sheet(irregularTriangles(SURFACES.cylinder.at, 20)));
  expect(nodalValue(triangles, 220, top('S,1')) / stress).toBeCloseTo(1, 3);
});

test.each(['SHELL181', 'SHELL281'])(
  'a plot of %s cones has MX on the narrow rim, and its outline',
  (element) => {
    const cone = evaluateEens(sheet(quads(SURFACES.cone.at, 20, 10, element)));
    const { max, min, lines, positions } = sheetPlot(cone, top('S,1'));
    expect(max.position[2]).toBe(0);
    expect(max.value / min.value).toBeCloseTo(1.6, 2);

    let outline = 0;
    for (let k = 0; k < lines.outline.length; k += 2) {
      const [a, b] = [k, k + 1].map((end) => positions.subarray(3 * lines.outline[end]));
      outline += Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
    }
    expect(outline / R).toBeCloseTo((2.6 * Math.PI) / 2 + 2 * Math.hypot(0.6, 1.5), 2);
  },
);
