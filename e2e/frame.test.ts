import { expect, expectNear, test } from './app';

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
  await app.type('Elements', '1');
  await app.type('Roll · THETA', '90');
  await expectDeflection({ width: 300, depth: 100 });
  await app.button('Undo').click();
  await app.type('Young’s modulus', '70');
  await expectDeflection({ depth: 300, young: 70_000 });
  await app.type('Nodes', '2');
  await app.type('Force along Z', '-35');
  await expectDeflection({ depth: 300, young: 70_000, force: 35_000 });
  await app.field('Shear deflection').uncheck();
  await expectDeflection({ depth: 300, young: 70_000, force: 35_000, shear: 0 });
});

test('the pavilion is drawn contoured, and its supports carry its loads', async ({ app, page }) => {
  await app.choose('Examples', 'Pavilion');
  await expect(page.getByRole('row', { name: /^Total/ })).toHaveText(/−50\.00\s*0\.00\s*25\.00/);
  await expect.poll(async () => Math.min(...(await app.canvas()).counts)).toBeGreaterThan(0);
});

test('a mechanism is shown moving, and the suggested support stops it', async ({ app, page }) => {
  await app.choose('Examples', 'Cantilever');
  await app.field('Plane frame, if it is one').check();
  await app.type('Nodes', '1');
  await app.field('Support').selectOption('Pinned');
  await expect(page.getByRole('region', { name: 'A mechanism' })).toContainText(
    'not supported enough',
  );
  await expect(page.getByRole('list', { name: 'Missing supports' })).toHaveText(
    'Hold node 2 along Z · UZ',
  );
  const picture = () => page.locator('canvas').screenshot();
  await app.button('Play').click();
  const first = await picture();
  await expect.poll(async () => (await picture()).equals(first)).toBe(false);
  await app.button('Pause').click();
  await app.button('Add this support').click();
  // The new support stands under the load, and takes all of it.
  await expect(page.getByRole('row', { name: 'Node 2' }).first()).toContainText('20.00');
});

test('a click on a member gives the stress over its section there', async ({ app }) => {
  const at = await app.openFrame('Cantilever', [1, 2], 2000);
  await app.page.mouse.click(...at(500, 70));
  const modulus = (100 * 200 ** 2) / 6;
  await expectNear(() => app.fact('Highest stress'), (20_000 * 1500) / modulus, 0.02);
  await app.page.getByRole('slider', { name: 'From I' }).fill('75');
  await expectNear(() => app.fact('Lowest stress'), (-20_000 * 500) / modulus, 1e-3);
});

test('a section is picked by shape or typed, and a member is pointed at a node', async ({
  app,
}) => {
  await app.choose('Examples', 'Cantilever');
  await app.field('Shape').selectOption('Round tube');
  await app.type('Inner radius', '80');
  const inertia = (Math.PI * (100 ** 4 - 80 ** 4)) / 4;
  await expectNear(() => app.fact('About y · IYY'), inertia / 1e4, 1e-3);
  await expectNear(() => app.headline(), (20_000 * 2000 * 100) / inertia);
  await app.field('Shape').selectOption('Typed constants');
  await app.type('About z · IZZ', '1000');
  await app.button('Tables').click();
  await app.type('New row', '3; 0; 500; 0');
  await app.type('Elements', '1');
  await app.type('Depth points at', '3');
  await expectNear(() => app.headline(), (20_000 * 2000 * 100) / 1e7);
});

test('a deck’s plane frame is seen square on, with no label under a pin or on an arrow', async ({
  app,
  page,
}) => {
  await app.drop(
    'portal.inp',
    `/PREP7 $ /UNITS,MPA $ ET,1,BEAM3 $ R,1,5000,8e7,300 $ MP,EX,1,210000
N,1 $ N,2,0,3000 $ N,3,4000,3000 $ N,4,4000 $ E,1,2 $ E,2,3 $ E,3,4
D,1,ALL $ D,4,ALL $ F,2,FX,10000 $ SFBEAM,2,1,PRES,10`,
  );
  await expect(page.getByRole('figure', { name: 'Legend' })).toContainText('Held in the X-Y plane');
  await app.stillView();
  const [foot, knee, otherKnee] = await app.nodePlaces();
  expect((foot[1] - knee[1]) / (otherKnee[0] - knee[0])).toBeCloseTo(3 / 4, 2);

  const spoiledLabels = () =>
    page.evaluate(() => {
      const arrows = document.querySelector('.symbols path[data-ink=load]');
      const pins = [...document.querySelectorAll('.pin span')];
      const corner = arrows.ownerSVGElement.getBoundingClientRect();
      const isSpoiled = (x, y) =>
        arrows.isPointInStroke(new DOMPoint(x - corner.x, y - corner.y)) ||
        pins
          .map((pin) => pin.getBoundingClientRect())
          .some(({ left, right, top, bottom }) => x > left && x < right && y > top && y < bottom);
      return [...document.querySelectorAll('.symbols text')].flatMap((label) => {
        const { left, width, top, height } = label.getBoundingClientRect();
        const columns = Array.from({ length: width }, (_, k) => left + k);
        return columns.some((x) => isSpoiled(x, top + height / 2)) ? label.textContent : [];
      });
    });
  expect(await app.marks('load')).toEqual(['10.0 kN', '10.0 kN/m']);
  expect(await spoiledLabels()).toEqual([]);
  await app.radio('Moment').click();
  await expect.poll(() => app.marks('diagram')).not.toEqual([]);
  expect(await spoiledLabels()).toEqual([]);
});

test('a new row that is refused stays in its field, with the reason', async ({ app, page }) => {
  await app.choose('Examples', 'Cantilever');
  await app.button('Tables').click();
  await app.type('New row', '3; 0; high; 0');
  await expect(page.getByRole('alert').filter({ hasText: 'high' })).toBeInViewport();
  await expect(app.field('New row')).toHaveValue('3; 0; high; 0');
});
