import { expect, expectNear, steelStress, test } from './app';

test('each shape has the radius or the stress that its numbers give', async ({ app }) => {
  const expectRadius = (radius) => expectNear(() => app.fact('Tightest radius'), radius, 0.01);
  await app.oneLayer('Steel', 1);

  await app.radio('Lines and arcs').click();
  await app.field('Edit').selectOption({ index: 1 });
  await app.type('Radius', '900');
  await app.type('Divisions along', '200');
  await expectRadius(900);

  await app.cone(1000, 5000);
  await app.type('Divisions across', '120');
  await expectRadius(1000 / 0.6);

  await app.button('Fold').click();
  await app.type('Radius', '500');
  await expectRadius(500);
  await app.radio('Teardrop').click();
  await app.type('Radius', '400');
  await expectRadius(400);

  await app.button('Spiral').click();
  await app.type('Growth a turn', '0');
  await app.type('Radius', '700');
  await expectRadius(700);

  await app.button('Twist').click();
  await app.type('Length', '2000');
  await app.type('Width', '1000');
  await app.field('Edit').selectOption('Corner 3');
  await app.type('Height Z', '100');
  await expectNear(() => app.peakStress(), ((210_000 / 2.6) * 100) / (2000 * 1000));
});

test('a handle of every shape can be dragged', async ({ app }) => {
  for (const [shape, handle] of [
    ['Cone', 'Near radius handle'],
    ['Fold', 'Radius handle'],
    ['Twist', 'Corner 3'],
    ['Spiral', 'Radius handle'],
    ['Free form', 'Handle B2'],
  ]) {
    await app.button(shape).click();
    await app.settled();
    await app.button(handle).hover();
    const before = await app.peakStress();
    const [x, y] = await app.centreOf(app.button(handle));
    await app.drag([x, y], [x, y + 15]);
    await expect.poll(() => app.peakStress(), shape).not.toBe(before);
  }
});

test('a profile keeps its length while it is dragged, unless that is turned off', async ({
  app,
}) => {
  async function lift() {
    const [x, y] = await app.centreOf(app.button('Handle 3'));
    await app.drag([x, y], [x, y - 60]);
    await app.settled();
    return Number(await app.field('Sheet length').inputValue());
  }
  const length = Number(await app.field('Sheet length').inputValue());
  expect(await lift()).toBeCloseTo(length, 1);
  await expect(app.field('Height Z')).not.toHaveValue('1000');
  await app.field('Keep length while dragging').uncheck();
  expect(await lift()).toBeGreaterThan(length + 50);
});

test.describe('on a tablet', () => {
  test.use({ hasTouch: true, viewport: { width: 820, height: 1180 } });

  test('a finger drags a handle, and a tap pins a probe', async ({ app, page }) => {
    const before = await app.legendMax();
    const [x, y] = await app.centreOf(app.button('Handle 3'));
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x, y });
    for (const up of [30, 60, 90]) await touch('touchMove', { x, y: y - up });
    await expect.poll(() => app.legendMax()).toBeGreaterThan(1.2 * before);
    await touch('touchEnd');
    await app.settled();
    expect((await app.centreOf(app.button('Handle 3')))[1]).toBeCloseTo(y - 90, -0.5);

    await page.touchscreen.tap(x + 110, y - 10);
    await expect(page.getByText(/^P1 /)).toBeVisible();
  });
});

test('a mesh is refined, smoothed, scaled and flipped, and stays a cylinder', async ({
  app,
  page,
}) => {
  await app.oneLayer('Steel', 2);
  await app.cone(2000, 2000);
  await app.button('Thick').click();
  await app.button('Edit as a mesh').click();
  await app.button('Refine').click();
  await expect(page.getByText('5,376 elements · up to date')).toBeVisible();
  await expectNear(() => app.peakStress(), steelStress(2, 2000));
  await app.button('Smooth').click();
  await app.settled();
  await app.type('Scale by', '2');
  await expectNear(() => app.legendMax(), steelStress(2, 4000));
  await app.button('Flip').click();
  await expectNear(() => app.legendMax(), -steelStress(2, 4000));
});

test('a soft pull bends a flat mesh round its grip, and nothing beyond its reach', async ({
  app,
  page,
}) => {
  await app.button('Twist').click();
  await app.field('Edit').selectOption('Corner 3');
  await app.type('Height Z', '0');
  await app.button('Thick').click();
  await expect.poll(() => app.legend()).toEqual([0]);
  const corners = await Promise.all([1, 3].map((k) => app.centreOf(app.button(`Corner ${k}`))));
  const along = (share) => corners[0].map((at, k) => at + share * (corners[1][k] - at));
  await app.button('Edit as a mesh').click();
  await page.mouse.click(...along(0.5));
  const [x, y] = await app.centreOf(app.button('Pull handle'));
  await app.drag([x, y], [x, y - 20]);
  await expect.poll(() => app.legendMax()).toBeGreaterThan(1);
  await page.mouse.move(...along(0.04));
  await expect(page.getByRole('tooltip')).toContainText(/^0(\.0+)? MPa/);
  await app.button('Undo').click();
  await expect.poll(() => app.legend()).toEqual([0]);
});

test('elements and nodes are selected, named, given a section and evaluated alone', async ({
  app,
  page,
}) => {
  await app.oneLayer('Steel', 2);
  await app.cone(2000, 2000);
  const at = await app.lookDown();
  await app.button('Select elements').click();
  await page.mouse.click(...at(40, 1550));
  await expect(page.getByText('1 element selected')).toBeVisible();
  await app.drag(at(-1800, 1500), at(1800, -60));
  await expect(page.getByText(`${48 * 14} elements selected`)).toBeVisible();
  await app.type('Name them', 'NEAR');
  await app.choose('Give them a section', 'A new section');
  await app.type('Thickness', '1');
  await expectNear(() => app.peakStress(), steelStress(2, 2000));
  await app.button('Only').click();
  await expect(page.getByText('Worst point of NEAR alone')).toBeVisible();
  await expectNear(() => app.peakStress(), steelStress(1, 2000));

  await app.button('Select nodes').click();
  await app.drag(at(-1800, 50), at(1800, -60));
  await expect(page.getByText('49 nodes selected')).toBeVisible();
  await page.keyboard.down('Shift');
  await page.mouse.click(...at(0, 750));
  await page.keyboard.up('Shift');
  await app.type('Name them', 'EDGE');
  await expect(page.getByRole('listitem', { name: 'EDGE' })).toContainText('50 nodes');
});

test('a twist is first shown by its principal stress, since it has none along its sides', async ({
  app,
  page,
}) => {
  await app.button('Twist').click();
  await expect(page.getByRole('figure', { name: 'Legend' })).toContainText('S,1');
  await expectNear(() => app.legendMax(), await app.peakStress(), 0.02);
});
