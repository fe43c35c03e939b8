// Sheets whose curvature, stress, stretch and pattern are known in closed form.
import { expect } from 'vitest';
import { evaluateEens } from '../analysis/eens';
import {
  irregularTriangles,
  messages,
  quadraticTriangles,
  quads,
  R,
  sheet,
  SURFACES,
  worstError,
} from '../analysis/sheets.fixture';
import { meshCommands, parameters } from '../commands/decks.fixture';
import { estimateStretch } from '../results/sheet-stretch';

const { abs, cos, hypot, max, min, PI, sin, sqrt } = Math;
const [E, NU] = [70_000, 0.25];

const MESHES = {
  'SHELL181 quads': quads,
  'SHELL181 triangles': irregularTriangles,
  'SHELL281 quads': (at, along, across = along) => quads(at, along, across, 'SHELL281'),
  'SHELL281 triangles': quadraticTriangles,
};

const CURVATURES = {
  cylinder: '1/R and 0',
  cone: 'cos α / r and 0',
  sphere: '1/R, twice',
  torus: '1/R and cos φ / r',
  saddle: 'Those of z = x y / R',
};

export const CURVATURE = {
  meshes: Object.keys(MESHES),
  problems: Object.entries(CURVATURES).flatMap(([surface, source]) =>
    [20, 40].map((count) => ({
      name: `A ${surface} in ${count} × ${count}`,
      solve(mesh) {
        const { at, exact } = SURFACES[surface];
        return { error: worstError(evaluateEens(sheet(MESHES[mesh](at, count))), exact) };
      },
      checks: { error: { source, within: 0.005, except: { 'SHELL281 triangles': 0.1 } } },
    })),
  ),
};

/** EENS on a surface in 20 × 20, and then the commands that read it. */
function bent(surface, stack, reads) {
  return (mesh) =>
    parameters(`ET,1,${mesh.slice(0, 8)} $ ${mesh.includes('181') ? 'KEYOPT,1,5,1' : ''}
      MP,EX,1,${E} $ MP,PRXY,1,${NU} $ SECTYPE,1,SHELL $ ${stack}
      ${meshCommands(MESHES[mesh](SURFACES[surface].at, 20))}
      EENS $ RSYS,SOLU $ ${reads}`);
}

const peak = (name, item, end = 'MAX') => `PLESOL,${item} $ *GET,${name},PLNSOL,0,${end}`;
const check = (what, source, target) => ({ what, source, target, within: 0.005 });

const PLY = { EX: 140_000, EY: 10_000, EZ: 10_000, GXY: 5000, PRXY: 0.3, PRXZ: 0.3, PRYZ: 0.4 };
const PLY_COMMANDS = Object.entries(PLY).map(([name, value]) => `MP,${name},2,${value}`);
const [Q11, Q22] = [PLY.EX, PLY.EY].map(
  (modulus) => modulus / (1 - (PLY.PRXY ** 2 * PLY.EY) / PLY.EX),
);
const Q12 = PLY.PRXY * Q22;
const plies = (...angles) =>
  [...PLY_COMMANDS, ...angles.map((angle) => `SECDATA,1,2,${angle}`)].join(' $ ');

/** Of 3 of E under 1 of 3 E, from the bottom. */
const CENTROID = (3 * 1.5 + 3 * 3.5) / 6;

export const LAYERS = {
  meshes: ['SHELL181 quads', 'SHELL281 quads'],
  problems: [
    {
      name: 'A cylinder',
      solve: bent(
        'cylinder',
        'SECDATA,4',
        `${peak('HOOP', 'S,X')} $ ${peak('THIN', 'EPEL,Z', 'MIN')} $ *GET,M,ELEM,1,SMISC,4`,
      ),
      checks: {
        HOOP: check('hoop stress', 'E t / 2R (1 − ν²)', (E * 2) / R / (1 - NU ** 2)),
        THIN: check('thinning', '−ν t / 2R (1 − ν)', (-NU * 2) / R / (1 - NU)),
        M: check('moment', 'E t³ / 12R (1 − ν²)', (E * 64) / 12 / R / (1 - NU ** 2)),
      },
    },
    {
      name: 'A cone',
      solve: bent('cone', 'SECDATA,4', peak('S', 'S,1')),
      checks: {
        S: check(
          'stress at the narrow rim',
          'E t cos α / 2r (1 − ν²)',
          (E * 2 * 1.5) / hypot(1.5, 0.6) / R / (1 - NU ** 2),
        ),
      },
    },
    {
      name: 'A sphere',
      solve: bent('sphere', 'SECDATA,4', peak('S', 'S,EQV')),
      checks: { S: check('equivalent stress', 'E t / 2R (1 − ν)', (E * 2) / R / (1 - NU)) },
    },
    {
      name: 'A saddle',
      solve: bent('saddle', 'SECDATA,4', peak('S', 'S,XY', 'MIN')),
      checks: { S: check('shear at the centre', '−G t / R', (-E * 2) / R / (1 + NU)) },
    },
    {
      name: 'Two metals on a cylinder, balanced',
      solve: bent(
        'cylinder',
        `MP,EX,2,${3 * E} $ MP,PRXY,2,${NU} $ SECDATA,3,1 $ SECDATA,1,2 $ EENSOPT,,BALANCED`,
        `${peak('TOP', 'S,X')} $ SHELL,BOT $ ${peak('BOT', 'S,X', 'MIN')}`,
      ),
      checks: {
        TOP: check('top', 'The transformed section', (3 * E * (4 - CENTROID)) / R / (1 - NU ** 2)),
        BOT: check('bottom', 'The same', (-E * CENTROID) / R / (1 - NU ** 2)),
      },
    },
    {
      name: 'Plies at 0°, 90°, 90°, 0° on a cylinder',
      solve: bent(
        'cylinder',
        plies(0, 90, 90, 0),
        `${peak('ALONG', 'S,X')} $ LAYER,3 $ ${peak('ACROSS', 'S,Y')} $ *GET,M,ELEM,1,SMISC,4`,
      ),
      checks: {
        ALONG: check('along the outer fibres', 'Q11 z / R', (Q11 * 2) / R),
        ACROSS: check('across the inner ones', 'Q22 z / R', Q22 / R),
        M: check('moment', 'D11 / R', (2 * (7 * Q11 + Q22)) / 3 / R),
      },
    },
    {
      name: 'Plies at 45°, −45°, −45°, 45° on a cylinder',
      solve: bent(
        'cylinder',
        plies(45, -45, -45, 45),
        `${peak('ALONG', 'S,X')} $ ${peak('SHEAR', 'S,XY', 'MIN')} $ *GET,M,ELEM,1,SMISC,6`,
      ),
      checks: {
        ALONG: check('along the outer fibres', '(Q11 + Q12) z / 2R', (Q11 + Q12) / R),
        SHEAR: check('shear there', '−Q66 z / R', (-PLY.GXY * 2) / R),
        M: check('twisting moment', 'D16 / R', (Q11 - Q22) / R),
      },
    },
  ],
};

const FOIL = { thickness: 1, material: { EX: E, PRXY: NU } };
const stretchOf = (mesh) => estimateStretch(evaluateEens(sheet(mesh, FOIL)));

/** The strains of irregular triangles scatter, and the peak is the highest of them. */
const PEAK = { within: 0.05, except: { 'SHELL181 triangles': [-0.05, 0.15] } };
const [RIM, RATE, WIDTH] = [100, 1e-3, 100];
const RIBBON_EDGE = (E * (RATE * WIDTH) ** 2) / 12;

function cap(u, v) {
  const [s, t] = [2 * u - 1, 2 * v - 1];
  const square = max(abs(s), abs(t));
  const round = 1 + (square === 0 ? 0 : square / hypot(s, t) - 1) * square;
  const [x, y] = [RIM * s * round, RIM * t * round];
  return [x, y, sqrt(R * R - x * x - y * y)];
}

function ribbon(u, v) {
  const [along, across] = [1500 * u, WIDTH * (v - 0.5)];
  return [along, across * cos(RATE * along), across * sin(RATE * along)];
}

const SLANT = hypot(1.5, 0.6) / 0.6;
const [INNER, OUTER, SPREAD] = [R * SLANT, 1.6 * R * SLANT, PI / 2 / SLANT];

function measures(loop) {
  const sides = loop.map(([x, y], k) => [x, y, ...loop[(k + 1) % loop.length]]);
  return {
    area: sides.reduce((sum, [x, y, u, v]) => sum + (x * v - u * y) / 2, 0),
    outline: sides.reduce((sum, [x, y, u, v]) => sum + hypot(u - x, v - y), 0),
    widest: max(...loop.flatMap(([x, y]) => loop.map(([u, v]) => hypot(u - x, v - y)))),
  };
}

export const STRETCH = {
  meshes: ['SHELL181 quads', 'SHELL181 triangles', 'SHELL281 quads'],
  problems: [
    {
      name: 'A disc on a sphere, in 32 × 32',
      solve(mesh) {
        const stretch = stretchOf(MESHES[mesh](cap, 32));
        expect(messages(stretch)).toMatch(/has to stretch/);
        return stretch;
      },
      checks: {
        peakStress: {
          ...PEAK,
          what: 'stress at the rim',
          source: '−E a² / 8R²',
          target: (-E * RIM ** 2) / (8 * R * R),
        },
      },
    },
    {
      name: 'A long twisted ribbon, in 120 × 16',
      solve(mesh) {
        const { stresses } = stretchOf(MESHES[mesh](ribbon, 120, 16));
        const perRow = stresses.length / 16;
        const middle = stresses.filter((_, k) => abs((k % perRow) / perRow - 0.5) < 0.2);
        return { edge: max(...middle), axis: min(...middle) };
      },
      checks: {
        edge: { ...PEAK, what: 'stress at an edge', source: 'E θ² w² / 12', target: RIBBON_EDGE },
        axis: {
          what: 'on its axis',
          source: '−E θ² w² / 24',
          target: -RIBBON_EDGE / 2,
          within: 0.1,
        },
      },
    },
    {
      name: 'A cone’s pattern, in 30 × 20',
      solve(mesh) {
        const { peakStress, pattern, diagnostics } = stretchOf(
          MESHES[mesh](SURFACES.cone.at, 30, 20),
        );
        expect(abs(peakStress)).toBeLessThan(0.05);
        expect(diagnostics).toEqual([]);
        return measures(pattern.pieces[0].loops[0]);
      },
      checks: {
        area: {
          what: 'area',
          source: 'The annular sector',
          target: (SPREAD * (OUTER ** 2 - INNER ** 2)) / 2,
          within: 2.5e-4,
        },
        outline: {
          what: 'outline',
          source: 'The same',
          target: SPREAD * (INNER + OUTER) + 2 * (OUTER - INNER),
          within: 5e-5,
        },
        widest: {
          what: 'greatest width',
          source: 'The same',
          target: max(
            sqrt(INNER ** 2 + OUTER ** 2 - 2 * INNER * OUTER * cos(SPREAD)),
            2 * OUTER * sin(SPREAD / 2),
          ),
          within: 5e-5,
        },
      },
    },
  ],
};
