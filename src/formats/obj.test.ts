import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluateEens } from '../analysis/eens';
import {
  irregularTriangles,
  messages,
  STOCK,
  SURFACES,
  worstError,
} from '../analysis/sheets.fixture';
import { vectorAt } from '../linalg/vector';
import { diagnosticOf, InputError } from '../model/diagnostics';
import { importedSheet } from '../shapes/imported-sheet';
import { readMesh } from './formats';

const SQUARE = '# pièce\nv 0 0 0\nv 1.25 0 0\nv 1.25 1 0.1234567890123\nv 0 1 0\nf 1 2 3 4\n';
const read = (text) => readMesh(Buffer.from(text));
const open = (text) => importedSheet('Test', read(text), { layers: [STOCK] });

function refusal(text) {
  try {
    open(text);
  } catch (error) {
    return diagnosticOf(error);
  }
}

test('a quad stays a quad, in double precision', () => {
  const { coordinates, polygons } = read(SQUARE);
  expect(coordinates[8]).toBe(0.1234567890123);
  expect([...polygons.items]).toEqual([0, 1, 2, 3]);
});

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${SQUARE}`)],
  ['UTF-16', Buffer.from(`\ufeff${SQUARE}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from(SQUARE, 'utf16le').swap16()],
  ['a legacy code page', Buffer.from(SQUARE, 'latin1')],
  ['Windows line ends', Buffer.from(SQUARE.replaceAll('\n', '\r\n'))],
  ['old Mac line ends', Buffer.from(SQUARE.replaceAll('\n', '\r'))],
  ['tabs and blank lines', Buffer.from(SQUARE.replaceAll(' ', '\t').replaceAll('\n', ' \n\n'))],
  ['texture and normal indices', Buffer.from(SQUARE.replace('1 2 3 4', '1/1 2//5 3/3/3 4'))],
  ['negative indices', Buffer.from(SQUARE.replace('1 2 3 4', '-4 -3 -2 -1'))],
  ['a continued line', Buffer.from(SQUARE.replace('1 2 3 4', '1 2 \\\n3 4'))],
  ['groups and materials', Buffer.from(`mtllib a.mtl\no pane\nvn 0 0 1\ns off\n${SQUARE}`)],
])('a file with %s reads like the clean one', (_, bytes) => {
  expect(readMesh(bytes)).toEqual(read(SQUARE));
});

test.each([
  ['', undefined, /not a mesh: it is empty/],
  ['Dear Sir,\n', undefined, /not a mesh/],
  ['v 0 0 0\nv 1 0 0\n', undefined, /2 points but no faces/],
  ['v 0 0 0\nv 1 0 0\nv 2 0 0\nf 1 2 3', undefined, /no face with any area/],
  [SQUARE.replace('1.25 0', '1,25 0'), 3, /"1,25" is not a number. Save .* decimal points/],
  [SQUARE.replace('1.25 0', 'nan 0'), 3, /"nan" is not a number/],
  [SQUARE.replace('v 0 1 0', 'v 0 1'), 5, /fewer than three coordinates/],
  [SQUARE.replace('3 4', '3 9'), 6, /vertex 9, but the file has 4/],
  [SQUARE.replace('3 4', '3 0'), 6, /vertex "0"/],
  [SQUARE.replace(' 3 4', ''), 6, /fewer than three vertices/],
  [`${SQUARE}cstype bspline`, 7, /free-form/],
])('%j is refused at line %s', (text, line, cause) => {
  expect(refusal(text)).toEqual({ severity: 'error', message: expect.stringMatching(cause), line });
});

test('a damaged file ends in a model or in an error of the input', () => {
  const edit = fc.tuple(
    fc.nat(SQUARE.length),
    fc.nat(4),
    fc.constantFrom('', '-', '9', ' ', '\n', '/', 'e'),
  );
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 4 }), (edits) => {
      const text = edits.reduce(
        (t, [at, cut, added]) => t.slice(0, at) + added + t.slice(at + cut),
        SQUARE,
      );
      try {
        const { corners } = evaluateEens(open(text).model);
        return corners.curvatures.array.every(Number.isFinite);
      } catch (error) {
        return error instanceof InputError;
      }
    }),
    { seed: 6, numRuns: 1000 },
  );
});

test('loose triangles of mixed winding become one sheet, with its true curvature', () => {
  const { nodes, faces } = irregularTriangles(SURFACES.cylinder.at, 20);
  const lines = faces.flatMap((face, k) => [
    ...face.slice(0, 3).map((id) => `v ${vectorAt(nodes.coordinates, id - 1).join(' ')}`),
    k % 4 === 0 ? 'f -1 -2 -3' : 'f -3 -2 -1',
  ]);
  const opened = open([...lines, 'v 5 5 5', 'f 1 1 2'].join('\n'));
  expect(opened.model.nodeIds.length).toBe(21 * 21);
  expect(messages(opened)).toMatch(
    /Welded 1,959 nodes.*1 node that no face.*1 face with no area.*Reversed 200/s,
  );
  expect(worstError(evaluateEens(opened.model), SURFACES.cylinder.exact)).toBeLessThan(0.005);
});

test('an L-shaped face is split into triangles that cover just the L', () => {
  const corners = ['2 1', '1 1', '1 2', '0 2', '0 0', '2 0'].map((xy) => `v ${xy} 0\n`).join('');
  const { model } = open(`${corners}f 1 2 3 4 5 6`);
  const { spanRatio } = evaluateEens(model).checks;
  expect((spanRatio.value * STOCK.thickness) ** 2).toBeCloseTo(3, 12);
});
