import { expect, test } from 'vitest';
import { DENS, E, FIXED, frame, G, line, SECTION } from '../analysis/solve/frames.fixture';
import { solveStatic } from '../analysis/solve/static';
import { motionAt } from '../elements/beam4/response';
import { dot, vectorAt } from '../linalg/vector';
import { setEntry, setEnvironment } from '../model/edits';
import { cantilever, pavilion } from '../shapes/frames';
import { framePlot } from './frame-plot';
import { summariseFrame } from './frame-summary';
import { membersOf, recordsOf } from './members';

const { AREA, IZZ, IYY, TKY, TKZ, SHEARY, SHEARZ } = SECTION;
const L = 1200;
const [Fx, Fy, Fz] = [6000, 700, -900];
const result = solveStatic(
  frame({
    nodes: line([L, 0, 0], 1),
    supports: { 1: FIXED },
    forces: { 2: [Fx, Fy, Fz, 0, 0, 0] },
  }),
);
const [member] = membersOf(result);
const bending = (Fy * L * TKY) / 2 / IZZ + (-Fz * L * TKZ) / 2 / IYY;
const near = (values) => values.map((value) => expect.closeTo(value, 6));

test('member forces are those on the +x face at both ends', () => {
  const atRoot = [Fx, Fy, Fz, 0, -Fz * L, Fy * L];
  expect(recordsOf(result, 0, 'SMISC')).toEqual(near([...atRoot, Fx, Fy, Fz, 0, 0, 0]));
  const direct = Fx / AREA;
  expect(recordsOf(result, 0, 'NMISC')).toEqual(
    near([direct + bending, direct - bending, direct, direct]),
  );
});

test('between its ends a member follows the exact curve, shear included', () => {
  const x = 0.3 * L;
  const curve = (F, I, shear) =>
    (F * x * x * (3 * L - x)) / (6 * E * I) + (F * x * shear) / (G * AREA);
  const slope = (F, I) => (F * x * (2 * L - x)) / (2 * E * I);
  const { translation, rotation } = motionAt(member.beam, 0.3);
  expect(translation).toEqual(
    near([(Fx * x) / (E * AREA), curve(Fy, IZZ, SHEARZ), curve(Fz, IYY, SHEARY)]),
  );
  expect(rotation.map((angle) => 1e4 * angle)).toEqual(
    near([0, -1e4 * slope(Fz, IYY), 1e4 * slope(Fy, IZZ)]),
  );
});

test.each([
  ['on pins', [4, 5, 10, 11], 5 / 384],
  ['clamped', [], 1 / 384],
  ['propped', [10], (39 + 55 * Math.sqrt(33)) / 65_536],
])('one element %s has the exact largest deflection under its weight', (_, hinges, share) => {
  const beam = frame({
    nodes: line([L, 0, 0], 1),
    supports: { 1: FIXED, 2: FIXED },
    section: { SHEARY: 0 },
  });
  const solved = solveStatic(
    setEnvironment(setEntry(beam, 'releases', 1, hinges), { acceleration: [0, 0, 1e4] }),
  );
  const { deflection } = summariseFrame(solved, membersOf(solved));
  expect(deflection.value / ((DENS * AREA * 1e4 * L ** 4) / (E * IYY))).toBeCloseTo(share, 12);
});

test('MX is on the fibre that the load bends away from', () => {
  const { max } = framePlot([member], { item: 'S,X', exaggeration: 0, magnitude: 1 });
  expect(max.value).toBeCloseTo(Fx / AREA + bending, 9);
  expect(max.position).toEqual(near([0, -TKY / 2, TKZ / 2]));
});

test('the cantilever example has the stress 6 F L / b h²', () => {
  const solved = solveStatic(cantilever());
  const { tension } = summariseFrame(solved, membersOf(solved));
  expect(tension.value).toBeCloseTo((6 * 20_000 * 2000) / (100 * 200 ** 2), 9);
});

test('in the pavilion, the work of the loads equals the energy in the member forces', () => {
  const solved = solveStatic(pavilion());
  const members = membersOf(solved);
  let work = 0;
  for (const [id, force] of solved.model.forces) {
    work += dot(vectorAt(force, 0), vectorAt(solved.displacements, 2 * (id - 1)));
  }
  const meanSquare = (a, b) => (a * a + a * b + b * b) / 3;
  const energies = members.map(({ beam }, element) => {
    const [N, Vy, Vz, T, My, Mz, , , , , MyEnd, MzEnd] = recordsOf(solved, element, 'SMISC');
    const { AREA, IYY, IZZ, IXX } = beam.stock.constants;
    const byYoung = (N * N) / AREA + meanSquare(My, MyEnd) / IYY + meanSquare(Mz, MzEnd) / IZZ;
    const byShear = (1.2 * (Vy * Vy + Vz * Vz)) / AREA + (T * T) / IXX;
    return (beam.length * (byYoung + 2.6 * byShear)) / 210_000;
  });
  expect(energies.reduce((a, b) => a + b) / work).toBeCloseTo(1, 10);
  expect(summariseFrame(solved, members).totalReaction).toEqual(near([-50_000, 0, 25_000]));
});
