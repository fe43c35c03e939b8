import { describe, expect, test } from 'vitest';
import { quads, R, SURFACES } from '../analysis/sheets.fixture';
import { meshCommands, parameters } from './decks.fixture';
import { runDeck } from './run-deck';

const ROD = `/PREP7
ET,1,BEAM4 $ MP,EX,1,200 $ R,1,5,1,1,1,1
N,1 $ N,2,10 $ N,3,20 $ E,1,2 $ E,2,3
D,1,ALL $ F,3,FX,50`;
const STRETCH = (50 * 20) / (200 * 5);

const SHELL = `ET,1,SHELL181,,,,,1 $ MP,EX,1,1000 $ MP,NUXY,1,0
${meshCommands(quads(SURFACES.cylinder.at, 20, 4))}`;

test.each([
  ['2*(1+2)**2/3', 6],
  ['-2**2', -4],
  ['2**3**2', 512],
  ['2**-1', 0.5],
  ['8/4/2-1-1', -1],
  ['1.5d2 + .5', 150.5],
  ['4*atan2(1,1)', Math.PI],
])('%s is %d', (expression, value) => {
  expect(parameters(`x = ${expression}`)).toEqual({ X: value });
});

test('commands may be short, long, in any case, joined and commented', () => {
  const deck = `${ROD.toLowerCase()}
    C*** a comment, with $ in it
    /solution $ solv ! and another
    finished
    \t*get , u , node , 1+2 , u , x , ,`;
  expect(parameters(deck).U).toBeCloseTo(STRETCH, 12);
});

test('a title and a comment keep their commas', () => {
  const { model, listings } = runDeck('/TITLE, Rod, 5 $ a metre ! not this\n/com,a, b');
  expect(model.title).toBe('Rod, 5 $ a metre');
  expect(listings).toEqual(['a, b']);
});

test('each SOLVE is a load step, and a later force replaces an earlier', () => {
  const { FIRST, LAST, HELD } = parameters(`${ROD}
    /SOLU $ SOLVE $ F,3,FX,150 $ SOLVE $ /POST1
    *GET,LAST,NODE,3,U,X $ SET,1 $ *GET,FIRST,NODE,3,U,X $ *GET,HELD,NODE,1,RF,FX`);
  expect([FIRST, LAST, HELD]).toEqual(
    [STRETCH, 3 * STRETCH, -50].map((v) => expect.closeTo(v, 10)),
  );
});

test('D and F take a range of nodes, and D several labels', () => {
  const { U } = parameters(
    `${ROD} $ F,2,FX,10,,3 $ D,2,UY,,,3,1,UZ,ROTX $ SOLVE $ *GET,U,NODE,3,U,X`,
  );
  expect(U).toBeCloseTo((20 * 10 + 10 * 10) / (200 * 5), 12);
});

test('RSYS turns a displacement', () => {
  const { HOOP } = parameters(`${ROD} $ D,ALL,UY,0.25 $ SOLVE $ RSYS,5 $ *GET,HOOP,NODE,3,U,Z`);
  expect(HOOP).toBeCloseTo(0.25, 12);
});

test.each([
  ['a section', 'SECTYPE,1,SHELL $ SECDATA,6'],
  ['a real constant', 'R,1,6'],
])('EENS takes the thickness from %s', (_, thickness) => {
  const { MOST, UNDER } = parameters(`${SHELL}
    ${thickness} $ EENS $ PLESOL,S,1 $ *GET,MOST,PLNSOL,0,MAX
    SHELL,BOT $ RSYS,1 $ *GET,UNDER,NODE,1,S,Y`);
  expect([MOST, -UNDER]).toEqual([0, 1].map(() => expect.closeTo((1000 * 3) / R, 3)));
});

describe('what Camber cannot honour stops the run at its line', () => {
  test.each([
    ['NLGEOM,ON', /NLGEOM,ON/],
    ['REALVAR,1', /command "REALVAR"/],
    ['SOLVE ALL', /command "SOLVE ALL"/],
    ['ANTYPE,TRANS', /Antype of ANTYPE is "TRANS"/],
    ['D,1,UX,0,45', /"45" in field 4 of D/],
    ['MP,EX,1,200,0.1', /"0.1" in field 4 of MP/],
    ['MP,DMPR,1,0.02', /"DMPR"/],
    ['ET,2,SHELL', /not the name of an element/],
    ['ET,1,181', /has BEAM4 elements/],
    ['KEYOPT,1,2,1', /KEYOPT\(2\) = 1/],
    ['E,1,77', /Node 77 does not exist/],
    ['E,1', /needs 2 or 3 nodes, not 1/],
    ['N,1.5', /whole number/],
    ['F,3,FX,1 000', /"000" is out of place/],
    ['x = nw(1)', /no function or array NW/],
    [`x = ${'('.repeat(101)}1${')'.repeat(101)}`, /100 nested/],
    ['MP,EX,1,0 $ SOLVE', /EX\) of material 1 must be greater than zero/],
    ['SECTYPE,1,SHELL $ SECDATA,0', /thickness of section 1 must be greater than zero/],
    ['TB,BISO $ SOLVE', /BISO data/],
    ['ESEL,S,,,1 $ SOLVE', /not all of it is selected/],
    ['EENS', /needs SHELL181 or SHELL281/],
    ['*GET,U,NODE,3,U,X', /no result yet/],
    ['SOLVE $ SET,2', /last load step is 1/],
  ])('%s', (statement, cause) => {
    const { diagnostics, model, parameters } = runDeck(`${ROD}\n${statement}\nafter = 1`);
    expect(diagnostics).toMatchObject([
      { severity: 'error', line: 5, message: expect.stringMatching(cause) },
    ]);
    expect(parameters.has('AFTER')).toBe(false);
    expect(model.elements.ids.length).toBe(2);
  });

  test.each([
    ['EENS', /Element 1 has no thickness/],
    ['R,1,6,5 $ EENS', /more than one uniform thickness/],
    ['R,1,6 $ KEYOPT,1,1,1 $ EENS', /KEYOPT\(1\)/],
    ['R,1,6 $ EENS,ALL,,,2', /KOut of EENS must be 0 or 1/],
    ['R,1,6 $ SOLVE', /not supported enough/],
    ['R,1,6 $ KEYOPT,1,1,1 $ SOLVE', /KEYOPT\(1\) makes it a membrane/],
  ])('%s on shells', (statement, cause) => {
    expect(runDeck(`${SHELL}\n${statement}`).diagnostics.at(-1).message).toMatch(cause);
  });
});

test('an undefined parameter, a missing item and a missing depth are warnings', () => {
  const { diagnostics, parameters } = runDeck(`${ROD}
    t = 5 $ a = b + 1 $ R,1,5,1,1 $ SOLVE $ /PNUM,1,1,1,1 $ /VIEW
    *GET,T,NODE,3,TEMP $ *GET,S,ELEM,1,NMISC,1`);
  expect(diagnostics.map(({ severity, message }) => `${severity} ${message}`)).toEqual([
    expect.stringMatching(/warning .*B is not defined/),
    expect.stringMatching(/warning .*no NODE,3,TEMP/),
    expect.stringMatching(/warning .*no TKY/),
    expect.stringMatching(/note .*: \/PNUM\.$/),
  ]);
  expect(parameters.has('T')).toBe(false);
});

test('a deck that is only opened keeps the initial state that EENS gives it', () => {
  const { model } = runDeck(`${SHELL}\nR,1,6 $ EENS,ALL,,,1 $ SOLVE`, undefined, { solves: false });
  expect(model.initialStates.size).toBe(80);
  expect(Math.max(...model.initialStates.get(1))).toBeCloseTo((1000 * 3) / R, 3);
});

test('a macro wins over a command that MAPDL lacks, except on a line for Camber alone', () => {
  const { model, parameters } = runDeck(`${ROD}
    *CREATE,roll,mac
    area = ARG1*ARG2
    *END
    ROLL,1,30
    !CAMBER: ROLL,2,45`);
  expect(parameters.get('AREA')).toBe(30);
  expect([...model.rolls]).toEqual([[2, 45]]);
});

test('*USE runs the file that it names before one that ends in .mac', () => {
  const deck = '*CREATE,part\nx = 1\n*END\n*CREATE,part,mac\nx = 2\n*END\n*USE,part';
  expect(parameters(deck)).toEqual({ X: 1 });
});

test('SFEDELE numbers the faces of a BEAM3 as SFBEAM does', () => {
  const { V, U } = parameters(
    `ET,1,BEAM3 $ MP,EX,1,200 $ R,1,5,1,1 $ N,1 $ N,2,10 $ E,1,2 $ D,1,ALL
    SFBEAM,1,1,PRES,3 $ SFBEAM,1,2,PRES,4 $ SFEDELE,1,1,PRES $ SOLVE $ V = UY(2) $ U = UX(2)`,
    /runs as/,
  );
  expect([V, U]).toEqual([0, (4 * 10 ** 2) / (2 * 200 * 5)].map((u) => expect.closeTo(u, 12)));
});

test('DKDELE lets go of the line that KEXPND held', () => {
  const { U } = parameters(`ET,1,BEAM4 $ MP,EX,1,200 $ R,1,5,1,1,1,1
    K,1 $ K,2,20 $ L,1,2,4 $ LMESH,1 $ DK,ALL,ALL,,,1 $ SOLVE
    DKDELE,2,ALL $ FK,2,FX,50 $ SOLVE $ U = UX(2)`);
  expect(U).toBeCloseTo(STRETCH, 12);
});

test.each([
  ['K,1 $ CM,A,KP $ CMDELE,A $ CMSEL,S,A', /no component "A"/],
  ['/UNITS,mm', /"MM" is no label of \/UNITS/],
  [
    'MP,EX,1,1 $ ET,1,188 $ SECTYPE,1,BEAM,ASEC $ SECDATA,1,1,,1,,1 $ SDELETE,1 $ N,1 $ N,2,1 $ E,1,2 $ D,1,ALL $ SOLVE',
    /section/i,
  ],
])('%s does not pass unnoticed', (deck, cause) => {
  expect(runDeck(deck).diagnostics[0]).toMatchObject({
    severity: expect.not.stringMatching('note'),
    message: expect.stringMatching(cause),
  });
});
