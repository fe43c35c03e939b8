import { describe, expect, test } from 'vitest';
import { addScaled, cross, dot, length, scale, subtract, unit } from '../linalg/vector';
import { gridCoordinates } from './grid';
import { evenControls, splinePoint } from './kinds/b-spline';
import { initialShape, SHAPE_KINDS, shapeKindOf, shapeWarnings, surfaceOf } from './shape';

const KINDS = Object.keys(SHAPE_KINDS);
const shapeOf = (kind, changes) => ({ ...initialShape(kind, 1000, 'SHELL181'), ...changes });
const handlesOf = (shape) => shapeKindOf(shape).handles(shape);
const moved = (shape, handle, to) => ({ ...shape, ...handlesOf(shape)[handle].moved(to) });

function lengthOf(curve, steps = 4000) {
  let sum = 0;
  for (let k = 0; k < steps; k++) sum += length(subtract(curve((k + 1) / steps), curve(k / steps)));
  return sum;
}
function lengthAlong(shape, v = 0) {
  const surface = surfaceOf(shape);
  return lengthOf((u) => surface(u, v));
}

/** Gaussian and mean curvature by finite differences. Outward from the top is positive. */
function curvaturesAt(shape, u, v, h = 1e-3) {
  const at = surfaceOf(shape);
  const between = (a, b, factor) => scale(subtract(a, b), factor);
  const alongU = (t) => between(at(u + h, t), at(u - h, t), 0.5 / h);
  const second = (a, b) => scale(addScaled(addScaled(a, b, 1), at(u, v), -2), h ** -2);
  const [ru, rv] = [alongU(v), between(at(u, v + h), at(u, v - h), 0.5 / h)];
  const normal = unit(cross(ru, rv));
  const [L, M, N] = [
    second(at(u + h, v), at(u - h, v)),
    between(alongU(v + h), alongU(v - h), 0.5 / h),
    second(at(u, v + h), at(u, v - h)),
  ].map((bend) => -dot(bend, normal));
  const [E, F, G] = [dot(ru, ru), dot(ru, rv), dot(rv, rv)];
  const area = E * G - F * F;
  return { gaussian: (L * N - M * M) / area, sum: (E * N - 2 * F * M + G * L) / area };
}

describe.each(KINDS)('%s', (kind) => {
  const shape = shapeOf(kind);

  test('starts on a mesh that follows it', () => {
    expect(shapeWarnings(shape, surfaceOf(shape))).toEqual([]);
  });

  test('stays as it is when a handle is put back where it was, or a number retyped', () => {
    const before = gridCoordinates(shape, surfaceOf(shape));
    const fields = [
      shapeKindOf(shape).fields(shape),
      ...handlesOf(shape).map(({ fields }) => fields ?? []),
    ].flat();
    const changes = [
      ...handlesOf(shape).map(({ moved, position }) => moved(position)),
      ...fields.map(({ changed, value }) => changed(value)),
    ];
    for (const change of changes) {
      const after = gridCoordinates(shape, surfaceOf({ ...shape, ...change }));
      expect(Math.max(...after.map((value, k) => Math.abs(value - before[k])))).toBeLessThan(0.01);
    }
  });

  test('has handles that each go the way that they are dragged', () => {
    handlesOf(shape).forEach(({ position, directions: [way] }, handle) => {
      const travels = [-5, 5].map((step) => {
        const after = handlesOf(moved(shape, handle, addScaled(position, way, step)))[handle];
        return dot(subtract(after.position, position), way) / step;
      });
      expect(Math.min(...travels)).toBeGreaterThanOrEqual(-1e-9);
      expect(Math.max(...travels)).toBeGreaterThan(0.3);
    });
  });

  test('gives finite nodes or a reason, however far a handle is thrown', () => {
    handlesOf(shape).forEach(({ position, directions }, handle) => {
      for (const to of directions.flatMap((way) =>
        [-3000, 3000].map((far) => addScaled(position, way, far)),
      )) {
        const thrown = { ...moved(shape, handle, to), divisions: [12, 4] };
        try {
          expect(gridCoordinates(thrown, surfaceOf(thrown)).every(Number.isFinite)).toBe(true);
        } catch (error) {
          expect(error.message).toMatch(/takes more than the whole sheet/);
        }
      }
    });
  });
});

test.each(['profile', 'arcs'])(
  'a %s keeps its length while any handle is dragged, if asked',
  (kind) => {
    const shape = shapeOf(kind, { keepsLength: true });
    const before = lengthAlong(shape);
    handlesOf(shape)
      .slice(0, -1)
      .forEach(({ position }, handle) => {
        for (const step of [
          [-150, 0, 0],
          [40, 0, 220],
          [900, 0, -1500],
        ]) {
          const to = addScaled(position, step, 1);
          expect(lengthAlong(moved(shape, handle, to)) / before).toBeCloseTo(1, 4);
          if (kind === 'profile') expect(moved(shape, handle, to).points[handle]).toEqual(to);
        }
      });
    const free = moved({ ...shape, keepsLength: false }, 2, [1500, 0, 300]);
    expect(lengthAlong(free) / before).toBeGreaterThan(1.05);
  },
);

test('pushing the end of a profile in leaves the other end, and deepens the wave', () => {
  const { points } = moved(shapeOf('profile'), 5, [900, 0, 0]);
  expect(length(points[0])).toBeLessThan(0.5);
  expect(points[2][2]).toBeGreaterThan(250);
});

test('a spline on evenly placed controls runs evenly, and a cubic one has the textbook weights', () => {
  const line = evenControls(9, 5).map((x) => [x, 0, 0]);
  for (const t of [0, 0.13, 0.5, 0.99, 1]) expect(splinePoint(line, 5, t)[0]).toBeCloseTo(t, 12);
  const spike = Array.from({ length: 9 }, (_, k) => [k === 4 ? 1 : 0, 0, 0]);
  expect([2, 3, 4].map((knot) => splinePoint(spike, 3, knot / 6)[0])).toEqual(
    [1 / 6, 4 / 6, 1 / 6].map((w) => expect.closeTo(w, 12)),
  );
});

test('a fold has the length, the radius and the gap that it is given', () => {
  for (const [kind, gap] of [
    ['uFold', 60],
    ['teardrop', 12],
  ]) {
    const shape = shapeOf(kind, { radius: 30, gap, neckRadius: 70 });
    expect(lengthAlong(shape)).toBeCloseTo(1000, 1);
    expect(surfaceOf(shape)(1, 0)).toEqual([0, 0, -gap].map((at) => expect.closeTo(at, 9)));
    expect(30 * curvaturesAt(shape, 0.5, 0.5).sum).toBeCloseTo(1, 3);
  }
  expect(() => surfaceOf(shapeOf('uFold', { radius: 400 }))).toThrow(/more than the whole sheet/);
  expect(() => surfaceOf(shapeOf('teardrop', { gap: 500 }))).toThrow(/at most twice the radius/);
});

test('a spiral strip is a flat rectangle, bent without stretching', () => {
  const shape = shapeOf('spiral', { length: 2000, width: 120, radius: 100, growth: 60, lead: 25 });
  const at = surfaceOf(shape);
  expect(lengthAlong(shape, 1)).toBeCloseTo(2000, 1);
  expect(lengthOf((t) => at(t, t))).toBeCloseTo(Math.hypot(2000, 120), 1);
  expect(100 * curvaturesAt({ ...shape, growth: 0 }, 0.4, 0.5).sum).toBeCloseTo(1, 3);
});

test('a cone has the curvature cos α / r, and a twisted pane the Gaussian curvature −(w / a b)²', () => {
  const cone = shapeOf('cone', { nearRadius: 300, farRadius: 700, length: 300 });
  expect(curvaturesAt(cone, 0.3, 0.5).sum * 500).toBeCloseTo(0.6, 5);
  const pane = shapeOf('twist', { length: 2000, width: 1000, lifts: [10, -10, 10, -10] });
  expect(curvaturesAt(pane, 0.5, 0.5).gaussian / -((40 / 2e6) ** 2)).toBeCloseTo(1, 5);
});

test('a mesh too coarse for its shape is named, in either direction', () => {
  const messages = (shape) => shapeWarnings(shape, surfaceOf(shape)).map(({ message }) => message);
  expect(messages(shapeOf('cone', { divisions: [4, 4] }))).toEqual([
    expect.stringMatching(/turns 30.0°.*along/),
  ]);
  expect(messages(shapeOf('spiral', { lead: 70, width: 300, divisions: [180, 2] }))).toEqual([
    expect.stringMatching(/across/),
  ]);
});
