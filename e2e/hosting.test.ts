// The built app on someone else's static host.
import { test as base } from '@playwright/test';
import { once } from 'node:events';
import { readdir, readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import sirv from 'sirv';
import { launchOptions } from '../.ci/find-browser.js';
import { expect, expectNear, openApp, steelStress } from './app';

const PATH = '/some/deep%20folder/';
const FIRST_CONTOUR_BYTES = 600_000;

const test = base.extend({
  host: async ({ context }, use) => {
    const files = sirv('dist', { dev: true });
    const strays = [];
    const server = createServer(async (request, response) => {
      const name = request.url.slice(PATH.length);
      const refuse = () => {
        strays.push(request.url);
        response.writeHead(404).end();
      };
      if (!request.url.startsWith(PATH)) return refuse();
      await host.onRequest?.(name);
      if (name === 'sw.js' && host.hasNewRelease) {
        const script = `${await readFile('dist/sw.js')}\n// A later release`;
        return response.writeHead(200, { 'content-type': 'text/javascript' }).end(script);
      }
      request.url = `/${name}`;
      files(request, response, refuse);
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const { port } = server.address();
    const host = {
      port,
      address: `http://127.0.0.1:${port}${PATH}`,
      stop() {
        server.close();
        server.closeAllConnections();
      },
    };
    context.on('request', (request) => {
      const url = request.url();
      if (!url.startsWith(host.address) && !/^(blob|data):/.test(url)) strays.push(url);
    });
    await use(host);
    host.stop();
    expect(strays).toEqual([]);
  },
});

const keptOffline = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

/** Each step needs code that is loaded on demand, on the page or in a worker. */
async function useEveryPart(app) {
  const { page } = app;
  await app.oneLayer('Steel', 2);
  await app.cone(1000, 1000);
  await expectNear(() => app.peakStress(), steelStress(2, 1000));
  const pattern = await app.download(() => app.button('DXF').click());
  expect(pattern.bytes.toString()).toContain('ENTITIES');
  await app.button('Explain').click();
  await expect(page.locator('.katex').first()).toBeVisible();
  await app.drop('cantilever.inp', await readFile('public/examples/cantilever.inp'));
  await expect(page.getByRole('region', { name: 'Reactions' })).toBeVisible();
}

test('it works from a sub-path, and asks for nothing outside it', async ({ page, host }) => {
  await useEveryPart(await openApp(page, host.address));
});

test('it works offline after one visit', async ({ page, context, host }) => {
  await openApp(page, host.address);
  await keptOffline(page);
  await page.close();
  host.stop();
  await useEveryPart(await openApp(await context.newPage(), `${host.address}?from=mail`));
});

test('a first visit goes on when the network ends', async ({ page, host }) => {
  const app = await openApp(page, host.address);
  await keptOffline(page);
  host.stop();
  await useEveryPart(app);
});

test('a newer release is offered, and the work outlasts taking it', async ({ page, host }) => {
  const app = await openApp(page, host.address);
  await keptOffline(page);
  host.hasNewRelease = true;
  await page.reload();
  await app.type('Title', 'Before the update');
  await expect(page.getByText('A newer Camber is ready')).toBeVisible();
  await Promise.all([page.waitForEvent('load'), app.button('Reload').click()]);
  await app.settled();
  await expect(app.field('Title')).toHaveValue('Before the update');
  await expect(page.getByText('A newer Camber is ready')).toBeHidden();
});

test('it works on a host without HTTPS', async ({ playwright, host }) => {
  const options = launchOptions();
  const args = [...options.args, '--host-resolver-rules=MAP plain.test 127.0.0.1'];
  const browser = await playwright.chromium.launch({ ...options, args });
  const page = await browser.newPage();
  const app = await openApp(page, `http://plain.test:${host.port}${PATH}`);
  expect(await page.evaluate('isSecureContext')).toBe(false);
  await useEveryPart(app);
  await browser.close();
});

test('the first contour needs at most 600 kB of compressed script', async ({ page, host }) => {
  const sizes = new Map();
  let total = 0;
  // Any script past the allowance never arrives.
  host.onRequest = async (name) => {
    if (!name.endsWith('.js') || sizes.has(name)) return;
    const size = gzipSync(await readFile(`dist/${name}`)).length;
    total += size;
    if (total > FIRST_CONTOUR_BYTES) await new Promise(() => undefined);
    sizes.set(name, size);
  };
  const app = await openApp(page, host.address);
  await expect.poll(async () => (await app.canvas()).counts[0]).toBeGreaterThan(100);
});

test('no chunk imports the script of a worker', async () => {
  const names = (await readdir('dist/assets')).filter((name) => name.endsWith('.js'));
  const scripts = await Promise.all(names.map((name) => readFile(`dist/assets/${name}`, 'utf8')));
  const all = scripts.join('\n');
  const workers = [...all.matchAll(/new Worker\(.{0,40}?([\w-]+\.js)/g)].map(([, name]) => name);
  expect(workers).toHaveLength(2);
  expect(workers.filter((name) => all.includes(`from"./${name}"`))).toEqual([]);
});
