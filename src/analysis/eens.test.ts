import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  atCorner,
  cornerAxes,
  distinctCorners,
  nodeAtCorner,
} from '../elements/shell/corner-states';
import { turnTensor } from '../linalg/tensor';
import { add, axesAbout, scale, toGlobal, unit, vectorAt } from '../linalg/vector';
import { moveNodes } from '../model/edits';
import { evaluateEens, prepareEens } from './eens';
import {
  irregularTriangles,
  messages,
  principalCurvatures,
  quads,
  R,
  scatter,
  sheet,
  STOCK,
  SURFACES,
  worstError,
} from './sheets.fixture';

const { cylinder, cone, saddle } = SURFACES;
const evaluate = (mesh, stock = STOCK) => evaluateEens(sheet(mesh, stock));
const curvatures = (result) => principalCurvatures(result).flatMap(({ values }) => values);
const peak = (result) => Math.max(...curvatures(result).map(Math.abs));

const MESHES = {
  'SHELL181 quads': quads,
  'SHELL181 irregular triangles': irregularTriangles,
  'SHELL281 quads': (at, count) => quads(at, count, count, 'SHELL281'),
};

/** The same mesh with its nodes and faces shuffled, and each face begun at another corner. */
function renumbered({ element, nodes, faces }, seed, isFlipped) {
  const shuffled = (list) =>
    list
      .map((entry, k) => [scatter(k, seed), entry])
      .sort(([a], [b]) => a - b)
      .map(([, entry]) => entry);
  const order = shuffled([...nodes.ids]);
  const newIds = shuffled(order.map((id) => 3 * id));
  const turned = faces.map((face, k) => {
    const sides = new Set(face.slice(0, 4)).size;
    const step = isFlipped ? sides - 1 : 1;
    const places = [0, 1, 2, sides - 1].map((corner) => (k + seed + step * corner) % sides);
    const midsides = places.map((place) => face[4 + ((place + (isFlipped ? 3 : 0)) % 4)]);
    const ids = [...places.map((place) => face[place]), ...(face.length > 4 ? midsides : [])];
    return ids.map((id) => newIds[order.indexOf(id)]);
  });
  const coordinates = order.flatMap((id) => vectorAt(nodes.coordinates, id - 1));
  return { element, nodes: { ids: newIds, coordinates }, faces: shuffled(turned) };
}

describe.each(Object.keys(MESHES))('on %s', (kind) => {
  test.each(Object.keys(SURFACES))(
    'a %s is within half a percent, edges too, and converges as h²',
    (name) => {
      const { at, exact } = SURFACES[name];
      const errorAt = (count) => worstError(evaluate(MESHES[kind](at, count)), exact);
      const errors = [20, 40].map(errorAt);
      expect(errors[0]).toBeLessThan(0.005);
      expect(messages(evaluate(MESHES[kind](at, 20)))).toBe('');
      // The fit follows a circle to single precision from 7 elements on, so its order shows before.
      const isExact = kind.includes('181') && ['cylinder', 'sphere'].includes(name);
      if (isExact) expect(Math.max(...errors)).toBeLessThan(1e-5);
      const [coarse, fine] = isExact ? [4, 8].map(errorAt) : errors;
      expect(Math.log2(coarse / fine)).toBeGreaterThan(1.95);
    },
  );

  test('rigid motion changes nothing, and scaling by s divides curvature by s', () => {
    const original = curvatures(evaluate(MESHES[kind](cone.at, 10)));
    const amount = fc.integer({ min: -50, max: 50 });
    const vector = fc.tuple(amount, amount, fc.integer({ min: 1, max: 50 }));
    fc.assert(
      fc.property(vector, vector, fc.constantFrom(1e-3, 1, 40), (z, shift, size) => {
        const moved = (u, v) =>
          scale(add(toGlobal(axesAbout(unit(z)), cone.at(u, v)), scale(shift, R)), size);
        const found = curvatures(evaluate(MESHES[kind](moved, 10)));
        const gaps = found.map((value, k) => Math.abs(value * size - original[k]));
        expect(Math.max(...gaps) * R).toBeLessThan(1e-4);
      }),
      { seed: 3, numRuns: 12 },
    );
  });

  test('renumbering changes nothing, and flipping the normal changes only the sign', () => {
    const mesh = MESHES[kind](cone.at, 10);
    /** The sum of the curvature tensors at each place, in global axes. */
    function byPlace(result) {
      const sums = new Map();
      for (const corner of [...result.elements].flatMap((at) =>
        distinctCorners(result.model, at),
      )) {
        const [k11, k22, k12] = atCorner(result.corners.curvatures, corner);
        const tensor = turnTensor([k11, k22, 0, k12 / 2, 0, 0], cornerAxes(result.corners, corner));
        const place = `${vectorAt(result.model.coordinates, nodeAtCorner(result.model, corner))}`;
        sums.set(
          place,
          tensor.map((value, k) => value + (sums.get(place)?.[k] ?? 0)),
        );
      }
      return [...sums.keys()].sort().flatMap((place) => sums.get(place));
    }
    const original = byPlace(evaluate(mesh));
    fc.assert(
      fc.property(fc.nat(1000), fc.boolean(), (seed, isFlipped) => {
        const found = byPlace(evaluate(renumbered(mesh, seed, isFlipped)));
        const gaps = original.map((value, k) => Math.abs(found[k] - (isFlipped ? -value : value)));
        expect(Math.max(...gaps) / Math.max(...original)).toBeLessThan(1e-4);
      }),
      { seed: 4, numRuns: 10 },
    );
  });

  test('a flat, tilted sheet far from the origin has no curvature', () => {
    const result = evaluate(
      MESHES[kind]((u, v) => [1e5 + 900 * u, 1e5 + 500 * v, 1e5 + 300 * u + 100 * v], 8),
    );
    expect(peak(result)).toBeLessThan(1e-12);
    expect(result.checks.tightestRadius).toBe(Infinity);
    expect(messages(result)).toBe('');
  });
});

test('six-node triangles on a cylinder have its curvature', () => {
  const ids = new Map();
  const idOf = (i, j) => {
    const key = `${i},${j}`;
    if (!ids.has(key)) ids.set(key, { id: ids.size + 1, position: cylinder.at(i / 40, j / 40) });
    return ids.get(key).id;
  };
  const triangle = (a, b, c) => {
    const middle = (p, q) => idOf((p[0] + q[0]) / 2, (p[1] + q[1]) / 2);
    const [i, j, k] = [a, b, c].map((corner) => idOf(...corner));
    return [i, j, k, k, middle(a, b), middle(b, c), k, middle(c, a)];
  };
  const faces = Array.from({ length: 20 }, (_, step) => 2 * step).flatMap((i) => [
    triangle([i, 0], [i + 2, 0], [i + 2, 2]),
    triangle([i, 0], [i + 2, 2], [i, 2]),
  ]);
  const points = [...ids.values()];
  const nodes = { ids: points.map(({ id }) => id), coordinates: points.flatMap((p) => p.position) };
  const result = evaluate({ element: 'SHELL281', nodes, faces });
  expect(worstError(result, cylinder.exact)).toBeLessThan(0.005);
  expect(messages(result)).toBe('');
});

test('turning the sheet over changes the sign of its curvature', () => {
  const result = evaluate(quads((u, v) => cylinder.at(v, u), 20));
  expect(worstError(result, () => [0, -1 / R])).toBeLessThan(0.005);
});

test('stencils that were prepared for one shape give the curvature of the next', () => {
  const start = sheet(quads(saddle.at, 20));
  const dragged = moveNodes(start, sheet(quads(cone.at, 20)).coordinates);
  expect(worstError(evaluateEens(dragged, prepareEens(start)), cone.exact)).toBeLessThan(0.005);
});

describe('meshes as people have them', () => {
  test('a coarse cylinder, at 13° an element, is still within 0.5 %', () => {
    expect(worstError(evaluate(quads(cylinder.at, 7)), cylinder.exact)).toBeLessThan(0.005);
  });

  test.each([1, 2, 3, 4])(
    'a cone strip %d elements wide, with curved rows, is within half a percent',
    (rows) => {
      for (const mesh of [quads, irregularTriangles]) {
        const result = evaluate(mesh((u, v) => cone.at(u, (v * rows) / 24), 24, rows));
        expect(worstError(result, cone.exact)).toBeLessThan(0.005);
        expect(/one element wide/.test(messages(result))).toBe(rows === 1);
      }
    },
  );

  test.each([quads, irregularTriangles])(
    'a line that runs into an arc overshoots by under two percent',
    (mesh) => {
      function uBend(u, v) {
        const along = (2 * u - 0.5) * Math.PI;
        const angle = Math.min(Math.PI, Math.max(0, along));
        const [cos, sin, straight] = [Math.cos(angle), Math.sin(angle), along - angle];
        return scale([cos - straight * sin, sin + straight * cos, (v * Math.PI) / 2], R);
      }
      for (const count of [43, 61, 80]) {
        const result = evaluate(mesh(uBend, count, Math.round(count / 4)));
        expect(Math.abs(peak(result) * R - 1)).toBeLessThan(0.02);
      }
    },
  );

  test('coordinates rounded to 1e-5 of the radius do not read as curvature', () => {
    const rounded = (u, v) => cylinder.at(u, v).map((value) => Number(value.toFixed(2)));
    expect(worstError(evaluate(irregularTriangles(rounded, 60)), cylinder.exact)).toBeLessThan(
      0.02,
    );
  });

  test('a crease is reported, and does not bend the flat faces beside it', () => {
    const result = evaluate(quads((u, v) => [R * u, R * v, R * Math.abs(u - 0.5)], 10));
    expect(peak(result)).toBeLessThan(1e-12);
    expect(messages(result)).toMatch(/crease of over 30° along 10 edges, first at node 6/);
  });

  test('a reversed element keeps its own top face, and is reported', () => {
    const mesh = quads(cylinder.at, 20);
    const result = evaluate({ ...mesh, faces: mesh.faces.with(50, mesh.faces[50].toReversed()) });
    const { values } = principalCurvatures(result)[4 * 50];
    expect(values[1] * R).toBeCloseTo(-1, 3);
    expect(messages(result)).toMatch(/Top and bottom change places along 4 edges/);
  });

  test('a fin on a sheet is reported as a T-joint', () => {
    const { nodes, faces, element } = quads((u, v) => [R * u, R * v, 0], 4);
    const withFin = {
      ids: [...nodes.ids, 26, 27],
      coordinates: [...nodes.coordinates, 500, 250, 200, 500, 0, 200],
    };
    const result = evaluate({ element, nodes: withFin, faces: [...faces, [3, 8, 26, 27]] });
    expect(messages(result)).toMatch(/T-joint along 1 edge, at node [38]/);
    expect(peak(result)).toBeLessThan(1e-12);
  });
});

describe('what EENS cannot answer well gets a warning', () => {
  const wave = (u, v) => [3000 * u, 1000 * v, 20 * Math.sin(6 * Math.PI * u)];
  const rough = (u, v) => cylinder.at(u / 8, v / 8).map((value) => Number(value.toFixed(1)));
  function faceted(u, v) {
    const [before, after] = [Math.floor, Math.ceil].map((to) => cylinder.at(to(10 * u) / 10, v));
    return scale(add(before, after), 0.5);
  }
  const thick = { ...STOCK, thickness: 250 };

  test.each([
    ['a coarse mesh', quads(cylinder.at, 4), STOCK, /coarse: the surface turns 2\d.\d° across/],
    ['a short wave', quads(wave, 18, 6), STOCK, /changes faster than the mesh/],
    ['heavy rounding', irregularTriangles(rough, 12), STOCK, /rounded or rough/],
    ['a thick sheet', quads(cylinder.at, 20), thick, /span is 6.28 times/],
    ['a tight bend', quads(cylinder.at, 20), thick, /radius is 4.00 times/],
    ['midside nodes on the chords', quads(faceted, 10, 2, 'SHELL281'), STOCK, /midside nodes/],
  ])('%s', (_, mesh, stock, warning) => {
    expect(messages(evaluate(mesh, stock))).toMatch(warning);
  });
});

test.each([
  [[1, 2, 3, 3], /Element 1 has no area/],
  [[1, 1, 2, 7], /Element 1 repeats a node/],
])('an element on the nodes %j is refused', (face, cause) => {
  const mesh = quads((u, v) => [u, v, 0], 4);
  expect(() => evaluate({ ...mesh, faces: mesh.faces.with(0, face) })).toThrow(cause);
});
