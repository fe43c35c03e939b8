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

const E = 70_000;
const stock = (thickness, nu = 0.3) =>
  `MP,EX,1,${E} $ MP,PRXY,1,${nu} $ SECTYPE,1,SHELL $ SECDATA,${thickness},1`;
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
