// Static frames through decks, against closed forms.
import { describe, expect, test } from 'vitest';
import { memberCommands, parameters, within } from './decks.fixture';
import { printedText } from './printed';
import { runDeck } from './run-deck';

const [E, G, A, IZZ, IYY, TKZ, TKY, L] = [2e5, 8e4, 50, 200, 900, 12, 8, 100];
const STOCK = `ET,1,BEAM4 $ MP,EX,1,${E} $ MP,GXY,1,${G} $ R,1,${A},${IZZ},${IYY},${TKZ},${TKY}\n`;
const BEAM = `${STOCK}${memberCommands(1, [0, 0, 0], [L, 0, 0])}\n`;
const CANTILEVER = `${BEAM}D,1,ALL\n`;
const CLAMPED = `${BEAM}D,ALL,ALL\n`;
const SIMPLE = `${BEAM}D,1,UX,,,,,UY,UZ,ROTX $ D,2,UY,,,,,UZ\n`;

/** Solves a deck, and expects each `*GET` item to have its value. */
function check(deck, expected, ...patterns) {
  const reads = Object.keys(expected).map((item, k) => `*GET,V${k},${item}`);
  const found = parameters(`${deck}\nSOLVE\n${reads.join('\n')}`, ...patterns);
  Object.entries(expected).forEach(([item, value], k) => {
    expect(found[`V${k}`], item).toEqual(within(item.includes('PLOC') ? 1e-6 : 1e-9, value));
  });
}

describe('pressures', () => {
  const w = 3;
  test('uniform, on a simple beam: one sign rule for both planes, and the peak in the middle', () => {
    check(`${SIMPLE}KEYOPT,1,9,1 $ SFBEAM,1,1,PRES,${w} $ SFBEAM,1,2,PRES,${2 * w}`, {
      'ELEM,1,SMISC,11': (-w * L * L) / 8,
      'ELEM,1,SMISC,12': (2 * w * L * L) / 8,
      'ELEM,1,LS,7': (-2 * w * L * L * TKY) / 16 / IZZ,
      'ELEM,1,LS,9': (-w * L * L * TKZ) / 16 / IYY,
      'ELEM,1,LEPEL,10': (w * L * L * TKZ) / 16 / IYY / E,
      'ELEM,1,PEAK,SMAX': ((w * L * L) / 16) * (TKZ / IYY + (2 * TKY) / IZZ),
      'NODE,2,ROT,Y': (-w * L ** 3) / (24 * E * IYY),
    });
  });

  test('triangular: the exact peak is between stations', () => {
    check(`${SIMPLE}SFBEAM,1,1,PRES,0,${w}`, {
      'ELEM,1,PEAK,MY': (w * L * L) / (9 * Math.sqrt(3)),
      'ELEM,1,PLOC,SMIN': L / Math.sqrt(3),
      'NODE,2,RF,FZ': (w * L) / 3,
    });
  });

  test.each(['30,-1', '0.3,-1,1'])('a point force at %s', (place) => {
    check(`${CLAMPED}SFBEAM,1,2,PRES,${w},,,,${place}`, {
      'NODE,1,RF,MZ': (w * 30 * 70 ** 2) / L ** 2,
    });
    check(`${SIMPLE}SFBEAM,1,2,PRES,${w},,,,${place}`, {
      'ELEM,1,PEAK,MZ': (w * 30 * 70) / L,
      'ELEM,1,PLOC,MZ': 30,
    });
  });

  test('partial, with shear deflection, and added to or replaced', () => {
    const sheared = `${CANTILEVER}RMORE,,,,2 $ SFBEAM,1,1,PRES,9 $ SFBEAM,1,1,PRES,${w},,,,,60\n`;
    const tip = (w * 40 ** 3 * (4 * L - 40)) / (24 * E * IYY) + (2 * w * 40 ** 2) / (2 * G * A);
    check(sheared, { 'NODE,2,U,Z': -tip });
    check(`${sheared}SFCUM,PRES,ADD $ SFBEAM,1,1,PRES,${w},,,,,60`, { 'NODE,2,U,Z': -2 * tip });
  });

  test('along the axis and on the ends', () => {
    check(`${CANTILEVER}SFBEAM,1,3,PRES,${w} $ SFBEAM,1,5,PRES,50 $ SFBEAM,1,4,PRES,7`, {
      'NODE,2,U,X': (w * L * L) / (2 * E * A) - (50 * L) / (E * A),
      'NODE,1,RF,FX': 50 - 7 - w * L,
    });
  });
});

test.each([
  ['OFF', 8],
  ['ON', 6],
])(
  'gravity with added mass and LUMPM,%s bends a cantilever by w L⁴ / %d E I',
  (lumped, divisor) => {
    const w = (0.01 * A + 0.5) * 2;
    check(`${CANTILEVER}MP,DENS,1,0.01 $ RMORE,,,,,,0.5 $ ACEL,,,2 $ LUMPM,${lumped}`, {
      'NODE,2,U,Z': (-w * L ** 4) / (divisor * E * IYY),
      'NODE,1,RF,MY': (-w * L * L) / 2,
    });
  },
);

describe('temperature and prestrain', () => {
  const alpha = 1e-5;
  const WARM = `MP,ALPX,1,${alpha} $ TREF,20\n`;

  test('a held bar takes the force of its mean free strain', () => {
    check(`${CLAMPED}${WARM}RMORE,1e-3 $ TUNIF,30 $ BF,2,TEMP,70`, {
      'ELEM,1,SMISC,1': E * A * (1e-3 - 30 * alpha),
      'ELEM,1,LEPTH,6': 50 * alpha,
    });
  });

  test.each([
    ['BFE,1,TEMP,1,10,30', 'Y', (-alpha * 20 * L * L) / (2 * TKY)],
    ['BFE,1,TEMP,1,10,,,30', 'Z', (-alpha * 20 * L * L) / (2 * TKZ)],
    ['BFE,1,TEMP,1,20,20,20,20 $ BFE,1,TEMP,5,10,30,30,10', 'Y', (-alpha * 20 * L * L) / (6 * TKY)],
  ])('%s curves a free bar away from its hot side, without stress', (load, axis, tip) => {
    check(
      `${CANTILEVER}${WARM}${load}`,
      { [`NODE,2,U,${axis}`]: tip, 'ELEM,1,NMISC,1': 0 },
      /note.*Camber’s choice/,
    );
  });
});

describe('sections by shape', () => {
  const shaped = (section) => `ET,1,4 $ MP,EX,1,${E} $ SECTYPE,1,BEAM,${section}
    ${memberCommands(1, [0, 0, 0], [L, 0, 0])} $ D,1,ALL\n`;

  test('a round bar has its stress from the resultant moment, and shear from torque', () => {
    const modulus = (Math.PI * 5 ** 3) / 4;
    check(`${shaped('CSOLID $ SECDATA,5')}F,2,FY,3 $ F,2,FZ,4 $ F,2,MX,200`, {
      'ELEM,1,NMISC,1': (5 * L) / modulus,
      'ELEM,1,PEAK,TAU': 100 / modulus,
      'ELEM,1,PEAK,SEQV': Math.hypot(5 * L, Math.sqrt(3) * 100) / modulus,
    });
  });

  test('a tee has its extremes at the tip of its stem and the corner of its flange', () => {
    const expected = { 'ELEM,1,NMISC,1': (5 * 136) / 136 + 1, 'ELEM,1,NMISC,2': -3 - 3 };
    check(
      `${shaped('T $ SECDATA,6,8,2,2')}F,2,MY,136 $ F,2,MZ,40`,
      expected,
      /not doubly symmetric/,
    );
  });
});

describe('hinges', () => {
  test('make a propped cantilever of a clamped beam', () => {
    check(`${CLAMPED}HINGE,1,J $ SFBEAM,1,1,PRES,3`, {
      'NODE,2,RF,FZ': (3 * 3 * L) / 8,
      'NODE,2,RF,MY': 0,
      'ELEM,1,SMISC,5': (3 * L * L) / 8,
    });
  });

  test('a joint whose members are all hinged is held, also when they run askew', () => {
    const vee = `${STOCK}N,1,-30,10,40 $ N,2 $ N,3,30,-10,40 $ E,1,2 $ E,3,2
      D,1,ALL $ D,3,ALL $ HINGE,ALL,BOTH\n`;
    const force = (10 * Math.hypot(30, 10, 40)) / 80;
    check(`${vee}F,2,FZ,-10`, { 'ELEM,1,SMISC,1': force }, /note: Held 2 DOFs.*node 2/);
    expect(runDeck(`${vee}F,2,FY,1 $ SOLVE`).diagnostics[0].message).toMatch(
      /node 2 can move along Y/,
    );
  });
});

describe('links, springs and masses', () => {
  const truss = (link) => `ET,1,${link} $ MP,EX,1,${E} $ R,1,${A}
    N,1,-30,40 $ N,2 $ N,3,30,40 $ E,1,2 $ E,3,2 $ D,1,ALL $ D,3,ALL $ F,2,FY,-16\n`;
  const expected = {
    'ELEM,2,SMISC,1': 10,
    'ELEM,1,LS,1': 10 / A,
    'NODE,2,U,Y': (-10 * 50) / (E * A * 0.8),
  };

  test('a plane truss solves, in two dimensions or three', () => {
    check(truss('LINK1'), expected);
    check(truss('LINK8'), expected, /note: Held 1 DOF.*node 2 \(UZ\)/);
  });

  test.each([
    ['by its node’s axes', 'N,2,3,4,,53.13010235415598+90'],
    ['within rounding', 'N,2,1e-15,5'],
  ])('a load across a link, %s, is a mechanism and no huge deflection', (_, node) => {
    const deck = `ET,1,8 $ MP,EX,1,${E} $ R,1,${A} $ N,1 $ ${node} $ E,1,2 $ D,1,ALL $ D,2,UY,,,,,UZ $ F,2,FX,1 $ SOLVE`;
    expect(runDeck(deck).diagnostics).toMatchObject([
      { severity: 'error', message: expect.stringMatching(/node 2 can move/) },
    ]);
  });

  test('a spring of 1e25 on one DOF leaves the others of its node free', () => {
    const deck = `${CANTILEVER}ET,2,14,,1 $ R,2,1e25 $ N,3,${L} $ TYPE,2 $ REAL,2 $ E,3,2 $ D,3,UX $ F,2,MY,9`;
    check(deck, { 'NODE,2,U,Z': (-9 * L * L) / (2 * E * IYY) });
  });

  test('a link takes prestrain, heat and its own weight', () => {
    const deck = `ET,1,8 $ MP,EX,1,${E} $ MP,ALPX,1,1e-5 $ MP,DENS,1,2 $ R,1,${A},0.5 $ N,1 $ N,2,${L} $ E,1,2
      D,ALL,ALL $ TUNIF,40 $ ACEL,,3`;
    check(deck, {
      'ELEM,1,SMISC,1': E * A * (0.5 - 4e-4),
      'NODE,1,RF,FY': (2 * A * L * 0.5 * 3) / 2,
    });
  });

  test('a spring shares the weight of a point mass with a cantilever', () => {
    const beam = (3 * E * IYY) / L ** 3;
    check(
      `${CANTILEVER}ET,2,14,,3 $ R,2,${2 * beam} $ N,3,${L} $ TYPE,2 $ REAL,2 $ E,3,2 $ D,3,UZ
      ET,3,21,,,2 $ R,3,6 $ TYPE,3 $ REAL,3 $ E,2 $ ACEL,,,10`,
      { 'ELEM,2,SMISC,1': -40, 'ELEM,2,NMISC,1': -20 / beam, 'NODE,1,RF,FZ': 20 },
    );
  });

  test('a torsional spring twists about its own line', () => {
    check(
      'ET,1,14,,,1 $ R,1,500 $ N,1 $ N,2,3,4 $ E,1,2 $ D,1,ALL $ F,2,MX,3 $ F,2,MY,4',
      { 'NODE,2,ROT,Y': 4 / 500 },
      /Held 2 DOFs/,
    );
  });
});

test.each([`N,2,${L},,,30`, 'LOCAL,11,0,,,,30 $ NROTAT,2 $ CSYS'])(
  'a roller on a slope, by %s, pushes along the normal',
  (turn) => {
    const reaction = (3 * L) / 2 / Math.cos(Math.PI / 6);
    const stretch = (-reaction * 0.5 * L) / (E * A);
    check(`${SIMPLE}${turn} $ SFBEAM,1,2,PRES,3`, {
      'NODE,2,RF,FY': reaction,
      'NODE,2,U,X': stretch,
      'NODE,2,U,Y': stretch * Math.tan(Math.PI / 6),
    });
  },
);

describe('coupled DOFs', () => {
  const twins = (gap) =>
    `${CANTILEVER}${memberCommands(1, [0, gap, 0], [L, gap, 0], 3)} $ D,3,ALL $ F,2,FZ,10 $ CP,1,UZ,2 $ CP,,,4\n`;

  test('share a load, and a support on one holds all', () => {
    check(twins(0), { 'NODE,4,U,Z': (5 * L ** 3) / (3 * E * IYY), 'NODE,3,RF,FZ': -5 });
    check(`${twins(0)}D,4,UZ,1`, { 'NODE,2,U,Z': 1, 'NODE,4,RF,FZ': (6 * E * IYY) / L ** 3 - 10 });
  });

  test('between nodes that are apart fail the check of equilibrium', () => {
    check(twins(50), { 'NODE,3,RF,FZ': -5 }, /reactions miss the loads/);
  });
});

test('the listing of reactions ends in their total and that of the loads', () => {
  const [listing] = runDeck(`${SIMPLE}SFBEAM,1,1,PRES,3 $ SOLVE $ PRRSOL`).listings.map(
    printedText,
  );
  const totals = listing
    .split('\n')
    .slice(-2)
    .map((row) => row.trim().split(/ +/).slice(1).map(Number));
  expect(totals).toEqual(
    [1, -1].map((sign) => [0, 0, 300, 0, -15_000, 0].map((value) => within(1e-6, sign * value))),
  );
});

test.each([
  ['SFBEAM,1,9,PRES,1', /cannot load that face/],
  ['SFBEAM,9,1,PRES,1', /Element 9 does not exist/],
  ['SFBEAM,1,1,PRES,1,,,,60,60 $ SOLVE', /Element 1 is 100 long, and the offsets/],
  ['BFE,1,TEMP,7,1,2,3', /at most 8/],
  ['MP,ALPX,1,1 $ R,1,1,1,1 $ BFE,1,TEMP,1,0,9 $ SOLVE', /Element 1 is hotter on one side.*TKY/],
  ['MAT,2 $ E,1,2 $ SOLVE', /Element 2: Material 2 has no Young's modulus/],
  ['REAL,2 $ E,1,2 $ SOLVE', /Element 2 uses real set 2/],
  ['HINGE,1,I $ F,2,FZ,1 $ SOLVE', /not supported enough: node 2/],
  ['CP,1,UX,1,2 $ D,2,UX,1 $ SOLVE', /coupled to one that is held at another value/],
  ['CP,1,UX,1,2 $ CP,1,UY,2', /set 1 couples UX/],
  [
    'ET,2,8 $ TYPE,2 $ R,2,1 $ REAL,2 $ N,3,5,5 $ E,2,3 $ F,3,MX,1 $ SOLVE',
    /no member there takes MX/,
  ],
  ['ET,2,1 $ TYPE,2 $ N,3,5,5,5 $ E,2,3 $ SOLVE', /Element 2 is two-dimensional/],
  ['SECTYPE,1,BEAM,HATS', /"HATS"/],
])('%s is an error', (commands, cause) => {
  expect(runDeck(CANTILEVER + commands).diagnostics.at(-1)).toMatchObject({
    severity: 'error',
    message: expect.stringMatching(cause),
  });
});

test('a point mass is centred on its node, and a beam between its ends', () => {
  const found = parameters(`${BEAM}N,3,7,8,9 $ E,1,2,3
    ET,2,MASS21 $ R,2,1,1,1 $ TYPE,2 $ REAL,2 $ E,3
    *GET,BEAM_X,ELEM,2,CENT,X $ *GET,BEAM_Y,ELEM,2,CENT,Y $ *GET,MASS_Y,ELEM,3,CENT,Y
    ESEL,S,CENT,Z,9 $ *GET,PICKED,ELEM,0,COUNT`);
  expect(found).toMatchObject({ BEAM_X: L / 2, BEAM_Y: 0, MASS_Y: 8, PICKED: 1 });
});

test('RMODIF starts at the thousandth constant at most', () => {
  expect(runDeck('R,1,1 $ RMODIF,1,1000,2').model.realSets.get(1).values[999]).toBe(2);
  expect(runDeck('R,1,1 $ RMODIF,1,1001,2').diagnostics[0].message).toMatch(/at most 1000/);
});
