import { describe, expect, it, vi } from 'vitest';
import { keepResult, restoreResult } from './comparison';
import {
  CANTILEVER,
  drop,
  liveConsole,
  parameter,
  STRIP,
  TIP,
  type,
} from './console/console.fixture';
import { exportDesign } from './console/exporting';
import { runFile } from './console/running';
import { EXAMPLES } from './examples';
import { openStored } from './file-opening';
import { fileNamed, useFiles } from './files';
import { openExample } from './opening';
import { withShape } from './shape-edits';
import { readSourceAs } from './source-units';
import { editDesign } from './steps';
import { setSheetView, useStore } from './store';
import { design, settled, state } from './store.fixture';
import { addSupport, GRID_EDGES, gridEdge } from './supports';
import { importInto } from './table-import';

vi.mock('../worker/deck-thread', () => import('../worker/deck-thread.fixture'));
liveConsole();

async function exported(name) {
  let file;
  await exportDesign(name, (bytes) => (file = bytes));
  expect(file, state().problem?.message).toBeDefined();
  return file;
}

async function largest(item) {
  useStore.setState({ frameItem: item });
  setSheetView({ item });
  await settled();
  return state().shown.plot.max.value;
}

const textOf = (bytes) => new TextDecoder().decode(bytes);

describe('what is exported', () => {
  it.each(['deck', 'archive', 'rst'])('opens again as the same frame: %s', async (name) => {
    await drop({ 'beam.inp': CANTILEVER });
    await drop({ 'no-ending': await exported(name) });
    expect(design()).toMatchObject({
      sourceUnits: 'SI',
      model: { coordinates: Float64Array.of(0, 0, 0, 2000, 0, 0) },
    });
    expect(design().resultFile !== undefined).toBe(name === 'rst');
    expect(await largest('U,SUM')).toBeCloseTo(TIP, 4);
  });

  it.each(Object.keys(EXAMPLES).filter((name) => name !== 'blank'))(
    'runs without an error: %s',
    async (name) => {
      openExample(EXAMPLES[name]);
      const { id, kind } = design();
      await drop({ 'example.inp': await exported('deck') });
      expect(design().id).not.toBe(id);
      expect(design().kind).toBe(kind);
      expect(design().diagnostics.filter(({ message }) => /stopped/.test(message))).toEqual([]);
    },
  );

  it('holds the bracing and the pieces of a plane frame, and so has its frequencies', async () => {
    openExample(EXAMPLES.portal);
    editDesign((old) => ({ ...old, analysis: 'vibration' }));
    await settled();
    const frequencies = () => state().shown.summary.rows.map(({ value }) => value);
    const onScreen = frequencies();
    await drop({ 'portal.inp': await exported('deck') });
    expect(design().study.divisions).toBe(1);
    expect(frequencies()).toEqual(onScreen.map((value) => expect.closeTo(value, 4)));
  });

  it('holds the supports and the bend of a released sheet, and so springs back as far', async () => {
    editDesign((old) => withShape(old, { divisions: [12, 4] }));
    addSupport(gridEdge(design().model, [12, 4], GRID_EDGES.START), 'START');
    await settled();
    const { largestMove } = state().shown.release;
    await type('PLESOL,S,X');
    expect([design().resultFile, design().holding.isReleased]).toEqual([undefined, true]);
    await drop({ 'held.inp': await exported('deck') });
    expect((await largest('U,SUM')) / largestMove).toBeCloseTo(1, 5);
  });

  it('reads the same in UTF-16 with Windows line ends', async () => {
    const text = `\uFEFF${CANTILEVER.toLowerCase().replaceAll('\n', '\t\r\n')}`;
    await drop({ 'beam.txt': Buffer.from(text, 'utf16le') });
    expect(await largest('U,SUM')).toBeCloseTo(TIP, 4);
  });

  it('gives stress as initial state, which a dropped file puts on the open sheet', async () => {
    await drop({ 'strip.inp': STRIP });
    const file = await exported('ist');
    await drop({ 'unloaded.inp': STRIP.replace(/ \$ F,.*/, '') });
    await drop({ 'my state, 2.txt': file });
    // Let go, a strip that was pulled to 50 MPa shortens by σ L / E.
    expect(await largest('U,SUM')).toBeCloseTo((50 * 100) / 200_000, 6);
  });

  it('gives a frame’s results as VTU and CSV, and refuses one that has none', async () => {
    await drop({ 'beam.inp': CANTILEVER });
    expect(textOf(await exported('vtu'))).toMatch(/NumberOfCells="1"/);
    expect(textOf(await exported('csv'))).toMatch(/-0\.00(4|399999)/);
    await type('DDELE,1,ALL');
    const take = vi.fn();
    await exportDesign('rst', take);
    expect(take).not.toHaveBeenCalled();
    expect(state().problem.severity).toBe('error');
  });
});

describe('a result file', () => {
  it('gives way to a solve of the edited model, with a warning', async () => {
    await drop({ 'beam.inp': CANTILEVER });
    await drop({ 'beam.rst': await exported('rst') });
    await type('PRNSOL,U');
    await type('F,2,FZ,-40000 $ SOLVE $ SET,LAST $ *GET,TIP,NODE,2,U,Z');
    expect(parameter('TIP')).toBeCloseTo((-2 * TIP) / 1000, 8);
    expect(design()).toMatchObject({ kind: 'frame', resultFile: undefined });
    expect(design().diagnostics[0].message).toMatch(/Check the supports and loads/);
  });

  it('keeps its results when it is opened again from Files, or gone back to', async () => {
    await drop({ 'strip.inp': STRIP });
    await drop({ 'strip.rst': await exported('rst') });
    keepResult('First');
    await openStored(fileNamed('strip.rst'));
    expect(design().resultFile).toBeDefined();
    restoreResult(design().kept[0]);
    expect(design().resultFile).toBeDefined();
  });

  it('keeps its results when a system is defined to read them in', async () => {
    await drop({ 'strip.inp': STRIP });
    await drop({ 'strip.rst': await exported('rst') });
    const { resultFile } = design();
    await type('LOCAL,11,0,,,,90');
    await type('RSYS,11 $ PLESOL,S,Y');
    expect(design().resultFile).toBe(resultFile);
    expect(state().shown.plot.max.value).toBeCloseTo(50, 3);
  });

  it('is read by commands, and keeps its results in other units', async () => {
    await drop({ 'strip.inp': STRIP });
    await drop({ 'strip.rst': await exported('rst') });
    await type('*GET,PULL,NODE,2,U,X');
    expect(parameter('PULL')).toBeCloseTo(0.025, 8);
    const opened = design();
    await type('PLNSOL,U,X');
    expect(design()).toBe(opened);
    expect(state().sheetView.item).toBe('U,X');
    readSourceAs('GPA');
    expect(await largest('S,X')).toBeCloseTo(50_000, 0);
    expect(design().resultFile).toBeDefined();
  });
});

describe('a damaged file', () => {
  it.each(['archive', 'rst'])('names the place and leaves the model: %s', async (name) => {
    const file = await exported(name);
    const before = design();
    await drop({ cut: file.subarray(0, file.length >> 1) });
    expect(state().problem.message).toMatch(/^cut was not opened\..*(line|byte|word) [\d,]+/i);
    expect(design()).toBe(before);
  });

  it('can be run all the same, to see what comes before the damage', async () => {
    const text = textOf(await exported('archive'));
    await drop({ 'odd.cdb': `${text}\nNLGEOM,ON\n` });
    expect(state().problem.message).toMatch(/NLGEOM.*press Run/);
    await runFile('odd.cdb');
    expect(design().diagnostics[0].message).toMatch(/stopped here/);
  });
});

describe('several files at once', () => {
  it('run the deck that reads the others', async () => {
    await drop({
      'loads.mac': '/COM,Called by main\nF,2,FY,7',
      'main.inp': `${CANTILEVER}/INPUT,Loads,mac`,
    });
    expect(design().model.forces.get(2)[1]).toBe(7);
  });

  it('wait in Files if none is the one to open', async () => {
    const before = design();
    await drop({ 'a.inp': CANTILEVER, 'b.inp': STRIP });
    expect(design()).toBe(before);
    expect(state().drawer).toBe('files');
    expect([...useFiles.getState().files.keys()]).toEqual(['a.inp', 'b.inp']);
  });
});

describe('a table', () => {
  it('goes where its headings point, past a title and with decimal commas', async () => {
    await drop({ 'beam.inp': CANTILEVER });
    await drop({
      'nodes.csv': 'Survey of the site\r\nNode;X (m);Y (m);Z (m)\r\n1;0;0;0\r\n2;2,5;0;0,25\r\n',
    });
    expect([...design().model.coordinates.subarray(3)]).toEqual([2500, 0, 250]);
    expect(state()).toMatchObject({ drawer: 'tables', table: 'nodes' });
  });

  it('asks for its table if it has no headings, and is refused whole for one wrong cell', async () => {
    await drop({ 'beam.inp': CANTILEVER });
    await drop({ 'rows.csv': '3,10,20,30\n4,1,2,3' });
    importInto('nodes', state().pendingTable);
    expect([...design().model.nodeIds]).toEqual([1, 2, 3, 4]);
    const before = design();
    await drop({ 'bad.csv': 'Node,X,Y,Z\n5,0,0,1\n6,0,x,1' });
    expect(state().problem.message).toMatch(/Line 3/);
    expect(design()).toBe(before);
  });
});
