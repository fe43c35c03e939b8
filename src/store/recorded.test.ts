import { expect, test } from 'vitest';
import { solveModal } from '../analysis/solve/modal';
import { solveStatic } from '../analysis/solve/static';
import { runDeck } from '../commands/run-deck';
import { shellMesh } from '../commands/shells.fixture';
import { readRst, writeRst } from '../formats/rst';
import { setEntry, setTitle } from '../model/edits';
import { convertModel } from '../model/unit-sets';
import { hasValue } from '../results/plot';
import { newDesign } from './design';
import { editModel, openDesign, undo } from './steps';
import { setSheetView, useStore, warningsOf } from './store';
import { design, liveStore, settled, state } from './store.fixture';
import { tablesOf } from './tables/tables';
import { FIRST_VIEW } from './view';

const live = liveStore();

// Cantilevers in metres and newtons, 0.4 by 0.04 by 0.004, with 10 N down the free end.
const STEEL = 'MP,EX,1,210e9 $ MP,PRXY,1,0 $ MP,DENS,1,7850';
const TIP_MM = (4 * 10 * 400 ** 3) / (210_000 * 40 * 4 ** 3);
const ROOT_MPA = (6 * 10 * 400) / (40 * 4 ** 2);
const near = (value) => expect.closeTo(value, 3 - Math.log10(Math.abs(value)));

function strip(force = 10, options = '') {
  const mesh = shellMesh('quadratic quads', (u, v) => [0.4 * u, 0.04 * v, 0], 8, 1);
  const ends = mesh.forNodes((id, u, v) =>
    u === 0 ? `D,${id},ALL` : u === 1 && `F,${id},FZ,${(-force * (v === 0.5 ? 4 : 1)) / 6}`,
  );
  const section = 'SECTYPE,1,SHELL $ SECDATA,0.001 $ SECDATA,0.003';
  return runDeck([STEEL, section, mesh.commands, options, ends].join('\n')).model;
}

const beam = () =>
  runDeck(`${STEEL} $ ET,1,BEAM4 $ R,1,1.6e-4,${(0.004 * 0.04 ** 3) / 12},${(0.04 * 0.004 ** 3) / 12},0.004,0.04
    N,1 $ N,2,0.4 $ E,1,2 $ D,1,ALL $ F,2,FZ,-10`).model;

async function open(results, units = 'SI') {
  const resultFile = writeRst(results, { expandsModes: false });
  const model = convertModel(readRst(resultFile).model, 'SI', 'MPA');
  openDesign(newDesign({ kind: 'sheet', model, resultFile, sourceUnits: units }), FIRST_VIEW);
  await settled();
}

async function show(look, view) {
  setSheetView(look);
  if (view) useStore.setState(view);
  await settled();
  return state().shown;
}

test('a file in metres is shown in mm and MPa, set by set, and crosses to the worker once', async () => {
  await open([solveStatic(strip(10)), solveStatic(strip(30))]);
  expect(state().shown.plot.max.value).toEqual(near(ROOT_MPA));
  const { plot, summary } = await show({ item: 'U,Z' }, { resultSet: 1 });
  expect(summary.sets).toHaveLength(2);
  expect(plot.min.value).toEqual(near(-3 * TIP_MM));
  expect(summary.supported.totalReaction[2]).toEqual(near(30));
  expect(live.threads.log.requests.filter(({ question }) => question.file?.bytes)).toHaveLength(1);
});

test('the stress is the file’s, though its model would now give another', async () => {
  const result = solveStatic(strip());
  const resultFile = writeRst([result]);
  const given = convertModel(readRst(resultFile).model, 'SI', 'MPA');
  const model = setEntry(given, 'materials', 1, { EX: 1, PRXY: 0.4 });
  openDesign(newDesign({ kind: 'sheet', model, resultFile, sourceUnits: 'SI' }), FIRST_VIEW);
  await settled();
  expect(state().shown.plot.max.value).toEqual(near(ROOT_MPA));
});

test('a layer that the file holds is read, and one that it lacks is explained', async () => {
  await open([solveStatic(strip(10, 'KEYOPT,1,8,1'))]);
  expect((await show({ layer: 1 })).plot.min.value).toEqual(near(-ROOT_MPA / 2));
  const { plot, summary } = await show({ layer: 3 });
  expect(plot.values.some(hasValue)).toBe(false);
  expect(summary.lacks).toEqual([expect.stringMatching(/no layer 3/)]);
});

test('modes that were written without stresses offer none', async () => {
  await open(solveModal(strip(), { count: 2 }).modes);
  const { plot, summary } = state().shown;
  expect(summary.offered).toEqual(['U,SUM', 'U,X', 'U,Y', 'U,Z']);
  expect(plot.values.some(hasValue)).toBe(false);
  expect(summary.lacks).toEqual([expect.stringMatching(/no shell stress/)]);
});

test('a file of beams alone has their deflection and their forces', async () => {
  await open([solveStatic(beam())]);
  expect((await show({ item: 'U,SUM' })).plot.max.value).toEqual(near(TIP_MM));
  const shown = await show({ item: 'M,Y' }, { drawer: 'tables', table: 'resultMembers' });
  expect(shown.plot.max.value).toEqual(near(4000));
  const { columns } = tablesOf(design()).resultMembers.ofAnswer(shown);
  expect(columns.find(({ title }) => title === 'My at I').at(0)).toEqual(near(4000));
});

test('an edit sets the file’s results aside with a warning, and undo brings them back', async () => {
  await open([solveStatic(strip())]);
  editModel((model) => setTitle(model, 'Only a name'));
  expect(design().resultFile).toBeDefined();

  editModel((model) => setEntry(model, 'materials', 1, { EX: 70_000, PRXY: 0 }));
  await settled();
  expect(state().shown.summary.sets).toBeUndefined();
  expect(state().shown.summary.deflection.value).toEqual(near(3 * TIP_MM));
  expect(warningsOf(state().shown)[0].message).toMatch(/no longer the results of the file/);

  undo();
  await settled();
  expect(state().shown.summary.deflection.value).toEqual(near(TIP_MM));
});

test('a file is not shown on a model that is not its own', async () => {
  await open([solveStatic(strip())], 'BIN');
  expect(state().shown.summary.fault.message).toMatch(/not of this model/);
});

test('the frequencies of a file that counts in milliseconds are named in Hz', async () => {
  const deck = `ET,1,COMBIN14,,1 $ R,1,${(2 * Math.PI) ** 2} $ ET,2,MASS21,,,2 $ R,2,4
    N,1 $ N,2,1 $ E,1,2 $ TYPE,2 $ REAL,2 $ E,2 $ D,1,ALL $ D,2,UY $ D,2,UZ`;
  const resultFile = writeRst(solveModal(runDeck(deck).model, { count: 1 }).modes);
  const model = convertModel(readRst(resultFile).model, 'GPA_MS', 'MPA');
  openDesign(newDesign({ kind: 'sheet', model, resultFile, sourceUnits: 'GPA_MS' }), FIRST_VIEW);
  await settled();
  expect(state().shown.summary.sets).toEqual(['Mode 1, 500 Hz']);
});
