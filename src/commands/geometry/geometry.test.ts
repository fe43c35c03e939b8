import { describe, expect, test } from 'vitest';
import { length, vectorAt } from '../../linalg/vector';
import { allElements } from '../../model/edits';
import { parameters, within } from '../decks.fixture';
import { runDeck } from '../run-deck';

const BEAM = 'ET,1,BEAM4 $ R,1,10,20,30,1,1 $ MP,EX,1,1000\n';
const SHELL = 'R,1,0.1 $ MP,EX,1,1e6 $ MP,PRXY,1,0.3 $ MSHKEY,1\n';

function meshOf(deck) {
  const { model, diagnostics } = runDeck(deck);
  expect(diagnostics.filter(({ severity }) => severity !== 'note')).toEqual([]);
  const places = new Map(
    [...model.nodeIds].map((id, node) => [id, vectorAt(model.coordinates, node)]),
  );
  return { model, places, faces: allElements(model).map(({ nodeIds }) => nodeIds) };
}

const along = ({ places }, axis = 0) =>
  [...places.values()].map((place) => Number(place[axis].toFixed(9)) + 0);

describe('nodes and elements', () => {
  test.each([
    ['N,1 $ N,5,8 $ FILL', [0, 8, 2, 4, 6]],
    ['N,1 $ N,4,7 $ FILL,1,4,,,,,,4', [0, 7, 1, 3]],
    ['N,1,1 $ NGEN,4,10,1,,,2,,,4', [1, 3, 7, 15]],
    ['CSYS,1 $ N,1,2 $ NGEN,3,1,1,,,,60', [2, 1, -1]],
    ['CSYS,1 $ N,1,2 $ N,4,2,180 $ FILL', [2, -2, 1, -1]],
    ['N,1 $ N,2,1 $ N,3,2 $ NDELE,2', [0, 2]],
  ])('%s puts nodes at %j', (deck, places) => {
    expect(along(meshOf(deck))).toEqual(places);
  });

  test('EGEN steps nodes and attributes, and makes the nodes that it needs', () => {
    const { faces, model } = meshOf(
      `${BEAM}N,1 $ N,2,1 $ E,1,2 $ EGEN,2,1,-1,,,1,,,,,1 $ EGEN,2,10,ALL,,,,,,,,,5`,
    );
    expect(faces).toEqual([
      [1, 2],
      [2, 3],
      [11, 12],
      [12, 13],
    ]);
    expect([...model.elements.materials]).toEqual([1, 2, 1, 2]);
  });

  test('NUMMRG joins nodes with their supports, and NUMCMP closes the gaps', () => {
    const { model, faces } = meshOf(`${BEAM}N,2 $ N,4,1 $ N,6,1.00005 $ N,8,2 $ EN,3,2,4 $ EN,7,6,8
      D,4,UX $ D,6,UY $ SFBEAM,7,1,PRES,1 $ NUMMRG,ALL $ NUMCMP,ALL`);
    expect(faces).toEqual([
      [1, 2],
      [2, 3],
    ]);
    expect([...model.supports]).toEqual([[2, [0, 0, null, null, null, null]]]);
    expect([...model.pressures.keys()]).toEqual([2]);
  });

  test('ENDRELEASE makes a hinge: two cantilevers share a load', () => {
    const { SAG } = parameters(`${BEAM}N,1 $ N,2,2 $ N,3,4 $ E,1,2 $ E,2,3 $ D,1,ALL,,,3,2
      ENDRELEASE,,-1,ROTZ $ F,2,FY,6 $ SOLVE $ SAG = UY(2)`);
    expect(SAG).toEqual(within(1e-9, (3 * 2 ** 3) / (3 * 1000 * 20)));
  });
});

describe('lines', () => {
  test.each([
    ['L,1,2', [0, 12, 4, 8]],
    ['L,2,1 $ ESIZE,5', [12, 0, 8, 4]],
    ['L,1,2,2,3', [0, 12, 3]],
    ['L,1,2 $ LESIZE,1,,,3,-2', [0, 12, 3, 9]],
    ['L,1,2 $ LESIZE,1,6 $ LESIZE,ALL,1', [0, 12, 6]],
    ['L,1,2 $ LESIZE,1,6 $ LESIZE,ALL,4,,,,1', [0, 12, 4, 8]],
    ['L,1,2,1 $ LGEN,2,1,,,20', [0, 12, 20, 32]],
  ])('%s is meshed at %j', (deck, places) => {
    expect(along(meshOf(`${BEAM}K,1 $ K,2,12 $ ${deck} $ LMESH,ALL`))).toEqual(places);
  });

  test.each([
    ['K,3 $ LARC,1,2,3,5', 45],
    ['K,3,-3,-4 $ LARC,1,2,3', -135],
    ['K,3,9,9 $ LARC,1,2,3,-5', 45],
    ['CSYS,1 $ L,1,2', 45],
  ])('%s has its middle at %d°', (deck, degrees) => {
    const { places } = meshOf(`${BEAM}K,1,5 $ K,2,,5 $ ${deck} $ ESIZE,,2 $ LMESH,1`);
    const angle = (degrees * Math.PI) / 180;
    expect(places.get(3)).toEqual(
      [5 * Math.cos(angle), 5 * Math.sin(angle), 0].map((at) => expect.closeTo(at, 9)),
    );
  });

  test('LATT gives the attributes, and points the depth at a keypoint', () => {
    const { SAG } =
      parameters(`${BEAM}MP,EX,2,500 $ K,1 $ K,2,3 $ K,9,,1 $ L,1,2 $ LATT,2,,,,9 $ LMESH,1
      DK,1,ALL $ FK,2,FY,5 $ SOLVE $ SAG = UY(2)`);
    expect(SAG).toEqual(within(1e-9, (5 * 3 ** 3) / (3 * 500 * 30)));
  });

  test('a load on a keypoint is taken off again, and one without a mesh is warned of', () => {
    const { SAG } = parameters(
      `${BEAM}K,1 $ K,2,3 $ K,3,9 $ L,1,2 $ LMESH,1 $ DK,1,ALL $ FK,2,FY,5 $ SOLVE
      FKDELE,2,ALL $ FK,3,FY,1 $ SOLVE $ SAG = UY(2)`,
      /keypoint 3 has no effect/,
    );
    expect(SAG).toBeCloseTo(0, 12);
  });
});

describe('areas', () => {
  test('are numbered line by line, then inside', () => {
    const mesh = meshOf(`ET,1,181 $ ${SHELL}RECTNG,0,3,0,3 $ ESIZE,1 $ AMESH,1`);
    expect(along(mesh, 0).join('')).toBe('0312333021001122');
    expect(along(mesh, 1).join('')).toBe('0000312333211212');
    expect(mesh.faces[0]).toEqual([1, 3, 13, 12]);
  });

  test.each([
    ['181', 'A,1,2,3', 12, 19],
    ['281', 'A,1,2,3', 12, 49],
    ['181', 'A,1,2,3 $ MSHAPE,1', 24, 19],
    ['281', 'A,1,2,3 $ MSHAPE,1', 24, 61],
  ])('an octant of a sphere in SHELL%s, by %s, lies on it', (element, area, faces, nodes) => {
    const mesh = meshOf(
      `ET,1,${element} $ ${SHELL}K,1,7 $ K,2,,7 $ K,3,,,7 $ CSYS,2 $ ${area} $ ESIZE,,4 $ AMESH,1`,
    );
    expect([mesh.faces.length, mesh.places.size]).toEqual([faces, nodes]);
    for (const place of mesh.places.values()) expect(length(place)).toBeCloseTo(7, 9);
  });

  test.each(['181', '281'])(
    'SFL stretches two joined areas of SHELL%s evenly, against their planes of symmetry',
    (element) => {
      const { U, V, N } =
        parameters(`ET,1,${element} $ ${SHELL}BLC4,0,0,2,1 $ BLC4,2,0,3,1 $ NUMMRG,KP
      LESIZE,4,,,3,2 $ ESIZE,1 $ AMESH,ALL $ *GET,N,ELEM,,COUNT $ DA,ALL,UZ
      LSEL,S,LOC,X,0 $ LSEL,A,LOC,Y,0 $ DL,ALL,,SYMM $ LSEL,S,LOC,X,5 $ SFL,ALL,PRES,-10
      SOLVE $ U = UX(NODE(5,1,0)) $ V = UY(NODE(5,1,0))`);
      const strain = 10 / 0.1 / 1e6;
      expect({ U, V, N }).toEqual({
        U: within(1e-6, 5 * strain),
        V: within(1e-6, -0.3 * strain),
        N: 15,
      });
    },
  );

  test('a varying SFL has its resultant a third of the way along', () => {
    const { F, M } =
      parameters(`ET,1,181 $ ${SHELL}RECTNG,0,2,0,3 $ ESIZE,1 $ AMESH,1 $ DL,4,,ALL $ SFL,2,PRES,4,0
      SOLVE $ NSEL,S,LOC,X,0 $ FSUM $ *GET,F,FSUM,,ITEM,FX $ *GET,M,FSUM,,ITEM,MZ`);
    expect({ F, M }).toEqual({ F: within(1e-6, -6), M: within(1e-4, 6) });
  });

  test.each(['SFA,1,,PRES,0.01', 'SF,ALL,PRES,0.01'])(
    '%s sags a simply supported square as Navier found',
    (load) => {
      const { W } = parameters(`ET,1,281 $ ${SHELL}RECTNG,0,20,0,20 $ ESIZE,,8 $ AMESH,1
      DK,ALL,UX,,,1,UY $ DL,ALL,,UZ $ ${load} $ SOLVE $ W = UZ(NODE(10,10,0))`);
      expect(W).toEqual(within(0.01, (0.004062 * 0.01 * 20 ** 4 * 12 * 0.91) / (1e6 * 0.1 ** 3)));
    },
  );

  test('a mesh that is too coarse for a mode says so', () => {
    const plate = (
      divisions,
    ) => `ET,1,181 $ ${SHELL}MP,DENS,1,1 $ RECTNG,0,20,0,20 $ ESIZE,,${divisions} $ AMESH,1
      DA,1,UX $ DA,1,UY $ DL,ALL,,UZ $ ANTYPE,MODAL $ MODOPT,LANB,1 $ SOLVE $ *GET,F,MODE,1,FREQ`;
    const exact = (Math.PI / 20 ** 2) * Math.sqrt((1e6 * 0.1 ** 2) / (12 * 0.91));
    expect(parameters(plate(4), /too large for the waves/).F / exact).toBeGreaterThan(1.03);
    expect(parameters(plate(8)).F).toEqual(within(0.03, exact));
  });

  test.each([
    ['LESIZE,1,,,2 $ LESIZE,3,,,3 $ AMESH,1', /Lines 1 and 3 have 2 and 3 divisions/],
    ['K,5,3,3 $ A,1,2,5,3,4', /three or four sides, not 5/],
    ['AL,1,2,3', /do not close a loop/],
    ['ET,2,PLANE182 $ TYPE,2 $ AMESH,1', /no element PLANE182/],
    ['ESIZE,1e-9 $ AMESH,1', /2 million elements/],
    ['LMESH,1', /cannot mesh line 1/],
    ['K,5,3,3 $ A,2,5,3 $ ESIZE,,2 $ AMESH,2 $ DL,5,,SYMM $ DTRAN', /use NROTAT and D/],
  ])('%s is refused', (deck, cause) => {
    const { diagnostics } = runDeck(`ET,1,181 $ ${SHELL}RECTNG,0,1,0,1\n${deck}`);
    expect(diagnostics[0]).toMatchObject({
      severity: 'error',
      line: 3,
      message: expect.stringMatching(cause),
    });
  });
});

describe('selection', () => {
  const LADDER = `${BEAM}K,1 $ K,2,4 $ K,3,4,2 $ L,1,2,4 $ L,2,3,2 $ LMESH,1 $ MAT,2 $ LMESH,2\n`;

  test.each([
    ['NSEL,S,LOC,X,2,4 $ NSEL,U,LOC,Y,1', 'NODE', [2, 4, 5, 6]],
    ['NSEL,S,LOC,X,3.01', 'NODE', [5]],
    ['NSEL,S,,,1,7,3 $ NSEL,INVE $ NSEL,R,,,5,6', 'NODE', [5, 6]],
    ['CSYS,1 $ NSEL,S,LOC,Y,10,90', 'NODE', [6, 7]],
    ['LSEL,S,TAN1,Y,-1 $ NSLL', 'NODE', [7]],
    ['LSEL,S,LENG,,2 $ NSLL,S,1', 'NODE', [2, 6, 7]],
    ['KSEL,S,LOC,X,4 $ NSLK', 'NODE', [2, 6]],
    ['ESEL,S,MAT,,2 $ NSLE $ CM,top,NODE $ NALL $ CMSEL,U,top', 'NODE', [1, 3, 4, 5]],
    ['D,3,UY $ NSEL,S,D,UY', 'NODE', [3]],
    ['NSEL,S,LOC,X,4 $ ESLN', 'ELEM', [4, 5, 6]],
    ['NSEL,S,LOC,X,4 $ ESLN,S,1', 'ELEM', [5, 6]],
    ['LSEL,S,,,2 $ CM,post,LINE $ ALLSEL $ CMSEL,S,post $ ALLSEL,BELOW,LINE', 'ELEM', [5, 6]],
    ['KSEL,S,,,1 $ LSLK $ ESLL', 'ELEM', [1, 2, 3, 4]],
  ])('%s', (selecting, entity, ids) => {
    expect(parameters(`${LADDER}${selecting} $ *VGET,IDS,${entity},,${entity[0]}LIST`).IDS).toEqual(
      ids,
    );
  });

  test('a load leaves out what is not selected, and says so', () => {
    const { model, diagnostics } = runDeck(
      `${LADDER}NSEL,S,,,3 $ F,ALL,FX,1 $ F,4,FX,1 $ NSEL,NONE $ D,ALL,ALL`,
    );
    expect([...model.forces.keys()]).toEqual([3]);
    expect(diagnostics.map(({ message }) => message)).toEqual([
      expect.stringMatching(/such as node 4/),
      expect.stringMatching(/no node is selected/),
    ]);
  });

  test('functions find the selected', () => {
    expect(
      parameters(
        `${LADDER}NSEL,U,,,4 $ a = NODE(2.1,,) $ b = NDNEXT(3) $ c = NELEM(5,2) $ d = ENEARN(6) $ e = KP(9,9,0) $ f = NSEL(4)`,
      ),
    ).toMatchObject({ A: 5, B: 5, C: 7, D: 6, E: 3, F: -1 });
  });
});

test.each([
  ['SFL,1,PRES,1', 'SFLDELE,1,ALL'],
  ['DL,1,,SYMM', 'DLDELE,1,ALL'],
])('%s, which a line of beams refuses, can be deleted', (load, deletion) => {
  const { faces } = meshOf(`${BEAM}K,1 $ K,2,1,1 $ L,1,2 $ LESIZE,1,,,2 $ LMESH,1
    ${load} $ ${deletion}`);
  expect(faces).toHaveLength(2);
});

test('a merge does not warn of loads that were deleted', () => {
  const { diagnostics } = runDeck(`K,1 $ K,2,1 $ K,3 $ K,4,1 $ L,1,2 $ L,3,4
    DL,2,,UX $ DLDELE,2,ALL $ NUMMRG,KP`);
  expect(diagnostics).toEqual([]);
});
