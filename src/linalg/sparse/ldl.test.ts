import fc from 'fast-check';
import { Matrix, solve as solveDense } from 'ml-matrix';
import { expect, test } from 'vitest';
import { noise } from '../dense';
import { spectrumOf } from '../eigen/symmetric';
import { collectLists, graphOfGroups } from '../lists';
import { addDense, blockPattern, multiply, zeroMatrix } from './block-matrix';
import { Ldl } from './ldl';
import { nestedDissection } from './ordering';
import { planFactor } from './panels';

function patternOf(sizes, edges) {
  const firsts = Int32Array.from(sizes.reduce((sums, size) => [...sums, sums.at(-1) + size], [0]));
  const groups = collectLists(edges.length, (append) =>
    edges.forEach((edge, k) => edge.forEach((group) => append(k, group))),
  );
  return blockPattern(firsts, graphOfGroups(sizes.length, groups));
}

/** A random positive block on each edge, and `shift` on the diagonal. `onBlock` sees each of them. */
function randomMatrix(pattern, edges, shift, onBlock = () => undefined) {
  const random = noise(edges.length);
  const matrix = zeroMatrix(pattern);
  const add = (equations, block) => [
    addDense(matrix, equations, block.to1DArray()),
    onBlock(equations, block),
  ];
  for (const edge of edges) {
    const equations = edge.flatMap((group) =>
      [...pattern.groupOf.keys()].slice(pattern.firsts[group], pattern.firsts[group + 1]),
    );
    const root = Matrix.rand(equations.length, 3, { random });
    add(equations, root.mmul(root.transpose()));
  }
  pattern.groupOf.forEach((_, equation) => add([equation], new Matrix([[shift]])));
  return matrix;
}

function gridEdges(nx, ny, nz) {
  return Array.from({ length: nx * ny * nz }, (_, n) => [
    ...(n % nx > 0 ? [[n - 1, n]] : []),
    ...(n % (nx * ny) >= nx ? [[n - nx, n]] : []),
    ...(n >= nx * ny ? [[n - nx * ny, n]] : []),
  ]).flat();
}

const COUNT = 40;
const networks = fc.tuple(
  fc.array(fc.integer({ min: 1, max: 6 }), { minLength: COUNT, maxLength: COUNT }),
  fc.array(fc.uniqueArray(fc.nat(COUNT - 1), { minLength: 2, maxLength: 3 }), {
    maxLength: 120,
    size: 'max',
  }),
);

test('the sparse solver agrees with a dense one, and counts the negative eigenvalues', () => {
  fc.assert(
    fc.property(networks, fc.constantFrom(0.1, -0.7), ([sizes, edges], shift) => {
      const pattern = patternOf(sizes, edges);
      const size = pattern.groupOf.length;
      const dense = new Matrix(size, size);
      const sparse = randomMatrix(pattern, edges, shift, (equations, block) =>
        equations.forEach((row, i) =>
          equations.forEach((column, j) =>
            dense.set(row, column, dense.get(row, column) + block.get(i, j)),
          ),
        ),
      );
      const factor = new Ldl(pattern, planFactor(pattern).panels()).factorise(sparse);
      const loads = Matrix.rand(size, 5, { random: noise(7) });
      const expected = solveDense(dense, loads);
      const found = new Matrix(
        factor.solve(
          loads
            .transpose()
            .to2DArray()
            .map((load) => Float64Array.from(load)),
        ),
      ).transpose();
      expect(found.sub(expected).norm() / expected.norm()).toBeLessThan(shift > 0 ? 1e-12 : 1e-7);
      expect(factor.negativeCount).toBe(
        spectrumOf(dense).values.filter((value) => value < 0).length,
      );
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('a lattice whose separators span several panels is solved, again and again, with progress', () => {
  const edges = gridEdges(8, 8, 8);
  const pattern = patternOf(new Array(512).fill(6), edges);
  const factor = new Ldl(pattern, planFactor(pattern).panels());
  const known = Float64Array.from(pattern.groupOf, noise(3));
  for (const shift of [0.1, 2]) {
    const matrix = randomMatrix(pattern, edges, shift);
    const fractions = [];
    const [found] = factor
      .factorise(matrix, (done) => fractions.push(done))
      .solve([multiply(matrix, known)]);
    expect(Math.max(...found.map((value, i) => Math.abs(value - known[i])))).toBeLessThan(1e-11);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBeGreaterThan(0.99);
  }
});

test('the order has every vertex once, whatever rings, chains and loose pieces there are', () => {
  fc.assert(
    fc.property(networks, ([sizes, edges]) => {
      const order = nestedDissection(patternOf(sizes, edges).graph);
      expect([...order.toSorted()]).toEqual([...sizes.keys()]);
    }),
    { seed: 2, numRuns: 300 },
  );
});

test('a grid fills less than George’s bound for nested dissection, and a chain not at all', () => {
  const entries = (nx, ny) =>
    planFactor(patternOf(new Array(nx * ny).fill(1), gridEdges(nx, ny, 1))).panels().entryCount;
  expect(entries(64, 64)).toBeLessThan(0.5 * (31 / 4) * 64 ** 2 * Math.log2(64));
  expect(entries(500, 1)).toBe(999);
});
