import fc from 'fast-check';
import { expect, test } from 'vitest';
import { groupFromText } from '../model/components';
import { InputError } from '../model/diagnostics';
import { SHAPE_KINDS } from '../shapes/shape';
import { keepResult } from './comparison';
import { EXAMPLES } from './examples';
import { assignSection, nameGroup, setScope } from './groups';
import { openExample, openFiles } from './opening';
import { addProbe, setLine } from './probes';
import { projectFileText, projectOf, projectText } from './project';
import { checkProject, readProject } from './project-reader';
import { withShape, withShapeKind } from './shape-edits';
import { editDesign } from './steps';
import { setScale, setSheetView, useStore } from './store';
import { design, liveStore, settled, state } from './store.fixture';

liveStore();
const saved = () => projectText(projectOf(state()));
const read = (text) => readProject(new TextEncoder().encode(text));

/** A small design that uses all that a project can hold. */
function workOnEverything() {
  editDesign((old) => withShape(old, { divisions: [6, 3], element: 'SHELL281' }));
  keepResult('Café <b>');
  nameGroup(groupFromText(design().model, 'nodes', '1-40'), 'front');
  assignSection(groupFromText(design().model, 'elements', '2-4'));
  setScope('FRONT');
  addProbe({ element: 3, s: 0.1, t: 1 / 3 });
  setLine({ element: 0, s: 0.5, t: 0.5 }, { element: 5, s: 0.5, t: 0.5 });
  setSheetView({
    item: 'K,GAUSS',
    depth: { share: 0.3 },
    cut: { axis: 2, keeps: -1, share: 0.4 },
    exaggeration: 7,
    showsArrows: true,
  });
  setScale({ palette: 'viridis', range: { low: -1, high: 2, quantity: 'stress' } });
  useStore.setState({ units: 'inch', comparing: 'Café <b>' });
}

test('a result file and the units of its source come back', () => {
  const resultFile = Uint8Array.from({ length: 70_001 }, (_, k) => k * 7);
  editDesign((old) => ({ ...old, sourceUnits: 'BIN', resultFile }));
  expect(read(saved()).design).toMatchObject({ sourceUnits: 'BIN', resultFile });
  expect(() => read(saved().replace('"resultFile":"A', '"resultFile":"é'))).toThrow(/resultFile/);
});

test('a project that would be too large to open is not saved', () => {
  const subject = { ...design(), resultFile: { length: 200e6 } };
  const project = { design: { ...subject, kept: [{ name: 'Twice', subject }] } };
  expect(() => projectFileText(project)).toThrow(/limit of 500 MB/);
});

function expectRoundTrip() {
  const project = projectOf(state());
  expect(read(projectText(project))).toEqual(project);
  expect(checkProject(structuredClone(project))).toEqual(project);
}

test.each(Object.keys(EXAMPLES))(
  'the %s comes back whole, from a file and from an autosave',
  (name) => {
    openExample(EXAMPLES[name]);
    expectRoundTrip();
  },
);

test('so does every shape, and everything that a sheet can have on it', () => {
  workOnEverything();
  expectRoundTrip();
  for (const kind of Object.keys(SHAPE_KINDS)) {
    editDesign((old) => withShapeKind(old, kind));
    expectRoundTrip();
  }
});

test.each([
  ['with a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['in UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  [
    'indented, with Windows line ends',
    (text) => JSON.stringify(JSON.parse(text), null, '\t').replaceAll('\n', '\r\n'),
  ],
])('a project saved %s opens the same, whatever its name', async (_, resave) => {
  workOnEverything();
  const text = saved();
  openExample(EXAMPLES.cantilever);
  await openFiles([new File([resave(text)], 'renamed.obj')]);
  await settled();
  expect(JSON.parse(saved())).toEqual(JSON.parse(text));
});

test.each([
  [(project) => (project.version = 99), /^pane.camber .* version 99 project, .* up to version \d/],
  [(project) => (project.version = '1'), /damaged at version/],
  [(project) => delete project.format, /JSON, but no Camber project/],
  [
    ({ design }) => (design.model.coordinates[7] = null),
    /at design.model.coordinates: expected a list of finite/,
  ],
  [
    ({ design }) => (design.model.elements.nodes.items[9] = 1e6),
    /element 3 has a type or a node that does not exist/,
  ],
  [({ design }) => (design.model.sections[0][1].layers[0].thickness = 0), /layers.0.thickness/],
  [({ design }) => (design.shape.divisions = [5, 5]), /shape and its mesh do not match/],
  [({ design }) => design.probes.push({ element: 9999, s: 0, t: 0 }), /probe lies outside/],
])(
  'a damaged project is refused with the place, and the model stays: %#',
  async (damage, message) => {
    const project = JSON.parse(saved());
    damage(project);
    const { history } = state();
    await openFiles([new File([JSON.stringify(project)], 'pane.camber')]);
    expect(state().problem.message).toMatch(message);
    expect(state().history).toBe(history);
  },
);

test('a damaged view costs only the view', () => {
  const project = JSON.parse(saved());
  project.view.viewpoint = [0, 0, 0];
  const { design: opened, view } = read(JSON.stringify(project));
  expect(opened.model).toEqual(design().model);
  expect(opened.diagnostics.at(-1).message).toMatch(/damaged at view.viewpoint/);
  expect(view.viewpoint).toBeUndefined();
});

test('a project that is cut short or altered is refused in words, or is sound', () => {
  workOnEverything();
  const text = saved();
  const place = fc.nat(text.length - 1);
  const altered = fc.oneof(
    place.map((end) => text.slice(0, end)),
    fc
      .tuple(place, fc.constantFrom('', '-', '9', '0', 'e9', '[]', '"'))
      .map(([at, put]) => text.slice(0, at) + put + text.slice(at + 1)),
  );
  const endsWell = (changed) => {
    try {
      return read(changed).design.model.elements.ids.length === 18;
    } catch (error) {
      return error instanceof InputError;
    }
  };
  fc.assert(fc.property(altered, endsWell), { seed: 5, numRuns: 1500 });
});
