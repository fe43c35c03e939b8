import { expect, expectNear, test } from './app';

test('a patch that is pulled into a dome is warned of, and never looks safe', async ({
  app,
  page,
}) => {
  const results = page.getByRole('complementary', { name: 'Results' });
  await expect(results).toContainText('Yes, by bending alone.');
  await app.button('Free form').click();
  await app.settled();
  await app.button('Handle B2').hover();
  const [x, y] = await app.centreOf(app.button('Handle B2'));
  await app.drag([x, y], [x, y - 25]);
  await expect(results).toContainText(/has to stretch to take this shape. At node \d+/);
  await expect(results.locator('.headline strong')).not.toHaveClass('good');
  const stretch = await app.fact('Little stretch');
  expect(stretch).toBeGreaterThan(0.25 * (await app.peakStress()));
  await page
    .getByRole('region', { name: 'Can a flat sheet' })
    .getByRole('button', { name: 'Show' })
    .click();
  await expectNear(async () => Math.max(...(await app.legend()).map(Math.abs)), stretch, 0.01);
});

test('a small stretch is warned of when it uses up what the bend leaves of the limit', async ({
  app,
  page,
}) => {
  const results = page.getByRole('complementary', { name: 'Results' });
  await app.choose('Examples', 'Façade pane');
  await app.field('Edit').selectOption('Corner 3');
  await app.type('Height Z', '15');
  // A plate with the twist k = w / (a b) has the bending stress E t k / (2 (1 + ν)).
  const twist = 15 / (2000 * 1000);
  const bending = (70_000 * 8 * twist) / (2 * 1.22);
  await expectNear(() => app.peakStress(), bending);
  await expect(results).toContainText('Yes, by bending alone.');
  // The edges of an endless strip stretch by (k b)² / 12: here a fifth of the bending stress.
  await expectNear(() => app.fact('Little stretch'), (70_000 * (twist * 1000) ** 2) / 12, 0.05);

  await page.getByRole('button', { name: 'Heat-strengthened' }).click();
  await app.unfold('Properties and limit');
  await app.type('Limit', `${1.02 * bending}`);
  await expect(results).toContainText('Perhaps not');
  await expect(results.getByText('The stretch is small')).toHaveCount(1);
  await expect(results.locator('.headline strong')).toHaveClass('warning');
});

test('a cylinder’s pattern is drawn with its size, and exported at true size', async ({
  app,
  page,
}) => {
  const length = ((2 * Math.PI * 2000) / 3).toFixed(1);
  await app.cone(2000, 2000);
  await expect(
    page.getByRole('img', { name: `A blank of ${length} mm by 3000.0 mm` }),
  ).toBeVisible();
  const dxf = await app.download(() => app.button('DXF').click());
  const xs = [...String(dxf.bytes).matchAll(/CUT\n10\n(\S+)/g)].map(([, x]) => Number(x));
  expect(Math.max(...xs) - Math.min(...xs)).toBeCloseTo(Number(length), 1);
  const svg = await app.download(() => app.button('SVG').click());
  await page.setContent(String(svg.bytes));
  const pixels = await page.locator('#cut').evaluate((path) => path.getBoundingClientRect().width);
  expect((pixels * 25.4) / 96).toBeCloseTo(Number(length), 0);
});
