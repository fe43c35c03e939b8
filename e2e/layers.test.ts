import { expect, test } from './app';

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
  await app.field('Thickness').fill('1');
  await app.field('Material').selectOption(material);
  await app.button('Open').click();
  await expect(app.page.getByText('800 elements · up to date')).toBeVisible();
}

test('a cross-ply on an imported STL follows one grain, layer by layer', async ({ app }) => {
  const divisor = 1 - (0.3 ** 2 * 10_000) / 140_000;
  const [along, across] = [140_000, 10_000].map((modulus) => modulus / divisor / RADIUS);
  await openArch(app, 'Carbon ply');
  await app.button('Add a layer above').click();
  await app.button('Add a layer above').click();
  await app.field('Layer').selectOption('2 of 3');
  await app.type('Layer angle', '90');
  await expect.poll(() => app.worstStress()).toBeCloseTo(1.5 * along, -0.5);

  await app.choose('Whole stack', 'Layer 2');
  await expect.poll(() => app.legend()).toEqual([expect.closeTo(0.5 * across, -0.5)]);
  await app.type('Turn the grain', '90');
  await expect.poll(() => app.legend()).toEqual([expect.closeTo(0.5 * along, 0)]);

  await app.button('Remove this one').click();
  await app.button('Remove this one').click();
  await expect.poll(() => app.worstStress()).toBeCloseTo(0.5 * across, 1);
});

test('the neutral surface and the way to curvature can be chosen, and each warns', async ({
  app,
  page,
}) => {
  const stress = 70_000 / 2 / RADIUS / (1 - 0.22 ** 2);
  const results = page.getByRole('complementary', { name: 'Results' });
  await openArch(app, 'Glass');
  await app.field('The mesh is its').selectOption('Bottom');
  await app.settled();
  expect(await app.worstStress()).toBeCloseTo(stress, 1);
  await app.field('Neutral surface').selectOption('At the nodes');
  await expect.poll(() => app.worstStress()).toBeCloseTo(2 * stress, 0);
  await expect(results).toContainText('Choose the BALANCED');

  await app.field('Curvature').selectOption('Mean normals');
  await expect(results).toContainText('half the curvature');
  await expect.poll(async () => (await app.legend()).length).toBe(10);
  await app.type('Crease over', '120');
  await expect(page.getByRole('alert')).toContainText('between 0° and 90°');
});
