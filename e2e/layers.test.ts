import { expect, expectNear, steelStress, test } from './app';

const RADIUS = 800;

/** Half a cylinder in triangles, as a binary STL. It is longer round the bend than along it. */
function arch() {
  const at = (i, j) => [
    RADIUS * Math.cos((i * Math.PI) / 40),
    RADIUS * Math.sin((i * Math.PI) / 40),
    60 * j,
  ];
  const facets = Array.from({ length: 40 * 10 }, (_, k) => [k % 40, Math.floor(k / 40)]).flatMap(
    ([i, j]) => [
      [...at(i, j), ...at(i + 1, j), ...at(i + 1, j + 1)],
      [...at(i + 1, j + 1), ...at(i, j + 1), ...at(i, j)],
    ],
  );
  const bytes = Buffer.alloc(84 + 50 * facets.length);
  bytes.writeUInt32LE(facets.length, 80);
  facets.forEach((facet, f) => facet.forEach((x, k) => bytes.writeFloatLE(x, 96 + 50 * f + 4 * k)));
  return bytes;
}

async function openArch(app, material) {
  await app.drop('arch.stl', arch());
  await expect(app.page.getByRole('dialog')).toBeVisible();
  await app.oneLayer(material, 1);
  await app.button('Open').click();
  await expect(app.page.getByText('800 elements · up to date')).toBeVisible();
}

test('a cross-ply on an imported STL follows one grain, layer by layer', async ({ app }) => {
  const divisor = 1 - (0.3 ** 2 * 10_000) / 140_000;
  const [along, across] = [140_000, 10_000].map((modulus) => modulus / divisor / RADIUS);
  await openArch(app, 'Carbon ply');
  await app.button('Add a layer above').click();
  await app.button('Add a layer above').click();
  await app.page.getByRole('button', { name: '2 Carbon ply' }).click();
  await app.type('Layer angle', '90');
  await expect.poll(() => app.peakStress()).toBeCloseTo(1.5 * along, -0.5);

  await app.choose('All layers', 'Layer 2');
  await expect.poll(() => app.legend()).toEqual([expect.closeTo(0.5 * across, -0.5)]);
  await app.unfold('Grain and offset');
  await app.type('Turn the grain', '90');
  await expect.poll(() => app.legend()).toEqual([expect.closeTo(0.5 * along, 0)]);

  await app.button('Remove this layer').click();
  await app.button('Remove this layer').click();
  await expect.poll(() => app.peakStress()).toBeCloseTo(0.5 * across, 1);
});

test('the neutral surface and the way to curvature can be chosen, and each warns', async ({
  app,
  page,
}) => {
  const stress = 70_000 / 2 / RADIUS / (1 - 0.22 ** 2);
  const results = page.getByRole('complementary', { name: 'Results' });
  await openArch(app, 'Tempered glass');
  await app.unfold('Grain and offset');
  await app.unfold('Method');
  await app.field('The mesh is its').selectOption('Bottom');
  await app.settled();
  expect(await app.peakStress()).toBeCloseTo(stress, 1);
  await app.field('Neutral surface').selectOption('At the nodes');
  await expect.poll(() => app.peakStress()).toBeCloseTo(2 * stress, 0);
  await expect(results).toContainText('Choose the BALANCED');

  await app.field('Curvature').selectOption('Mean normals');
  await expect(results).toContainText('half the curvature');
  await expect.poll(async () => (await app.legend()).length).toBe(10);
  await app.type('Crease over', '120');
  await expect(page.getByRole('alert')).toContainText('between 0° and 90°');
});

test('a stack of two metals bends about its neutral surface, in either order', async ({
  app,
  page,
}) => {
  // A cylinder's bend is half a sphere's and half a saddle's, with moduli E/(1 − ν) and E/(1 + ν).
  const halves = [-1, 1].map((sign) => {
    const [steel, aluminium] = [210_000 / (1 + sign * 0.3), 70_000 / (1 + sign * 0.33)];
    const drop = (steel - aluminium) / (steel + aluminium);
    return { drop: drop / 2, stress: (steel * (2 - drop)) / 2000 / 2 };
  });
  const [drop, stress] = ['drop', 'stress'].map((part) => halves[0][part] + halves[1][part]);
  const layers = page.getByRole('region', { name: 'Layers, top first' });
  await app.oneLayer('Steel', 2);
  await app.cone(2000, 2000);
  await app.button('Add a layer above').click();
  await app.field('Material').selectOption('Aluminium');
  await expect(layers).toContainText(`neutral ${drop.toFixed(2)} mm below the middle`);
  await expect(layers.getByRole('img', { name: 'The stack' }).locator('rect')).toHaveCount(2);
  await expectNear(() => app.peakStress(), stress);
  await expect(page.getByRole('group', { name: 'Peak stress' })).toContainText('compression');

  await app.button('Move down').click();
  await expect(layers).toContainText('above the middle');
  await expect(page.getByRole('group', { name: 'Peak stress' })).toContainText('tension');
});

test('a material and its limit can be edited, and inches reach every figure', async ({
  app,
  page,
}) => {
  const KSI = 6.894757;
  const stress = steelStress(2.54, 2540);
  await app.oneLayer('Steel', 2.54);
  await app.cone(2540, 2540);
  await app.unfold('Properties and limit');
  await app.field('Limit on').selectOption('Tension');
  await app.type('Limit', `${2 * stress}`);
  await expect.poll(() => app.headline()).toBe(50);
  await app.type('Young’s modulus', '105');
  await expect.poll(() => app.headline()).toBe(25);
  await expect(app.field('Name')).toHaveValue('Steel, edited');

  await app.choose('mm · kN · MPa', 'in · lbf · ksi');
  await expect(app.field('Near radius')).toHaveValue('100');
  await expect(app.field('Thickness')).toHaveValue('0.1');
  await app.type('Near radius', '50');
  await app.type('Far radius', '50');
  await expectNear(() => app.peakStress(), stress / KSI);
  await expectNear(() => app.legendMax(), stress / KSI);
  await expectNear(() => app.fact('Tightest radius'), 50);
  await expect(page.getByRole('complementary', { name: 'Results' })).not.toContainText(/MPa|mm/);
});

test('the grain is drawn on the sheet, and turns with it', async ({ app }) => {
  await app.oneLayer('Plywood veneer', 1);
  await app.cone(2000, 2000);
  await app.showItem('K,1');
  const plain = await app.canvas();
  await app.unfold('Grain and offset');
  await app.field('Show the grain on the sheet').check();
  await expect.poll(async () => (await app.canvas()).differenceFrom(plain)).toBeGreaterThan(500);
  const along = await app.canvas();
  await app.type('Turn the grain', '90');
  await expect.poll(async () => (await app.canvas()).differenceFrom(along)).toBeGreaterThan(500);
});
