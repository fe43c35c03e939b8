// What Camber writes, Camber reads back to the same model and results.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluateEens } from '../analysis/eens';
import { solveStatic } from '../analysis/solve/static';
import { commandsBetween, mapdlWarnings, writeArchive, writeDeck } from '../formats/deck';
import { readMesh } from '../formats/formats';
import { shellFaces } from '../formats/shell-faces';
import { WRITERS } from '../formats/writers';
import { vectorAt } from '../linalg/vector';
import { setTitle } from '../model/edits';
import { nodeIndex } from '../model/lookup';
import { DOFS } from '../model/model';
import { stressesAtPoints } from '../results/point-stresses';
import { anyFrame, anySheet, anyText, essenceOf } from './models.fixture';
import { runDeck } from './run-deck';
import { Session } from './session';

const textOf = (lines) => [...lines].join('\n');
const errorsOf = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === 'error');
const check = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 21, numRuns });

function modelOf(lines, folder) {
  const outcome = runDeck(textOf(lines), folder);
  expect(errorsOf(outcome)).toEqual([]);
  return outcome.model;
}

/** As MAPDL sees a file, to which Camber's own lines are comments. */
const withoutComments = (lines) => [...lines].filter((line) => !line.startsWith('!'));

function expectSameMotion(model, other, tolerance) {
  const [wanted, found] = [model, other].map((each) => solveStatic(each).displacements);
  const scale = Math.max(1e-9, ...wanted.map(Math.abs));
  model.nodeIds.forEach((id, node) => {
    for (let dof = 0; dof < 6; dof++) {
      const gap = found[6 * nodeIndex(other, id) + dof] - wanted[6 * node + dof];
      expect(Math.abs(gap) / scale).toBeLessThan(tolerance);
    }
  });
}

const OWN_WORDS =
  /^(HINGE|ROLL|NOSHEAR|NAME|LIMIT|GRAIN|EENSOPT|SFCUM|SFBEAM,\d+,[678]|ET,\d+,SPRING6|SECTYPE,\d+,BEAM)\b/;

describe.each([
  ['a deck', writeDeck],
  ['an archive', writeArchive],
])('%s', (_, write) => {
  test.each([
    ['frame', anyFrame, 150],
    ['sheet', anySheet, 25],
  ])('of a %s reads back to the same model and the same motion', (__, models, runs) => {
    check(runs, models, (model) => {
      const read = modelOf(write(model));
      expect(essenceOf(read)).toEqual(essenceOf(model));
      expectSameMotion(model, read, 1e-7);
    });
  });

  test('gives MAPDL none of Camber’s own commands, and a frame that moves alike', () => {
    check(150, anyFrame, (model) => {
      const lines = withoutComments(write(model));
      expect(lines.filter((line) => OWN_WORDS.test(line))).toEqual([]);
      expectSameMotion(model, modelOf(lines), 1e-7);
    });
  });

  test('gives MAPDL element systems that lie along the grain', () => {
    // The axes of a curved element turn across it, where a system's are only projected.
    const faceted = anySheet.filter(
      ({ grain, elementTypes }) => grain && elementTypes.get(1).name === 'SHELL181',
    );
    check(15, faceted, (model) =>
      expectSameMotion(model, modelOf(withoutComments(write(model))), 1e-6),
    );
  });

  test('keeps any title as text', () => {
    check(200, anyText, (title) => {
      const lines = [...write(setTitle(modelOf(['N,1']), title))];
      expect(modelOf(lines).title).toBe(title);
      expect(withoutComments(lines).join('')).not.toMatch(/[$!%\p{C}]/u);
      expect(lines.join('')).not.toMatch(/[$%\r\n]/);
    });
  });
});

test('a scattered component is written as a block, and reads back', () => {
  const model = modelOf(['N,1 $ N,40,39 $ FILL $ NSEL,S,NODE,,1,39,2 $ CM,ODD,NODE']);
  const lines = [...writeDeck(model)];
  expect(lines).toContain('CMBLOCK,ODD,NODE,20');
  expect(essenceOf(modelOf(lines))).toEqual(essenceOf(model));
});

test('loads that MAPDL cannot hold on one face are warned of, in the file too', () => {
  const model = modelOf([
    'ET,1,4 $ R,1,1,1,1 $ MP,EX,1,1 $ N,1 $ N,2,4 $ E,1,2 $ SFCUM,PRES,ADD',
    'SFBEAM,1,1,PRES,5,,,,1,-1 $ SFBEAM,1,1,PRES,8,,,,2,-1',
  ]);
  expect(mapdlWarnings(model)).toMatchObject([
    { message: expect.stringMatching(/one load on a face/) },
  ]);
  // A force P at the middle is P / 2 and P L / 8 at each end.
  expect([...writeDeck(model)]).toEqual(
    expect.arrayContaining(['F,1,FZ,-4', 'F,1,MY,4', expect.stringMatching(/^! Warning/)]),
  );
});

describe('MAPDL gets a D for what nothing stiffens', () => {
  const STOCK = 'ET,1,LINK8 $ ET,2,BEAM4 $ R,1,2 $ R,2,2,3,3 $ MP,EX,1,1000';
  const ARCH = 'E,1,2 $ E,2,3 $ D,1,ALL,,,3,2';
  const heldAt = (model, id) => {
    const row = modelOf(withoutComments(writeDeck(model))).supports.get(id) ?? [];
    return DOFS.filter((_, dof) => row[dof] === 0);
  };

  test.each([
    ['a plane truss', `N,1 $ N,2,3,4 $ N,3,6 $ ${ARCH} $ F,2,FY,5`, ['UZ']],
    [
      'a joint of hinged beams',
      `N,1 $ N,2,3,4 $ N,3,6 $ TYPE,2 $ REAL,2 $ ${ARCH} $ HINGE,1,J $ HINGE,2,I $ F,2,FY,5`,
      ['ROTZ'],
    ],
    [
      'a tie from a loaded beam',
      'N,1 $ N,2,3 $ N,3,6 $ N,4,9 $ E,2,3 $ TYPE,2 $ REAL,2 $ E,3,4 $ D,4,ALL $ F,3,MY,5 $ F,2,FX,1',
      ['UY', 'UZ'],
    ],
  ])('%s', (_, deck, held) => {
    const model = modelOf([STOCK, deck]);
    expect(heldAt(model, 2)).toEqual(held);
    expect(mapdlWarnings(model)).toEqual([]);
    expect(essenceOf(modelOf(writeDeck(model)))).toEqual(essenceOf(model));
  });

  test('two skew directions get two DOFs, and a warning', () => {
    const model = modelOf([
      STOCK,
      `N,1 $ N,2,1,1,1 $ N,3,2,2,2 $ ${ARCH} $ F,2,FX,4 $ F,2,FY,4 $ F,2,FZ,4`,
    ]);
    expect(heldAt(model, 2)).toHaveLength(2);
    expect(mapdlWarnings(model)).toMatchObject([{ message: expect.stringMatching(/skew/) }]);
    const { reactions, diagnostics } = solveStatic(modelOf(withoutComments(writeDeck(model))));
    expect([...reactions.subarray(0, 9)]).toEqual(
      [-2, -2, -2, 0, 0, 0, 0, 0, 0].map((force) => expect.closeTo(force, 10)),
    );
    expect(diagnostics).toEqual([]);
  });

  test('but not where it would carry a load', () => {
    const model = modelOf([STOCK, `N,1 $ N,2,3,4 $ N,3,6 $ ${ARCH} $ F,2,FZ,5`]);
    expect(heldAt(model, 2)).toEqual([]);
    expect(mapdlWarnings(model)).toMatchObject([
      { message: expect.stringMatching(/no D .* node 2 can move along Z/) },
    ]);
  });
});

test('the commands that join an element to another node leave its attributes alone', () => {
  const [before, after] = [2, 3].map((end) =>
    modelOf([`ET,1,4 $ N,1 $ N,2,1 $ N,3,2 $ MAT,5 $ REAL,6 $ E,1,${end}`]),
  );
  const session = new Session();
  session.adopt(before);
  const { model } = session.run(textOf(commandsBetween(before, after)));
  expect(essenceOf(model)).toEqual(essenceOf(after));
});

test.each(['static', 'vibration', 'buckling'])(
  'a deck runs the %s analysis that it was given',
  (kind) => {
    const model = modelOf([
      'ET,1,4 $ R,1,1,1,2 $ MP,EX,1,1e6 $ MP,DENS,1,1 $ N,1 $ N,2,40 $ E,1,2 $ D,1,ALL $ F,2,FX,-1',
    ]);
    const outcome = runDeck(textOf(writeDeck(model, { kind, modeCount: 2 }, 'SI')));
    expect(errorsOf(outcome)).toEqual([]);
    expect(outcome).toMatchObject({ units: 'SI', analysis: { kind } });
  },
);

test('the commands between any two models turn the one into the other', () => {
  const anyModel = fc.oneof({ arbitrary: anyFrame, weight: 4 }, { arbitrary: anySheet, weight: 1 });
  check(200, anyModel, anyModel, (before, after) => {
    const session = new Session();
    session.adopt(before);
    const outcome = session.run(textOf(['/PREP7', ...commandsBetween(before, after)]));
    expect(errorsOf(outcome)).toEqual([]);
    expect(essenceOf(outcome.model)).toEqual(essenceOf(after));
    expect([...commandsBetween(after, structuredClone(after))]).toEqual([]);
  });
});

test('OBJ keeps every digit of every face, and STL single precision', () => {
  check(10, anySheet, (model) => {
    const { coordinates, cornerNodes } = shellFaces(model);
    const faces = Array.from({ length: cornerNodes.length / 4 }, (_, k) => [
      ...new Set(cornerNodes.subarray(4 * k, 4 * k + 4)),
    ]);
    const positions = (from, nodes) =>
      Array.from(nodes, (node) => vectorAt(from, node).map((x) => x + 0));
    const obj = readMesh(Buffer.from(textOf(WRITERS.obj.write({ model }))));
    expect(positions(obj.coordinates, obj.polygons.items)).toEqual(
      positions(coordinates, faces.flat()),
    );
    const stl = readMesh(WRITERS.stl.write({ model }));
    const triangles = faces.flatMap(([i, j, k, l]) =>
      l === undefined ? [i, j, k] : [i, j, k, i, k, l],
    );
    expect(positions(stl.coordinates, stl.polygons.items)).toEqual(
      positions(coordinates.map(Math.fround), triangles),
    );
  });
});

test('an .ist of a result reads back as the stresses of that result', () => {
  check(10, anySheet, (model) => {
    const result = evaluateEens(model);
    const file = Buffer.from(textOf(WRITERS.ist.write({ model, results: [result] })));
    const read = modelOf([...writeDeck(model), 'INISTATE,READ,bent'], {
      read: (name) => (name === 'bent.ist' ? file : undefined),
    });
    model.elements.ids.forEach((id, element) => {
      const stresses = stressesAtPoints(result, element);
      expect(read.initialStates.get(id)).toEqual(
        stresses.map((stress) => expect.closeTo(stress, 8)),
      );
    });
  });
});
