import { expect, test } from 'vitest';
import { evaluateEens } from '../../analysis/eens';
import { quads, sheet } from '../../analysis/sheets.fixture';
import { runDeck } from '../../commands/run-deck';
import { attach } from '../../editing/attachments';
import { changeWarming } from '../../editing/temperatures';
import { atCorner } from '../../elements/shell/corner-states';
import { indices } from '../../linalg/lists';
import { diagnosticOf, locatedMessage } from '../../model/diagnostics';
import { setGrain } from '../../model/edits';
import { UNITS } from '../../model/number-text';
import { EXAMPLES } from '../examples';
import { openExample } from '../opening';
import { addProbe } from '../probes';
import { useStore } from '../store';
import { CANOPY_STRESS, liveStore, settled, state } from '../store.fixture';
import { lessonExample } from '../lessons/lessons';
import { sortedRows } from './table';
import { copiedText, pastedEntries, typedEntry } from './table-input';
import { TABLES } from './tables';

liveStore();

const tableOf = (design, name) => TABLES[design.kind][name].ofDesign(design);
const rowsOf = (table) =>
  Array.from({ length: table.count }, (_, row) => table.columns.map(({ at }) => at(row)));
const near = (rows) =>
  rows.map((row) =>
    row.map((cell) =>
      typeof cell === 'number' && cell !== 0
        ? expect.closeTo(cell, 8 - Math.log10(Math.abs(cell)))
        : cell,
    ),
  );

function paste(design, name, text, landing = { column: 0, rows: [] }, units = UNITS.metric) {
  const table = tableOf(design, name);
  return table.write(pastedEntries(table, text, landing, units));
}

function type(design, name, row, title, text) {
  const table = tableOf(design, name);
  return table.write([
    typedEntry(
      table,
      row,
      table.columns.find((column) => column.title === title),
      text,
      UNITS.metric,
    ),
  ]);
}

function refusal(work) {
  try {
    work();
  } catch (error) {
    return locatedMessage(diagnosticOf(error));
  }
}

const blank = () => EXAMPLES.blank.build();

test.each([
  ['tabs', '1\t0\t0\t0\r\n2\t1500.5\t-2\t3e2\r\n'],
  ['headings in another order', 'z\tid\tX\tY\n0\t1\t0\t0\n300\t2\t1500.5\t−2'],
  [
    'a title, units, semicolons and decimal commas',
    '\uFEFFHall 2, nodes;;;\n\nNode;X [m];Y (mm);Z (cm)\n1;0;0;0\n;;;\n2;1,5005;-2,0;30 \n',
  ],
  ['commas and quotes', '"Node","X","Y","Z"\n1,0,0,0\n2, 1500.5, -2, 300'],
  ['spaces', '  1   0 0 0\n  2 1500,5  -2 300'],
  ['units in the cells', '1\t0\t0\t0\n2\t1.5005 m\t-2mm\t30 cm'],
  ['no numbers for the rows', 'X\tY\tZ\n0\t0\t0\n1500.5\t-2\t300'],
])('nodes pasted with %s are the same nodes', (_, text) => {
  expect(rowsOf(tableOf(paste(blank(), 'nodes', text), 'nodes'))).toEqual(
    near([
      [1, 0, 0, 0],
      [2, 1500.5, -2, 300],
    ]),
  );
});

test.each([
  ['1\t1,500\t0\t0', /Line 1: 1,500 can be read two ways/],
  ['1\t2,5\t0\t0\n2\t1.500\t0\t0', /Line 2: 1.500 can be read two ways/],
  ['1\t2024-01-05\t0\t0', /"2024-01-05" is not a number/],
  ['1\t0\t0\t0\n1\t5\t0\t0', /Line 2: Node 1 is given twice/],
  ['1000\t0\t0', /Node 1000 needs a value for Z/],
  ['1.5\t0\t0\t0', /whole number/],
  ['1\t0\t0\t0\t9', /no column for "9"/],
  ['Node\tX\tY\tHeight\n1\t0\t0\t0', /no column "Height". Its columns are Node, X, Y, Z/],
  ['Node\tX (kg)\tY\tZ\n1\t0\t0\t0', /"kg" is not a unit here/],
  ['1\t"0\t0\t0', /quotation mark/],
])('the paste %j is refused with its cause', (text, message) => {
  expect(refusal(() => paste(blank(), 'nodes', text))).toMatch(message);
});

test('a column is pasted down from the cursor, in the order that the rows are shown', () => {
  const design = EXAMPLES.portal.build();
  const rows = sortedRows(tableOf(design, 'nodes'), 3, -1);
  expect([...rows]).toEqual([1, 2, 0, 3]);
  const pasted = paste(design, 'nodes', '4500,5\n5000', { column: 3, rows });
  expect(rowsOf(tableOf(pasted, 'nodes')).map((row) => row[3])).toEqual([0, 4500.5, 5000, 0]);
});

test.each(['metric', 'inch'])(
  'a frame is rebuilt on a blank grid from copies of its tables, in %s units',
  (system) => {
    for (const name of ['pavilion', 'portal', 'truss']) {
      const example = EXAMPLES[name].build();
      const sprung = attach(
        attach(example.model, 'mass', new Map([[2, [0.3]]])),
        'spring',
        new Map([[3, [1, 0, 2, 0, 3e6, 0]]]),
      );
      const source = {
        ...example,
        model: changeWarming(sprung, [1], () => ({ rise: 5, acrossY: -2 })),
      };
      let copy = blank();
      const names = [
        'nodes',
        'sections',
        'materials',
        'elements',
        'supports',
        'attachments',
        'loads',
        'memberLoads',
        'temperatures',
      ];
      for (const table of names) {
        const from = tableOf(source, table);
        if (from.count > 0) {
          copy = paste(
            copy,
            table,
            copiedText(from, indices(from.count), UNITS[system]),
            undefined,
            UNITS[system],
          );
        }
      }
      for (const table of names) {
        expect(rowsOf(tableOf(copy, table)), `${name} ${table}`).toEqual(
          near(rowsOf(tableOf(source, table))),
        );
      }
    }
  },
);

test('a name that a spreadsheet would run is copied as text, and comes back as it was', () => {
  const design = type(blank(), 'materials', 0, 'Name', '=1+1');
  const text = copiedText(tableOf(design, 'materials'), [0], UNITS.metric);
  expect(text).toContain(`"'=1+1"`);
  expect(paste(blank(), 'materials', text).model.materials.get(1).name).toBe('=1+1');
});

test.each([
  ['elements', 'Node J', '77', /Element 1 has 77 for its Node J, which does not exist/],
  ['elements', 'Hinges', 'top', /one of None, I, J, Both/],
  ['sections', 'D3', '5', /Section 1: These do not fit together/],
  ['materials', 'Poisson’s ratio', '0.7', /at most 0.5/],
  ['materials', 'Modulus', '210000', /stiffer than diamond/],
  ['memberLoads', 'To', '140', /from 0 to 100 %/],
])('in %s, a wrong %s is refused', (name, title, text, message) => {
  expect(refusal(() => type(EXAMPLES.portal.build(), name, 0, title, text))).toMatch(message);
});

test('what is in use is not deleted', () => {
  const design = EXAMPLES.portal.build();
  expect(refusal(() => tableOf(design, 'sections').remove([2]))).toMatch(/Element 3 has section 2/);
  expect(refusal(() => tableOf(design, 'materials').remove([1]))).toMatch(/Material 1 is in use/);
});

test('a sheet keeps its shape through a change of layer, and becomes a mesh when a node moves', () => {
  const design = EXAMPLES.canopy.build();
  const thicker = type(design, 'sections', 2, 'Thickness', '3');
  expect(thicker.model.sections.get(1).layers.map(({ thickness }) => thickness)).toEqual([
    2, 0.4, 3,
  ]);
  expect(thicker.shape).toBe(design.shape);
  const moved = type(design, 'nodes', 0, 'Z', '1/4 in');
  expect([moved.shape, moved.model.coordinates[2]]).toEqual([undefined, 6.35]);
  expect(tableOf(design, 'elements').remove([1, 2]).model.elements.ids).toHaveLength(1678);
  expect(type(design, 'loads', 0, 'Wind', '1.2').holding.wind).toBeCloseTo(0.0012, 12);
});

test('the table of a sheet’s results holds its peak stress', async () => {
  useStore.setState({ drawer: 'tables', table: 'results' });
  await settled();
  const table = TABLES.sheet.results.ofAnswer(state().shown);
  expect(table.count).toBe(4 * 1680);
  expect(table.columns[2].at(sortedRows(table, 2, -1)[0]) / CANOPY_STRESS).toBeCloseTo(1, 2);
});

test('the table of member forces has the cantilever’s root moment', async () => {
  openExample(EXAMPLES.cantilever);
  useStore.setState({ drawer: 'tables', table: 'results' });
  await settled();
  const { columns } = TABLES.frame.results.ofAnswer(state().shown);
  const cell = (name) => columns.find(({ title }) => title === name).at(0);
  expect(['Peak My', 'My at I', 'My at J', 'Fz at J', 'SMAX'].map(cell)).toEqual(
    [40e6, 40e6, 0, -20_000, 60].map((value) => expect.closeTo(value, 4)),
  );
});

test('a point of a cylinder is explained from its normals to its stress', async () => {
  openExample(lessonExample('curvature'));
  addProbe({ element: 215, s: 0.3, t: 0.6 });
  useStore.setState({ drawer: 'explain' });
  await settled();
  const { id, turning, curvature, height, strain, stiffness, stress } = state().shown.explanation;
  const modulus = 70_000 / (1 - 0.22 ** 2);
  expect([id, height]).toEqual([216, 2]);
  for (const [values, peak] of [
    [turning, 1 / 3000],
    [curvature, 1 / 3000],
    [strain, 2 / 3000],
  ]) {
    expect(values.map((value) => value / peak)).toEqual(
      [1, 0, 0].map((share) => expect.closeTo(share, 3)),
    );
  }
  expect(stiffness[0]).toBeCloseTo(modulus, 6);
  expect(stress.map((value) => value / (modulus / 1500))).toEqual(
    [1, 0.22, 0].map((share) => expect.closeTo(share, 3)),
  );
});

function deckFrame(commands) {
  const { model } = runDeck(
    `ET,1,LINK8 $ R,1,10 $ MP,EX,1,1000 $ N,1 $ N,2,9 $ E,1,2\n${commands}`,
  );
  return { ...blank(), model };
}

test('a mass keeps its rotary inertia when a spring is typed, and is not typed over', () => {
  const design = deckFrame('ET,2,MASS21 $ R,2,3,3,3,4,5,6 $ TYPE,2 $ REAL,2 $ E,2');
  const { model } = type(design, 'attachments', 0, 'KZ', '7');
  expect(model.realSets.get(2).values).toEqual([3, 3, 3, 4, 5, 6]);
  expect(refusal(() => type(design, 'attachments', 0, 'Mass', '8'))).toMatch(
    /node 2 has rotary inertia/,
  );
  expect(tableOf(design, 'attachments').remove([2]).model.elements.ids).toHaveLength(1);
});

test('a mass that is the same in all three directions can be typed over', () => {
  const design = deckFrame('ET,2,MASS21 $ R,2,3,3,3 $ TYPE,2 $ REAL,2 $ E,2');
  const table = tableOf(type(design, 'attachments', 0, 'Mass', '8000 kg'), 'attachments');
  expect(rowsOf(table)[0].slice(0, 2)).toEqual([2, 8]);
});

test('the temperatures at a link’s ends are not listed as a beam’s gradient', () => {
  expect(rowsOf(tableOf(deckFrame('BFE,1,TEMP,,20,80'), 'temperatures'))).toEqual([]);
});

test.each([
  ['is deleted', (design) => tableOf(design, 'elements').remove([1])],
  ['loses a node', (design) => tableOf(design, 'nodes').remove([1])],
  [
    'has its nodes retyped in another order',
    (design) => {
      const table = tableOf(design, 'elements');
      const [id, i, j, k, l] = rowsOf(table)[0];
      return paste(design, 'elements', [id, j, k, l, i].join('\t'));
    },
  ],
])('a sheet keeps its grain when the element that it starts at %s', (_, edit) => {
  const flat = sheet(quads((u, v) => [1000 * u, 1000 * v, 0], 4));
  const model = setGrain(flat, { starts: new Map([[1, 30]]), angle: 0 });
  const edited = edit({ ...blank(), kind: 'sheet', model }).model;
  const { xAxes } = evaluateEens(edited).corners;
  expect(edited.elements.nodes).not.toEqual(model.elements.nodes);
  edited.elements.ids.forEach((_, element) => {
    const [x, y] = atCorner(xAxes, 4 * element);
    expect(y / x).toBeCloseTo(Math.tan(Math.PI / 6), 6);
  });
});
