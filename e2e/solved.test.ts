import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { auditor, expect, expectNear, test } from './app';

// A steel cantilever of eight shells, 400 by 40 by 4 mm, with a force down its free end.
const TIP = (4 * 10 * 400 ** 3) / (210_000 * 40 * 4 ** 3);
const stressAt = (x) => (6 * 10 * (400 - x)) / (40 * 4 ** 2);
const MESH = `/PREP7
/UNITS,MPA
ET,1,SHELL181
KEYOPT,1,3,2
R,1,4
MP,EX,1,210000
MP,PRXY,1,0
MP,DENS,1,7.85e-9
*DO,I,0,8
N,1+I,50*I
N,11+I,50*I,40
*ENDDO
*DO,I,1,8
E,I,I+1,I+11,I+10
*ENDDO
F,9,FZ,-5
F,19,FZ,-5
`;
const HELD = `${MESH}D,1,ALL\nD,11,ALL\n`;

const legendOf = (page) => page.getByRole('figure', { name: 'Legend' });

async function expectAccessible(page) {
  const violations = await auditor(page, 'light');
  expect(await violations()).toEqual([]);
}

test('a deck’s shells are solved, probed, listed and made to vibrate', async ({ app, page }) => {
  await app.drop('strip.inp', `${HELD}/SOLU\nSOLVE\n`);
  await expectNear(() => app.fact('Largest deflection'), TIP, 0.01);
  await expect(page.getByText('Cutting pattern')).toHaveCount(0);

  await app.showItem('S,X');
  await app.unfold('Probe by number');
  await app.type('In element', '4');
  await expect(page.getByRole('group', { name: 'In element 4' })).toContainText(
    `${stressAt(175).toFixed(1)} MPa`,
  );
  await app.showItem('U,Z');
  await app.display(() => app.type('Deflection ×', '3'));
  await expect(legendOf(page)).toContainText('drawn ×3');
  expect((await app.legend()).at(-1)).toBeCloseTo(-TIP, 1);
  await expectAccessible(page);

  await app.type('Thickness', '2');
  await expectNear(() => app.fact('Largest deflection'), 8 * TIP, 0.01);

  await app.field('Find').selectOption('Vibration');
  const lowest = (1.8751 ** 2 / (2 * Math.PI * 400 ** 2)) * Math.sqrt((210_000 * 4) / 12 / 7.85e-9);
  const modes = page.getByRole('region', { name: 'Modes' });
  await expectNear(async () => parseFloat(await modes.locator('strong').innerText()), lowest, 0.01);
  await app.radio('Mode 2').click();
  await expect(legendOf(page)).toContainText('Mode 2');
  await expectAccessible(page);
});

test('shells with no supports are drawn with the reason, and can be held', async ({
  app,
  page,
}) => {
  await app.drop('strip.inp', MESH);
  await app.field('Find').selectOption('Stress under load');
  await expect(page.getByRole('region', { name: 'No answer' })).toBeVisible();
  await expectAccessible(page);

  await app.button('Select nodes').click();
  await app.type('Numbers', '1, 11');
  await app.button('Clamp').click();
  await expectNear(() => app.fact('Largest deflection'), TIP, 0.01);
});

test('a shell’s supports and loads are drawn with their sizes, until they are turned off', async ({
  app,
  page,
}) => {
  await app.drop('strip.inp', `${HELD}SFE,ALL,2,PRES,,0.002\n`);
  await expect.poll(() => app.marks('load')).toEqual(expect.arrayContaining(['2.00 kPa']));
  const held = await page.locator('.symbols path[data-ink=held]').getAttribute('d');
  expect(held.match(/M/g)).toHaveLength(2);
  await app.display(() => page.getByRole('checkbox', { name: 'Supports and loads' }).uncheck());
  await expect(page.locator('.symbols *')).toHaveCount(0);
});

test('a result file shows its own sets until its model is changed', async ({ app, page }, info) => {
  mkdirSync(info.outputDir, { recursive: true });
  const deck = info.outputPath('strip.inp');
  writeFileSync(deck, `${HELD}/SOLU\nSOLVE\nF,9,FZ,-10\nF,19,FZ,-10\nSOLVE\n`);
  execFileSync(process.execPath, ['dist/cli/camber.js', 'run', deck, '--out-dir', info.outputDir]);
  await app.drop('strip.rst', readFileSync(info.outputPath('file.rst')));

  await app.field('Result set').selectOption({ index: 0 });
  await expectNear(() => app.fact('Largest deflection'), TIP, 0.01);
  await app.field('Result set').selectOption({ index: 1 });
  await expectNear(() => app.fact('Largest deflection'), 2 * TIP, 0.01);
  await page.getByTitle('Result item').click();
  await expect(page.getByRole('menuitemradio', { name: 'Axial force' })).toBeDisabled();
  await page.keyboard.press('Escape');
  await expectAccessible(page);

  await app.field('Find').selectOption('Stress under load');
  await expect(page.getByRole('complementary', { name: 'Results' })).toContainText(
    'no longer the results of the file',
  );
  await app.button('Undo').click();
  await expect(app.field('Result set')).toBeVisible();
});

test('the key for a pull leaves the tool alone on a solved sheet', async ({ app, page }) => {
  await app.drop('strip.inp', `${HELD}SFE,ALL,2,PRES,,0.002\n`);
  await expect.poll(() => app.marks('load')).toEqual(expect.arrayContaining(['2.00 kPa']));
  await page.keyboard.press('g');
  await expect(page.locator('.tool-strip [aria-pressed=true]')).toHaveCount(1);
});
