// What Ansys documents of EENS, beyond what commands/eens-deck.test.ts holds.
import { describe, expect, test } from 'vitest';
import { irregularTriangles, quads, R, SURFACES } from '../analysis/sheets.fixture';
import { meshCommands, parameters, within } from '../commands/decks.fixture';
import { runDeck } from '../commands/run-deck';
import { readRst } from '../formats/rst';
import { sheetStateOf } from '../results/solved-sheet';
import { SheetReader } from '../results/sheet-values';

const [E, NU, THICKNESS] = [5000, 0.2, 8];
const STRAIN = THICKNESS / 2 / R;
const HOOP = (E * STRAIN) / (1 - NU ** 2);
const { cylinder, saddle, sphere } = SURFACES;

function deckOf(mesh, options = 'KEYOPT,1,5,1') {
  return `ET,1,${mesh.element} $ ${mesh.element === 'SHELL181' ? options : ''}
    MP,EX,1,${E} $ MP,PRXY,1,${NU} $ SECTYPE,1,SHELL $ SECDATA,${THICKNESS}
    ${meshCommands(mesh)}\n`;
}

/** Element x runs round the bend. */
const ROLLED = deckOf(quads(cylinder.at, 12, 4));
const near = (value, size = HOOP) => within(1e-4, value, size);

/** Runs a deck in a folder of its own, which starts with the given files. */
function run(deck, files = new Map()) {
  const write = (name, content) =>
    files.set(name, content instanceof Uint8Array ? content : Buffer.from([...content].join('\n')));
  const { diagnostics, listings, model } = runDeck(deck, {
    read: (name) => files.get(name),
    write,
  });
  const tables = listings.filter((listing) => listing.rows);
  return { files, model, tables, said: diagnostics.map(({ message }) => message).join('\n') };
}

function hoopIn(bytes, layer = 0, depth = 'TOP') {
  const sheet = sheetStateOf(readRst(bytes).results[0]);
  return new SheetReader(sheet, { item: 'S,X', system: 'layer', layer, depth }).at(0);
}

/** Element, point, layer, section point and the six components, as INISTATE,LIST gives them. */
const listedState = (deck, files = undefined) => run(deck, files).tables.at(-1).rows;

describe('the fields', () => {
  test('ALL means the elements that are selected, and not the whole model', () => {
    const { model } = run(`${ROLLED}ESEL,S,,,5,7 $ EENS,ALL,,,1`);
    expect([...model.initialStates.keys()]).toEqual([5, 6, 7]);
  });

  test.each(['EENS', 'EENS,ALL,,,0'])('%s writes the job’s result file and no state', (command) => {
    const { files, model } = run(`/FILNAME,pane $ ${ROLLED}${command}`);
    expect([...files.keys()]).toEqual(['pane.rst']);
    expect(hoopIn(files.get('pane.rst'))).toEqual(near(HOOP));
    expect(model.initialStates.size).toBe(0);
  });

  test('with KOut = 1 no file is written, whatever its name', () => {
    const { files, model } = run(`${ROLLED}EENS,ALL,unused,,1`);
    expect([files.size, model.initialStates.size]).toEqual([0, 48]);
  });

  test('a name may take all 248 characters', () => {
    const name = 'n'.repeat(248);
    expect([...run(`${ROLLED}EENS,,${name}`).files.keys()]).toEqual([`${name}.rst`]);
  });

  test('a folder counts toward those characters', () => {
    const { files, said } = run(`${ROLLED}EENS,,out/${'n'.repeat(245)}`);
    expect([files.size, said]).toEqual([0, expect.stringMatching(/248 characters, not 249/)]);
  });

  test('unlike MAPDL, Camber leaves that folder out, and says so', () => {
    const { files, said } = run(`${ROLLED}EENS,,out/pane`);
    expect([...files.keys()]).toEqual(['pane.rst']);
    expect(said).toMatch(/all in one folder/);
  });

  test('the third field is not read, so a KOut that strays there is refused', () => {
    expect(hoopIn(run(`${ROLLED}EENS,ALL,pane,0`).files.get('pane.rst'))).toEqual(near(HOOP));
    expect(run(`${ROLLED}EENS,ALL,pane,1`).said).toMatch(/in field 3 of EENS/);
  });
});

describe('only curvature strains the sheet', () => {
  test('a dome has no stress at its middle surface, though it must have stretched', () => {
    const found = parameters(`${deckOf(quads(sphere.at, 12))}EENS $ *GET,TOP,NODE,85,S,EQV
      SHELL,MID $ PLESOL,S,EQV $ *GET,MID,PLNSOL,0,MAX`);
    expect(found).toEqual({ TOP: near((E * STRAIN) / (1 - NU)), MID: near(0) });
  });

  test('supports and loads play no part', () => {
    const loads = 'D,1,ALL $ D,13,UX,50 $ F,20,FY,1e6 $ SFE,ALL,1,PRES,,9';
    expect(hoopIn(run(`${ROLLED}${loads} $ EENS`).files.get('file.rst'))).toEqual(near(HOOP));
  });

  test.each(['SHELL181', 'SHELL281'])(
    'a twisted %s has shear in its plane, and none across it',
    (element) => {
      const reads = ['S', 'EPEL'].flatMap((item) =>
        ['XY', 'YZ', 'XZ'].map(
          (part) => `PLESOL,${item},${part} $ *GET,${item}_${part},PLNSOL,0,MIN`,
        ),
      );
      const found = parameters(`${deckOf(quads(saddle.at, 12, 12, element))}EENS $ RSYS,SOLU
        ${reads.join('\n')}`);
      expect(found).toEqual({
        S_XY: within(0.01, (-E * STRAIN) / (1 + NU)),
        EPEL_XY: within(0.01, -2 * STRAIN),
        S_YZ: near(0),
        S_XZ: near(0),
        EPEL_YZ: near(0, STRAIN),
        EPEL_XZ: near(0, STRAIN),
      });
    },
  );

  test('one SHELL281 has its curvature from its own nodes, where one SHELL181 is flat', () => {
    const patch = (u, v) => cylinder.at(u / 10, v / 5);
    const stressOf = (element) =>
      hoopIn(run(`${deckOf(quads(patch, 1, 1, element))}EENS`).files.get('file.rst'));
    expect(stressOf('SHELL281')).toEqual(within(0.005, HOOP));
    expect(stressOf('SHELL181')).toEqual(near(0));
  });
});

describe('the result file', () => {
  test('a later run overwrites the file of its name, and leaves the others', () => {
    const { files } = run(`${ROLLED}EENS $ EENS,,kept $ EENS,,again`);
    run(`${ROLLED}MP,EX,1,${2 * E} $ EENS $ EENS,,again`, files);
    expect(['file', 'kept', 'again'].map((name) => hoopIn(files.get(`${name}.rst`)))).toEqual(
      [2, 1, 2].map((factor) => near(factor * HOOP)),
    );
  });

  test('another deck prints and plots its strains, in the axes of RSYS', () => {
    const { files } = run(`${ROLLED}EENS,,pane`);
    const post = '/POST1 $ FILE,pane $ SET,LAST $ RSYS,1 $ ESEL,S,,,14';
    const [{ columns, rows }] = run(`${post} $ PRESOL,EPEL`, files).tables;
    const strains = [(-NU / (1 - NU)) * STRAIN, STRAIN, 0, 0, 0, 0];
    expect(columns.join()).toBe('NODE,EPELX,EPELY,EPELZ,EPELXY,EPELYZ,EPELXZ');
    expect(rows).toEqual(
      [15, 16, 29, 28].map((node) => [node, ...strains.map((value) => near(value, STRAIN))]),
    );
    const folder = { read: (name) => files.get(name), write: () => undefined };
    const plotted = runDeck(`${post} $ PLESOL,EPEL,Y $ *GET,E,PLNSOL,0,MAX`, folder);
    expect(plotted.parameters.get('E')).toEqual(near(STRAIN));
  });

  test('*GET gives all three coordinates of an element’s centroid', () => {
    const found = parameters(`${ROLLED}EENS
      *GET,X,ELEM,1,CENT,X $ *GET,Y,ELEM,1,CENT,Y $ *GET,Z,ELEM,1,CENT,Z`);
    const step = Math.PI / 24;
    expect(found).toEqual({
      X: near((R * (1 + Math.cos(step))) / 2),
      Y: near((R * Math.sin(step)) / 2),
      Z: near((R * Math.PI) / 16),
    });
  });

  test('it has the inside of a stack only with KEYOPT(8) = 1 or 2', () => {
    const written = (storage) =>
      run(
        `${ROLLED}KEYOPT,1,8,${storage} $ SECTYPE,1,SHELL $ SECDATA,6 $ SECDATA,2 $ EENS`,
      ).files.get('file.rst');
    expect(() => hoopIn(written(0), 1, 'TOP')).toThrow(/outer faces/);
    expect(hoopIn(written(1), 1, 'TOP')).toEqual(near(HOOP / 2));
    expect(hoopIn(written(2), 1, 'MID')).toEqual(near(-HOOP / 4));
  });
});

describe('conversion to initial state', () => {
  const CONVERTED = `${ROLLED}EENS,ALL,,,1\n`;
  const rowsOf = (element, factor) =>
    [-1, 0, 1].map((height, k) => [
      ...[element, 1, 1, k + 1],
      ...[1, NU, 0, 0, 0, 0].map((share) => near(factor * height * share * HOOP)),
    ]);

  test('it gives the stress of each section point, in the element’s axes', () => {
    expect(listedState(`${CONVERTED}INISTATE,LIST,30`)).toEqual(rowsOf(30, 1));
  });

  test('a layer that is turned has it in its own axes', () => {
    const deck = `${ROLLED}SECTYPE,1,SHELL $ SECDATA,${THICKNESS},1,90 $ EENS,1,,,1 $ INISTATE,LIST`;
    expect(listedState(deck).at(-1).slice(4, 6)).toEqual([near(NU * HOOP), near(HOOP)]);
  });

  test('full integration gives SHELL181 four points, each with the stress of its own place', () => {
    const spiral = (u, v) => [500 * u, 200 * v, -((500 * u) ** 3) / 6e7];
    const deck = `${deckOf(quads(spiral, 10, 4))}KEYOPT,1,3,2 $ EENS,15,,,1 $ INISTATE,LIST`;
    const onTop = listedState(deck).filter((row) => row[3] === 3);
    // The curvature is x / 1e7, and the element runs from x = 200 to 250.
    const expected = [-1, 1, 1, -1].map((side) => ((225 + (side * 25) / Math.sqrt(3)) / 1e7) * R);
    expect(onTop.map((row) => row[4])).toEqual(expected.map((share) => within(1e-3, share * HOOP)));
  });

  test('a second conversion adds to the first, for the elements that it names', () => {
    const deck = `${CONVERTED}EENS,30,,,1 $ ESEL,S,,,30,31 $ INISTATE,LIST`;
    expect(listedState(deck)).toEqual([...rowsOf(30, 2), ...rowsOf(31, 1)]);
  });

  test('it is part of the database that SAVE keeps', () => {
    const deck = `${CONVERTED}SAVE $ /CLEAR $ RESUME $ INISTATE,LIST,30`;
    expect(listedState(deck)).toEqual(rowsOf(30, 1));
  });

  test('a later solve adds it to the stress of its own supports and loads', () => {
    const found = parameters(`${CONVERTED}D,ALL,ALL $ MP,ALPX,1,1e-4 $ TUNIF,10 $ SOLVE
      RSYS,SOLU $ *GET,S,NODE,30,S,X`);
    expect(found.S).toEqual(near(HOOP - (E * 1e-3) / (1 - NU)));
  });

  test('INISTATE writes it, reads it into another model, and deletes it', () => {
    const { files } = run(`${CONVERTED}D,ALL,ALL $ INISTATE,WRITE,1 $ SOLVE`);
    const read = `${ROLLED}INISTATE,READ,file,ist\n`;
    expect(listedState(`${read}INISTATE,LIST,30`, files)).toEqual(rowsOf(30, 1));
    expect(run(`${CONVERTED}INISTATE,DELETE`).model.initialStates.size).toBe(0);
  });
});

describe('what MAPDL asks of SHELL181', () => {
  test('Camber does without the curved-shell option, and says that MAPDL would not', () => {
    const { files, said } = run(`${deckOf(quads(cylinder.at, 12, 4), '')}EENS`);
    expect(hoopIn(files.get('file.rst'))).toEqual(near(HOOP));
    expect(said).toMatch(/^MAPDL would need KEYOPT\(5\) = 1/);
  });

  test('triangles are far off with averaged normals, with a warning, and right with the fit', () => {
    const range = 'EENS $ PLESOL,S,1 $ *GET,LOW,PLNSOL,0,MIN $ *GET,HIGH,PLNSOL,0,MAX';
    const deck = deckOf(irregularTriangles(cylinder.at, 12));
    const { LOW } = parameters(`${deck}EENSOPT,AVERAGE $ ${range}`, /warning.*triangles/);
    expect(LOW).toBeLessThan(0.7 * HOOP);
    expect(parameters(deck + range)).toEqual({ LOW: near(HOOP), HIGH: near(HOOP) });
  });
});
