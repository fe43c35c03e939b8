// What the first release stored, and what a later one might, as they come on screen.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, expectNear, openApp, test } from './app';

const textOf = (name) => readFileSync(`src/store/saving/fixtures/version-1/${name}`, 'utf8');
const REFUSAL = /It is a version 99 project, and this Camber reads up to version \d+/;

/** Fills IndexedDB from a page of the app's origin that does not start the app. */
async function store(page, text) {
  await page.route('**/blank', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  await page.goto('blank');
  await page.evaluate(async (json) => {
    const revive = (_, value) => (value?.$type ? new globalThis[value.$type](value.items) : value);
    for (const [name, stores] of Object.entries(JSON.parse(json, revive))) {
      const request = indexedDB.open(name);
      request.onupgradeneeded = () => {
        for (const [storeName, records] of Object.entries(stores)) {
          const made = request.result.createObjectStore(storeName);
          for (const [key, record] of Object.entries(records)) made.put(record, key);
        }
      };
      await new Promise((resume) => (request.onsuccess = resume));
      request.result.close();
    }
  }, text);
}

function autosavesIn(page) {
  return page.evaluate(async () => {
    const resultOf = (request) =>
      new Promise((settle) => (request.onsuccess = () => settle(request.result)));
    const database = await resultOf(indexedDB.open('camber'));
    const autosaves = database.transaction('autosaves').objectStore('autosaves');
    const [keys, records] = await Promise.all(
      [autosaves.getAllKeys(), autosaves.getAll()].map(resultOf),
    );
    return Object.fromEntries(keys.map((key, k) => [key, records[k]]));
  });
}

test('a link and a project of version 1 open', async ({ page }) => {
  const app = await openApp(page, `./${textOf('sheet.link')}`);
  await expect(app.field('Title')).toHaveValue('Façade <pane>');
  const ksi = 6.894757;
  await expectNear(() => app.peakStress(), (70_000 * 2.2) / 4000 / (1 - 0.22 ** 2) / ksi);
  await app.drop('results.camber', textOf('results.camber'));
  await expectNear(() => app.legendMax(), 150);
});

test('the autosave and the files of version 1 come back', async ({ page }) => {
  await store(page, textOf('browser.json'));
  const app = await openApp(page);
  await expect(app.field('Title')).toHaveValue('Strip');
  await expectNear(() => app.legendMax(), 150);
  await app.button('Files').click();
  await expect(page.getByText('out.txt')).toBeVisible();
  await page.getByRole('button', { name: 'Run Beam.inp' }).click();
  await expectNear(() => app.headline(), (1000 * 2000 * 50) / 4e6);
});

test('a newer project and a newer link are refused by name', async ({ app, page }) => {
  const newer = JSON.stringify({ format: 'camber', version: 99, parts: [] });
  await app.drop('later.camber', newer);
  await expect(page.getByRole('alert')).toContainText('later.camber was not opened');
  await expect(page.getByRole('alert')).toContainText(REFUSAL);
  const fragment = `#camber=${gzipSync(newer).toString('base64url')}`;
  await page.evaluate((address) => location.assign(address), fragment);
  await expect(page.getByRole('alert')).toContainText('The link was not opened');
  await expect(page.getByRole('alert')).toContainText(REFUSAL);
  await expect(app.field('Title')).toHaveValue('Canopy pane');
});

test('a newer autosave is refused by name, and outlasts the work done beside it', async ({
  page,
}) => {
  const project = { format: 'camber', version: 99, parts: [] };
  const autosaves = {
    'slot a': { id: 'a', version: 99, title: 'Later roof', savedAt: 1, isUntouched: false },
    'project a': project,
    'slot b': { id: 'b', version: 99, title: 'Later example', savedAt: 2, isUntouched: true },
    'project b': project,
  };
  await store(page, JSON.stringify({ camber: { autosaves } }));
  await page.evaluate(() => sessionStorage.setItem('camber slot', 'a'));
  const app = await openApp(page);
  await expect(page.getByRole('alert')).toContainText('Later roof was not restored');
  await expect(page.getByRole('alert')).toContainText(REFUSAL);
  expect(await page.evaluate(async () => (await navigator.locks.query()).held)).toEqual([]);

  await app.type('Width', '1234');
  await expect(page.getByText('saved', { exact: true })).toBeVisible();
  await page.reload();
  await expect(app.field('Width')).toHaveValue('1234');
  await app.choose('File', 'Earlier work');
  const row = page.getByRole('dialog').getByRole('listitem').filter({ hasText: 'Later roof' });
  await expect(row).toContainText('needs a newer Camber');
  await expect(row.getByRole('button')).toHaveCount(0);
  expect(await autosavesIn(page)).toMatchObject(autosaves);
});
