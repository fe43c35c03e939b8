import { expect, test } from './app';

/** Timoshenko's cantilever, 2 m long. */
function tipDeflection({ width = 100, depth = 200, force = 20_000, young = 210_000, shear = 1.2 }) {
  const bending = (4 * force * 2000 ** 3) / (young * width * depth ** 3);
  return bending + (shear * force * 2000 * 2.6) / (young * width * depth);
}

test('editing a section, a material or a load gives the closed-form deflection', async ({
  app,
}) => {
  const expectDeflection = (beam) =>
    expect
      .poll(async () => (await app.fact('Largest deflection')) / tipDeflection(beam))
      .toBeCloseTo(1, 3);
  await app.choose('Examples', 'Cantilever');
  await expectDeflection({});
  await app.type('Depth', '300');
  await expectDeflection({ depth: 300 });
  expect(await app.legendMax()).toBeCloseTo((6 * 20_000 * 2000) / (100 * 300 ** 2), 1);
  await app.type('Roll · THETA', '90');
  await expectDeflection({ width: 300, depth: 100 });
  await app.button('Undo').click();
  await app.type('Young’s modulus', '70');
  await expectDeflection({ depth: 300, young: 70_000 });
  await app.type('Force along Z', '-35');
  await expectDeflection({ depth: 300, young: 70_000, force: 35_000 });
  await app.field('Shear deflection').uncheck();
  await expectDeflection({ depth: 300, young: 70_000, force: 35_000, shear: 0 });
});

test('the pavilion is drawn contoured, and its supports carry its loads', async ({ app, page }) => {
  await app.choose('Examples', 'Pavilion');
  await expect(page.getByRole('row', { name: /Total/ })).toHaveText(/−50\.0\s*0\.0\s*25\.0/);
  await expect.poll(async () => Math.min(...(await app.canvas()).counts)).toBeGreaterThan(0);
});

test('a frame that would be unsupported is refused, and stays as it was', async ({ app, page }) => {
  await app.choose('Examples', 'Cantilever');
  await app.field('Node 1').selectOption('Pinned');
  await expect(page.getByRole('alert')).toContainText(/not supported enough: node \d can/);
  await expect(app.field('Node 1')).toHaveValue('fixed');
  await app.settled();
  expect(await app.fact('Largest deflection')).toBeCloseTo(tipDeflection({}), 2);
});
