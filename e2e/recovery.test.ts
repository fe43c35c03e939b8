// A browser that lacks something, or lets the app down.
import { launchOptions } from '../.ci/find-browser.js';
import { expect, expectNear, openApp, steelStress, test } from './app';

async function pageOfBrowserWith(playwright, baseURL, args) {
  const browser = await playwright.chromium.launch({ ...launchOptions(), args });
  return browser.newPage({ baseURL });
}

async function savedTitle(page) {
  const saving = page.waitForEvent('download');
  await page.keyboard.press('ControlOrMeta+S');
  const text = await (await (await saving).createReadStream()).toArray();
  return JSON.parse(Buffer.concat(text)).design.model.title;
}

async function colouredPixels(app) {
  return (await app.canvas()).counts.reduce((sum, count) => sum + count);
}

function loseContext(page) {
  return page.locator('canvas').evaluate((canvas) => {
    window.loser = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    window.loser.loseContext();
  });
}

test('without WebGL it says so, and the numbers hold', async ({ playwright, baseURL }) => {
  const page = await pageOfBrowserWith(playwright, baseURL, ['--disable-3d-apis']);
  const app = await openApp(page);
  await expect(page.getByText('gives no WebGL 2')).toBeVisible();
  await app.oneLayer('Steel', 2);
  await app.cone(1000, 1000);
  await expectNear(() => app.peakStress(), steelStress(2, 1000));
  await page.context().browser().close();
});

for (const [lack, prelude] of [
  ['WebAssembly SIMD is missing', 'WebAssembly.validate = () => false;'],
  ['WebAssembly is turned off', 'delete globalThis.WebAssembly;'],
]) {
  test.describe(() => {
    test.use({ serviceWorkers: 'block' });

    test(`where ${lack} it says so, and edits are kept`, async ({ page, context }) => {
      await context.route(/assets\/worker-/, async (route) => {
        const response = await route.fetch();
        await route.fulfill({ response, body: prelude + (await response.text()) });
      });
      await page.goto('./');
      await expect(page.getByRole('alert')).toContainText(lack);
      await expect(page.getByText('Your model is safe')).toBeVisible();
      await page.getByLabel('Title').fill('Not calculated');
      await page.getByLabel('Title').press('Enter');
      await expect(page.getByRole('alert')).toContainText(lack);
      expect(await savedTitle(page)).toBe('Not calculated');

      await context.unrouteAll();
      await page.getByRole('button', { name: 'Try again' }).click();
      await expect(page.getByRole('figure', { name: 'Legend' })).toBeVisible();
    });
  });
}

test('a graphics context that comes back shows the same picture', async ({ app, page }) => {
  await app.choose('View', 'Top');
  await app.stillView();
  const before = await app.canvas();
  await page.locator('canvas').evaluate((canvas) => {
    canvas.addEventListener('webglcontextlost', () =>
      setTimeout(() => window.loser.restoreContext()),
    );
  });
  await loseContext(page);
  await expect.poll(async () => (await app.canvas()).differenceFrom(before)).toBe(0);
  expect(await colouredPixels(app)).toBeGreaterThan(10_000);
});

test('a graphics context that stays lost is replaced', async ({ app, page }) => {
  await app.oneLayer('Steel', 2);
  await app.cone(1000, 1000);
  const lost = await page.locator('canvas').elementHandle();
  await loseContext(page);
  await expect(page.getByText('The graphics were interrupted')).toBeVisible();
  await lost.waitForElementState('hidden');
  await expect.poll(() => colouredPixels(app)).toBeGreaterThan(10_000);
  await expectNear(() => app.peakStress(), steelStress(2, 1000));
});

test('an edit that a worker dies on is answered by a new one', async ({ page }) => {
  const app = await openApp(page);
  await app.oneLayer('Steel', 2);
  await app.cone(1000, 1000);
  const [worker] = page.workers();
  await worker.evaluate(() => {
    self.postMessage = () => reportError(new Error('out of memory'));
  });
  const ended = worker.waitForEvent('close');
  await app.type('Thickness', '3');
  await ended;
  await expectNear(() => app.peakStress(), steelStress(3, 1000));
  await expect(page.getByRole('alert')).toBeHidden();
});
