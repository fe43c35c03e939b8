import fc from 'fast-check';
import { CholeskyDecomposition, EigenvalueDecomposition, inverse, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { activeNodesOf, partOf } from '../../elements/kinds';
import { spectrumOf } from '../../linalg/eigen/symmetric';
import { axesAbout, toGlobal, unit } from '../../linalg/vector';
import { setEntry, setEnvironment } from '../../model/edits';
import { solveBuckling } from './buckling';
import { DENS, FIXED, frame, line, PINNED, SECTION } from './frames.fixture';
import { solveModal } from './modal';
import { solveStatic } from './static';
import { solveWhirl } from './whirl';

const amount = fc.integer({ min: -900, max: 900 });
const zigzags = fc
  .array(fc.tuple(amount, amount), { minLength: 4, maxLength: 14 })
  .map((plan) => plan.map(([x, y], k) => [x, y, 400 * k]));
const ROUND = { IYY: SECTION.IZZ, SHEARY: SECTION.SHEARZ };
const expectNear = (found, expected, share) =>
  expect(found.map((value, k) => value / expected[k])).toEqual(
    expected.map(() => expect.closeTo(1, -Math.log10(share))),
  );
const valuesOf = ({ modes }) => modes.map(({ value }) => value);

/** A dense matrix of a frame whose first node is fixed. */
function denseOf(model, matrixOf) {
  const size = 6 * model.nodeIds.length;
  const dense = new Matrix(size, size);
  model.elements.ids.forEach((_, element) => {
    const dofs = [...activeNodesOf(model, element)].flatMap((node) =>
      FIXED.map((_, k) => 6 * node + k),
    );
    const matrix = matrixOf(partOf(model, element), element);
    dofs.forEach((row, i) =>
      dofs.forEach((column, j) =>
        dense.set(row, column, dense.get(row, column) + matrix[12 * i + j]),
      ),
    );
  });
  return dense.subMatrix(6, size - 1, 6, size - 1);
}

/** The λ of K x = λ B x that are above zero, rising. */
function denseValues(model, weightOf) {
  const root = inverse(
    new CholeskyDecomposition(symmetric(denseOf(model, (part) => part.stiffness())))
      .lowerTriangularMatrix,
  );
  const { values } = spectrumOf(
    symmetric(root.mmul(denseOf(model, weightOf)).mmul(root.transpose())),
  );
  return values
    .filter((value) => value > 0)
    .map((value) => 1 / value)
    .reverse();
}
const symmetric = (matrix) => matrix.transpose().add(matrix).div(2);

test('the frequencies and buckling factors of a random frame are those of a dense solver', () => {
  fc.assert(
    fc.property(zigzags, (nodes) => {
      const model = frame({
        nodes,
        supports: { 1: FIXED },
        forces: { [nodes.length]: [300, 0, -1000, 0, 0, 0] },
      });
      const rates = denseValues(model, (part) => part.mass())
        .slice(0, 8)
        .map((value) => Math.sqrt(value) / (2 * Math.PI));
      expectNear(valuesOf(solveModal(model, { count: 8 })), rates, 1e-7);

      // The frame is determinate, so each axial force is the load along that member.
      const forces = nodes
        .slice(1)
        .map((end, k) => unit(end.map((x, axis) => x - nodes[k][axis])))
        .map(([x, , z]) => 300 * x - 1000 * z);
      fc.pre(forces.some((force) => force < -1));
      const factors = denseValues(model, (part, element) =>
        part.stressStiffness(-forces[element]),
      ).slice(0, 3);
      expectNear(
        valuesOf(solveBuckling(model, { count: 3, prestress: solveStatic(model) })),
        factors,
        1e-7,
      );
    }),
    { seed: 1, numRuns: 20 },
  );
});

test('a free frame has six rigid-body modes that move all its mass, and turning it changes nothing', () => {
  fc.assert(
    fc.property(zigzags, amount, amount, (nodes, x, y) => {
      const turned = nodes.map((node) => toGlobal(axesAbout(unit([x, y, 100])), node));
      const [first, second] = [nodes, turned].map((at) =>
        solveModal(frame({ nodes: at, supports: {}, section: ROUND }), { count: 10 }),
      );
      expect(valuesOf(second).slice(0, 6)).toEqual([0, 0, 0, 0, 0, 0]);
      expectNear(valuesOf(second).slice(6), valuesOf(first).slice(6), 1e-7);
      const length = nodes
        .slice(1)
        .reduce((sum, end, k) => sum + Math.hypot(...end.map((x, axis) => x - nodes[k][axis])), 0);
      const moved = second.modes.reduce(
        (sum, { participations }) => sum + participations[1] ** 2,
        0,
      );
      expectNear([moved, second.totalMass], [1, 1].fill(DENS * SECTION.AREA * length), 1e-6);
    }),
    { seed: 2, numRuns: 20 },
  );
});

const warmed = (model) =>
  setEnvironment(setEntry(model, 'materials', 1, { EX: 2e5, ALPX: 1e-5 }), {
    uniformTemperature: 50,
  });

test('a frame that settles or expands freely is not strained, and so does not buckle', () => {
  fc.assert(
    fc.property(zigzags, fc.boolean(), (nodes, isWarm) => {
      const held = frame({ nodes, supports: { 1: isWarm ? FIXED : FIXED.with(2, 3) } });
      const model = isWarm ? warmed(held) : held;
      expect(() => solveBuckling(model, { count: 1, prestress: solveStatic(model) })).toThrow(
        /No member is in compression/,
      );
    }),
    { seed: 3, numRuns: 30 },
  );
});

test('one warm element between two clamps has no node that could buckle', () => {
  const model = warmed(frame({ nodes: line([900, 0, 0], 1), supports: { 1: FIXED, 2: FIXED } }));
  expect(() => solveBuckling(model, { count: 1, prestress: solveStatic(model) })).toThrow(
    /Every node is held/,
  );
});

function spinning(options, SPIN) {
  const model = frame({ ...options, section: { ...ROUND, SPIN } });
  return setEntry(model, 'elementTypes', 1, { name: 'BEAM4', keyOptions: { 7: 1 } });
}

test('the whirl of an overhung shaft, which couples all its modes, is that of a dense solver', () => {
  const model = spinning({ nodes: line([300, 200, 100], 10), supports: { 1: FIXED } }, 20_000);
  const flexibility = inverse(denseOf(model, (part) => part.stiffness()));
  const [mass, spin] = [(part) => part.mass(), (part) => part.spinning().matrix].map((of) =>
    flexibility.mmul(denseOf(model, of)).neg(),
  );
  // In 1 / s, for the state (q, q̇ / 1000).
  const system = new Matrix(120, 120)
    .setSubMatrix(spin, 0, 0)
    .setSubMatrix(mass.mul(1000), 0, 60)
    .setSubMatrix(Matrix.eye(60, 60, 1e-3), 60, 0);
  const periods = new EigenvalueDecomposition(system).imaginaryEigenvalues.sort((a, b) => b - a);
  expectNear(
    valuesOf(solveWhirl(model, { count: 6 })),
    periods.slice(0, 6).map((period) => 1 / (2 * Math.PI * period)),
    1e-7,
  );
});

test.each([5000, -5000])(
  'at a spin of %d, forward whirl goes round the same way, also on a shaft that is free to turn',
  (speed) => {
    const model = spinning(
      { nodes: line([900, 0, 0], 12), supports: { 1: PINNED, 13: PINNED } },
      speed,
    );
    const [free, backward, forward] = solveWhirl(model, { count: 3 }).modes;
    // The angular velocity of the middle node about +X, at time zero.
    const orbit = ({ displacements: u, imaginary: v }) =>
      Math.sign(speed * (u[38] * v[37] - u[37] * v[38]));
    expect([
      free.value,
      backward.direction,
      orbit(backward),
      forward.direction,
      orbit(forward),
    ]).toEqual([0, 'backward', -1, 'forward', 1]);
  },
);
