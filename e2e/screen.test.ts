import axe from 'axe-core';
import { expect, test } from './app';

test('orbit turns the model, a standard view squares it, and Fit brings it back', async ({
  app,
  page,
}) => {
  const ends = () => Promise.all([1, 6].map((k) => app.centreOf(app.button(`Handle ${k}`))));
  const slope = async () => {
    const [first, last] = await ends();
    return Math.abs(last[1] - first[1]);
  };
  await app.choose('View', 'Front');
  await expect.poll(slope).toBeLessThan(0.5);
  const squared = await ends();

  await page.mouse.move(900, 750);
  await page.mouse.wheel(0, -600);
  await expect.poll(ends).not.toEqual(squared);
  await app.button('Fit').click();
  await expect.poll(ends).toEqual(squared.map((end) => end.map((at) => expect.closeTo(at, 0))));

  await page.mouse.move(900, 700);
  await page.mouse.down();
  await page.mouse.move(800, 790, { steps: 2 });
  await page.mouse.up();
  await expect.poll(slope).toBeGreaterThan(50);
});

test('at tablet width the side panels fold away, and open one at a time', async ({ app, page }) => {
  await page.setViewportSize({ width: 820, height: 1180 });
  await expect(page.getByRole('complementary')).toHaveCount(0);
  await app.button('Model').click();
  await expect(app.field('Width')).toBeVisible();
  await app.button('Results').click();
  await expect(page.getByRole('complementary')).toContainText('Worst point');
});

for (const colorScheme of ['light', 'dark']) {
  test(`the ${colorScheme} theme passes axe, for a sheet and for a frame`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.evaluate(axe.source);
    async function violations() {
      const report = await page.evaluate('axe.run()');
      return report.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    }
    expect(await violations()).toEqual([]);
    await page.getByRole('button', { name: '2 Interlayer' }).click();
    await app.unfold('Properties and limit');
    await app.type('Keep this as', 'First');
    await app.choose('Add a support', 'The start edge');
    await expect(page.getByText('After the release')).toBeVisible();
    for (const name of ['Compare', 'Cut', 'Edit as a mesh', 'Select elements']) {
      await app.button(name).click();
    }
    await app.type('Numbers', '1-40');
    await app.button('Display').click();
    expect(await violations()).toEqual([]);
    await page.keyboard.press('Escape');
    await app.choose('Examples', 'Pavilion');
    await expect(page.getByText('13 elements · up to date')).toBeVisible();
    expect(await violations()).toEqual([]);
  });
}
