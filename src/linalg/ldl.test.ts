import fc from 'fast-check';
import { Matrix, solve as solveDense } from 'ml-matrix';
import { expect, test } from 'vitest';
import { analysePattern, factorise, solve } from './ldl';
import { collectLists, graphOfGroups } from './lists';
import { nestedDissection } from './ordering';
import { addBlock, patternOfGroups, zeroMatrix } from './sparse';

function listsOf(groups) {
  return collectLists(groups.length, (append) =>
    groups.forEach((group, index) => group.forEach((item) => append(index, item))),
  );
}

test('the sparse solver agrees with a dense one on random networks of springs', () => {
  const size = 25;
  const ends = fc.uniqueArray(fc.nat(size - 1), { minLength: 2, maxLength: 2 });
  const springs = fc.array(fc.tuple(ends, fc.integer({ min: 1, max: 1000 })), { maxLength: 80 });
  fc.assert(
    fc.property(springs, (network) => {
      const sparse = zeroMatrix(patternOfGroups(size, listsOf(network.map(([pair]) => pair))));
      const dense = Matrix.eye(size);
      for (let i = 0; i < size; i++) addBlock(sparse, Int32Array.of(i), Float64Array.of(1));
      for (const [pair, k] of network) {
        addBlock(sparse, Int32Array.from(pair), Float64Array.of(k, -k, -k, k));
        for (const i of pair) {
          for (const j of pair) dense.set(i, j, dense.get(i, j) + (i === j ? k : -k));
        }
      }
      const load = Float64Array.from({ length: size }, (_, i) => Math.sin(i));
      const expected = solveDense(dense, Matrix.columnVector([...load])).to1DArray();
      const found = solve(factorise(sparse, analysePattern(sparse.pattern)), load);
      found.forEach((value, i) => expect(value).toBeCloseTo(expected[i], 10));
    }),
    { seed: 1 },
  );
});

test('nested dissection numbers every vertex once, and fills a grid less than a band does', () => {
  const side = 60;
  const edges = [];
  for (let vertex = 0; vertex < side * side; vertex++) {
    if (vertex % side > 0) edges.push([vertex - 1, vertex]);
    if (vertex >= side) edges.push([vertex - side, vertex]);
  }
  const order = nestedDissection(graphOfGroups(side * side, listsOf(edges)));
  expect([...order.toSorted()]).toEqual([...order.keys()]);

  const place = new Map([...order].map((vertex, position) => [vertex, position]));
  const renumbered = listsOf(edges.map((edge) => edge.map((vertex) => place.get(vertex))));
  const { columnCounts } = analysePattern(patternOfGroups(side * side, renumbered));
  const band = side ** 3;
  expect(columnCounts.reduce((a, b) => a + b)).toBeLessThan(band / 2);
});
