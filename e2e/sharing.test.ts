import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, expectNear, openApp, test } from './app';

async function linkFrom(app) {
  await app.settled();
  await app.button('Share').click();
  const link = await app.field('Link').inputValue();
  await app.button('Close').click();
  return link;
}

test('a link to this computer says that other people cannot open it', async ({ app, page }) => {
  await app.button('Share').click();
  await expect(page.getByRole('dialog')).toContainText('the link opens only here');
});

test('a link opens the model and its view for someone else, and sends nothing', async ({
  app,
  browser,
}) => {
  await app.choose('Examples', 'Continuous beam');
  await app.type('Title', '<img src=x onerror=alert(1)>');
  await app.type('Section name', '</svg><script>alert(1)</script>');
  await app.radio('Shear').click();
  await app.choose('View', 'Oblique');
  await app.stillView();
  const link = await linkFrom(app);

  const page = await (await browser.newContext()).newPage();
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  const other = await openApp(page, link);
  await expect(other.field('Title')).toHaveValue('<img src=x onerror=alert(1)>');
  await expect(page.locator('#root img, #root script')).toHaveCount(0);
  await expectNear(() => other.fact('Largest of all'), 0.6 * 20 * 5);
  await other.stillView();
  const slopeOf = ([first, , , last]) => (last[1] - first[1]) / (last[0] - first[0]);
  expect(slopeOf(await other.nodePlaces())).toBeCloseTo(slopeOf(await app.nodePlaces()), 2);
  expect(
    requests.filter((url) => !url.startsWith(new URL(link).origin) || url.includes('camber=')),
  ).toEqual([]);
  await page.context().close();
});

test('a lesson opens in a frame of another site’s page', async ({ app, page }) => {
  await app.button('Lessons').click();
  await app.button('Shear in a deep beam').click();
  await page.getByRole('slider', { name: 'Length, L' }).fill('15');
  await app.settled();
  await app.button('Share').click();
  const markup = await app.field('Frame for a web page').inputValue();
  const course = createServer((_, response) => {
    response.writeHead(200, { 'Content-Type': 'text/html', Connection: 'close' });
    response.end(`<link rel="icon" href="data:,">${markup}`);
  });
  await once(course.listen(0, '127.0.0.1'), 'listening');
  await page.goto(`http://127.0.0.1:${course.address().port}`).finally(() => course.close());
  const frame = page.frameLocator('iframe');
  await expect(frame.getByRole('row', { name: 'Over bending alone' })).toContainText(
    /19\.50 %\s*19\.50 %/,
  );
  await expect(frame.locator('.symbols')).toContainText('50.0 kN');
});

test('a link leaves the work in its tab alone, and a reload keeps what was done since', async ({
  app,
  page,
}) => {
  await app.choose('Examples', 'Truss');
  const link = await linkFrom(app);
  await app.choose('Examples', 'Cantilever');
  await app.type('Title', 'My work');
  await page.evaluate((address) => location.assign(address), link);
  await expect(app.field('Title')).toHaveValue('Truss');
  await app.type('Title', 'My truss');
  await expect(page.getByText('saved', { exact: true })).toBeVisible();
  await page.reload();
  await expect(app.field('Title')).toHaveValue('My truss');
  await app.choose('File', 'Earlier work');
  await expect(page.getByRole('dialog')).toContainText('My work');
});

test('a link that is cut short says so', async ({ app, page }) => {
  const link = await linkFrom(app);
  await page.goto('about:blank');
  await openApp(page, link.slice(0, -40));
  await expect(page.getByRole('alert')).toContainText(
    'The link was not opened. It is damaged or cut short',
  );
});

test('a model that is too large for a link is offered as a file', async ({ app, page }) => {
  await app.type('Divisions along', '300');
  await app.button('Edit as a mesh').click();
  await app.button('Share').click();
  await expect(page.getByRole('dialog')).toContainText('too large for a link');
  const { name } = await app.download(() => app.button('Save as a file').click());
  expect(name).toBe('Canopy pane.camber');
});
