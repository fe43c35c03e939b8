// Shells in a solve, against closed forms and published figures.
import { expect } from 'vitest';
import { parameters, within } from '../commands/decks.fixture';
import { runDeck } from '../commands/run-deck';
import { shellMesh } from '../commands/shells.fixture';

const { cos, hypot, PI, sin, sqrt } = Math;
const E = 70_000;
const MACNEAL = 'MacNeal and Harder';

const SHAPES = {
  'SHELL181 quads': 'quads',
  'SHELL181 triangles': 'triangles',
  'SHELL281 quads': 'quadratic quads',
  'SHELL281 triangles': 'quadratic triangles',
};

/** A count of divisions is one for both elements, or SHELL181's and then SHELL281's. */
function meshOf(name, at, along, across = along, shake = 0) {
  const pick = (count) => [count].flat().at(name.startsWith('SHELL181') ? 0 : -1);
  return shellMesh(SHAPES[name], at, pick(along), pick(across), shake);
}

const stock = (thickness, nu = 0.3, young = E) =>
  `MP,EX,1,${young} $ MP,PRXY,1,${nu} $ SECTYPE,1,SHELL $ SECDATA,${thickness},1`;
const rigidity = (thickness) => (E * thickness ** 3) / 12 / (1 - 0.3 ** 2);
const square = (u, v) => [1000 * u, 1000 * v, 0];
const strip = (u, v) => [1000 * u, 100 * v, 0];
const isOnEdge = (u, v) => u % 1 === 0 || v % 1 === 0;
const clampedAtRoot = (mesh) => mesh.forNodes((id, u) => u === 0 && `D,${id},ALL`);

/** A mesh that is fine enough for a deflection may be too coarse for a peak stress, and say so. */
function deflections(deck) {
  const { diagnostics, parameters } = runDeck(deck);
  expect(diagnostics.filter(({ message }) => !/coarse for the peak/.test(message))).toEqual([]);
  return Object.fromEntries(parameters);
}

const foil = {
  name: 'A clamped foil under pressure, with span / thickness = 10,000, in a distorted 24 × 24 or 12 × 12',
  solve(name) {
    const mesh = meshOf(name, square, [24, 12], undefined, 0.3);
    return deflections(`${stock(0.1)}\n${mesh.commands}
      ${mesh.forNodes((id, u, v) => isOnEdge(u, v) && `D,${id},ALL`)}
      SFE,ALL,1,PRES,,1e-10 $ SOLVE
      ${mesh.forNodes((id, u, v) => hypot(u - 0.5, v - 0.5) < 0.02 && `*GET,W,NODE,${id},U,Z`)}`);
  },
  checks: {
    W: {
      what: 'deflection',
      source: 'The series solution, 0.00126532 q a⁴ / D',
      target: (0.00126532 * 1e-10 * 1e12) / rigidity(0.1),
      within: 0.03,
    },
  },
};

const hemisphere = {
  name: 'A pinched hemisphere, a quarter in 32 × 32 or 12 × 12',
  solve(name) {
    const at = (u, v) => {
      const [round, up] = [(PI * u) / 2, 0.4 * PI * v];
      return [10 * cos(up) * cos(round), 10 * cos(up) * sin(round), 10 * sin(up)];
    };
    const mesh = meshOf(name, at, [32, 12]);
    const [pulled, pushed] = [mesh.nodeAt(0, 0), mesh.nodeAt(1, 0)];
    return deflections(`${stock(0.04, 0.3, 6.825e7)}\n${mesh.commands}
      ${mesh.forNodes((id, u) => u === 0 && `D,${id},UY,,,,,ROTX,ROTZ`)}
      ${mesh.forNodes((id, u) => u === 1 && `D,${id},UX,,,,,ROTY,ROTZ`)}
      D,${pulled},UZ $ F,${pulled},FX,1 $ F,${pushed},FY,-1 $ SOLVE $ *GET,U,NODE,${pulled},U,X`);
  },
  checks: { U: { what: 'deflection', source: MACNEAL, target: 0.094, within: 0.03 } },
};

const twistedBeam = {
  name: 'A twisted beam, in 48 × 8',
  solve(name) {
    const at = (u, v) => [
      12 * u,
      ...[cos, sin].map((part) => 1.1 * (v - 0.5) * part((PI * u) / 2)),
    ];
    const mesh = meshOf(name, at, 48, 8);
    const tip = mesh.nodeAt(1, 0.5);
    return deflections(`${stock(0.32, 0.22, 29e6)}\n${mesh.commands}\n${clampedAtRoot(mesh)}
      F,${tip},FZ,1 $ SOLVE $ *GET,ALONG,NODE,${tip},U,Z
      F,${tip},FZ,0 $ F,${tip},FY,1 $ SOLVE $ *GET,ACROSS,NODE,${tip},U,Y`);
  },
  checks: {
    ALONG: {
      what: 'deflection in the tip’s plane',
      source: MACNEAL,
      target: 0.005424,
      within: 0.03,
    },
    ACROSS: { what: 'across it', source: MACNEAL, target: 0.001754, within: 0.03 },
  },
};

const roof = {
  name: 'The Scordelis–Lo roof, a quarter in 24 × 24 or 8 × 8',
  solve(name) {
    const at = (u, v) => [25 * u, 25 * sin((2 * PI * v) / 9), 25 * cos((2 * PI * v) / 9)];
    const mesh = meshOf(name, at, [24, 8]);
    return deflections(`${stock(0.25, 0, 4.32e8)} $ MP,DENS,1,360\n${mesh.commands}
      ${mesh.forNodes((id, u) => u === 0 && `D,${id},UX,,,,,ROTY,ROTZ`)}
      ${mesh.forNodes((id, u) => u === 1 && `D,${id},UY,,,,,UZ`)}
      ${mesh.forNodes((id, _, v) => v === 0 && `D,${id},UY,,,,,ROTX,ROTZ`)}
      ACEL,,,1 $ SOLVE $ *GET,W,NODE,${mesh.nodeAt(0, 1)},U,Z`);
  },
  checks: {
    W: { what: 'deflection of the free edge', source: MACNEAL, target: -0.3024, within: 0.03 },
  },
};

const CRITICAL = (4 * PI ** 2 * rigidity(3)) / 1e6;
const FREQUENCY = (PI / 1e6) * sqrt(rigidity(3) / 7.5e-9);

const plate = {
  name: 'A simply supported plate, in 16 × 16 or 8 × 8',
  solve(name) {
    const mesh = meshOf(name, square, [16, 8]);
    const isFar = (id) => mesh.places[id - 1][0] === 1;
    const onFarEdge = (face, k) =>
      [0, 1, 2, 3].flatMap((side) => {
        const ends = [face[side], face[(side + 1) % 4]];
        return ends[0] !== ends[1] && ends.every(isFar) ? `SFE,${k + 1},${side + 3},PRES,,1` : [];
      });
    const found = parameters(
      `${stock(3)} $ MP,DENS,1,2.5e-9\n${mesh.commands}
      ${mesh.forNodes((id, u, v) => isOnEdge(u, v) && `D,${id},UZ`)}
      ${mesh.forNodes((id, u) => u === 0 && `D,${id},UX`)}
      D,1,UY\n${mesh.faces.flatMap(onFarEdge).join('\n')}
      SOLVE $ PLESOL,S,X $ *GET,LOW,PLNSOL,0,MIN $ *GET,HIGH,PLNSOL,0,MAX
      ANTYPE,BUCKLE $ BUCOPT,LANB,1 $ SOLVE $ *GET,FACTOR,MODE,1,FREQ
      ANTYPE,MODAL $ MODOPT,LANB,1 $ SOLVE $ *GET,FREE,MODE,1,FREQ
      PSTRES,ON $ SOLVE $ *GET,PUSHED,MODE,1,FREQ
      PSTRES,OFF $ LUMPM,ON $ SOLVE $ *GET,LUMPED,MODE,1,FREQ`,
      /perfect shape/,
    );
    expect([found.LOW, found.HIGH]).toEqual([within(1e-6, -1 / 3), within(1e-6, -1 / 3)]);
    return found;
  },
  checks: {
    FACTOR: { what: 'buckling load', source: '4π² D / a²', target: CRITICAL, within: 0.015 },
    FREE: { what: 'first frequency', source: 'π √(D / ρt) / a²', target: FREQUENCY, within: 0.01 },
    LUMPED: { what: 'with lumped mass', source: 'The same', target: FREQUENCY, within: 0.01 },
    PUSHED: {
      what: 'under an edge load',
      source: 'That times √(1 − N / Ncr)',
      target: FREQUENCY * sqrt(1 - 1 / CRITICAL),
      within: 0.01,
    },
  },
};

const CURL = { source: 'Timoshenko’s bimetal', target: (1000 * 24 * 1e-4) / 2 / (14 + 3 + 1 / 3) };

const bimetal = {
  name: 'A heated bimetal strip, in 8 × 2',
  solve(name) {
    const mesh = meshOf(name, strip, 8, 2);
    const turnAt = (offset) =>
      parameters(`${stock(1, 0)} $ SECDATA,1,2 $ SECOFFSET,${offset}
        MP,EX,2,${3 * E} $ MP,PRXY,2,0 $ MP,ALPX,1,1e-5 $ MP,ALPX,2,2e-5\n${mesh.commands}
        D,1,ALL $ TUNIF,10 $ SOLVE $ *GET,TURN,NODE,${mesh.nodeAt(1, 0)},ROT,Y`).TURN;
    return { middle: turnAt('MID'), bottom: turnAt('BOT') };
  },
  checks: {
    middle: { ...CURL, what: 'turn of the tip', within: 1e-5 },
    bottom: { ...CURL, what: 'with the nodes at the bottom', within: 1e-5 },
  },
};

const [FACE, CORE, CORE_SHEAR, WEIGHT] = [0.5, 40, 2, 1e-4];
const DEPTH = CORE + FACE;

const sandwich = {
  name: 'A sandwich cantilever under its weight, in 32 × 2 or 16 × 2',
  solve(name) {
    const mesh = meshOf(name, strip, [32, 16], 2);
    return parameters(`${stock(FACE, 0)} $ SECDATA,${CORE},2 $ SECDATA,${FACE},1
      MP,EX,2,${2 * CORE_SHEAR} $ MP,PRXY,2,0 $ MP,DENS,2,${WEIGHT / CORE / 1e4}
      ${mesh.commands}\n${clampedAtRoot(mesh)}
      ACEL,,,1e4 $ SOLVE $ *GET,SAG,NODE,${mesh.nodeAt(1, 0.5)},U,Z
      SHELL,MID $ *GET,SHEAR,NODE,${mesh.nodeAt(0.5, 0.5)},S,XZ`);
  },
  checks: {
    SAG: {
      what: 'deflection',
      source: 'q L⁴ / 8D + q L² c / 2G d²',
      target:
        (-WEIGHT * 1e12) / 8 / ((E * FACE * DEPTH ** 2) / 2) -
        (WEIGHT * 1e6 * CORE) / 2 / CORE_SHEAR / DEPTH ** 2,
      within: 0.01,
    },
    SHEAR: {
      what: 'shear in the core',
      source: 'V / d',
      target: (-WEIGHT * 500) / DEPTH,
      within: 0.02,
    },
  },
};

const BEND = 0.15;

const springback = {
  name: 'A bent strip that is let go, in 12 × 4',
  solve(name) {
    const mesh = meshOf(
      name,
      (u, v) => [2000 * cos(BEND * u), 2000 * sin(BEND * u), 100 * v],
      12,
      4,
    );
    const found = parameters(`${stock(4, 0)}\n${mesh.commands}\n${clampedAtRoot(mesh)}
      EENS,ALL,,,1 $ SOLVE $ *GET,TURN,NODE,${mesh.nodeAt(1, 0.5)},ROT,Z
      PLESOL,S,EQV $ *GET,LEFT,PLNSOL,0,MAX`);
    expect(found.LEFT).toBeLessThan((0.01 * E * 2) / 2000);
    return found;
  },
  checks: {
    TURN: { what: 'turn of the tip', source: 'Its own angle', target: -BEND, within: 0.002 },
  },
};

export const SHELLS = {
  meshes: Object.keys(SHAPES),
  problems: [hemisphere, twistedBeam, roof, foil, plate, bimetal, sandwich, springback],
};
