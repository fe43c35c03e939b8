import { expect, expectNear, numberIn, test } from './app';

/** The textbook's and Camber's figure in each row. */
async function answers(page) {
  const rows = await page
    .locator('.comparisons tbody tr')
    .evaluateAll((all) => all.map(({ cells }) => [cells[2].textContent, cells[3].textContent]));
  return rows.map((texts) => texts.map((text) => (/\d/.test(text) ? numberIn(text) : NaN)));
}

async function expectAnswers(page, expected, share) {
  const worst = async () => {
    const rows = await answers(page);
    return Math.max(
      ...expected.flatMap((value, k) =>
        (rows[k] ?? [NaN]).map((found) => Math.abs(found / value - 1)),
      ),
    );
  };
  await expect.poll(worst).toBeLessThan(share);
}

test('each lesson follows its slider, with the textbook’s answer beside Camber’s', async ({
  app,
  page,
}) => {
  await app.button('Lessons').click();
  for (const [title, knob, steps, expected, share] of [
    ['Loads, supports and moments', 'Load at, a', 79, [26.67, 40], 1e-3],
    ['Shear in a deep beam', 'Length, L', 15, [0.09105, 19.5], 1e-3],
    ['Which way up?', 'Roll, θ', 90, [90, 12.86], 1e-3],
    ['Lumped or consistent mass', 'Elements', 11, [8.355], 4e-3],
    ['Buckling and stress stiffening', 'Compression, P', 48, [10.42], 1e-3],
    ['Whirl', 'Spin, Ω', 59, [234, 251.6], 1e-3],
    ['From curvature to stress', 'Radius, R', 50, [0.1, 73.56], 1e-3],
    ['Why a dome cannot be bent from a sheet', 'Rise', 8, [14.36, -14], 0.03],
  ]) {
    await app.button(title).click();
    await page.getByRole('slider', { name: knob, exact: true }).fill(`${steps}`);
    await expectAnswers(page, expected, share);
  }
});

test('dragging a load moves the diagram, the formula and the load vector together', async ({
  app,
  page,
}) => {
  await app.button('Lessons').click();
  await app.button('Loads, supports and moments').click();
  await expectAnswers(page, [6.667, 26.67], 1e-3);
  await app.stillView();
  const [pin, roller] = await app.nodePlaces();
  const from = await app.centreOf(app.button('Load at handle'));
  await app.drag(from, [(pin[0] + roller[0]) / 2, from[1]]);
  await expectAnswers(page, [10, 30], 1e-3);
  expect(await app.marks('diagram')).toEqual(['30.00']);

  await app.button('Explain').click();
  await app.button('Load vector, f').click();
  // P / 2 at each end, and P L / 8.
  await expect(page.getByRole('table', { name: 'Load vector, f' }).locator('tbody')).toHaveText(
    'f··−10000·1.5e7···−10000·−1.5e7·',
  );

  await app.button('Lessons').click();
  await app.type('Depth', '200');
  await expect(page.getByText('formulas no longer describe it')).toBeVisible();
  await app.button('Go back to the lesson’s model').click();
  await expectAnswers(page, [10, 30], 1e-3);
});

test('on a small projector, the diagram, the formulas and the matrix are seen to change together', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.button('Lessons').click();
  await app.button('Loads, supports and moments').click();
  await expect(app.button('Display')).toBeInViewport({ ratio: 1 });
  await app.button('Present in large type').click();
  await app.button('Show the matrix').click();
  await page.getByRole('slider', { name: 'Roller at, s' }).fill('20');
  await expectAnswers(page, [10, 20], 1e-3);
  await expect.poll(() => app.marks('diagram')).toEqual(['20.00']);

  const matrix = page.getByRole('table', { name: 'Stiffness and loads' });
  const cells = (name) => matrix.locator('tbody').getByRole('row', { name }).getByRole('cell');
  // The load is at the middle of 4 m, which gives P L / 8, and the overhang has E A / L.
  await expect(cells('1 ROTY').last()).toHaveText('1e7');
  await expect(cells('3 UX').nth(3)).toHaveText('6.72e5');

  const legend = page.getByRole('figure', { name: 'Legend' });
  for (const part of [matrix, page.locator('.comparisons'), legend.locator('li').last()]) {
    await expect(part).toBeInViewport({ ratio: 0.99 });
  }
  const { x, width } = await legend.boundingBox();
  const [[pin]] = await app.nodePlaces();
  expect(pin).toBeGreaterThan(x + width);
});

test('a beam’s stiffness follows an edit, and is shaded where it lands', async ({ app, page }) => {
  await app.choose('Examples', 'Cantilever');
  await app.button('Explain').click();
  const axial = page.getByRole('table', { name: 'Stiffness, K' }).locator('tbody td').first();
  await expect(axial).toHaveText('2.1e6');
  await app.type('Depth', '100');
  await expect(axial).toHaveText('1.05e6');
  await app.choose('Examples', 'Portal');
  await app.button('In the global matrix').click();
  const global = page.getByRole('table', { name: 'Global stiffness' });
  await expect(global.locator('tbody td')).toHaveCount(36);
  await expect(global.locator('[data-marked=true]')).toHaveCount(9);
});

test('a shell point is followed to its stress, live', async ({ app, page }) => {
  await app.oneLayer('Steel', 2);
  await app.cone(1000, 1000);
  await app.button('Explain').click();
  const first = async (step, row) =>
    numberIn(
      await page
        .getByRole('region', { name: step })
        .getByRole('row', { name: row })
        .getByRole('cell')
        .first()
        .innerText(),
    );
  await expectNear(() => first('2 · Curvature', 'Here'), 1);
  await app.radio('Bottom').click();
  await expectNear(() => first('3 · Strain', 'At z'), -0.1);
  await expectNear(() => first('4 · Stress', 'Stress'), -210 / 0.91);
});

test('presenting has large type, and gives the model the room of its panel', async ({
  app,
  page,
}) => {
  await app.button('Lessons').click();
  await app.button('Whirl').click();
  const question = page.getByRole('heading', { name: /A shaft at rest/ });
  const sizeOf = () =>
    question.evaluate((heading) => parseFloat(getComputedStyle(heading).fontSize));
  const usual = await sizeOf();
  await app.button('Present in large type').click();
  expect(await sizeOf()).toBeGreaterThan(1.4 * usual);
  await expect(page.getByRole('complementary', { name: 'Model' })).toBeHidden();
});
