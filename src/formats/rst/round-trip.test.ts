import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluateEens, prepareEens } from '../../analysis/eens';
import { solveBuckling } from '../../analysis/solve/buckling';
import { FIXED, frame, line } from '../../analysis/solve/frames.fixture';
import { solveModal } from '../../analysis/solve/modal';
import { solveStatic } from '../../analysis/solve/static';
import { solveWhirl } from '../../analysis/solve/whirl';
import { quads, R, sheet, STOCK, SURFACES } from '../../analysis/sheets.fixture';
import { resultantsAt } from '../../elements/beam4/response';
import { RECORD_NAMES } from '../../elements/element';
import { GLOBAL_AXES, vectorAt } from '../../linalg/vector';
import { turnedAxes } from '../../model/coordinate-systems';
import { moveNodes, setEntry } from '../../model/edits';
import { convertModel } from '../../model/unit-sets';
import { beamIn, recordsOf } from '../../results/members';
import { stressesAtPoints } from '../../results/point-stresses';
import { convertedResult } from '../../results/recorded-units';
import { cornerValues } from '../../results/sheet-field';
import { COMPONENT_NAMES } from '../../results/sheet-items';
import { shellRecords } from '../../results/shell-records';
import { sheetStateOf } from '../../results/solved-sheet';
import { eulerAngles } from '../euler-angles';
import { looksLikeRst, readRst, writeRst } from './index';
import { PLAIN_CHOICES, structure, structures } from './structures.fixture';

/** What single precision leaves of stresses that have been turned by angles in single precision. */
const SINGLE = 2e-6;
const DOUBLE = 1e-13;

function expectNear(actual, expected, share) {
  expect(actual.length).toBe(expected.length);
  const size = expected.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const error = expected.reduce((most, value, k) => Math.max(most, Math.abs(actual[k] - value)), 0);
  expect(error).toBeLessThanOrEqual(share * size);
}

/** The axes of nodes are written as angles. */
function expectSameModel({ nodeAxes, ...actual }, { nodeAxes: given, ...expected }) {
  expect(actual).toEqual(expected);
  for (const id of expected.nodeIds) {
    const [read, own] = [nodeAxes, given].map((table) => (table.get(id) ?? GLOBAL_AXES).flat());
    expectNear(read, own, DOUBLE);
  }
}

/** Every level that the KEYOPT(8) of type 1 promises. */
function heldLevels(sheet) {
  const storage = sheet.model.elementTypes.get(1).keyOptions[8] ?? 0;
  const layers = storage === 0 ? [0] : sheet.laminates[0].plies.map((_, k) => k + 1);
  const depths = storage === 2 ? ['BOT', 'TOP', 'MID', { share: 0.3 }] : ['BOT', 'TOP'];
  return layers.flatMap((layer) => depths.map((depth) => ({ layer, depth })));
}

function expectSameElements(actual, expected, share = SINGLE) {
  const [read, given] = [actual, expected].map(sheetStateOf);
  expect(read.elements).toEqual(given.elements);
  for (const measure of ['S', 'EPEL']) {
    const all = (state) =>
      heldLevels(given).flatMap((level) =>
        ['layer', 'global'].flatMap((system) =>
          COMPONENT_NAMES.flatMap((part) => [
            ...cornerValues(state, { item: `${measure},${part}`, system, ...level }),
          ]),
        ),
      );
    expectNear(all(read), all(given), share);
  }
  expected.model.elements.ids.forEach((_, element) => {
    const own = (name) => {
      if (expected.kind !== 'eens') return recordsOf(expected, element, name);
      return name === 'SMISC' && given.partIndices[element] >= 0
        ? shellRecords(expected, element)
        : [];
    };
    for (const name of RECORD_NAMES) expectNear(recordsOf(actual, element, name), own(name), share);
  });
}

function expectSameResult(actual, expected) {
  expectSameModel(actual.model, expected.model);
  expectSameElements(actual, expected);
  if (expected.kind === 'eens') return;
  expect(actual.kind).toBe(expected.kind);
  expect(actual.isUsed).toEqual(expected.isUsed);
  expectNear(actual.displacements, expected.displacements, DOUBLE);
  expect(actual.value).toBe(expected.value);
  for (const part of ['reactions', 'participations']) {
    expectNear(actual[part] ?? [], expected[part] ?? [], 0);
  }
}

function expectToReadBack(results) {
  const bytes = writeRst(results);
  const file = readRst(bytes);
  expect(looksLikeRst(bytes)).toBe(true);
  expect(file.diagnostics).toEqual([]);
  expect(file.results).toHaveLength(results.length);
  results.forEach((result, k) => expectSameResult(file.results[k], result));
  return file;
}

const ANALYSES = {
  'load steps': (model) =>
    [model, { ...model, forces: new Map() }].map((step) => solveStatic(step)),
  'modes of vibration': (model) => solveModal(model, { count: 2 }).modes,
  'modes of buckling': (model) =>
    solveBuckling(model, { count: 1, prestress: solveStatic(model) }).modes,
  'results of EENS': (model) => [
    evaluateEens(model, prepareEens(model, { chosen: Int32Array.of(0, 6, 8, 9) })),
  ],
};

test.each(Object.keys(ANALYSES))('%s read back with the same model and results', (name) => {
  const readsBack = (model) => void expectToReadBack(ANALYSES[name](model));
  fc.assert(fc.property(structures, readsBack), { seed: 8, numRuns: 15 });
});

const canopy = structure(PLAIN_CHOICES);

test('the standard records alone hold the mesh, its properties and its results', () => {
  const solved = solveStatic(canopy);
  const bytes = writeRst([solved], { units: 'mpa' });
  // Items 17 and 18 name the product, and nothing else says that there are supplements.
  const { model, results, units } = readRst(bytes.fill(32, 4 * 18, 4 * 20));
  const places = ({ nodeIds, coordinates }) =>
    new Map(Array.from(nodeIds, (id, node) => [id, vectorAt(coordinates, node)]));
  expect(units).toBe('MPA');
  expect(places(model)).toEqual(places(canopy));
  expect([...model.omitted]).toEqual([['SPRING6', 1]]);
  for (const part of [
    'title',
    'sections',
    'linkAreas',
    'systems',
    'supports',
    'forces',
    'environment',
  ]) {
    expect(model[part]).toEqual(canopy[part]);
  }
  expect(model.materials.get(7)).toEqual(canopy.materials.get(7));
  expect(model.realSets.get(2).values).toEqual(canopy.realSets.get(2).values);
  const [mast] = canopy.elements.ids;
  const forces = recordsOf(results[0], model.elements.ids.indexOf(mast), 'SMISC');
  expectNear(forces, recordsOf(solved, 0, 'SMISC'), SINGLE);
});

test('a rolled sheet reads back in plane strain, at any depth', () => {
  const rolled = evaluateEens(sheet(quads(SURFACES.cylinder.at, 20)));
  const [result] = readRst(writeRst([rolled])).results;
  const { EX, PRXY } = STOCK.material;
  const onTop = (EX * STOCK.thickness) / 2 / R / (1 - PRXY ** 2);
  const view = { item: 'S,Y', system: 'aboutZ', layer: 0, depth: { share: 0.75 } };
  const values = cornerValues(sheetStateOf(result), view);
  expect(result.recorded.analysis).toBe('eens');
  expectNear(
    values,
    values.map(() => onTop / 2),
    0.005,
  );
});

test('a step has its own mesh and initial state, if they were changed before it', () => {
  const moved = moveNodes(
    canopy,
    canopy.coordinates.map((at) => 1.1 * at),
  );
  const state = stressesAtPoints(evaluateEens(moved), 6);
  const stressed = setEntry(moved, 'initialStates', moved.elements.ids[6], state);
  const { results } = expectToReadBack([canopy, stressed].map((model) => solveStatic(model)));
  expect(results.map(({ recorded }) => recorded.loadStep)).toEqual([1, 2]);
});

test('a file that was read can be written again', () => {
  const solved = solveStatic(canopy);
  const [again] = readRst(writeRst(readRst(writeRst([solved])).results)).results;
  expectSameResult(again, solved);
});

test('the moment in a loaded span is exact between its nodes', () => {
  const span = frame({ nodes: line([1000, 0, 0], 1), supports: { 1: FIXED, 2: FIXED } });
  const load = { face: 2, atI: 6, atJ: 6, offsets: [0, 0], isRatio: false };
  const [result] = readRst(writeRst([solveStatic(setEntry(span, 'pressures', 1, [load]))])).results;
  expectNear([resultantsAt(beamIn(result, 0), 0.5)[5]], [(6 * 1000 ** 2) / 24], SINGLE);
});

test('a whirling mode keeps both its parts and its direction', () => {
  const section = { IYY: 2e6, SPIN: 300 };
  const shaft = frame({ nodes: line([1000, 0, 0], 4), supports: { 1: FIXED }, section });
  const spinning = setEntry(shaft, 'elementTypes', 1, { name: 'BEAM4', keyOptions: { 7: 1 } });
  const { modes } = solveWhirl(spinning, { count: 2 });
  const parts = ({ value, direction, displacements, imaginary }) => [
    value,
    direction,
    displacements,
    imaginary,
  ];
  expect(readRst(writeRst(modes)).results.map(parts)).toEqual(modes.map(parts));
});

test('modes can be written without their stresses', () => {
  const { modes } = solveModal(canopy, { count: 2 });
  const { results } = readRst(writeRst(modes, { expandsModes: false }));
  const view = { item: 'S,X', system: 'layer', layer: 0, depth: 'TOP' };
  expectNear(results[1].displacements, modes[1].displacements, DOUBLE);
  expect(recordsOf(results[1], 0, 'SMISC')).toEqual([]);
  expect(() => cornerValues(sheetStateOf(results[1]), view)).toThrow(/has no shell stress/);
});

test('a result in inches and pounds, once converted, is that of the converted model', () => {
  const factors = { length: 25.4, force: 4.4482216152605 };
  const [read] = readRst(writeRst([solveStatic(convertModel(canopy, 'MPA', 'BIN'))])).results;
  const converted = convertedResult(read, convertModel(read.model, 'BIN', 'MPA'), factors);
  const solved = solveStatic(canopy);
  expectSameElements(converted, solved);
  expectNear(converted.displacements, solved.displacements, 1e-8);
  expectNear(converted.reactions, solved.reactions, 1e-8);
});

test('Euler angles give back their axes, upright ones too', () => {
  const angle = fc.oneof(
    fc.constantFrom(0, 90, -90, 180, 89.9999999),
    fc.integer({ min: -180, max: 180 }),
  );
  const givesBack = (angles) =>
    expectNear(
      turnedAxes(eulerAngles(turnedAxes(angles))).flat(),
      turnedAxes(angles).flat(),
      1e-11,
    );
  fc.assert(fc.property(fc.tuple(angle, angle, angle), givesBack), { seed: 1, numRuns: 500 });
});
