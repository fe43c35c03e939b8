import { expect, expectNear, numberIn, steelStress, test } from './app';

/** The sides of this cone slope at 3 in 4, so its radius of curvature is 1.25 times its radius. */
const CONE = [1000, 3250];
const bendRadius = (y) => 1.25 * (1000 + 0.75 * y);
const coneStress = (y) => steelStress(2, bendRadius(y));

async function steelCone(app) {
  await app.oneLayer('Steel', 2);
  await app.cone(...CONE);
  await app.button('Thick').click();
  await app.showItem('S,1');
  return app.lookDown();
}

async function setRange(app, lowest, highest) {
  await app.display(async () => {
    await app.type('Highest', `${highest}`);
    await app.type('Lowest', `${lowest}`);
  });
}

test('each pixel along a cone has the band that the closed form predicts', async ({ app }) => {
  const at = await steelCone(app);
  await setRange(app, 70, 160);
  const placeOf = (stress) => at(0, (steelStress(2, 1.25) / stress - 1000) / 0.75);
  const middles = [75, 85, 95, 105, 115, 125, 135, 145, 155];
  await expect
    .poll(async () => {
      const { bandAt } = await app.canvas();
      return middles.map((stress) => bandAt(placeOf(stress)));
    })
    .toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8]);

  const { bandAt, colourAt } = await app.canvas();
  expect([79, 81].map((stress) => bandAt(placeOf(stress)))).toEqual([0, 1]);
  const [above, below] = [172, 63].map((stress) => colourAt(placeOf(stress)));
  expect(above, 'magenta').toEqual([above[2], 0, expect.closeTo(230, -1.8)]);
  expect(below, 'dark grey').toEqual([below[1], below[2], expect.closeTo(67, -1.3)]);
});

test('the bands can be counted, smoothed and recoloured, and a locked range holds', async ({
  app,
  page,
}) => {
  const at = await steelCone(app);
  async function coloursAlong() {
    const { colourAt } = await app.canvas();
    return Array.from({ length: 60 }, (_, k) => colourAt(at(0, 60 + 48 * k)));
  }
  const countColours = async () => new Set((await coloursAlong()).map(String)).size;
  await app.display(() => app.type('Bands', '4'));
  await expect.poll(async () => (await app.legend()).length).toBe(5);
  await expect.poll(countColours).toBeLessThan(9);
  await app.display(() => app.field('Smooth colours').check());
  await expect.poll(countColours).toBeGreaterThan(50);

  await app.display(() => app.field('Colours').selectOption('Colour-blind safe'));
  const greens = async () => (await coloursAlong()).map(([, green]) => green);
  await expect
    .poll(async () => (await greens()).every((g, k, all) => !(g > all[k - 1])))
    .toBe(true);
  await app.display(() => app.field('Colours').selectOption('Diverging'));
  await expect.poll(async () => (await app.legend()).at(-1)).toBe(-(await app.legendMax()));

  const locked = await app.legend();
  await app.display(() => app.field('Lock the range').check());
  await app.type('Thickness', '4');
  await expectNear(() => app.peakStress(), 2 * coneStress(0), 0.01);
  expect(await app.legend()).toEqual(locked);
  await expect(page.getByRole('figure', { name: 'Legend' })).toContainText('above');
});

test('hovering, a probe and a line read the closed form, and follow the shape', async ({
  app,
  page,
}) => {
  const at = await steelCone(app);
  await page.mouse.move(...at(20, 2000));
  await expectNear(
    async () => numberIn(await page.getByRole('tooltip').innerText()),
    coneStress(2000),
  );

  await page.mouse.click(...at(20, 1000));
  const probed = () =>
    page
      .getByText(/^P1 /)
      .innerText()
      .then((text) => numberIn(text.slice(3)));
  await expectNear(probed, coneStress(1000));
  await expect(
    page.getByRole('img', { name: /^stress from 0 MPa .* to 10[56] MPa/ }),
  ).toBeVisible();
  await expect(
    page.getByRole('img', { name: /^strain from .* to 0\.045\d % on the top/ }),
  ).toBeVisible();

  await app.button('Plot along a line').click();
  await page.mouse.click(...at(20, 500));
  await page.mouse.click(...at(20, 2500));
  await expectNear(() => app.fact('Highest on it'), coneStress(500), 0.01);
  await expectNear(() => app.fact('Lowest on it'), coneStress(2500), 0.01);

  await app.button('Near radius handle').focus();
  await page.keyboard.down('Shift');
  await page.keyboard.down('ArrowUp');
  await expect(page.getByText('following the drag')).toBeVisible();
  await expect(app.field('Near radius')).not.toHaveValue(`${CONE[0]}`);
  const near = Number(await app.field('Near radius').inputValue());
  const slope = (CONE[1] - near) / 3000;
  expect(near).toBeGreaterThan(CONE[0] + 50);
  await expectNear(probed, steelStress(2, (near + 1000 * slope) * Math.hypot(1, slope)));
});

test('curvatures, the limit and principal directions are shown, by element or by node', async ({
  app,
  page,
}) => {
  await steelCone(app);
  const plain = await app.canvas();
  await app.display(() => app.field('Principal directions').check());
  await expect.poll(async () => (await app.canvas()).differenceFrom(plain)).toBeGreaterThan(500);

  await app.showItem('RADIUS');
  await expectNear(() => app.legendMax(), bendRadius(3000), 0.01);
  await app.showItem('K,1');
  await expectNear(() => app.legendMax(), 1000 / bendRadius(0), 0.01);
  await app.display(() => app.radio('Nodal').click());
  await expect(page.getByRole('figure', { name: 'Legend' })).toContainText('Nodal solution');

  await app.button('Show').click();
  const equivalent = coneStress(0) * Math.sqrt(1 - 0.3 + 0.3 ** 2);
  await expectNear(() => app.legendMax(), (100 * equivalent) / 355, 0.01);
  await expect(page.getByText(/^Element \d+$/)).toBeVisible();

  await app.choose('Examples', 'Façade pane');
  await app.showItem('K,GAUSS');
  await expectNear(async () => (await app.legend()).at(-1), -((0.12 / 2) ** 2), 0.01);
});

test('face, layer and the depth slider sweep the stress through a stack', async ({ app }) => {
  const glass = (height) => (70_000 * height) / 2000 / (1 - 0.22 ** 2);
  const expectStress = (stress) => expectNear(() => app.legendMax(), stress);
  await app.cone(2000, 2000);
  await app.button('Thick').click();
  for (const percent of [0, 25, 80, 100]) {
    await app.page.getByRole('slider', { name: 'Depth' }).fill(`${percent}`);
    await expectStress(glass(4.4 * (percent / 100 - 0.5)));
  }
  await app.choose('All layers', 'Layer 1');
  await expect.poll(() => app.legendMax()).toBeCloseTo(glass(-0.2), 1);
  await app.choose('Layer 1', 'All layers');
  await app.showItem('S,3');
  await app.radio('Worst').click();
  await expectStress(glass(-2.2));
});

test('the thick view and its cut show each layer’s band at its depth', async ({ app, page }) => {
  await app.cone(2000, 2000);
  await app.display(() => app.type('Exaggeration', '150'));
  await app.choose('View', 'Front');
  const middleOf = (name) => app.centreOf(app.button(name));
  await expect
    .poll(
      async () =>
        (await middleOf('Near radius handle'))[1] - (await middleOf('Far radius handle'))[1],
    )
    .toBeCloseTo(0, 0);
  const [crown, foot] = [await middleOf('Near radius handle'), await middleOf('Wrap handle')];
  const pixels = (foot[1] - crown[1]) / 1000;
  /** Nine bands span the 4.4 mm, and the soft layer between the panes is in the middle one. */
  async function bandsDown() {
    const { bandAt } = await app.canvas();
    return [4, 3, 2, 1, 0.2, -1, -2, -3, -4].map((ninths) =>
      bandAt([crown[0] + 4, crown[1] - (150 * pixels * 4.4 * ninths) / 9]),
    );
  }
  await expect.poll(bandsDown).toEqual([8, 7, 6, 5, 4, 3, 2, 1, 0]);
  await app.button('Cut').click();
  await expect(app.button('Cutting plane')).toBeVisible();
  await expect.poll(bandsDown).toEqual([8, 7, 6, 5, 4, 3, 2, 1, 0]);

  await app.choose('View', 'Oblique');
  const area = async () => (await app.canvas()).counts.reduce((a, b) => a + b);
  await app.button('Cutting plane').hover();
  const half = await area();
  const [x, y] = await middleOf('Cutting plane');
  await app.drag([x, y], [x + 40, y - 50]);
  expect(Number(await page.getByRole('slider', { name: 'Cut at' }).inputValue())).toBeGreaterThan(
    60,
  );
  await expect.poll(area).toBeLessThan(0.85 * half);
});

test('a kept result stands beside the live one, on one scale', async ({ app, page }) => {
  await app.oneLayer('Steel', 2);
  await app.cone(2000, 2000);
  await app.button('Thick').click();
  await app.type('Keep this as', '<i>thick');
  await app.type('Thickness', '1');
  await app.button('Compare').click();
  await expect(page.getByRole('main').getByText('<i>thick')).toBeVisible();
  await expectNear(() => app.legendMax(), steelStress(2, 2000));
  expect((await app.legend()).at(-1)).toBe(Math.round(steelStress(1, 2000)));
  const bandsIn = async (pane) =>
    (await app.canvas(pane)).counts.flatMap((count, band) => (count > 500 ? band : []));
  await expect.poll(() => bandsIn(0)).toEqual([0]);
  await expect.poll(() => bandsIn(1)).toEqual([8]);
});
