// The edits of a frame, judged by how the edited frame then behaves.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { E, FIXED, frame, line, PINNED, SECTION } from './solve/frames.fixture';
import { solveStatic } from './solve/static';
import { axesOf } from '../elements/beam4/beam';
import {
  addElements,
  allElements,
  FIRST_ATTRIBUTES,
  setComponent,
  setEntry,
  setNodes,
} from '../model/edits';
import { nodeIndex, placeOfNode } from '../model/lookup';
import { blankFrame, portal } from '../shapes/frames';
import { attach, attachedValues, joinBySpring } from '../editing/attachments';
import { arrayParts, mirrorParts } from '../editing/copy';
import { deleteParts } from '../editing/delete';
import { cutBeams, divideBeams } from '../editing/divide';
import { drawMember } from '../editing/draw';
import { changeLoads, LOAD_DIRECTIONS, loadsOn } from '../editing/member-loads';
import { mergeCoincident, mergeParts } from '../editing/merge';
import { pointBeams, releaseBeams, rollBeams, rollOf } from '../editing/orientation';
import { NodeFinder } from '../editing/parts';
import { memberSection, sectionIds, setShape, typeConstants } from '../editing/sections';
import { changeWarming, warmingOf } from '../editing/temperatures';

const MAKE = { section: 1, material: 1 };
const all = (model) => ({ nodes: [...model.nodeIds], elements: [...model.elements.ids] });
const ends = (model) => allElements(model).map(({ nodeIds }) => nodeIds.join('-'));
const near = (values, digits = 7) => [...values].map((value) => expect.closeTo(value, digits));
const at = (values, model, id) => [
  ...values.subarray(6 * nodeIndex(model, id), 6 * nodeIndex(model, id) + 6),
];
const motionOf = (model, id) => at(solveStatic(model).displacements, model, id);
const drawn = (...members) =>
  members.reduce((model, [from, to]) => drawMember(model, from, to, MAKE).model, blankFrame());

const percent = fc.integer({ min: 0, max: 100 }).map((value) => value / 100);
const size = fc.integer({ min: -9, max: 9 });
const load = fc
  .record({
    direction: fc.constantFrom(...Object.keys(LOAD_DIRECTIONS)),
    a: percent,
    b: percent,
    atStart: size,
    atEnd: size,
    isForce: fc.boolean(),
  })
  .map(({ a, b, isForce, ...rest }) =>
    isForce || a === b
      ? { ...rest, from: a, atStart: 300 * rest.atStart }
      : { ...rest, from: Math.min(a, b), to: Math.max(a, b) },
  );

/** A skew, rolled, warmed and loaded cantilever, whose tip shows any change to it. */
const anyCantilever = fc
  .record({
    loads: fc.array(load, { maxLength: 4 }),
    roll: fc.integer({ min: -179, max: 179 }),
    warmth: fc.tuple(size, size, size),
    isUpright: fc.boolean(),
  })
  .map(({ loads, roll, warmth: [rise, acrossY, acrossZ], isUpright }) => {
    let model = frame({
      nodes: [[300, 200, 100], isUpright ? [300, 200, 1500] : [1200, 900, 700]],
      supports: { 1: [0.1, -0.2, 0.3, 1e-4, 2e-4, -3e-4] },
      forces: { 2: [50, -70, 90, 2e4, -3e4, 4e4] },
    });
    model = setEntry(model, 'materials', 1, { ...model.materials.get(1), ALPX: 1e-5 });
    model = changeWarming(
      rollBeams(model, [1], () => roll),
      [1],
      () => ({ rise, acrossY, acrossZ }),
    );
    return changeLoads(model, [1], () => loads);
  });

test('a load along a global axis is its parts along the member’s own', () => {
  const [L, w] = [1300, -3];
  const rafter = frame({
    nodes: line([1200, 0, 500], 1),
    supports: { 1: FIXED },
    section: { SHEARY: 0 },
  });
  const model = changeLoads(rafter, [1], () => [
    { direction: 'GZ', from: 0, to: 1, atStart: w, atEnd: w },
  ]);
  const [cos, sin] = [12 / 13, 5 / 13];
  const along = (w * sin * L * L) / (2 * E * SECTION.AREA);
  const across = (w * cos * L ** 4) / (8 * E * SECTION.IYY);
  expect(motionOf(model, 2).slice(0, 3)).toEqual(
    near([along * cos - across * sin, 0, along * sin + across * cos], 10),
  );
  expect(at(solveStatic(model).reactions, model, 1)).toEqual(
    near([0, 0, -w * L, 0, w * L * 600, 0], 4),
  );
});

test('dividing a member changes no answer, and neither does merging it again', () => {
  fc.assert(
    fc.property(anyCantilever, fc.integer({ min: 2, max: 5 }), (model, count) => {
      const divided = divideBeams(model, [1], count).model;
      const merged = mergeParts(divided, all(divided));
      expect(divided.elements.ids).toHaveLength(count);
      expect(ends(merged)).toEqual(['1-2']);
      for (const other of [divided, merged]) {
        expect(motionOf(other, 2)).toEqual(near(motionOf(model, 2)));
      }
    }),
    { seed: 7, numRuns: 150 },
  );
});

test('an even load is one load again after a merge', () => {
  const divided = divideBeams(portal(), [3], 4).model;
  expect(loadsOn(mergeParts(divided, all(divided)), 3)).toEqual([
    { direction: 'GZ', from: 0, to: 1, atStart: -20, atEnd: -20 },
  ]);
});

test('a cut leaves each hinge at its own end', () => {
  const propped = releaseBeams(
    frame({
      nodes: line([1000, 0, 0], 1),
      supports: { 1: FIXED, 2: FIXED },
      section: { SHEARY: 0 },
    }),
    [1],
    [10, 11],
    true,
  );
  const loaded = changeLoads(propped, [1], () => [
    { direction: 'LZ', from: 0, to: 1, atStart: -8, atEnd: -8 },
  ]);
  const { model } = cutBeams(loaded, new Map([[1, [{ share: 0.3 }]]]));
  expect(at(solveStatic(model).reactions, model, 2)).toEqual(
    near([0, 0, (3 * 8 * 1000) / 8, 0, 0, 0], 5),
  );
});

test('a mirror image moves as the image of the original', () => {
  fc.assert(
    fc.property(
      anyCantilever,
      fc.integer({ min: 0, max: 2 }),
      fc.boolean(),
      (rolled, axis, isPointed) => {
        const model = isPointed
          ? pointBeams(setNodes(rolled, { ids: [3], coordinates: [50, 700, 900] }), [1], 3)
          : rolled;
        const mirrored = mirrorParts(model, { nodes: [], elements: [1] }, axis, -100).model;
        const tip = NodeFinder.of(mirrored).find(
          placeOfNode(model, 2).map((value, k) => (k === axis ? -200 - value : value)),
        );
        const image = motionOf(model, 2).map((value, dof) =>
          (dof % 3 === axis) === dof < 3 ? -value : value,
        );
        expect(motionOf(mirrored, tip)).toEqual(near(image));
      },
    ),
    { seed: 11, numRuns: 150 },
  );
});

test('an array of bays shares its columns, and brings its supports, loads and masses', () => {
  const bay = attach(portal(), 'mass', new Map([[3, [0.5]]]));
  const { model, made } = arrayParts(bay, { nodes: [], elements: [1, 2, 3] }, [6000, 0, 0], 2);
  expect([model.nodeIds.length, made.elements.length, model.supports.size]).toEqual([8, 4, 4]);
  expect([...attachedValues(model, 'mass').values()]).toEqual([[0.5], [0.5], [0.5]]);
  expect(solveStatic(model).equilibrium.loads.force).toEqual(near([15_000, 0, -20 * 18_000], 5));
  expect(() => arrayParts(bay, all(bay), [0, 0, 0], 1)).toThrow(/on what is there already/);
});

test('a member is joined to what it starts on and passes through, and is never doubled', () => {
  const tee = drawn(
    [
      [0, 0, 0],
      [4000, 0, 0],
    ],
    [
      [1000, 0, 0],
      [1000, 0, 2000],
    ],
  );
  expect(ends(tee)).toEqual(['1-3', '3-2', '3-4']);
  expect(ends(drawMember(tee, [-1000, 0, 0], [4000, 0, 0], MAKE).model)).toEqual([
    '1-3',
    '3-2',
    '3-4',
    '5-1',
  ]);
});

test('nodes at one place become one, with the forces and the supports of both', () => {
  const apart = frame({
    nodes: [
      [0, 0, 0],
      [1000, 0, 0],
      [1000, 0, 0],
      [2000, 0, 0],
    ],
    members: [
      [1, 2],
      [3, 4],
    ],
    supports: { 1: FIXED, 3: PINNED },
    forces: { 2: [1, null, 2, null, null, null], 3: [null, 5, 3, null, null, null] },
  });
  const merged = mergeCoincident(apart, [2, 3]);
  expect(ends(merged)).toEqual(['1-2', '2-4']);
  expect([merged.forces.get(2), merged.supports.get(2)]).toEqual([
    [1, 5, 5, null, null, null],
    PINNED,
  ]);
  expect(() => mergeParts(merged, all(merged))).toThrow(/no hinge, support, load/);
});

test('deleting takes along what only that part used, and leaves a pointed beam turned as it was', () => {
  const sprung = attach(portal(), 'spring', new Map([[4, [1, 0, 0, 0, 0, 0]]]));
  const pointed = pointBeams(setNodes(sprung, { ids: [9], coordinates: [0, 1000, 5000] }), [3], 9);
  expect(rollOf(pointed, 3)).toBeCloseTo(-45, 9);
  const left = deleteParts(pointed, { nodes: [9], elements: [2] });
  expect([ends(left), [...left.supports.keys()], [...left.realSets.keys()]]).toEqual([
    ['1-2', '2-3'],
    [1],
    [1, 2],
  ]);
  expect(axesOf(left, 1)[2]).toEqual(near([0, Math.SQRT1_2, Math.SQRT1_2]));
});

test('a spring to the ground shares a load by stiffness, and its force is a reaction', () => {
  const beam = frame({
    nodes: line([1000, 0, 0], 1),
    supports: { 1: FIXED },
    forces: { 2: [0, 0, -900, 0, 0, 0] },
    section: { SHEARY: 0 },
  });
  const own = (3 * E * SECTION.IYY) / 1000 ** 3;
  const model = attach(beam, 'spring', new Map([[2, [0, 0, 2 * own, 0, 0, 0]]]));
  const { reactions, diagnostics, equilibrium } = solveStatic(model);
  expect([reactions[2], reactions[8], equilibrium.reactions.force[2]]).toEqual(
    near([300, 600, 900]),
  );
  expect(diagnostics).toEqual([]);
  expect(sectionIds(model)).toEqual([1]);
  expect(attach(model, 'spring', new Map([[2, [0, 0, 0, 0, 0, 0]]])).realSets.size).toBe(1);
});

test('a spring between two nodes acts along their line', () => {
  const beam = frame({
    nodes: line([1000, 0, 0], 2),
    members: [[1, 2]],
    supports: { 1: FIXED, 3: FIXED },
    forces: { 2: [600, 0, 0, 0, 0, 0] },
  });
  const own = (E * SECTION.AREA) / 500;
  expect(motionOf(joinBySpring(beam, [2, 3], own).model, 2)[0]).toBeCloseTo(300 / own, 12);
});

test('a beam that is warmer on top curves down, and says so if its material does not expand', () => {
  const beam = changeWarming(
    frame({ nodes: line([1000, 0, 0], 1), supports: { 1: FIXED } }),
    [1],
    () => ({ rise: 30, acrossZ: 10 }),
  );
  const model = setEntry(beam, 'materials', 1, { EX: E, ALPX: 1e-5 });
  expect(warmingOf(model, 1)).toEqual({ rise: 30, acrossY: 0, acrossZ: 10 });
  expect(motionOf(model, 2).slice(0, 3)).toEqual(
    near([0.3, 0, (-1e-4 * 1000 ** 2) / (2 * SECTION.TKZ)]),
  );
  expect(solveStatic(beam).diagnostics[0].message).toMatch(/Material 1 has no thermal expansion/);
});

test('a section passes between a shape and typed constants', () => {
  const shaped = setShape(blankFrame(), 1, { shape: 'RECT', dimensions: [30, 60] });
  const typed = memberSection(typeConstants(shaped, 1, { AREA: 5 }), 1);
  expect(typed.shape).toBeUndefined();
  expect([typed.constants.AREA, typed.constants.IYY]).toEqual(near([5, (30 * 60 ** 3) / 12], 4));
  expect(() => setShape(shaped, 1, { shape: 'CTUBE', dimensions: [50, 40] })).toThrow(
    /inner radius, outer radius/,
  );
});

/** With one more element, which has a type and a real set of its own. */
function withElement(model, type, values, nodeIds) {
  const id = 10 + model.elements.ids.length;
  const attributes = { ...FIRST_ATTRIBUTES, type: id, realSet: id };
  const typed = setEntry(setEntry(model, 'elementTypes', id, type), 'realSets', id, { values });
  return addElements(typed, [{ id, nodeIds, attributes }]);
}

/** Two cantilevers whose tips, nodes 2 and 3, share a place. The first is loaded. */
const TIP_TO_TIP = frame({
  nodes: [0, 1000, 1000, 2000].map((x) => [x, 0, 0]),
  members: [
    [1, 2],
    [3, 4],
  ],
  supports: { 1: FIXED, 4: FIXED },
  forces: { 2: [0, 0, -900, 0, 0, 0] },
  section: { SHEARY: 0 },
});
const TIP_STIFFNESS = (3 * E * SECTION.IYY) / 1000 ** 3;
const ALONG_Z = { name: 'COMBIN14', keyOptions: { 2: 3 } };

test('a new spring acts along its line, whatever springs a deck has brought', () => {
  const model = setEntry(TIP_TO_TIP, 'forces', 2, [600, 0, 0, 0, 0, 0]);
  const own = (E * SECTION.AREA) / 1000;
  const joined = joinBySpring(withElement(model, ALONG_Z, [1], [2, 3]), [2, 4], own).model;
  expect(motionOf(joined, 2)[0]).toBeCloseTo(300 / own, 12);
});

test.each([
  ['a coupling', setEntry(TIP_TO_TIP, 'couplings', 1, { dof: 2, nodeIds: [2, 3] }), 2],
  [
    'two springs of no length',
    [1, 2].reduce((model) => withElement(model, ALONG_Z, [TIP_STIFFNESS / 2], [2, 3]), TIP_TO_TIP),
    1.5,
  ],
])('the copy of a joint that is made by %s is the same joint', (_, model, stiffnesses) => {
  const copied = arrayParts(model, all(model), [0, 500, 0], 1).model;
  expect(motionOf(copied, 6)[2]).toBeCloseTo(-900 / (stiffnesses * TIP_STIFFNESS), 9);
});

test('a copy has the temperature of a link, and every mass of a node', () => {
  const mass = { name: 'MASS21', keyOptions: { 3: 2 } };
  let model = frame({ nodes: line([1000, 0, 0], 1), members: [], supports: { 1: PINNED } });
  model = withElement(model, { name: 'LINK8', keyOptions: {} }, [100], [1, 2]);
  model = setEntry(setEntry(model, 'elementTemperatures', 10, [30]), 'materials', 1, {
    EX: E,
    ALPX: 1e-5,
  });
  const massive = withElement(withElement(model, mass, [2], [2]), mass, [3], [2]);
  const copied = arrayParts(massive, all(massive), [0, 500, 0], 1).model;
  expect(motionOf(copied, 4)[0]).toBeCloseTo(0.3, 9);
  expect(attachedValues(copied, 'mass').get(4)).toEqual([5]);
});

test('a load is not merged into a node whose axes would turn it', () => {
  const turned = setEntry(TIP_TO_TIP, 'nodeAxes', 3, [
    [0, 0, 1],
    [1, 0, 0],
    [0, 1, 0],
  ]);
  expect(() => mergeCoincident(turned, [2])).toThrow(/Nodes 2 and 3 have different axes/);
  expect(ends(mergeCoincident(turned, [3]))).toEqual(['1-2', '2-4']);
});

test('the pieces of a member stay in its components', () => {
  const named = setComponent(TIP_TO_TIP, 'LEFT', { elementIds: Int32Array.of(1) });
  const { components } = divideBeams(named, [1, 2], 3).model;
  expect([...components.get('LEFT').elementIds]).toEqual([1, 3, 4]);
});
