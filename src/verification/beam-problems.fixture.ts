// Frames of BEAM4, against closed forms.
import { memberCommands, parameters } from '../commands/decks.fixture';

const { cos, PI, sin, sqrt } = Math;
const [E, G, DENS, ALPX, L] = [210_000, 80_000, 7.85e-9, 1.2e-5, 2000];
const [A, I, J, DEPTH, SHEAR] = [6000, 5e6, 7e6, 100, 1.2];
const [P, W, RISE] = [1000, 2, 30];
const EI = E * I;
const SHEAR_RIGIDITY = (G * A) / SHEAR;

/** One element is exact in statics, so only rounding is allowed for. */
const EXACT = 1e-9;

function stock({ area = A, inertia = I, shear = 0, strain = 0, spin = 0 } = {}) {
  return `ET,1,BEAM4 $ MP,EX,1,${E} $ MP,GXY,1,${G} $ MP,DENS,1,${DENS} $ MP,ALPX,1,${ALPX}
    R,1,${area},${inertia},${inertia},${DEPTH},${DEPTH} $ RMORE,${strain},${J},${shear},${shear},${spin}`;
}

/** A beam along X from node 1, with the given supports at its two ends. */
function span(count, [first, last], section = undefined) {
  const holds = { clamped: 'ALL', pinned: 'UX,,,,,UY,UZ,ROTX', rolling: 'UY,,,,,UZ' };
  return `${stock(section)} $ ${memberCommands(count, [0, 0, 0], [L, 0, 0])}
    D,1,${holds[first]} $ ${last ? `D,${count + 1},${holds[last]}` : ''}`;
}

/** Elements through the given places, whose nodes are numbered from 1. */
const chain = (places) =>
  places.map((place, k) => `N,${k + 1},${place}${k > 0 ? ` $ E,${k},${k + 1}` : ''}`).join('\n');

/** Each check is a `*GET` item, with its words, its source, its target and any looser tolerance. */
function problem(name, deck, checks, ...notes) {
  const items = Object.keys(checks);
  return {
    name,
    solve() {
      const reads = items.map((item, k) => `*GET,V${k},${item}`);
      const found = parameters(`${deck}\nSOLVE\n${reads.join('\n')}`, ...notes);
      return Object.fromEntries(items.map((item, k) => [item, found[`V${k}`]]));
    },
    checks: Object.fromEntries(
      Object.entries(checks).map(([item, [what, source, target, within = EXACT]]) => [
        item,
        { what, source, target, within },
      ]),
    ),
  };
}

const quarterRing = Array.from({ length: 65 }, (_, k) =>
  [cos, sin].map((part) => L * part((PI * k) / 128)),
);
// prettier-ignore
const [BENT, PORTAL] = [
  [[0, 0], [L, 0], [L, L / 2]],
  [[0, 0], [0, L], [2 * L, L], [2 * L, 0]],
];

export const STATICS = {
  problems: [
    problem(
      'A clamped beam with shear, loaded in the middle, in 2 elements',
      `${span(2, ['clamped', 'clamped'], { shear: SHEAR })} $ F,2,FY,${P}`,
      {
        'NODE,2,U,Y': [
          'deflection',
          'P L³ / 192EI + P L / 4GAₛ',
          (P * L ** 3) / (192 * EI) + (P * L) / (4 * SHEAR_RIGIDITY),
        ],
        'ELEM,1,NMISC,1': ['stress', 'P L h / 16I', (P * L * DEPTH) / (16 * I)],
      },
    ),
    problem(
      'A cantilever with a square bend, loaded out of its plane, in 2 elements',
      `${stock()}\n${chain(BENT)} $ D,1,ALL $ F,3,FZ,${P}`,
      {
        'NODE,3,U,Z': [
          'deflection',
          'P (a³ + b³) / 3EI + P a b² / GJ',
          (P * 1.125 * L ** 3) / (3 * EI) + (P * L ** 3) / (4 * G * J),
        ],
        'ELEM,1,SMISC,4': ['torque', 'P b', (P * L) / 2],
      },
    ),
    problem(
      'A quarter ring, loaded out of its plane, in 64 elements',
      `${stock()}\n${chain(quarterRing)} $ D,1,ALL $ F,65,FZ,${P}`,
      {
        'NODE,65,U,Z': [
          'deflection',
          'P R³ (π / 4EI + (3π/4 − 2) / GJ)',
          P * L ** 3 * (PI / (4 * EI) + ((3 * PI) / 4 - 2) / (G * J)),
          5e-4,
        ],
      },
    ),
    problem(
      'A clamped portal, twice as wide as high, with members that hardly stretch, in 3 elements',
      `${stock({ area: 1e4 * A })}\n${chain(PORTAL)} $ D,1,ALL,,,4,3 $ F,2,FX,${P}`,
      {
        'NODE,2,U,X': ['sway', '7 P h³ / 96EI', (7 * P * L ** 3) / (96 * EI), 1e-6],
        'NODE,1,RF,MZ': ['moment at a foot', '5 P h / 16', (5 * P * L) / 16, 1e-6],
      },
    ),
  ],
};

export const LOADS = {
  problems: [
    problem(
      'A cantilever under a load that rises to its tip, in 1 element',
      `${span(1, ['clamped'])} $ SFBEAM,1,1,PRES,0,${W}`,
      { 'NODE,2,U,Z': ['deflection', '−11 w L⁴ / 120EI', (-11 * W * L ** 4) / (120 * EI)] },
    ),
    problem(
      'A simple beam, loaded on its first half, in 1 element',
      `${span(1, ['pinned', 'rolling'])} $ SFBEAM,1,1,PRES,${W},,,,0,${L / 2}`,
      {
        'ELEM,1,PEAK,MY': ['peak moment', '9 w L² / 128', (9 * W * L * L) / 128],
        'ELEM,1,PLOC,MY': ['its place', '3L / 8', (3 * L) / 8, 1e-6],
      },
    ),
    problem(
      'A propped cantilever with a force at mid-span, in 1 element',
      `${span(1, ['clamped', 'rolling'])} $ SFBEAM,1,1,PRES,${P},,,,${L / 2},-1`,
      { 'NODE,2,RF,FZ': ['force on the prop', '5P / 16', (5 * P) / 16] },
    ),
    problem(
      'Two equal spans under their weight, in 2 elements',
      `${span(2, ['pinned', 'rolling'])} $ D,2,UZ $ ACEL,,,9810`,
      { 'NODE,2,RF,FZ': ['middle reaction', '5/8 of the weight', (5 * DENS * A * L * 9810) / 8] },
    ),
  ],
};

const gradient = `BFE,1,TEMP,1,${-RISE / 2},,,${RISE / 2}`;

export const HEAT = {
  problems: [
    problem(
      'A clamped bar, prestrained and warmed, in 1 element',
      `${span(1, ['clamped', 'clamped'], { strain: 1e-4 })} $ TUNIF,${RISE}`,
      { 'ELEM,1,LS,1': ['stress', 'E (ε − α ΔT)', E * (1e-4 - ALPX * RISE)] },
    ),
    problem(
      'A simple beam, warmer on top, in 1 element',
      `${span(1, ['pinned', 'rolling'])} $ ${gradient}`,
      { 'NODE,2,ROT,Y': ['turn of an end', 'α ΔT L / 2h', (ALPX * RISE * L) / (2 * DEPTH)] },
      /Corner temperatures/,
    ),
    problem(
      'A propped cantilever, warmer on top, in 1 element',
      `${span(1, ['clamped', 'rolling'])} $ ${gradient}`,
      {
        'NODE,2,RF,FZ': [
          'force on the prop',
          '3 EI α ΔT / 2hL',
          (3 * EI * ALPX * RISE) / (2 * DEPTH * L),
        ],
      },
      /Corner temperatures/,
    ),
  ],
};

/** Halves the interval in which a function changes its sign. */
function rootOf(value, low, high) {
  const middle = (low + high) / 2;
  if (high - low < 1e-14 * high) return middle;
  return value(low) > 0 === value(middle) > 0
    ? rootOf(value, middle, high)
    : rootOf(value, low, middle);
}

/**
 * Timoshenko's pinned shaft in n half waves, in radians a second. `spinAt` gives its spin from that
 * rate: positive in forward whirl, and negative in backward.
 */
function shaftRate(n, spinAt = () => 0) {
  const k = (n * PI) / L;
  const sideways = (rate) => SHEAR_RIGIDITY * k * k - DENS * A * rate * rate;
  const turning = (rate) =>
    EI * k * k + SHEAR_RIGIDITY - DENS * I * rate * (rate - 2 * spinAt(rate));
  const determinant = (rate) => sideways(rate) * turning(rate) - (SHEAR_RIGIDITY * k) ** 2;
  return rootOf(determinant, 0, k * sqrt(SHEAR_RIGIDITY / (DENS * A)));
}

const hertz = (rate) => rate / (2 * PI);
const modes = (count, method = 'LANB') => `ANTYPE,MODAL $ MODOPT,${method},${count}`;
const IN_PLANE = 'D,ALL,UZ,,,,,ROTX,ROTY';
/** So slender that rotary inertia, which Euler's beam lacks, is under a millionth. */
const WIRE = 50;

function cantileverHertz(n) {
  const root = rootOf((x) => cos(x) * Math.cosh(x) + 1, (n - 1) * PI, n * PI);
  return hertz((root / L) ** 2 * sqrt((E * WIRE) / (DENS * A)));
}

export const MODES = {
  problems: [
    problem(
      'A slender cantilever, in 20 elements',
      `${span(20, ['clamped'], { inertia: WIRE })} $ ${IN_PLANE} $ ${modes(3)}`,
      {
        'MODE,1,FREQ': ['first frequency', 'cos βL cosh βL = −1', cantileverHertz(1), 1e-6],
        'MODE,3,FREQ': ['third', 'The same', cantileverHertz(3), 1e-4],
      },
    ),
    problem(
      'The same with lumped mass',
      `${span(20, ['clamped'], { inertia: WIRE })} $ ${IN_PLANE} $ LUMPM,ON $ ${modes(1)}`,
      { 'MODE,1,FREQ': ['first frequency', 'The same', cantileverHertz(1), 0.002] },
    ),
    problem(
      'A pinned beam with shear and rotary inertia, in 40 elements',
      `${span(40, ['pinned', 'rolling'], { shear: SHEAR })} $ ${IN_PLANE} $ D,ALL,UX $ ${modes(3)}`,
      {
        'MODE,1,FREQ': ['first frequency', 'Timoshenko’s beam', hertz(shaftRate(1)), 1e-5],
        'MODE,3,FREQ': ['third', 'The same', hertz(shaftRate(3)), 5e-4],
      },
    ),
    problem(
      'A bar that is clamped at one end, in 40 elements',
      `${span(40, ['clamped'])} $ D,ALL,UY,,,,,UZ,ROTY,ROTZ $ ${modes(2)}`,
      {
        'MODE,1,FREQ': [
          'in torsion',
          '√(GJ / ρIₚ) / 4L',
          sqrt((G * J) / (2 * DENS * I)) / (4 * L),
          1e-4,
        ],
        'MODE,2,FREQ': ['along its axis', '√(E / ρ) / 4L', sqrt(E / DENS) / (4 * L), 1e-4],
      },
    ),
  ],
};

const EULER = (PI ** 2 * EI) / L ** 2;
const column = (count, ends, section = undefined) =>
  `${span(count, ends, section)} $ F,${count + 1},FX,-1 $ SOLVE $ ANTYPE,BUCKLE $ BUCOPT,LANB,1`;
const load = (source, target, within) => ({ 'MODE,1,FREQ': ['load', source, target, within] });
const PROPPED_ROOT = rootOf((x) => sin(x) - x * cos(x), PI, 1.5 * PI);

export const BUCKLING = {
  problems: [
    problem(
      'A flagpole, in 10 elements',
      column(10, ['clamped']),
      load('π² EI / 4L²', EULER / 4, 1e-5),
      /flexural/,
    ),
    problem(
      'A column, clamped and pinned, in 10 elements',
      column(10, ['clamped', 'rolling']),
      load('tan kL = kL', (PROPPED_ROOT ** 2 * EI) / L ** 2, 1e-4),
      /flexural/,
    ),
    problem(
      'A pinned column with shear, in 20 elements',
      column(20, ['pinned', 'rolling'], { shear: SHEAR }),
      load('Engesser’s Pₑ / (1 + Pₑ / GAₛ)', EULER / (1 + EULER / SHEAR_RIGIDITY), 1e-4),
      /flexural/,
    ),
  ],
};

const SPIN = 5000;
const SHAFT = `${span(40, ['pinned', 'rolling'], { shear: SHEAR, spin: SPIN })}
  KEYOPT,1,7,1 $ D,ALL,UX,,,,,ROTX $ ${modes(2, 'DAMP')}`;

export const WHIRL = {
  problems: [
    problem(`A pinned shaft with shear, at ${SPIN} rad/s, in 40 elements`, `${SHAFT} $ SPINSWEEP`, {
      'MODE,1,FREQ': [
        'backward frequency',
        'Timoshenko’s spinning shaft',
        hertz(shaftRate(1, () => -SPIN)),
        1e-5,
      ],
      'MODE,2,FREQ': ['forward frequency', 'The same', hertz(shaftRate(1, () => SPIN)), 1e-5],
      'CAMP,1,VCRI': [
        'backward critical speed',
        'The same, at ω = −Ω',
        shaftRate(1, (rate) => -rate),
        1e-5,
      ],
      'CAMP,2,VCRI': [
        'forward critical speed',
        'The same, at ω = Ω',
        shaftRate(1, (rate) => rate),
        1e-5,
      ],
    }),
  ],
};
