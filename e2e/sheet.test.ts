import { expect, test } from './app';

test('it opens on a sheet in nine sharp bands, with a legend, MN and MX', async ({ app, page }) => {
  const legend = await app.legend();
  expect(legend.length).toBe(10);
  await expect(page.getByText(`MX ${legend[0].toFixed(1)}`)).toBeVisible();
  await expect(page.getByText(`MN −${(-legend[9]).toFixed(1)}`)).toBeVisible();

  await app.button('Thick').click();
  await expect(page.getByText('Edges by depth')).toBeHidden();
  const { bands, width, counts } = await app.canvas();
  expect(Math.min(...counts)).toBeGreaterThan(1000);
  // Along a row, nothing but a pixel of smoothing may lie between two bands.
  const row = bands.slice(width * 440, width * 441);
  const inside = row.slice(
    row.findIndex((band) => band >= 0),
    row.findLastIndex((band) => band >= 0),
  );
  expect(inside.length).toBeGreaterThan(300);
  expect(inside.filter((band) => band < 0).length).toBeLessThan(18);
});

test('the contour follows a handle during the drag, which is one undo step', async ({
  app,
  page,
}) => {
  const before = { max: await app.legendMax(), canvas: await app.canvas() };
  const [x, y] = await app.centreOf(app.button('Handle 3'));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y - 120, { steps: 4 });
  await expect.poll(() => app.legendMax()).toBeGreaterThan(1.2 * before.max);
  expect((await app.canvas()).differenceFrom(before.canvas)).toBeGreaterThan(10_000);
  await expect
    .poll(async () => (await app.centreOf(app.button('Handle 3')))[1])
    .toBeCloseTo(y - 120, -0.5);
  await page.mouse.up();
  await app.settled();
  const dragged = await app.legendMax();

  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => app.legendMax()).toBe(before.max);
  await expect(app.button('Undo')).toBeDisabled();
  await app.button('Redo').click();
  await expect.poll(() => app.legendMax()).toBe(dragged);
});

test('arrow keys move a handle, and Escape abandons a drag', async ({ app, page }) => {
  await app.button('Handle 2').focus();
  await page.keyboard.press('Shift+ArrowUp');
  await expect(app.field('Height Z')).toHaveValue('600');
  await page.mouse.move(...(await app.centreOf(app.button('Handle 2'))));
  await page.mouse.down();
  await page.mouse.move(600, 200);
  await expect(app.field('Height Z')).not.toHaveValue('600');
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(app.field('Height Z')).toHaveValue('600');
});

test('a parabola has the stress E t κ / 2(1 − ν²) at its crown, in both elements', async ({
  app,
}) => {
  await app.field('Keep length while dragging').uncheck();
  // These control points make z = 8000 t (1 − t) over x = 6000 t.
  for (const [handle, z] of [1600, 2400, 2400, 1600].entries()) {
    await app.field('Edit').selectOption(`Handle ${handle + 2}`);
    await app.type('Height Z', `${z}`);
  }
  await app.oneLayer('Steel', '0.1 in');
  await app.button('Thick').click();
  const strain = (1.27 * 16_000) / 6000 ** 2;
  const stress = (210_000 * strain) / (1 - 0.3 ** 2);
  await expect.poll(() => app.legendMax()).toBeCloseTo(stress, 0);

  await app.field('Element').selectOption('8-node · 281');
  await app.settled();
  expect(await app.legendMax()).toBeCloseTo(stress, 0);
  await app.radio('Bottom').click();
  await expect.poll(async () => (await app.legend()).at(-1)).toBeCloseTo(-stress, 0);
  await app.showItem('EPEL,X');
  await expect.poll(async () => (await app.legend()).at(-1)).toBeCloseTo(-100 * strain, 3);
  await app.radio('Mid').click();
  await expect.poll(() => app.legend()).toEqual([0]);
});

test('a zero thickness is explained beside its field and changes nothing', async ({
  app,
  page,
}) => {
  const before = await app.legend();
  await page.getByRole('button', { name: '2 Interlayer' }).click();
  await app.type('Thickness', '0');
  await expect(page.getByRole('alert')).toHaveText('Thickness must be greater than zero, not 0.');
  await expect(app.button('Undo')).toBeDisabled();
  expect(await app.legend()).toEqual(before);
  await page.keyboard.press('Escape');
  await expect(app.field('Thickness')).toHaveValue('0.4');
});

test('long work shows its progress, and cancelling it keeps the model', async ({ app, page }) => {
  await app.type('Divisions along', '500');
  await app.settled();
  await app.type('Divisions across', '500');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await app.button('Cancel').click();
  await expect(page.getByText('14,000 elements · up to date')).toBeVisible();
  await expect(app.field('Divisions across')).toHaveValue('28');
});
