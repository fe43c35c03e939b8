import { describe, expect, it, vi } from 'vitest';
import { setEntry } from '../../model/edits';
import { deckWorker } from '../../worker/deck-thread.fixture';
import { EXAMPLES } from '../examples';
import { fileNamed, putFile } from '../files';
import { openExample } from '../opening';
import { projectOf } from '../project';
import { checkProject } from '../project-reader';
import { readSourceAs } from '../source-units';
import { editModel, undo } from '../steps';
import { setSheetView, useStore, warningsOf } from '../store';
import { CANOPY_STRESS, design, settled, state } from '../store.fixture';
import { useConsole } from './console-store';
import {
  CANTILEVER,
  drop,
  entries,
  liveConsole,
  messages,
  parameter,
  STRIP,
  TIP,
  type,
} from './console.fixture';
import { dismissDeckWarnings } from './deck-warnings';
import { cancelJobs } from './jobs';
import { runFile, runLine } from './running';

vi.mock('../../worker/deck-thread', () => import('../../worker/deck-thread.fixture'));
liveConsole();

const warnings = () => warningsOf(state().shown).map(({ message }) => message);
const peak = () => state().shown.plot.max.value;

describe('a deck', () => {
  it('opens as one undo step, in the app’s units, and lists in its own', async () => {
    const before = design();
    await drop({ 'beam.inp': `${CANTILEVER}SOLVE\nPRNSOL,U\nPLNSOL,U,SUM` });
    expect(design()).toMatchObject({ kind: 'frame', sourceUnits: 'SI', analysis: 'static' });
    expect(peak()).toBeCloseTo(TIP, 5);
    expect(entries('table')[0].listing.rows[1][3]).toBeCloseTo(-TIP / 1000, 10);
    expect(messages().join()).toMatch(/m · N · Pa, which is a guess/);
    undo();
    expect(design()).toBe(before);
  });

  it('takes /UNITS before a guess, and the user’s choice before either', async () => {
    await drop({ 'beam.inp': `/UNITS,CGS\n${CANTILEVER}` });
    expect(design().model.coordinates[3]).toBe(20);
    readSourceAs('BFT');
    expect(design().model.coordinates[3]).toBeCloseTo(609.6, 9);
    await runFile('beam.inp');
    expect(design().sourceUnits).toBe('BFT');
  });

  it('leaves what it built before an error, with a warning that lasts', async () => {
    await drop({ 'beam.inp': `${CANTILEVER}NLGEOM,ON\nF,2,FY,5` });
    await type('F,2,FZ,-100');
    expect(warningsOf(state().shown)).toMatchObject([
      { line: 6, message: expect.stringMatching(/stopped here.*NLGEOM/) },
    ]);
    expect(useConsole.getState().marks.diagnostics).toContainEqual(
      expect.objectContaining({ severity: 'error', line: 6 }),
    );
    dismissDeckWarnings();
    await settled();
    expect(warnings()).toEqual([]);
  });

  it('keeps its warnings on screen', async () => {
    await drop({ 'beam.inp': `${CANTILEVER}F,2,FY,misspelt` });
    expect(warnings().join()).toMatch(/MISSPELT/);
  });

  it('leaves the open model alone if it builds nothing', async () => {
    const before = design();
    await drop({ 'bad.inp': '/PREP7\nNONSENSE,1' });
    expect(design()).toBe(before);
    expect(state().problem.message).toMatch(/bad.inp was not opened. Line 2/);
    await type('*GET,COUNT,ELEM,0,COUNT');
    expect(parameter('COUNT')).toBe(before.model.elements.ids.length);
  });

  it('shows the modes of its own elements, as it lists them', async () => {
    await drop({
      'modes.inp': `${CANTILEVER}ANTYPE,MODAL\nMODOPT,LANB,3\nSOLVE\n*GET,F2,MODE,2,FREQ\nSET,1,2\nPLDISP`,
    });
    expect(design()).toMatchObject({
      analysis: 'vibration',
      study: { divisions: 1, modeCount: 3 },
    });
    expect(state().resultSet).toBe(1);
    expect(state().shown.summary.rows[1].value).toBeCloseTo(parameter('F2'), 6);
  });

  it('says so when the screen cannot repeat its analysis', async () => {
    await drop({ 'modes.inp': `${CANTILEVER}ANTYPE,MODAL\nMODOPT,LANB,2,100\nSOLVE` });
    expect(warnings().join()).toMatch(/range of frequencies/);
  });

  it('gives a sheet that is solved if it has supports, and bent if it has none', async () => {
    await drop({ 'strip.inp': STRIP });
    expect(design()).toMatchObject({ kind: 'sheet', analysis: 'static', sourceUnits: 'MPA' });
    expect(peak()).toBeCloseTo(50, 4);
    await drop({ 'free.inp': STRIP.replace(/^D,.*/m, '') });
    expect(design()).toMatchObject({ kind: 'sheet', analysis: undefined });
  });
});

describe('a plot command', () => {
  it('sets the item, the face, the axes and the range, in the deck’s units', async () => {
    const inSi = `/UNITS,SI\n${STRIP}SOLVE\nSHELL,BOT\nRSYS,1\n/CONTOUR,,5,0,,8e7\n/ESHAPE,1\nPLNSOL,S,Y`;
    await drop({ 'strip.inp': inSi });
    expect(state().sheetView).toMatchObject({
      item: 'S,Y',
      depth: 'BOT',
      system: 'aboutZ',
      isNodal: true,
      isThick: true,
    });
    expect(state().scale).toMatchObject({
      bands: 5,
      range: { low: 0, high: expect.closeTo(80, 9) },
    });
  });

  it('shows an earlier load step from its file, and says so', async () => {
    await drop({
      'steps.inp': `${STRIP}SOLVE\nF,2,FX,3000\nF,3,FX,3000\nSOLVE\nSET,1\nPLESOL,S,X`,
    });
    expect(peak()).toBeCloseTo(50, 3);
    expect(warnings().join()).toMatch(/stored result/);
    await type('SET,2 $ PLESOL,S,X');
    expect(peak()).toBeCloseTo(150, 3);
    expect(warnings().join()).not.toMatch(/stored result/);
  });

  it('reads a result file anew when it is replaced in Files', async () => {
    await drop({ 'strip.inp': `${STRIP}SOLVE` });
    const weak = fileNamed('file.rst').bytes;
    await type('F,2,FX,3000 $ F,3,FX,3000 $ FINISH $ SOLVE');
    for (const [bytes, stress] of [
      [weak, 50],
      [fileNamed('file.rst').bytes, 150],
    ]) {
      putFile('other.rst', bytes);
      await type('FILE,other $ SET,LAST $ PLESOL,S,X');
      expect(peak()).toBeCloseTo(stress, 3);
    }
  });

  it('does not draw a result of another mesh in silence', async () => {
    await drop({ 'moved.inp': `${STRIP}SOLVE\nN,2,200 $ N,3,200,20\nPLNSOL,U,X` });
    expect(warnings().join()).toMatch(/another mesh/);
  });

  it('shows what was solved, though the elements’ axes have since been turned', async () => {
    const inOwnAxes = STRIP.replace('E,1,2,3,4', 'LOCAL,11 $ ESYS,11 $ E,1,2,3,4');
    await drop({ 'turned.inp': `${inOwnAxes}SOLVE\nLOCAL,11,0,,,,90\nRSYS,SOLU\nPLESOL,S,X` });
    expect(peak()).toBeCloseTo(50, 3);
  });

  it('leaves a view of a section point that can be saved and opened', async () => {
    await drop({ 'strip.inp': `${STRIP}SOLVE\nSHELL,POINT,2\nPLESOL,S,X` });
    expect(checkProject(projectOf(state())).view.sheetView.depth).toEqual({ point: 2 });
  });

  it('draws an element table', async () => {
    await drop({ 'beam.inp': `${CANTILEVER}SOLVE\nETABLE,A,SMISC,5\nETABLE,B,SMISC,11\nPLLS,A,B` });
    expect(state().frameItem).toBe('ETAB');
    expect(Math.abs(design().elementTable.values[0])).toBeCloseTo(20_000 * 2, 4);
  });
});

describe('a typed line', () => {
  it('makes no undo step if it changes nothing, and shares what it leaves alone', async () => {
    await drop({ 'beam.inp': CANTILEVER });
    const before = design();
    await type('load = 3');
    expect(design()).toBe(before);
    await type('F,2,FY,load');
    expect(design().model.forces.get(2)[1]).toBe(3);
    expect(design().model.coordinates).toBe(before.model.coordinates);
    expect(design().model.materials).toBe(before.model.materials);
    expect(state().history.past.at(-1)).toBe(before);
  });

  it('reads the results of the model as panels and undo have left it', async () => {
    await drop({ 'beam.inp': `${CANTILEVER}SOLVE` });
    editModel((model) => setEntry(model, 'forces', 2, [null, null, -60_000, null, null, null]));
    await type('*GET,TIP,NODE,2,U,Z');
    expect(parameter('TIP')).toBeCloseTo((-3 * TIP) / 1000, 10);
    undo();
    await type('tip = UZ(2)');
    expect(parameter('TIP')).toBeCloseTo(-TIP / 1000, 10);
  });

  it('reads no earlier result when the model has since lost its answer', async () => {
    await drop({ 'beam.inp': `${CANTILEVER}SOLVE` });
    editModel((model) => ({ ...model, supports: new Map() }));
    await type('pres = 5');
    await type('PRNSOL,U');
    expect(parameter('PRES')).toBe(5);
    expect(entries('table')).toEqual([]);
    expect(messages().at(-1)).toMatch(/no results to read/);
  });

  it.each([1, 2])('reads the mode on screen, also past the last: %i', async (resultSet) => {
    await drop({ 'modes.inp': `${CANTILEVER}ANTYPE,MODAL\nMODOPT,LANB,2\nSOLVE` });
    editModel((model) => ({ ...model, title: 'Not yet solved by commands' }));
    useStore.setState({ resultSet });
    await type('*GET,ACROSS,NODE,2,U,Y $ *GET,DOWN,NODE,2,U,Z');
    // The first mode bends the narrow way, along Y, and the second the deep way.
    expect(Math.abs(parameter('ACROSS') / parameter('DOWN'))).toBeLessThan(1e-6);
  });

  it('takes the face from the toolbar, and keeps the axes that were typed', async () => {
    await drop({ 'strip.inp': `${STRIP}SOLVE` });
    await type('RSYS,1');
    setSheetView({ depth: 'MID' });
    await type('PLESOL,S,X');
    expect(state().sheetView).toMatchObject({ depth: 'MID', system: 'aboutZ' });
  });

  it('plots an example without a solve, on the face that is in view', async () => {
    const before = design();
    setSheetView({ depth: 'BOT' });
    await type('PLESOL,S,X');
    expect(design()).toBe(before);
    expect(state().sheetView).toMatchObject({ depth: 'BOT', system: 'layer' });
    expect(Math.abs(peak() / CANOPY_STRESS - 1)).toBeLessThan(0.01);
  });

  it('lists a plane frame with the bracing that the screen gives it', async () => {
    openExample(EXAMPLES.portal);
    const before = design();
    await type('PRRSOL');
    const [total, loads] = entries('table')[0].listing.rows.slice(-2);
    expect(total[3]).toBeCloseTo(-loads[3], 3);
    expect(Math.abs(total[3])).toBeGreaterThan(1000);
    expect(design()).toBe(before);
  });

  it('builds a model line by line, and finds its units when it has a modulus', async () => {
    const lines = [
      '/CLEAR',
      'N,1',
      'N,2,2',
      'ET,1,BEAM4',
      'E,1,2',
      ...CANTILEVER.split('\n').filter((line) => !/E,1,2|^$/.test(line)),
    ];
    for (const line of [...lines, 'PLNSOL,U,SUM']) await type(line);
    expect(design()).toMatchObject({ kind: 'frame', sourceUnits: 'SI', shape: undefined });
    expect(peak()).toBeCloseTo(TIP, 5);
  });

  it('does not let /UNITS resize a model that has a size', async () => {
    const before = design();
    await type('/UNITS,SI');
    expect(design()).toBe(before);
    expect(messages().join()).toMatch(/UNITS converts nothing/);
  });

  it('keeps a shape through a change of material, and not of its mesh', async () => {
    await type('MP,EX,1,35000');
    expect(design().shape).toBeDefined();
    await type('N,1,0,0,-1');
    expect(design().shape).toBeUndefined();
    expect(messages().join()).toMatch(/now a mesh/);
  });

  it('does not keep a shape whose mesh is read in other units', async () => {
    await type('MP,EX,1,35000');
    readSourceAs('NCM');
    expect(design().shape).toBeUndefined();
  });

  it.each([CANTILEVER, STRIP])('leaves a model that can be saved and opened: %#', async (deck) => {
    await drop({ 'whole.inp': deck });
    await type('ETDELE,1');
    expect(checkProject(projectOf(state())).design.model.elements.ids).toHaveLength(1);
  });

  it('can be cancelled, with the model, the files and the parameters as they were', async () => {
    await drop({ 'beam.inp': `span = 2\n${CANTILEVER}`, 'more.mac': 'F,2,FY,span' });
    await runFile('beam.inp');
    const before = design();
    deckWorker.isHeld = true;
    const lines = [runLine('F,2,FX,1'), runLine('F,2,MX,1')];
    await new Promise((resume) => setTimeout(resume));
    cancelJobs();
    deckWorker.isHeld = false;
    await Promise.all(lines);
    expect(design()).toBe(before);
    await type('/INPUT,more,mac');
    expect(design().model.forces.get(2)).toEqual([null, 2, -20_000, null, null, null]);
  });

  it('writes its files to the Files panel', async () => {
    await type('*CFOPEN,out,txt\n*VWRITE,1.5\n(F4.1)\n*CFCLOS');
    expect(new TextDecoder().decode(fileNamed('OUT.TXT').bytes)).toBe(' 1.5\n');
  });
});
