import { expect, test } from 'vitest';
import { UNITS } from '../../model/number-text';
import { shapeModel } from '../../shapes/shape';
import { PLAIN_GLASS } from '../../store/examples';
import { drawPressures } from './pressure-marks';
import { Scene } from './scene';
import { Sketch } from './sketch';

const SIDE = 400;
const PANE = { kind: 'twist', length: SIDE, width: SIDE, lifts: [0, 0, 0, 0] };

/** A flat pane that fills the view, with its normal leaning up the screen. */
function arrowsUnder(face, value) {
  const shape = { ...PANE, element: 'SHELL181', divisions: [40, 40] };
  const model = shapeModel('Pane', shape, PLAIN_GLASS);
  const camera = { centre: [SIDE / 2, SIDE / 2, 0], right: [1, 0, 0], up: [0, 0.8, 0.6] };
  const projection = { ...camera, pixelsPerUnit: 1, width: SIDE, height: SIDE };
  const sketch = new Sketch(12, [SIDE, SIDE]);
  const load = [{ face, values: [value, value, value, value] }];
  drawPressures(
    new Scene(model, {}, projection, UNITS.metric, sketch),
    new Map(Array.from(model.elements.ids, (id) => [id, load])),
  );
  const [[, path]] = sketch.paths();
  const shafts = path.split('M').filter((part) => part.split('L').length === 2);
  return shafts.map((shaft) => {
    const [tail, tip] = shaft.split('L').map((point) => point.split(' ').map(Number));
    return { tip, rise: tail[1] - tip[1] };
  });
}

test('a pressure pushes on its own face, and a negative one pulls', () => {
  const senses = (face, value) =>
    new Set(arrowsUnder(face, value).map(({ rise }) => Math.sign(rise)));
  expect(senses(1, 0.01)).toEqual(new Set([1]));
  expect(senses(2, 0.01)).toEqual(new Set([-1]));
  expect(senses(2, -0.01)).toEqual(new Set([1]));
});

test('the arrows of a fine mesh stand evenly, neither in clumps nor alone', () => {
  const tips = arrowsUnder(2, 0.01).map(({ tip }) => tip);
  const gaps = tips.map(([x, y], k) =>
    Math.min(...tips.toSpliced(k, 1).map(([u, v]) => Math.hypot(u - x, v - y))),
  );
  expect(tips.length).toBeGreaterThan(20);
  expect(Math.max(...gaps) / Math.min(...gaps)).toBeLessThan(1.5);
});
