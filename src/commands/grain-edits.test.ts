// The grain is the sheet's, so an edit of some elements leaves it alone in the others.
import { describe, expect, test } from 'vitest';
import { evaluateEens } from '../analysis/eens';
import { irregularTriangles, sheet } from '../analysis/sheets.fixture';
import { atCorner } from '../elements/shell/corner-states';
import { commandsBetween, writeDeck } from '../formats/deck';
import { cross, length, subtract, unit } from '../linalg/vector';
import { allElements, setElements, setGrain } from '../model/edits';
import { placeOfNode } from '../model/lookup';
import { removeParts } from '../model/removal';
import { runDeck } from './run-deck';

// Axes are kept to six digits.
const SINGLE_PRECISION = 1e-6;

const flat = sheet(irregularTriangles((u, v) => [1000 * u, 1000 * v, 0], 8));
const elements = allElements(flat);
const cornersOf = ({ nodeIds }) => nodeIds.map((id) => placeOfNode(flat, id));
const spans = (element, x) => new Set(cornersOf(element).map(([own]) => own > x)).size === 2;
const strip = elements.filter((element) => spans(element, 450)).map(({ id }) => id);

/** A triangle's own x runs from I to J, and the sheet's normal is z. */
function directionFrom(id, degrees) {
  const [i, j] = cornersOf(elements[id - 1]);
  const x = unit(subtract(j, i));
  const angle = Math.atan2(x[1], x[0]) + (degrees * Math.PI) / 180;
  return [Math.cos(angle), Math.sin(angle), 0];
}

function worstMiss(model, direction) {
  const { xAxes } = evaluateEens(model).corners;
  return Math.max(
    ...Array.from(model.elements.ids, (_, element) =>
      length(cross(atCorner(xAxes, 4 * element), direction)),
    ),
  );
}

function after(model, lines) {
  const outcome = runDeck([...writeDeck(model), '/PREP7', ...lines].join('\n'));
  expect(outcome.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return outcome.model;
}

const deleting = (ids) => ids.map((id) => `EDELE,${id}`);

describe.each([
  ['given at an element', new Map([[40, 25]]), 40, 35],
  ['taken from the first element', new Map(), 1, 10],
])('a grain %s', (_, starts, origin, degrees) => {
  const model = setGrain(flat, { starts, angle: 10 });
  const direction = directionFrom(origin, degrees);

  test.each([
    ['that element is deleted', [origin]],
    ['the sheet is cut in two', strip],
    ['both happen', [...new Set([origin, ...strip])]],
  ])('stays when %s', (_, ids) => {
    expect(worstMiss(after(model, deleting(ids)), direction)).toBeLessThan(SINGLE_PRECISION);
  });

  test('keeps its start when another element is deleted', () => {
    expect(after(model, deleting([100])).grain).toEqual(model.grain);
  });

  test('stays in a piece that is cut loose and faces the other way', () => {
    const farSide = elements.filter((element) => cornersOf(element).every(([x]) => x > 800));
    const turnedOver = farSide.map((element) => {
      const [i, j, k] = element.nodeIds;
      return { ...element, nodeIds: [j, i, k, k] };
    });
    const cut = elements.filter((element) => spans(element, 800)).map(({ id }) => id);
    const mixed = setElements(model, turnedOver);
    expect(worstMiss(after(mixed, deleting(cut)), direction)).toBeLessThan(SINGLE_PRECISION);
  });

  test('is restated by the commands that lead to another model', () => {
    const wanted = removeParts(model, [], strip);
    expect(after(model, commandsBetween(model, wanted)).grain).toEqual(wanted.grain);
  });
});
