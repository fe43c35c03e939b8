import { describe, expect, test } from 'vitest';
import { partOf } from '../elements/kinds';
import { spectrumOf } from '../linalg/eigen/symmetric';
import { multiplyDense } from '../linalg/dense';
import { listAt } from '../linalg/lists';
import { cross, GLOBAL_AXES, vectorAt } from '../linalg/vector';
import { Matrix } from 'ml-matrix';
import { parameters, within } from './decks.fixture';
import { runDeck } from './run-deck';
import { SHAPES, shellMesh } from './shells.fixture';

const { sin, cos, PI } = Math;
const E = 70_000;
const stock = (thickness, nu = 0.3) =>
  `MP,EX,1,${E} $ MP,PRXY,1,${nu} $ SECTYPE,1,SHELL $ SECDATA,${thickness},1`;
const rigidity = (thickness, nu = 0.3) => (E * thickness ** 3) / 12 / (1 - nu * nu);
const square = (u, v) => [1000 * u, 1000 * v, 0];
const strip = (u, v) => [1000 * u, 100 * v, 0];
const isOnEdge = (u, v) => u % 1 === 0 || v % 1 === 0;
const range = (item) =>
  ['MIN', 'MAX']
    .map((end) => `PLESOL,${item} $ *GET,${item.replace(',', '')}${end},PLNSOL,0,${end}`)
    .join('\n');
const DOFS = ['UX', 'UY', 'UZ', 'ROTX', 'ROTY', 'ROTZ'];
const hold = (id, values) => values.map((value, k) => `D,${id},${DOFS[k]},${value}`).join(' $ ');

describe.each(Object.keys(SHAPES))('%s', (shape) => {
  const isQuadratic = shape.startsWith('quadratic');
  const divisions = isQuadratic ? 8 : 16;

  test('a warped, layered, offset element has the six rigid motions, and no other is free', () => {
    const { commands } = shellMesh(
      shape,
      (u, v) => [100 * u + 20 * u * v, 80 * v, 15 * u * v + 9 * u * u],
      1,
    );
    const { model } = runDeck(
      `${stock(4)} $ SECDATA,2,2,30 $ SECOFFSET,TOP $ MP,EX,2,9000\n${commands}`,
    );
    const stiffness = partOf(model, 0).stiffness();
    const nodes = [...listAt(model.elements.nodes, 0)];
    for (const [kind, axis] of [...GLOBAL_AXES, ...GLOBAL_AXES].entries()) {
      const motion = nodes.flatMap((node) =>
        kind < 3
          ? [...axis, 0, 0, 0]
          : [...cross(axis, vectorAt(model.coordinates, node)), ...axis],
      );
      expect(Math.max(...multiplyDense(stiffness, motion).map(Math.abs))).toBeLessThan(1e-4);
    }
    const { values } = spectrumOf(
      Matrix.from1DArray(6 * nodes.length, 6 * nodes.length, stiffness),
    );
    const unused = 6 * (nodes.length - new Set(nodes).size);
    expect(values.filter((value) => value < 1e-2).length).toBe(6 + unused);
  });

  test('a distorted patch takes uniform strain and curvature exactly', () => {
    const mesh = shellMesh(shape, square, 3, 3, 0.6);
    const [e, k] = [1e-4, 1e-6];
    const field = ([x, y]) => [
      e * (x + y / 2),
      e * (2 * y + x / 2),
      -k * ((x * x) / 2 + x * y + 1.5 * y * y),
      -k * (x + 3 * y),
      k * (x + y),
      0,
    ];
    const found = parameters(`${stock(10, 0.25)}\n${mesh.commands}
      ${mesh.forNodes((id, u, v, at) => isOnEdge(u, v) && hold(id, field(at)))}
      SOLVE\n${['X', 'Y', 'XY'].map((part) => range(`EPEL,${part}`)).join('\n')}`);
    const expected = { X: e + 5 * k, Y: 2 * e + 15 * k, XY: e + 10 * k };
    for (const [part, strain] of Object.entries(expected)) {
      expect([found[`EPEL${part}MIN`], found[`EPEL${part}MAX`]]).toEqual([
        within(1e-5, strain),
        within(1e-5, strain),
      ]);
    }
  });

  test('a clamped foil on a distorted mesh does not lock', () => {
    const mesh = shellMesh(shape, square, isQuadratic ? 12 : 24, undefined, 0.3);
    const { UZ } = parameters(`${stock(0.1)}\n${mesh.commands}
      ${mesh.forNodes((id, u, v) => isOnEdge(u, v) && `D,${id},ALL`)}
      SFE,ALL,1,PRES,,1e-10 $ SOLVE $ UZ=0
      ${mesh.forNodes((id, u, v) => Math.hypot(u - 0.5, v - 0.5) < 0.02 && `*GET,UZ,NODE,${id},U,Z`)}`);
    expect(UZ).toEqual(within(0.03, (0.00126532 * 1e-10 * 1e12) / rigidity(0.1)));
  });

  test('the pinched hemisphere and the twisted beam meet their published deflections', () => {
    const dome = shellMesh(
      shape,
      (u, v) => [
        10 * cos(0.4 * PI * v) * cos((PI * u) / 2),
        10 * cos(0.4 * PI * v) * sin((PI * u) / 2),
        10 * sin(0.4 * PI * v),
      ],
      isQuadratic ? 12 : 32,
    );
    const [pulled, pushed] = [dome.nodeAt(0, 0), dome.nodeAt(1, 0)];
    const { U } = parameters(`${stock(0.04)} $ MP,EX,1,6.825e7\n${dome.commands}
      ${dome.forNodes((id, u) => u % 1 === 0 && (u === 0 ? `D,${id},UY,,,,,ROTX,ROTZ` : `D,${id},UX,,,,,ROTY,ROTZ`))}
      D,${pulled},UZ $ F,${pulled},FX,1 $ F,${pushed},FY,-1 $ SOLVE $ *GET,U,NODE,${pulled},U,X`);
    expect(U).toEqual(within(0.03, 0.094));

    const beam = shellMesh(
      shape,
      (u, v) => [12 * u, 1.1 * (v - 0.5) * cos((PI * u) / 2), 1.1 * (v - 0.5) * sin((PI * u) / 2)],
      48,
      8,
    );
    const tip = beam.nodeAt(1, 0.5);
    const { W } = parameters(`${stock(0.32, 0.22)} $ MP,EX,1,29e6\n${beam.commands}
      ${beam.forNodes((id, u) => u === 0 && `D,${id},ALL`)}
      F,${tip},FZ,1 $ SOLVE $ *GET,W,NODE,${tip},U,Z`);
    expect(W).toEqual(within(0.03, 0.005424));
  });

  test('a plate vibrates with either mass, buckles under an edge load, and is slowed by it', () => {
    const mesh = shellMesh(shape, square, divisions);
    const onFarEdge = (face, k) =>
      [0, 1, 2, 3].flatMap((side) => {
        const isFar = (id) => mesh.places[id - 1][0] === 1;
        const ends = [face[side], face[(side + 1) % 4]];
        return ends[0] !== ends[1] && ends.every(isFar) ? `SFE,${k + 1},${side + 3},PRES,,1` : [];
      });
    const found = parameters(
      `${stock(3)} $ MP,DENS,1,2.5e-9\n${mesh.commands}
      ${mesh.forNodes((id, u, v) => isOnEdge(u, v) && `D,${id},UZ${u === 0 ? ` $ D,${id},UX` : ''}`)}
      D,1,UY\n${mesh.faces.flatMap(onFarEdge).join('\n')}
      SOLVE\n${range('S,X')}
      ANTYPE,BUCKLE $ BUCOPT,LANB,1 $ SOLVE $ *GET,FACTOR,MODE,1,FREQ
      ANTYPE,MODAL $ MODOPT,LANB,1 $ SOLVE $ *GET,FREE,MODE,1,FREQ
      PSTRES,ON $ SOLVE $ *GET,PUSHED,MODE,1,FREQ
      PSTRES,OFF $ LUMPM,ON $ SOLVE $ *GET,LUMPED,MODE,1,FREQ`,
      /perfect shape/,
    );
    const critical = (4 * PI ** 2 * rigidity(3)) / 1e6;
    const frequency = (PI / 1e6) * Math.sqrt(rigidity(3) / 7.5e-9);
    expect(found).toEqual({
      SXMIN: within(1e-6, -1 / 3),
      SXMAX: within(1e-6, -1 / 3),
      FACTOR: within(0.015, critical),
      FREE: within(0.01, frequency),
      PUSHED: within(0.01, frequency * Math.sqrt(1 - 1 / critical)),
      LUMPED: within(0.01, frequency),
    });
  });

  test('a heated bimetal curls by Timoshenko’s formula, wherever its nodes lie', () => {
    const mesh = shellMesh(shape, strip, 8, 2);
    const tip = mesh.nodeAt(1, 0);
    for (const offset of ['MID', 'BOT']) {
      const { TURN } = parameters(`${stock(1, 0)} $ SECDATA,1,2 $ SECOFFSET,${offset}
        MP,EX,2,${3 * E} $ MP,PRXY,2,0 $ MP,ALPX,2,1e-5\n${mesh.commands}
        D,1,ALL $ TUNIF,10 $ SOLVE $ *GET,TURN,NODE,${tip},ROT,Y`);
      expect(TURN).toEqual(within(1e-5, (1000 * 24 * 1e-4) / 2 / (14 + 3 + 1 / 3)));
    }
  });

  test('a sandwich under its weight sags by bending and by the shear of its core', () => {
    const mesh = shellMesh(shape, strip, 2 * divisions, 2);
    const [face, core, shear, weight] = [0.5, 40, 2, 1e-4];
    const found = parameters(`${stock(face, 0)} $ SECDATA,${core},2 $ SECDATA,${face},1
      MP,EX,2,${2 * shear} $ MP,PRXY,2,0 $ MP,DENS,2,${weight / core / 1e4}\n${mesh.commands}
      ${mesh.forNodes((id, u) => u === 0 && `D,${id},ALL`)}
      ACEL,,,1e4 $ SOLVE $ *GET,SAG,NODE,${mesh.nodeAt(1, 0.5)},U,Z
      SHELL,MID $ *GET,CORE,NODE,${mesh.nodeAt(0.5, 0.5)},S,XZ`);
    const depth = core + face;
    const bending = (weight * 1e12) / 8 / ((E * face * depth ** 2) / 2);
    expect(found.SAG).toEqual(
      within(0.01, -bending - (weight * 1e6 * core) / 2 / shear / depth ** 2),
    );
    expect(found.CORE).toEqual(within(0.02, (-weight * 500) / depth));
  });

  test('a bent strip that is let go turns back through its angle, and is left unstressed', () => {
    const angle = 0.15;
    const mesh = shellMesh(
      shape,
      (u, v) => [2000 * cos(angle * u), 2000 * sin(angle * u), 100 * v],
      12,
      4,
    );
    const found = parameters(`${stock(4, 0)}\n${mesh.commands}
      ${mesh.forNodes((id, u) => u === 0 && `D,${id},ALL`)}
      EENS,ALL,,,1 $ SOLVE $ *GET,TURN,NODE,${mesh.nodeAt(1, 0.5)},ROT,Z\n${range('S,EQV')}`);
    expect(found.TURN).toEqual(within(0.002, -angle));
    expect(found.SEQVMAX).toBeLessThan(0.01 * 70);
  });
});

test('a beam along a strip carries its share of a pull', () => {
  const mesh = shellMesh('quads', strip, 4, 2);
  const line = [0, 0.25, 0.5, 0.75, 1].map((u) => mesh.nodeAt(u, 0.5));
  const found = parameters(`${stock(2, 0)}\n${mesh.commands}
    ET,2,BEAM4 $ R,2,50,100,100,5,5 $ TYPE,2 $ REAL,2 $ SECNUM,2
    ${line
      .slice(1)
      .map((id, k) => `E,${line[k]},${id}`)
      .join(' $ ')}
    ${mesh.forNodes((id, u) => u % 1 === 0 && `D,${id},ALL $ D,${id},UX,${u}`)}
    SOLVE\n${[0, 0.5, 1].map((v, k) => `*GET,R${k},NODE,${mesh.nodeAt(1, v)},RF,FX`).join(' $ ')} $ *GET,N,ELEM,1,SMISC,1`);
  expect(found.R0 + found.R1 + found.R2).toEqual(within(1e-9, (E * 250) / 1000));
  expect(found.N).toEqual(within(1e-9, (E * 2) / 1000));
});

test('a ply’s angle, ESYS and a temperature gradient reach the solve', () => {
  const mesh = shellMesh('quads', square, 2);
  const ply =
    'MP,EX,1,100 $ MP,EY,1,10 $ MP,EZ,1,10 $ MP,GXY,1,5 $ MP,GXZ,1,5 $ MP,GYZ,1,5 $ MP,PRXY,1,0 $ MP,ALPX,1,1e-3 $ MP,ALPY,1,0';
  const held = (start) =>
    parameters(`${ply} $ SECTYPE,1,SHELL $ ${start}\n${mesh.commands}\nD,ALL,ALL $ BFE,ALL,TEMP,1,0,20 $ SOLVE
      *GET,TOP,NODE,1,S,Y $ SHELL,MID $ *GET,MID,NODE,1,S,Y`);
  for (const start of ['SECDATA,1,1,90', 'SECDATA,1,1 $ LOCAL,11,0,,,,90 $ CSYS,0 $ ESYS,11']) {
    expect(held(start)).toEqual({ TOP: within(1e-6, -2), MID: within(1e-6, -1) });
  }
});
