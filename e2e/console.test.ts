import { auditor, expect, expectNear, test } from './app';

/** In SI: 2 m of steel, 0.1 wide and 0.2 deep, with 20 kN at its tip. */
const DECK = `/PREP7
ET,1,BEAM4 $ MP,EX,1,2e11
R,1,0.02,0.2*0.1**3/12,0.1*0.2**3/12,0.2,0.1
N,1 $ N,2,2 $ E,1,2
D,1,ALL $ F,2,FZ,-20000
SOLVE
PRNSOL,U
`;
/** 6 F L / b h², in MPa. */
const STRESS = (6 * 20_000 * 2000) / (100 * 200 ** 2);

test('the command line completes, shows fields, recalls, and drives the viewport', async ({
  app,
  page,
}) => {
  await app.button('Console').click();
  const line = app.field('Command');
  await line.pressSequentially('ples');
  await line.press('Tab');
  await expect(line).toHaveValue('PLESOL');
  await line.pressSequentially(',EPEL,');
  await expect(page.locator('.command-help mark')).toHaveText('Comp');
  await line.pressSequentially('Y');
  await line.press('Enter');
  await expect(page.getByRole('figure', { name: 'Legend' })).toContainText('EPEL,Y');
  await expect(app.button('Undo')).toBeDisabled();

  await line.pressSequentially('half');
  await line.press('ArrowUp');
  await expect(line).toHaveValue('PLESOL,EPEL,Y');
  await line.press('ArrowDown');
  await expect(line).toHaveValue('half');

  await app.radio('Bottom').click();
  await expect(page.getByRole('log')).toContainText('SHELL,BOT');
  await page.getByRole('button', { name: '3 Tempered glass' }).click();
  await app.type('Thickness', '3.5');
  await expect(page.getByRole('log')).toContainText('SECDATA,3.5');
});

test('a block runs when it is closed, and a runaway loop can be cancelled', async ({
  app,
  page,
}) => {
  await app.button('Console').click();
  const line = app.field('Command');
  async function enter(...lines) {
    for (const text of lines) {
      await line.pressSequentially(text);
      await line.press('Enter');
    }
  }
  await enter('sum=0', '*DO,i,1,4', 'sum=sum+i');
  await expect(line).toHaveValue('*DO,i,1,4\nsum=sum+i\n');
  await enter('*ENDDO', '/COM,<b>total</b> %sum%');
  await expect(page.getByRole('log')).toContainText('<b>total</b> 10');

  const before = await app.legend();
  await enter('*DOWHILE,sum', 'MP,EX,1,1000', '*ENDDO');
  await app.button('Cancel').click();
  await expect(page.getByRole('log')).toContainText('Cancelled');
  await app.settled();
  expect(await app.legend()).toEqual(before);
  await expect(app.button('Undo')).toBeDisabled();
  await enter('/COM,still %sum%');
  await expect(page.getByRole('log')).toContainText('still 10');
});

test('the editor runs a deck as one step, lists it as a table, and marks a line that stops it', async ({
  app,
  page,
}) => {
  await app.button('Console').click();
  await app.button('Deck editor').click();
  const editor = page.getByRole('textbox', { name: 'Deck' });
  await editor.fill(DECK);
  await editor.press('ControlOrMeta+Enter');
  await expect(page.getByText('1 element · up to date')).toBeVisible();
  await expectNear(() => app.headline(), STRESS);
  await expect(app.button('Read as m · N · Pa')).toBeVisible();
  // F L³ / 3 E I, in metres.
  await expect(page.getByRole('log').getByRole('row').last()).toContainText('-0.00400000');

  await editor.fill(DECK.replace('SOLVE', 'NLGEOM,ON'));
  await app.button('Run').click();
  await expect(page.locator('.cm-lintRange-error')).toHaveText(/NLGEOM|,ON/);
  await app.button('Close the drawer').click();
  await page.getByRole('button', { name: /Line 6: The deck stopped here/ }).click();
  await expect(page.locator('.cm-activeLine')).toHaveText('NLGEOM,ON');

  await app.button('Undo').click();
  await app.button('Undo').click();
  await expect(page.getByText('1,680 elements · up to date')).toBeVisible();
});

test('a listing that is taller than the transcript keeps its headings in view', async ({
  app,
  page,
}) => {
  await app.button('Console').click();
  await page.getByPlaceholder('Type a command').fill('NLIST');
  await page.keyboard.press('Enter');
  await expect(app.button('Download CSV')).toBeInViewport();
  await expect(page.getByRole('log').locator('th').first()).toBeInViewport({ ratio: 0.9 });
});

test('a wrong guess at the units can be put right', async ({ app, page }) => {
  await app.drop('beam.inp', DECK);
  await app.choose('Read as m · N · Pa', 'cm · dyn · g');
  await expect(page.getByText('1 element · up to date')).toBeVisible();
  // A dyne a square centimetre is a tenth of a pascal.
  await expectNear(() => app.headline(), STRESS / 10);
  await page.setViewportSize({ width: 780, height: 1000 });
  await expect(app.button('Close the drawer')).toBeInViewport({ ratio: 1 });
});

for (const colorScheme of ['light', 'dark']) {
  test(`the ${colorScheme} theme passes axe, for the console and the files`, async ({
    app,
    page,
  }) => {
    const violations = await auditor(page, colorScheme);
    await app.drop('beam.inp', `${DECK}! A comment\nx = unknown\nNLGEOM,ON`);
    await expect(page.locator('.cm-lintRange-error').first()).toBeVisible();
    await app.field('Command').fill('N');
    await app.settled();
    expect(await violations()).toEqual([]);
    await app.button('Files').click();
    await app.button('beam.inp').click();
    await expect(page.getByRole('group', { name: 'The text of beam.inp' })).toBeVisible();
    expect(await violations()).toEqual([]);
    await app.drop('rows.csv', '3,1,2,3');
    await expect(page.getByRole('dialog')).toBeVisible();
    expect(await violations()).toEqual([]);
  });
}
