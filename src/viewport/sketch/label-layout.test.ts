import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOutLabels } from './label-layout';

const PAGE = { size: [400, 300], typeSize: 12, strokes: [], covers: [] };
const LEFT = [-1, 0];
const wish = (text, point = [200, 150]) => ({ text, point, directions: [LEFT] });
const span = ({ middle, size }, axis) =>
  [-1, 1].map((end) => middle[axis] + (end * size[axis]) / 2);
const areApart = (one, other) =>
  [0, 1].some((axis) => {
    const [[from, to], [otherFrom, otherTo]] = [span(one, axis), span(other, axis)];
    return Math.min(to, otherTo) - Math.max(from, otherFrom) < 1e-9;
  });

test('a label stands where it asks to, unless an arrow runs through that place', () => {
  const [alone] = layOutLabels([wish('32.37')], PAGE);
  expect(alone.middle[1]).toBe(150);
  expect(span(alone, 0)[1]).toBeLessThan(200);

  const arrow = [100, 300].map((x) => [x, 150]);
  const [moved] = layOutLabels([wish('32.37')], { ...PAGE, strokes: [arrow] });
  expect(Math.abs(moved.middle[1] - 150)).toBeGreaterThan(moved.size[1] / 2);
});

test('a label among symbols is kept, but one that repeats its neighbour or is off the page is not', () => {
  const strokes = Array.from({ length: 60 }, (_, row) => [0, 400].map((x) => [x, 5 * row]));
  const wishes = [wish('1'), wish('1', [201, 150]), wish('2', [-5, 150])];
  expect(layOutLabels(wishes, { ...PAGE, strokes })).toMatchObject([wish('1')]);
});

test('no label covers another, or lies under a pin', () => {
  const point = fc.tuple(fc.integer({ min: 150, max: 250 }), fc.integer({ min: 120, max: 180 }));
  fc.assert(
    fc.property(fc.array(point, { maxLength: 20 }), point, (points, middle) => {
      const pin = { middle, size: [70, 20] };
      const wishes = points.map((at, k) => wish(`${k} kN`, at));
      const boxes = [pin, ...layOutLabels(wishes, { ...PAGE, covers: [pin] })];
      return boxes.every((box, k) => boxes.slice(0, k).every((other) => areApart(box, other)));
    }),
  );
});
