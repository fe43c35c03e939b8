import { expect, test, vi } from 'vitest';
import { length, subtract } from '../linalg/vector';
import { groupFromText } from '../model/components';
import { positionOf } from '../model/sheet-point';
import { setStock, stocksOf } from '../shapes/stock';
import { forgetResult, keepResult, restoreResult, startComparison } from './comparison';
import { assignSection, deleteComponent, deleteSection, nameGroup, pick, setScope } from './groups';
import { editAsMesh, runMeshTool, scaledModel } from './mesh-edits';
import { addProbe } from './probes';
import { withShape, withShapeKind } from './shape-edits';
import { editDesign, editModel, undo } from './steps';
import { setSheetView, useStore } from './store';
import { CANOPY_STRESS, design, liveStore, settled, state } from './store.fixture';

const live = liveStore();
const group = (text, kind = 'elements') => groupFromText(design().model, kind, text);
const peakShare = async () =>
  (await settled()) && Math.abs(state().shown.summary.peakStress) / CANOPY_STRESS;
const glass = (thickness) => ({
  layers: [{ ...stocksOf(design().model).get(1).layers[0], thickness }],
});

test('a selection is added to and taken from, and ends with its mesh', () => {
  pick(group('1-5, 9'));
  pick(group('20'), 'add');
  pick(group('2 - 4'), 'remove');
  expect([...state().picked.members]).toEqual([0, 4, 8, 19]);
  editDesign((old) => withShape(old, { width: 100 }));
  expect(state().picked).toBeDefined();
  editDesign((old) => withShape(old, { divisions: [4, 4] }));
  expect(state().picked).toBeUndefined();
  expect(() => group('17')).toThrow('There are no elements numbered 17.');
  expect(() => group('1..4')).toThrow(/no number or range/);
});

test('a region keeps its section, its name and its place when the mesh is made finer', async () => {
  nameGroup(group('1-420'), 'front strip');
  assignSection(group('1-420'));
  editModel((model) => setStock(model, glass(2.2), 2));
  setScope('FRONT_STRIP');
  addProbe({ element: 700, s: 0.25, t: 0.5 });
  const place = positionOf(design().model, design().probes[0]);
  expect(await peakShare()).toBeCloseTo(0.5, 2);

  editDesign((old) => withShape(old, { divisions: [90, 56], element: 'SHELL281' }));
  expect(design().model.components.get('FRONT_STRIP').elementIds.length).toBe(90 * 14);
  expect(length(subtract(positionOf(design().model, design().probes[0]), place))).toBeLessThan(1);
  expect(await peakShare()).toBeCloseTo(0.5, 2);
  deleteSection(2);
  expect(await peakShare()).toBeCloseTo(1, 2);
  deleteComponent('FRONT_STRIP');
  expect(design().scope).toBeUndefined();
});

test('nodes stand for the elements that they enclose, and a row of them for none', () => {
  nameGroup(group('1-3, 62-64', 'nodes'), 'corner');
  expect([...design().model.components.get('CORNER').elementIds]).toEqual([1, 2]);
  nameGroup(group('1-61', 'nodes'), 'edge');
  const { history } = state();
  expect(() => setScope('EDGE')).toThrow(/holds no whole element/);
  expect(() => assignSection(group('1-61', 'nodes'))).toThrow(/enclose no whole element/);
  expect(() => nameGroup(group('1'), 'Edge')).toThrow(/already a component EDGE/);
  expect(() => nameGroup(group('1'), '<b>')).toThrow(/letters, digits/);
  expect(state().history).toBe(history);
});

test('a mesh is refined, flipped and scaled, each in one undo step', async () => {
  editAsMesh();
  await runMeshTool('refine');
  expect(await peakShare()).toBeCloseTo(1, 2);
  const { max } = state().shown.plot;
  await runMeshTool('flip');
  await settled();
  expect(state().shown.plot.min.position[0]).toBeCloseTo(max.position[0], -2);
  editModel((model) => scaledModel(model, 2));
  expect(await peakShare()).toBeCloseTo(0.5, 2);
  [1, 2, 3].forEach(undo);
  expect(design().model.elements.ids.length).toBe(1680);
});

test('a mesh tool does not overwrite an edit that was made while it ran', async () => {
  editAsMesh();
  const running = runMeshTool('refine');
  editModel((model) => setStock(model, glass(1)));
  await running;
  expect(design().model.sections.get(1).layers.length).toBe(1);
  expect(state().problem.message).toMatch(/changed while/);
});

test('trying every shape in turn keeps the layers, and comes back to the same size', () => {
  for (const kind of ['cone', 'uFold', 'teardrop', 'twist', 'spiral', 'patch', 'arcs', 'profile']) {
    editDesign((old) => withShapeKind(old, kind));
  }
  expect(design().shape.points.at(-1)).toEqual([6000, 0, 0]);
  expect(design().model.sections.get(1).layers.length).toBe(3);
});

test('a kept result follows the view and not the edits, and can be gone back to', async () => {
  const stop = startComparison(live.threads.start);
  keepResult('First');
  expect(() => keepResult(' First ')).toThrow(/already kept/);
  editModel((model) => setStock(model, glass(2.2)));
  useStore.setState({ comparing: 'First' });
  setSheetView({ item: 'EPEL,X' });
  await vi.waitUntil(() => state().keptShown?.question.item === 'EPEL,X', { timeout: 60_000 });
  expect(await peakShare()).toBeCloseTo(0.5, 2);
  expect(
    state().keptShown.plot.max.value / ((CANOPY_STRESS * (1 - 0.22 ** 2)) / 70_000),
  ).toBeCloseTo(1, 2);
  restoreResult(design().kept[0]);
  expect(await peakShare()).toBeCloseTo(1, 2);
  forgetResult('First');
  expect(state().keptShown).toBeUndefined();
  stop();
});
