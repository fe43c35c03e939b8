import { expect, expectNear, steelStress, test } from './app';

test('a bent strip that is clamped at one end and released turns back through its angle', async ({
  app,
  page,
}) => {
  await app.oneLayer('Steel', 2);
  await app.unfold('Properties and limit');
  await app.type('Poisson’s ratio', '0');
  await app.cone(2000, 2000);
  await app.type('Wrap', '30');
  await app.type('Length', '200');
  await app.type('Divisions across', '4');
  await app.choose('Add a support', 'The start edge');
  await expectNear(() => app.fact('Turns at most'), 30);
  await expect(page.getByRole('complementary', { name: 'Results' })).toContainText(
    'The solve is linear',
  );
  expect(await app.peakStress()).toBeLessThan(0.5);

  await app.choose('Add a support', 'The end edge');
  await expectNear(() => app.peakStress(), steelStress(2, 2000) * (1 - 0.3 ** 2));
  await expectNear(() => app.fact('Moment on END'), (210_000 * 200 * 2 ** 3) / 12 / 2000 / 1e6);
});

test('picked points hold a pane, and carry its wind', async ({ app, page }) => {
  await app.choose('Examples', 'Façade pane');
  await app.field('Edit').selectOption('Corner 3');
  await app.type('Height Z', '0');
  await app.choose('Add a support', 'Select nodes to hold');
  await app.type('Numbers', '1, 41, 821, 861');
  await app.choose('Add a support', 'The selected nodes');
  await page.getByRole('combobox', { name: 'HELD' }).selectOption('Pinned');
  await app.type('Wind on the top', '0.1');
  await expect(page.getByRole('group', { name: 'On HELD', exact: true })).toContainText('−0.200');
});
