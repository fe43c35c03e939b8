import { expect, test, vi } from 'vitest';
import { setNodes } from '../model/edits';
import { setStock, stocksOf } from '../shapes/stock';
import { EXAMPLES } from './examples';
import { withHandle } from './handles';
import { cancelWork } from './live-analysis';
import { openFiles } from './opening';
import { withShape } from './shape-edits';
import {
  cancelDrag,
  dragDesign,
  editDesign,
  editModel,
  endDrag,
  openDesign,
  redo,
  undo,
} from './steps';
import { isStale, setSheetView } from './store';
import { CANOPY_STRESS, design, liveStore, settled, state } from './store.fixture';

const live = liveStore();
const lift = (z) => (old) => withHandle(old, 2, [1200, 0, z]);
/** Puts one node on another, which leaves the member between them with no length. */
const move = (id, coordinates) => editModel((model) => setNodes(model, { ids: [id], coordinates }));

test.each(['SHELL181', 'SHELL281'])(
  'the canopy in %s has the peak stress of its Bézier curve',
  async (element) => {
    editDesign((old) => withShape(old, { element }));
    await settled();
    expect(state().shown.summary.peakStress / CANOPY_STRESS).toBeCloseTo(1, 2);
    expect(state().shown.diagnostics).toEqual([]);
  },
);

test.each(['SHELL181', 'SHELL281'])(
  'with any number of %s along it, the canopy is right or says why not',
  async (element) => {
    for (let count = 1; count <= 24; count++) {
      editDesign((old) => withShape(old, { element, divisions: [count, 28] }));
      await settled();
      const { summary, diagnostics } = state().shown;
      const messages = diagnostics.map(({ message }) => message).join();
      expect(messages).not.toMatch(/rounded/);
      if (Math.abs(summary.peakStress / CANOPY_STRESS - 1) > 0.05) {
        expect(messages).toMatch(/does not follow the shape|curvature steps|faster than the mesh/);
      }
    }
  },
);

function timesAsThick(model, factor) {
  const { layers } = stocksOf(model).get(1);
  return setStock(model, {
    layers: layers.map((layer) => ({ ...layer, thickness: factor * layer.thickness })),
  });
}

test('a drag is one undo step', () => {
  const before = design();
  [720, 800, 900].forEach((z) => dragDesign(lift(z)));
  endDrag();
  const after = design();
  undo();
  expect(design()).toBe(before);
  expect(state().history.past).toEqual([]);
  redo();
  expect(design()).toBe(after);
});

test('a cancelled drag leaves the history as it was, redo included', () => {
  editDesign(lift(800));
  undo();
  const { history } = state();
  dragDesign(lift(100));
  cancelDrag();
  expect(state()).toMatchObject({ history, isDragging: false });
});

test('the answer is stale until the worker has caught up', async () => {
  const { peakStress } = state().shown.summary;
  editModel((model) => timesAsThick(model, 2));
  expect(isStale(state())).toBe(true);
  await settled();
  expect(isStale(state())).toBe(false);
  expect(state().shown.summary.peakStress).toBeCloseTo(2 * peakStress, 9);
});

test('a step that leaves a member with no length is taken back, with the cause', async () => {
  openDesign(EXAMPLES.cantilever.build());
  await settled();
  const { history } = state();
  move(2, [0, 0, 0]);
  await settled();
  expect(state().history).toBe(history);
  expect(state().problem.message).toMatch(/Element 1 has no length/);
  expect(isStale(state())).toBe(false);
});

test('of several quick steps, only those at fault are taken back', async () => {
  openDesign(EXAMPLES.pavilion.build());
  [1, 2, 3].forEach((id) => move(id, [100 * id, 0, 0]));
  const lastSound = design();
  move(4, [0, 2600, 2200]);
  move(3, [4000, 2600, 2200]);
  await settled();
  expect(design()).toBe(lastSound);
  expect(state().shown.design).toBe(lastSound);
});

test('a faulty step that was overtaken by a sound one does not bar undo', async () => {
  openDesign(EXAMPLES.cantilever.build());
  await settled();
  const opened = design();
  move(2, [0, 0, 0]);
  move(2, [3000, 0, 0]);
  for (let press = 0; press < 2; press++) {
    await settled();
    undo();
  }
  expect(design()).toBe(opened);
});

test('cancelling long work goes back to the design on screen, and keeps the steps for Redo', async () => {
  const before = design();
  live.threads.log.isHeld = true;
  editDesign(lift(800));
  editDesign(lift(900));
  live.threads.log.isHeld = false;
  cancelWork();
  await settled();
  expect(design()).toBe(before);
  expect(isStale(state())).toBe(false);
  redo();
  redo();
  expect(design().shape.points[2][2]).toBe(900);
});

test('two crashes while only the view changes cost no step', async () => {
  editDesign(lift(800));
  await settled();
  const { history } = state();
  const { log } = live.threads;
  log.isHeld = true;
  setSheetView({ depth: 'BOT' });
  log.events.onCrash('out of memory');
  await vi.waitFor(() => expect(log.started).toBe(2));
  log.events.onCrash('out of memory');
  await settled();
  expect(state().history).toBe(history);
  expect(state().problem.message).toMatch(/out of memory/);
});

test('a file that is no mesh and a zero thickness change nothing', async () => {
  const { history } = state();
  await openFiles([new File(['Dear Sir'], 'letter.obj')]);
  expect(state().problem.message).toMatch(
    /letter.obj was not opened. This file is in none of the formats/,
  );
  const noThickness = (model) => timesAsThick(model, 0);
  expect(() => editModel(noThickness)).toThrow(/thickness must be greater than zero/);
  expect(state().history).toBe(history);
});
