import { expect, expectNear, test } from './app';

const cell = (page, row, column) => page.locator(`[aria-rowindex="${row + 1}"] > *`).nth(column);

test('a frame is pasted from a spreadsheet, edited in a cell, sorted and selected', async ({
  app,
  page,
}) => {
  await app.choose('File', 'Draw a frame');
  await app.button('Tables').click();
  await app.paste(
    'Hall\r\nNode\tX (m)\tY (m)\tZ (m)\r\n1\t0\t0\t0\r\n2\t2,5\t0\t0\r\n3\t5\t0\t0\r\n',
  );
  await app.button('Elements').click();
  await app.paste('1\t1\t2\n2\t2\t3');
  await app.button('Supports').click();
  await app.paste('Node;UX;UY;UZ\n1;0;0;0\n3;;0;0');
  await app.button('Node loads').click();
  await app.paste('Node\tFZ\n2\t-8');
  await app.radio('Moment').click();
  await expectNear(() => app.fact('Largest of all'), (8 * 5) / 4, 1e-4);

  await cell(page, 1, 3).click();
  await page.keyboard.type('-12');
  await page.keyboard.press('Enter');
  await expectNear(() => app.fact('Largest of all'), 15, 1e-4);
  await page.keyboard.type('much');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('Type a number, not "much"');
  await page.keyboard.press('Escape');

  await app.button('Displacements').click();
  await app.button('UZ (mm)').click();
  await expect(cell(page, 1, 0)).toHaveText('2');
  await cell(page, 2, 0).click();
  await expect(page.getByRole('region', { name: 'Node 1' })).toBeVisible();
  await app.type('Nodes', '3');
  await expect(page.getByRole('row', { selected: true }).getByRole('gridcell').first()).toHaveText(
    '3',
  );
});

test('a sheet’s tables hold 100,000 rows, of which only those in view are in the page', async ({
  app,
  page,
}) => {
  await app.type('Divisions along', '400');
  await app.type('Divisions across', '63');
  await app.button('Tables').click();
  await app.button('Stress and strain').click();
  await app.settled();
  await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '100801');
  await app.button('S,X (MPa)').click();
  await page.getByRole('grid').focus();
  await page.keyboard.press('End');
  await expectNear(
    async () => Number(await cell(page, 100_800, 2).innerText()),
    await app.peakStress(),
  );
  expect((await app.rows()).length).toBeLessThan(40);
  await expect(page.getByText('1 element selected')).toBeVisible();
});

test('a number that starts with the digit that its cell holds keeps that digit', async ({
  app,
  page,
}) => {
  await app.choose('Examples', 'Cantilever');
  await app.type('Nodes', '2');
  await app.type('Force along Z', '2');
  await app.button('Tables').click();
  await app.button('Node loads').click();
  await cell(page, 1, 3).click();
  await page.keyboard.type('25');
  await page.keyboard.press('Enter');
  await expect(app.field('Force along Z')).toHaveValue('25');
});
