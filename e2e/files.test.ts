import { expect, expectNear, test } from './app';

/** A steel strip 2 mm thick and 20 wide. */
const STRIP = `ET,1,SHELL181 $ MP,EX,1,200000 $ MP,PRXY,1,0
SECTYPE,1,SHELL $ SECDATA,2
N,1 $ N,2,100 $ N,3,100,20 $ N,4,0,20 $ E,1,2,3,4
D,1,ALL $ D,4,ALL
/INPUT,loads,mac
SOLVE
PLESOL,S,X
`;
const LOADS = 'F,2,FX,1000\nF,3,FX,1000\n';
const STRESS = 2000 / (2 * 20);

test('a deck is dropped with what it reads, and its files outlast a reload', async ({
  app,
  page,
}) => {
  await app.dropAll({ 'loads.mac': LOADS, 'strip.inp': STRIP });
  await expect(page.getByText('1 element · up to date')).toBeVisible();
  await expectNear(() => app.legendMax(), STRESS);

  await app.button('Files').click();
  await app.dropAll({ 'loads.mac': LOADS.replaceAll('1000', '3000') }, '[data-adds-files]');
  await app.button('loads.mac').click();
  await expect(page.getByRole('group', { name: 'The text of loads.mac' })).toContainText(
    'F,2,FX,3000',
  );
  await expect(page.getByText('saved', { exact: true })).toBeVisible();
  await page.reload();
  const names = page.getByRole('table', { name: 'Files' }).getByRole('rowheader');
  await expect(names).toHaveText(['file.rst', 'loads.mac', 'strip.inp']);
  await app.button('Run strip.inp').click();
  await expectNear(() => app.legendMax(), 3 * STRESS);

  const { bytes } = await app.download(() => app.button('Download strip.inp').click());
  expect(bytes.toString()).toBe(STRIP);
  await app.button('Delete loads.mac').click();
  await app.button('Run strip.inp').click();
  const results = page.getByRole('complementary', { name: 'Results' });
  await expect(results).toContainText(/Line 5: The deck stopped here.*loads.mac/);
  await app.button('Bring back loads.mac').click();
  await expect(names).toHaveCount(3);
});

test('each export opens again by its content, and a damaged one leaves the model', async ({
  app,
  page,
}) => {
  await app.dropAll({ 'loads.mac': LOADS, 'strip.inp': STRIP });
  await expect(page.getByText('1 element · up to date')).toBeVisible();
  const files = [];
  for (const entry of [
    'APDL deck',
    'APDL archive',
    'Result file',
    'Stress as initial state',
    'Results for ParaView',
  ]) {
    files.push(await app.download(() => app.choose('Export', entry)));
  }
  expect(files.map(({ name }) => name)).toEqual(
    ['inp', 'cdb', 'rst', 'ist', 'vtu'].map((ending) => `strip.${ending}`),
  );
  for (const { bytes } of files.slice(0, 3)) {
    await app.choose('Examples', 'Canopy pane');
    await expect(page.getByText('1,680 elements · up to date')).toBeVisible();
    await app.drop('no ending', bytes);
    await expect(page.getByText('1 element · up to date')).toBeVisible();
    await expectNear(() => app.legendMax(), STRESS);
  }
  await expect(page.getByText('saved', { exact: true })).toBeVisible();
  await page.reload();
  await expectNear(() => app.legendMax(), STRESS);

  await app.drop('cut.rst', files[2].bytes.subarray(0, 2000));
  await expect(page.getByRole('alert')).toContainText('cut.rst was not opened');
  await expectNear(() => app.legendMax(), STRESS);
});

test('a file of rows without headings asks for its table', async ({ app, page }) => {
  await app.choose('Examples', 'Portal');
  await app.drop('more.csv', '41;100,5;0;200\r\n');
  await app.field('Table').selectOption('Nodes');
  await app.button('Add the rows').click();
  await expect(page.getByRole('alert')).toContainText('1 row added');
  await expect.poll(async () => (await app.rows()).at(-1)).toEqual(['41', '100.5', '0', '200']);
});

test('a file that is brought back is still known as a deck’s output', async ({ app, page }) => {
  await app.dropAll({ 'loads.mac': LOADS, 'strip.inp': `${STRIP}CDWRITE,DB,copy,cdb\n` });
  await expect(page.getByText('1 element · up to date')).toBeVisible();
  await app.button('Files').click();
  await app.button('Delete copy.cdb').click();
  await app.button('Bring back copy.cdb').click();
  await expect(page.getByText('APDL archive, written by a deck')).toBeVisible();
});
