import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { partOf } from '../../elements/kinds';
import { add, axesAbout, cross, scale, toGlobal, unit, vectorAt, ZERO } from '../../linalg/vector';
import { setEntry } from '../../model/edits';
import { E, FIXED, frame, G, line, PINNED, SECTION } from './frames.fixture';
import { Solver } from './solver';
import { solveStatic } from './static';

const L = 1500;
const { AREA, IZZ, IYY, IXX, SHEARZ, SHEARY } = SECTION;
const LOAD = [3000, 500, -800, 2e5, 0, 0];
const [Fx, Fy, Fz, Mx] = LOAD;
/** Timoshenko's cantilever under LOAD, in its own axes. */
const TIP = [
  (Fx * L) / (E * AREA),
  (Fy * L ** 3) / (3 * E * IZZ) + (Fy * L * SHEARZ) / (G * AREA),
  (Fz * L ** 3) / (3 * E * IYY) + (Fz * L * SHEARY) / (G * AREA),
  (Mx * L) / (G * IXX),
  (-Fz * L ** 2) / (2 * E * IYY),
  (Fy * L ** 2) / (2 * E * IZZ),
];

const turned = (axes, six) => [0, 1].flatMap((k) => toGlobal(axes, vectorAt(six, k)));
const near = (values, digits = 9) => values.map((value) => expect.closeTo(value, digits));
const lastNode = ({ displacements }) => [...displacements.slice(-6)];

function tipOf(axes, section = {}, third = undefined) {
  const nodes = [third ?? ZERO, ZERO, scale(axes[0], L)];
  const members = [third ? [2, 3, 1] : [2, 3]];
  const forces = { 3: turned(axes, LOAD) };
  return lastNode(solveStatic(frame({ nodes, members, supports: { 2: FIXED }, forces, section })));
}

describe('a cantilever deflects as Timoshenko says', () => {
  const [cos, sin] = [Math.sqrt(3) / 2, 0.5];
  // prettier-ignore
  test.each([
    ['along X', 0, [[1, 0, 0], [0, 1, 0], [0, 0, 1]]],
    ['along Y', 0, [[0, 1, 0], [-1, 0, 0], [0, 0, 1]]],
    ['upward', 0, [[0, 0, 1], [0, 1, 0], [-1, 0, 0]]],
    ['downward', 0, [[0, 0, -1], [0, 1, 0], [1, 0, 0]]],
    ['sloping', 0, [[0, cos, sin], [-1, 0, 0], [0, -sin, cos]]],
    ['rolled by THETA', 30, [[1, 0, 0], [0, cos, sin], [0, -sin, cos]]],
    ['upward and rolled', 90, [[0, 0, 1], [-1, 0, 0], [0, -1, 0]]],
  ])('%s', (_, THETA, axes) => {
    expect(tipOf(axes, { THETA })).toEqual(near(turned(axes, TIP)));
    const forces = { 2: turned(axes, LOAD) };
    const model = frame({ nodes: [ZERO, scale(axes[0], L)], supports: { 1: FIXED }, forces, section: { THETA } });
    const records = partOf(model, 0).records('SMISC', solveStatic(model).displacements, true);
    expect(records).toEqual(near([Fx, Fy, Fz, Mx, -Fz * L, Fy * L, ...LOAD], 6));
  });

  test('pointed at a third node, in any direction, whatever THETA says', () => {
    const amount = fc.integer({ min: -9, max: 9 });
    fc.assert(
      fc.property(amount, amount, amount, (a, b, along) => {
        const axes = axesAbout(unit([a, b, 2]));
        const third = toGlobal(axes, [100 * along, 0, 70]);
        expect(tipOf(axes, { THETA: 17 }, third)).toEqual(near(turned(axes, TIP)));
      }),
      { seed: 4 },
    );
  });

  test('in forty elements as in one', () => {
    const model = frame({
      nodes: line([L, 0, 0], 40),
      supports: { 1: FIXED },
      forces: { 41: LOAD },
    });
    expect(lastNode(solveStatic(model))).toEqual(near(TIP));
  });

  test('without shear constants as Euler says, and without IXX on the polar moment', () => {
    const tip = tipOf(axesAbout([0, 0, 1]), { SHEARY: 0, SHEARZ: 0, IXX: 0 });
    expect(tip[2]).toBeCloseTo((Fz * L ** 3) / (3 * E * IYY), 10);
    expect(tip[3]).toBeCloseTo((Mx * L) / (G * (IYY + IZZ)), 12);
  });
});

test('a support that settles bends a clamped beam with the shear 12 E I δ / L³(1 + φ)', () => {
  const supports = { 1: FIXED, 5: FIXED.with(2, 2) };
  const { reactions } = solveStatic(frame({ nodes: line([L, 0, 0], 4), supports }));
  const phi = (12 * E * IYY * SHEARY) / (G * AREA * L * L);
  expect(reactions[2]).toBeCloseTo((-12 * E * IYY * 2) / (L ** 3 * (1 + phi)), 6);
});

test('the reactions of a random frame balance its loads in force and in moment', () => {
  const amount = fc.integer({ min: -900, max: 900 });
  const steps = fc.array(fc.tuple(amount, amount), { minLength: 4, maxLength: 12 });
  fc.assert(
    fc.property(steps, (plan) => {
      const nodes = plan.map(([x, y], k) => [x, y, 400 * k]);
      const supports = { 1: FIXED, [nodes.length]: PINNED };
      const { reactions } = solveStatic(frame({ nodes, supports, forces: { 1: LOAD, 3: LOAD } }));
      let force = ZERO;
      let moment = ZERO;
      nodes.forEach((position, node) => {
        const six = LOAD.map(
          (load, k) => reactions[6 * node + k] + (node === 0 || node === 2 ? load : 0),
        );
        force = add(force, vectorAt(six, 0));
        moment = add(add(moment, vectorAt(six, 1)), cross(position, vectorAt(six, 0)));
      });
      expect([...force, ...scale(moment, 1e-3)]).toEqual(near([0, 0, 0, 0, 0, 0], 5));
    }),
    { seed: 5 },
  );
});

describe('a mechanism is refused by node and direction', () => {
  const skew = [3000, 1000, 200];
  test.each([
    ['with no support', line(skew, 3), {}, /node \d+ can (move|turn)/],
    ['spinning between two pins', line(skew, 5), { 1: PINNED, 6: PINNED }, /node \d+ .*ROTX/],
    ['sliding on rollers', line([L, 0, 0], 2), { 1: FIXED.with(0, null) }, /move along X \(UX\)/],
    [
      'swinging on a long, fine arm',
      line(scale(skew, 100), 300),
      { 1: FIXED.with(5, null) },
      /node \d+/,
    ],
  ])('%s', (_, nodes, supports, cause) => {
    expect(() => solveStatic(frame({ nodes, supports }))).toThrow(cause);
  });

  test('in a loose part beside a sound one', () => {
    const members = [
      [1, 2],
      [3, 4],
    ];
    const model = frame({ nodes: line(skew, 3), members, supports: { 1: FIXED } });
    expect(() => solveStatic(model)).toThrow(/node [34] can/);
  });
});

test('a mechanism carries its free motion', () => {
  const model = frame({ nodes: line([L, 0, 0], 2), supports: { 1: FIXED.with(5, null) } });
  const swing = [0, 0.5, 1].flatMap((share) => [0, share, 0, 0, 0, 1 / L]);
  expect(() => solveStatic(model)).toThrow(
    expect.objectContaining({
      place: expect.objectContaining({
        motion: expect.toSatisfy((motion) =>
          swing.every((value, dof) => Math.abs(motion[dof] - value) < 1e-9),
        ),
      }),
    }),
  );
});

test('the symbolic step is kept while the topology stands, and the factor while only loads change', () => {
  const solver = new Solver();
  const model = frame({ nodes: line([L, 0, 0], 4), supports: { 1: FIXED }, forces: { 5: LOAD } });
  const stiffnessOf = (next) => solver.stiffnessOf(solver.structureOf(next));
  const [equations, stiffness] = [solver.structureOf(model).equations, stiffnessOf(model)];
  const settled = setEntry(model, 'supports', 1, FIXED.with(0, 2));
  expect(lastNode(solveStatic(settled, solver))[0]).toBeCloseTo(TIP[0] + 2, 9);
  expect(stiffnessOf(settled)).toBe(stiffness);
  const softer = setEntry(model, 'materials', 1, { EX: E / 2, GXY: G / 2 });
  expect(lastNode(solveStatic(softer, solver))).toEqual(near(TIP.map((value) => 2 * value)));
  expect(solver.structureOf(softer).equations).toBe(equations);
  expect(lastNode(solveStatic(setEntry(model, 'supports', 5, FIXED), solver))).toEqual(near(FIXED));
});

function stiffTip(ratio) {
  const forces = { 3: [1e-3, 0, 0, 0, 0, 0] };
  const model = frame({ nodes: line([2 * L, 0, 0], 2), supports: { 1: FIXED }, forces });
  const elements = { ...model.elements, materials: Int32Array.of(1, 2) };
  return solveStatic(setEntry({ ...model, elements }, 'materials', 2, { EX: ratio * E }));
}

test('a part 1e8 times as stiff as its support is no mechanism', () => {
  const result = stiffTip(1e8);
  expect(lastNode(result)[0] / ((1e-3 * L) / (E * AREA))).toBeCloseTo(1, 6);
  expect(result.diagnostics).toEqual([]);
});

test('a ratio at which rounding shows, and a large rotation, each get a warning', () => {
  expect(stiffTip(1e12).diagnostics[0].message).toMatch(/Rounding may change the answer/);
  const forces = { 2: [0, 0, 0, 0, 0, (E * IZZ * Math.PI) / 6 / L] };
  const bent = solveStatic(frame({ nodes: line([L, 0, 0], 1), supports: { 1: FIXED }, forces }));
  expect(bent.diagnostics[0].message).toMatch(/Node 2 turns 30.0°/);
});

test.each([
  [{ nodes: [ZERO, ZERO] }, /Element 1 has no length/],
  [{ members: [[1, 2, 3]] }, /Element 1 has its third node on its own axis/],
  [{ section: { IYY: 0 } }, /Element 1: IYY of real set 1 must be greater than zero/],
  [{ section: { ISTRN: 2 } }, /Element 1: ISTRN of real set 1 must be a strain/],
  [{ members: [[1, 2]], forces: { 3: LOAD } }, /Node 3 carries a load, but no member/],
])('a frame with %j is refused', (changes, cause) => {
  const model = frame({ nodes: line([L, 0, 0], 2), supports: { 1: FIXED }, ...changes });
  expect(() => solveStatic(model)).toThrow(cause);
});
