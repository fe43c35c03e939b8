// Models drawn at random, with everything that a Model can hold.
import fc from 'fast-check';
import { FIXED, frame } from '../analysis/solve/frames.fixture';
import { irregularTriangles, quads, SURFACES } from '../analysis/sheets.fixture';
import { attach } from '../editing/attachments';
import { assignAttributes, nameSection, setShape, usualShape } from '../editing/sections';
import { presentState } from '../elements/shell/solve/state-rows';
import { componentOf } from '../model/components';
import { turnedAxes } from '../model/coordinate-systems';
import {
  setComponent,
  setEensOptions,
  setEntry,
  setEnvironment,
  setGrain,
  setTitle,
} from '../model/edits';
import { MATERIAL_LIBRARY } from '../model/material-library';
import { SECTION_SHAPES } from '../model/section-shapes';
import { sheetModel } from '../shapes/sheet';

const between = (min, max) =>
  fc.integer({ min: 1000 * min, max: 1000 * max }).map((value) => value / 997);
const several = (item, count) => fc.array(item, { minLength: count, maxLength: count });
const some = (item) => fc.option(item, { freq: 2 });
const angles = several(fc.oneof(between(-180, 180), fc.constantFrom(0, 90, -90)), 3);
const member = fc.integer({ min: 1, max: 3 });

export const anyText = fc.oneof(
  fc.string({ unit: 'binary', minLength: 1 }),
  fc.constantFrom(
    'a $ /CLEAR',
    'x ! y',
    '%CAMBER_%',
    'one\n/EXIT',
    "it's, (odd",
    ' \\u0041 ',
    'Träger 节点！',
    'a=1',
  ),
);

/** An edit with values drawn for it. */
const edit = (apply, ...values) =>
  fc.tuple(...values).map((drawn) => (model) => apply(model, ...drawn));
const entry = (table, id, value) =>
  edit((model, ...drawn) => setEntry(model, table, ...drawn), id, value);

const SHARED_EDITS = [
  edit(setTitle, anyText),
  edit(
    setEnvironment,
    fc.record({
      acceleration: several(between(-9000, 9000), 3),
      referenceTemperature: between(0, 30),
      uniformTemperature: some(between(0, 90)),
      isMassLumped: fc.boolean(),
    }),
  ),
  entry('nodeTemperatures', member, between(0, 90)),
  entry(
    'forces',
    fc.constantFrom(2, 3),
    several(some(between(-90, 90)), 5).map((more) => [50, ...more]),
  ),
  entry(
    'systems',
    fc.constant(11),
    fc.record({
      kind: fc.constantFrom('cartesian', 'cylindrical', 'spherical'),
      origin: several(between(-9, 9), 3),
      axes: angles.map(turnedAxes),
    }),
  ),
  edit(
    (model, name, kind, members) =>
      setComponent(model, name, componentOf(model, { kind, members: Int32Array.from(members) })),
    fc.constantFrom('EDGE', '_B2'),
    fc.constantFrom('nodes', 'elements'),
    fc.subarray([0, 1, 2], { minLength: 1 }),
  ),
];

const pressure = fc.record({
  face: fc.integer({ min: 1, max: 8 }),
  atI: between(-5, 5),
  atJ: between(-5, 5),
  offsets: fc.constantFrom([0, 0], [0.25, 0.125], [0.5, -1]),
  isRatio: fc.boolean(),
});

const FRAME_EDITS = [
  entry('pressures', member, fc.array(pressure, { minLength: 1, maxLength: 4 })),
  entry('rolls', member, between(-180, 180)),
  entry('releases', fc.constant(2), fc.subarray([3, 4, 5, 9, 10, 11], { minLength: 1 })),
  entry('nodeAxes', fc.constant(2), angles.map(turnedAxes)),
  entry('couplings', fc.constant(4), fc.record({ dof: fc.nat(5), nodeIds: fc.constant([2, 3]) })),
  entry(
    'elementTemperatures',
    fc.constantFrom(1, 3),
    several(some(between(0, 90)), 7).map((more) => [20, ...more]),
  ),
  edit(
    (model, name) => setEntry(model, 'materials', 1, { ...MATERIAL_LIBRARY.steel, name }),
    anyText,
  ),
  edit((model, name) => nameSection(model, 1, name), anyText),
  edit(
    (model, shape, ignoresShear, id) => {
      const shaped = setShape(model, 20, {
        ...usualShape(shape, 150),
        ...(ignoresShear && { ignoresShear }),
      });
      return assignAttributes(shaped, [id], { realSet: 20, section: 20 });
    },
    fc.constantFrom(...Object.keys(SECTION_SHAPES)),
    fc.boolean(),
    member,
  ),
  edit(
    (model, kind, values) =>
      attach(model, kind, new Map([[3, kind === 'mass' ? [0.007] : values]])),
    fc.constantFrom('mass', 'spring'),
    several(fc.oneof(fc.constant(0), between(1, 900)), 5).map((more) => [7, ...more]),
  ),
];

function withEdits(start, edits) {
  return fc
    .tuple(start, fc.array(fc.oneof(...edits), { minLength: 3, maxLength: 14 }))
    .map(([model, all]) => all.reduce((old, apply) => apply(old), model));
}

const portal = several(between(-300, 300), 3).map(([x, y, z]) =>
  frame({
    nodes: [
      [0, 0, 0],
      [0, 0, 2000],
      [3000 + x, y, 2000 + z],
      [3000, 0, 0],
    ],
    supports: { 1: FIXED, 4: FIXED.with(2, -0.5) },
  }),
);

export const anyFrame = withEdits(portal, [...SHARED_EDITS, ...FRAME_EDITS]);

const layer = fc.record({
  thickness: between(1, 3),
  angle: between(-90, 90),
  material: fc.constantFrom(MATERIAL_LIBRARY.plywood, MATERIAL_LIBRARY.steel),
});
const { at } = SURFACES.cylinder;
const heldSheet = fc
  .tuple(
    fc.constantFrom(quads(at, 3), quads(at, 2, 2, 'SHELL281'), irregularTriangles(at, 3)),
    fc.record({
      layers: fc.array(layer, { minLength: 1, maxLength: 3 }),
      offset: fc.constantFrom('TOP', 'MID', 0.3),
    }),
  )
  .map(([mesh, stock]) => {
    const model = sheetModel('Sheet', mesh, stock);
    return mesh.faces.at(-1).reduce((old, id) => setEntry(old, 'supports', id, FIXED), model);
  });

const SHEET_EDITS = [
  edit(
    (model, angle, start) => setGrain(model, { angle, starts: new Map([[2, start]]) }),
    between(-90, 90),
    between(-90, 90),
  ),
  edit(
    setEensOptions,
    fc.record({
      method: fc.constantFrom('FIT', 'AVERAGE'),
      radius: between(0, 50),
      creaseAngle: between(50, 80),
    }),
  ),
  entry(
    'shellPressures',
    member,
    fc.array(fc.record({ face: fc.constantFrom(1, 2), values: several(between(-1, 1), 4) }), {
      minLength: 1,
      maxLength: 3,
    }),
  ),
  edit(
    (model, size) =>
      setEntry(
        model,
        'initialStates',
        1,
        presentState(model, 0).map((_, k) => size + k),
      ),
    between(1, 9),
  ),
];

export const anySheet = withEdits(heldSheet, [...SHARED_EDITS, ...SHEET_EDITS]);

/** Without what a text cannot tell apart: order, a zero from a blank, and the last digits of axes. */
export function essenceOf(model) {
  const rounded = (axes) => axes.flat().map((value) => Math.round(value * 1e9) + 0);
  const values = (table, change) => new Map([...table].map(([id, old]) => [id, change(old)]));
  const byId = (ids, describe) => new Map(Array.from(ids, (id, k) => [id, describe(k)]));
  const { nodes, ids, ...attributes } = model.elements;
  return {
    ...model,
    nodeIds: undefined,
    coordinates: byId(model.nodeIds, (k) =>
      [...model.coordinates.subarray(3 * k, 3 * k + 3)].map((x) => x + 0),
    ),
    elements: byId(ids, (k) => [
      ...Object.values(attributes).map((numbers) => numbers[k]),
      ...Array.from(
        nodes.items.subarray(nodes.starts[k], nodes.starts[k + 1]),
        (node) => model.nodeIds[node],
      ),
    ]),
    elementTypes: values(model.elementTypes, ({ name, keyOptions }) => [
      name,
      Object.entries(keyOptions).filter(([, value]) => value),
    ]),
    realSets: values(model.realSets, (set) => [
      set.name,
      set.values.slice(0, set.values.findLastIndex(Boolean) + 1),
    ]),
    components: values(model.components, ({ nodeIds, elementIds }) => [
      !nodeIds,
      (nodeIds ?? elementIds).toSorted(),
    ]),
    releases: new Map(
      [...values(model.releases, (dofs) => dofs.toSorted())].filter(([, dofs]) => dofs.length > 0),
    ),
    nodeAxes: new Map(
      [...values(model.nodeAxes, rounded)].filter(([, axes]) => axes[0] + axes[4] < 2e9),
    ),
    systems: values(model.systems, (system) => ({ ...system, axes: rounded(system.axes) })),
    initialStates: values(model.initialStates, (state) =>
      state.map((stress) => Math.round(stress * 1e6)),
    ),
  };
}
