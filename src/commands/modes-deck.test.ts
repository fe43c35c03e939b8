// Vibration, buckling and whirl through decks, against closed forms.
import { describe, expect, test } from 'vitest';
import { memberCommands, parameters, within } from './decks.fixture';
import { runDeck } from './run-deck';

const { PI, sqrt } = Math;
const [E, DENS, A, I, L] = [2e11, 8000, 0.01, 1e-5, 3];
const STOCK = `ET,1,BEAM4 $ MP,EX,1,${E} $ MP,DENS,1,${DENS} $ R,1,${A},${I},${I}\n`;
const BAR = `${STOCK}${memberCommands(40, [0, 0, 0], [L, 0, 0])}\n`;
const PINNED = `${BAR}D,1,UX,,,,,UY,UZ,ROTX $ D,41,UY,,,,,UZ\n`;
const EULER = (PI ** 2 * E * I) / L ** 2;

const reads = (count, item = 'MODE,#,FREQ') =>
  Array.from({ length: count }, (_, k) => `*GET,V${k},${item.replace('#', k + 1)}`).join('\n');
const values = (deck, count, ...patterns) =>
  Object.values(parameters(`${deck}\nSOLVE\n${reads(count)}`, ...patterns));
const modal = (count) => `ANTYPE,MODAL $ MODOPT,LANB,${count}`;
const near = (expected, share = 1e-5) => expected.map((value) => within(share, value));

/**
 * Rayleigh's pinned shaft, in radians a second: forward whirl at a positive speed, backward at a
 * negative.
 */
function pinnedRate(n, speed = 0, force = 0, inertia = I) {
  const k = (n * PI) / L;
  const mass = DENS * (A + inertia * k * k);
  const spin = DENS * inertia * k * k * speed;
  return (spin + sqrt(spin * spin + mass * (E * inertia * k ** 4 + force * k * k))) / mass;
}
const hertz = (rate) => rate / (2 * PI);

describe('vibration', () => {
  test('a pinned beam has Rayleigh’s frequencies, each twice', () => {
    expect(values(PINNED + modal(6), 6)).toEqual(
      near([1, 1, 2, 2, 3, 3].map((n) => hertz(pinnedRate(n)))),
    );
  });

  test('its shape has unit modal mass, and moves 8/π² of the mass', () => {
    const found = parameters(`${PINNED}D,ALL,UY,,,,,ROTZ $ ${modal(2)} $ SOLVE $ SET,1,1
      *GET,U,NODE,21,U,Z $ *GET,M,MODE,1,EFFM,,DIREC,Z $ *GET,NONE,MODE,2,PFACT,Z`);
    const modalMass = (DENS * (A + I * (PI / L) ** 2) * L) / 2;
    const moved = ((2 * DENS * A * L) / PI) ** 2 / modalMass;
    expect(found).toEqual({
      U: within(1e-5, 1 / sqrt(modalMass)),
      M: within(3e-3, moved),
      NONE: within(1e-6, 0),
    });
  });

  test.each([-0.9, 4])('a prestress of %d times Euler’s load changes them', (share) => {
    const deck = `${PINNED}F,41,FX,${share * EULER} $ PSTRES,ON $ SOLVE $ ${modal(2)}`;
    expect(values(deck, 1)).toEqual(near([hertz(pinnedRate(1, 0, share * EULER))]));
  });

  test('a string of links has no stiffness across but its tension', () => {
    const deck = `ET,1,LINK8 $ MP,EX,1,${E} $ MP,DENS,1,${DENS} $ R,1,${A},1e-4 $ ${memberCommands(10, [0, 0, 0], [1, 2, 2])}
      D,1,ALL $ D,11,ALL $ LUMPM,ON $ PSTRES,ON $ SOLVE $ ${modal(3)}`;
    const beads = (n) =>
      hertz(((2 * 10) / L) * sqrt((E * 1e-4) / DENS / (1 - 1e-4)) * Math.sin((n * PI) / 20));
    expect(values(deck, 3, /Held 18 DOFs/)).toEqual(near([1, 1, 2].map(beads), 1e-9));
  });

  test.each([1e-3, 1, 1e3])(
    'a free bar has six rigid-body modes, in units of length %d times as large',
    (unit) => {
      const deck = `ET,1,4 $ MP,EX,1,${E * unit} $ MP,DENS,1,${DENS * unit ** 3} $ R,1,${A / unit ** 2},${1e-10 / unit ** 4},${1e-10 / unit ** 4}
      RMORE,,${1e-6 / unit ** 4} $ ${memberCommands(
        40,
        [0, 0, 0],
        [1, 2, 2].map((x) => x / unit),
      )} $ ${modal(8)}`;
      const first = hertz((4.730040745 / L) ** 2 * sqrt((E * 1e-10) / (DENS * A)));
      expect(values(deck, 8, /note.*rigid body in 6 modes/)).toEqual([
        0,
        0,
        0,
        0,
        0,
        0,
        ...near([first, first]),
      ]);
    },
  );

  test('a lumped free bar has no mass in its spin, which is held', () => {
    const found = values(
      `${BAR}LUMPM,ON $ ${modal(6)}`,
      6,
      /rigid body in 5 modes/,
      /neither stiffness nor mass.*ROTX/,
    );
    expect(found[5]).toEqual(
      within(3e-3, hertz((4.730040745 / L) ** 2 * sqrt((E * I) / (DENS * A)))),
    );
  });

  test('none of twenty equal frequencies is missed', () => {
    const beams = Array.from(
      { length: 10 },
      (_, k) => `${memberCommands(24, [0, k, 0], [L, k, 0], 100 * k + 1)}
      D,${100 * k + 1},UX,,,,,UY,UZ,ROTX $ D,${100 * k + 25},UY,,,,,UZ`,
    );
    const expected = [...new Array(20).fill(1), 2, 2].map((n) => hertz(pinnedRate(n)));
    expect(values(`${STOCK}${beams.join('\n')}\n${modal(22)}`, 22)).toEqual(near(expected));
  });

  test('asking for more modes than there are masses gives those that exist', () => {
    const deck = `${BAR}MP,DENS,1,0 $ D,1,ALL $ ET,2,MASS21,,,2 $ R,2,50 $ TYPE,2 $ REAL,2 $ E,41 $ ${modal(10)}`;
    const rates = [(3 * E * I) / L ** 3, (3 * E * I) / L ** 3, (E * A) / L].map((k) =>
      hertz(sqrt(k / 50)),
    );
    expect(values(deck, 3, /10 modes were asked for, but the model has only 3/)).toEqual(
      near(rates, 1e-8),
    );
  });

  test('a range of frequencies passes over those below it', () => {
    const deck = `${PINNED}ANTYPE,MODAL $ MODOPT,LANB,3,${hertz(pinnedRate(1)) + 1}`;
    expect(values(deck, 3)).toEqual(near([2, 2, 3].map((n) => hertz(pinnedRate(n)))));
  });

  test('one element, and a weight given as a density, are each a warning', () => {
    const deck = `${STOCK}MP,DENS,1,77000 $ N,1 $ N,2,${L} $ E,1,2 $ D,ALL,UX,,,,,UY,UZ,ROTX $ ${modal(1)}`;
    expect(values(deck, 0, /element 1 is too long/, /as a weight/)).toEqual([]);
  });
});

describe('buckling', () => {
  const buckle = (count) => `SOLVE $ ANTYPE,BUCKLE $ BUCOPT,LANB,${count}`;

  test.each([1e-6, 1, 30])(
    'a column under %d times Euler’s load has its lowest factors first',
    (share) => {
      const found = values(
        `${PINNED}F,41,FX,${-share * EULER} $ ${buckle(4)}`,
        4,
        /note.*flexural/,
      );
      expect(found).toEqual(near([1, 1, 4, 4].map((factor) => factor / share)));
    },
  );

  test('shear lowers the load as Engesser says', () => {
    const shear = ((E / 2.6) * A) / 20;
    const found = values(`${PINNED}RMORE,,,20,20 $ F,41,FX,-1 $ ${buckle(1)}`, 1, /flexural/);
    expect(found).toEqual(near([EULER / (1 + EULER / shear)], 1e-4));
  });

  test('a flagpole falls under its own weight at Greenhill’s load', () => {
    const found = values(`${BAR}D,1,ALL $ ACEL,1 $ ${buckle(1)}`, 1, /flexural/);
    expect(found).toEqual(near([(7.837347 * E * I) / (DENS * A * L ** 3)], 5e-4));
  });

  test('a strut held by a spring buckles at k L, if it is braced the other way', () => {
    const deck = `ET,1,LINK180 $ MP,EX,1,${E} $ SECTYPE,1,LINK $ SECDATA,${A} $ N,1 $ N,2,,,${L} $ E,1,2
      ET,2,14,,1 $ R,2,700 $ TYPE,2 $ REAL,2 $ N,3,,,${L} $ E,3,2 $ D,1,ALL $ D,3,ALL $ F,2,FZ,-1 $ ${buckle(1)}`;
    expect(
      values(deck, 1, /Held 1 DOF/, /node 2 in UY, so it is taken as braced/, /flexural/),
    ).toEqual(near([700 * L]));
  });

  test('a thread in tension beside a column does not hide it', () => {
    const thread = `R,2,${A},1e-13,1e-13 $ REAL,2 $ ${memberCommands(300, [0, 1, 0], [L, 1, 0], 101)}
      D,101,ALL $ D,401,UY,,,,,UZ $ F,401,FX,1`;
    expect(values(`${PINNED}${thread} $ F,41,FX,-1 $ ${buckle(3)}`, 3, /flexural/)).toEqual(
      near([1, 1, 4].map((n) => n * EULER)),
    );
  });
});

describe('whirl', () => {
  const THICK = 2e-3;
  const shaft = (speed) =>
    `${PINNED}KEYOPT,1,7,1 $ R,1,${A},${THICK},${THICK} $ RMORE,,,,,${speed} $ D,ALL,UX,,,,,ROTX $ ANTYPE,MODAL $ MODOPT,DAMP,4\n`;
  const rate = (n, speed) => pinnedRate(n, speed, 0, THICK);

  test.each([900, -900])(
    'at a spin of %d, each frequency parts into a backward and a forward one',
    (speed) => {
      expect(values(shaft(speed), 4)).toEqual(
        near(
          [1, 2].flatMap((n) => [-900, 900].map((s) => hertz(rate(n, s)))),
          1e-6,
        ),
      );
      const directions = parameters(`${shaft(speed)}SOLVE\n${reads(4, 'MODE,#,WHRL')}`);
      expect(Object.values(directions)).toEqual([-1, 1, -1, 1]);
    },
  );

  test('a plain modal analysis says that it leaves the spin out', () => {
    expect(values(shaft(900) + modal(1), 1, /note.*at rest/)).toEqual(near([hertz(rate(1, 0))]));
  });

  test('a sweep keeps to its branches where they cross, and finds the critical speeds', () => {
    const found = parameters(`${shaft(9000)}SPINSWEEP,,9
      ${reads(4, 'CAMP,#,FREQ,10')}\n${reads(3, 'CAMP,#,VCRI').replace(/,V(\d)/g, ',C$1')}`);
    const atTop = [1, 2].flatMap((n) => [-9000, 9000].map((s) => hertz(rate(n, s))));
    expect(atTop[1]).toBeGreaterThan(atTop[2]);
    const critical = (n, sign) => {
      const k = (n * PI) / L;
      return sqrt((E * THICK * k ** 4) / (DENS * (A + THICK * k * k * (1 - 2 * sign))));
    };
    const expected = [...atTop, critical(1, -1), critical(1, 1), critical(2, -1)];
    expect(Object.values(found)).toEqual(near(expected));
  });
});

test.each([
  ['ANTYPE,MODAL $ SOLVE', /MODOPT/],
  [`MP,DENS,1,0 $ ${modal(1)} $ SOLVE`, /has any mass/],
  [`PSTRES,ON $ ${modal(1)} $ SOLVE`, /static one/],
  [
    `F,41,FX,${-1.01 * EULER} $ PSTRES,ON $ SOLVE $ ${modal(1)} $ SOLVE`,
    /buckles under its prestress/,
  ],
  ['F,21,FZ,1 $ SOLVE $ ANTYPE,BUCKLE $ SOLVE', /No member is in compression/],
  ['F,41,FX,-1 $ SOLVE $ N,5,1,1 $ ANTYPE,BUCKLE $ SOLVE', /mesh has changed/],
  [`${modal(2)} $ SOLVE $ SET,1,3`, /last mode is 2/],
  [`${modal(2)} $ SPINSWEEP`, /No element has a SPIN/],
  ['RMORE,,,,,9 $ ANTYPE,2 $ MODOPT,DAMP,2 $ SOLVE', /needs KEYOPT\(7\) = 1/],
  ['KEYOPT,1,7,1 $ R,1,1,1,2 $ RMORE,,,,,9 $ ANTYPE,2 $ MODOPT,DAMP,2 $ SOLVE', /needs IYY = IZZ/],
  ['LUMPM,ON $ ANTYPE,2 $ MODOPT,DAMP,2 $ SOLVE', /rotary inertia/],
])('%s is an error', (commands, cause) => {
  expect(runDeck(PINNED + commands).diagnostics.at(-1)).toMatchObject({
    severity: 'error',
    message: expect.stringMatching(cause),
  });
});
