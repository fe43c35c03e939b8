// Random structures with every kind of element: a curved canopy, with a mast and its stays.
import fc from 'fast-check';
import { SECTION } from '../../analysis/solve/frames.fixture';
import { withBeamConstants } from '../../model/beam-section';
import { componentOf } from '../../model/components';
import { turnedAxes } from '../../model/coordinate-systems';
import { addElements, setNodes } from '../../model/edits';
import { EMPTY_MODEL } from '../../model/model';
import { gridMesh } from '../../shapes/grid';

const between = (low, high) =>
  fc.integer({ min: 0, max: 1000 }).map((k) => low + ((high - low) * k) / 1000);
const angle = fc.oneof(fc.constantFrom(0, 90, -90, 180), between(-180, 180));
const angles = fc.tuple(angle, angle, angle);

const layer = fc.record(
  {
    thickness: between(1, 4),
    material: fc.constantFrom(1, 7),
    angle: between(5, 85),
    points: fc.constantFrom(1, 5),
  },
  { requiredKeys: ['thickness'] },
);

const choices = fc.record({
  element: fc.constantFrom('SHELL181', 'SHELL281'),
  hasTriangles: fc.boolean(),
  storage: fc.constantFrom(0, 1, 2),
  /** Without one, a real set gives the thickness. */
  section: fc.option(
    fc.record(
      {
        layers: fc.array(layer, { minLength: 1, maxLength: 3 }),
        offset: fc.oneof(fc.constantFrom('TOP', 'BOT'), between(0.1, 1)),
      },
      { requiredKeys: ['layers'] },
    ),
    { nil: undefined },
  ),
  system: fc.constantFrom(0, 11),
  attitude: angles,
  nodeTurn: angles,
  stations: fc.constantFrom(0, 3),
  /** Node and element numbers go round in strides of this, so they are in no order. */
  stride: fc.constantFrom(1, 37, 500),
  load: between(10, 500),
  title: fc.string({ unit: 'grapheme', maxLength: 100 }),
});

export const PLAIN_CHOICES = {
  ...{ element: 'SHELL181', hasTriangles: false, storage: 2, system: 11, stations: 0 },
  ...{ attitude: [20, 30, 40], nodeTurn: [10, 50, -70], stride: 37, load: 100, title: 'Canopy' },
  section: { layers: [{ thickness: 2, material: 7, angle: 30 }, { thickness: 3 }] },
};

function asTriangles([i, j, k, l]) {
  return [
    [i, j, k, k],
    [i, k, l, l],
  ];
}

export function structure(chosen) {
  const { element, section, stride, load } = chosen;
  const [x, y, z] = turnedAxes(chosen.attitude);
  const place = (a, b, c) => [0, 1, 2].map((k) => a * x[k] + b * y[k] + c * z[k]);
  const arch = (u, v) =>
    place(1000 * Math.sin(0.3 * u), 200 * v, 1000 * Math.cos(0.3 * u) + 9 * u * v);
  const mesh = gridMesh({ element, divisions: [3, 2] }, arch);
  const number = (k) => 1 + ((k * stride) % 1009);
  const count = mesh.nodes.ids.length;
  const [root, corner] = [number(1), number(count)];
  const [middle, tip, pointer] = [1, 2, 3].map((k) => number(count + k));
  const model = setNodes(EMPTY_MODEL, {
    ids: Array.from({ length: count + 3 }, (_, k) => number(k + 1)),
    coordinates: [
      ...mesh.nodes.coordinates,
      ...place(300, 210, 1100),
      ...place(280, 250, 1300),
      ...place(0, 500, 900),
    ],
  });
  const faces =
    chosen.hasTriangles && element === 'SHELL181' ? mesh.faces.flatMap(asTriangles) : mesh.faces;
  const shell = {
    type: 1,
    material: 7,
    realSet: 1,
    section: section ? 4 : 9,
    system: chosen.system,
  };
  const line = (type, realSet, own = 9) => ({
    type,
    material: 1,
    realSet,
    section: own,
    system: 0,
  });
  const added = [
    { nodeIds: [corner, middle, pointer], attributes: line(2, 2) },
    { nodeIds: [middle, tip], attributes: line(2, 3, 5) },
    { nodeIds: [tip, root], attributes: line(3, 1, 6) },
    { nodeIds: [middle, root], attributes: line(4, 4) },
    { nodeIds: [tip], attributes: line(5, 5) },
    { nodeIds: [tip], attributes: line(60, 6) },
    ...faces.map((face) => ({ nodeIds: face.map(number), attributes: shell })),
  ].map((own, k) => ({ ...own, id: number(k + 1) }));
  const built = addElements(model, added);
  const withOptions = (name, options) => ({
    name,
    keyOptions: Object.fromEntries(Object.entries(options).filter(([, value]) => value)),
  });
  const held = [1, 2, 3, 4];
  return {
    ...built,
    title: chosen.title,
    elementTypes: new Map([
      [1, withOptions(element, { 8: chosen.storage })],
      [2, withOptions('BEAM4', { 9: chosen.stations })],
      [3, withOptions('LINK180', {})],
      [4, withOptions('COMBIN14', {})],
      [5, withOptions('MASS21', { 3: 2 })],
      [60, withOptions('SPRING6', {})],
    ]),
    materials: new Map([
      [1, { name: 'Steel', EX: 2e5, PRXY: 0.3, DENS: 8e-9, ALPX: 1e-5 }],
      [7, { EX: 1.2e4, EY: 900, EZ: 900, GXY: 700, GXZ: 600, GYZ: 200, PRXY: 0.35, DENS: 6e-10 }],
    ]),
    realSets: new Map([
      [1, { values: [5] }],
      [2, withBeamConstants({ name: 'Mast', values: [] }, { ...SECTION, ADDMAS: 1e-6 })],
      [4, { values: [40] }],
      [5, { values: [0.002] }],
      [6, { values: [10, 20, 30, 1e4, 2e4, 3e4] }],
    ]),
    sections: new Map(section ? [[4, section]] : []),
    beamShapes: new Map([[5, { shape: 'CTUBE', dimensions: [8, 10] }]]),
    linkAreas: new Map([[6, 12]]),
    systems: new Map([
      [11, { kind: 'cylindrical', origin: place(-900, -700, 0), axes: [x, y, z] }],
    ]),
    components: new Map([
      ['MAST', componentOf(built, { kind: 'elements', members: Int32Array.of(0, 1) })],
      ['FOOT', componentOf(built, { kind: 'nodes', members: Int32Array.of(0, 1, 2) })],
    ]),
    nodeAxes: new Map([tip, root].map((id) => [id, turnedAxes(chosen.nodeTurn)])),
    supports: new Map(held.map((id) => [number(id), [0, 0, id === 2 ? 0.01 : 0, 0, 0, 0]])),
    forces: new Map([[tip, [load, null, -2 * load, null, 50 * load, null]]]),
    pressures: new Map([
      [added[0].id, [{ face: 1, atI: 2, atJ: 3, offsets: [10, 20], isRatio: false }]],
    ]),
    shellPressures: new Map([[added[7].id, [{ face: 1, values: [0.01, 0.01, 0.02, 0.02] }]]]),
    releases: new Map([[added[1].id, [10]]]),
    nodeTemperatures: new Map([[corner, 45]]),
    environment: {
      ...EMPTY_MODEL.environment,
      acceleration: [0, 0, 9810],
      referenceTemperature: 20,
    },
  };
}

export const structures = choices.map(structure);
