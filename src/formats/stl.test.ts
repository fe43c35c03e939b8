import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diagnosticOf, InputError } from '../model/diagnostics';
import { readMesh } from './formats';

const FACETS = [
  [0, 0, 0, 1.25, 0, 0, 1.25, 1, 0.5],
  [0, 0, 0, 1.25, 1, 0.5, 0, 1, 0],
];
const facetText = (facet) => {
  const vertices = [0, 3, 6].map((at) => `  vertex ${facet.slice(at, at + 3).join(' ')}\n`);
  return `facet normal 0 0 0\n outer loop\n${vertices.join('')} endloop\nendfacet\n`;
};
const TEXT = `solid pièce\n${FACETS.map(facetText).join('')}endsolid pièce\n`;

function binary(header = 'made by a CAD program', facets = FACETS) {
  const bytes = Buffer.alloc(84 + 50 * facets.length);
  bytes.write(header);
  bytes.writeUInt32LE(facets.length, 80);
  facets.forEach((facet, f) => facet.forEach((x, k) => bytes.writeFloatLE(x, 96 + 50 * f + 4 * k)));
  return bytes;
}

test.each([
  ['text', Buffer.from(TEXT)],
  [
    'text in capitals with Windows line ends',
    Buffer.from(TEXT.toUpperCase().replaceAll('\n', '\r\n')),
  ],
  ['text in UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['text with exponents', Buffer.from(TEXT.replaceAll('1.25', '1.25000e+000'))],
  ['two solids', Buffer.from(FACETS.map((f) => `solid\n${facetText(f)}endsolid\n`).join(''))],
  ['binary', binary()],
  ['binary whose header begins with "solid"', binary('solid part\nfacet normal')],
  ['binary with two bytes of padding', Buffer.concat([binary(), Buffer.alloc(2)])],
])('%s gives its facets', (_, bytes) => {
  const { coordinates, polygons } = readMesh(bytes);
  expect([...coordinates]).toEqual(FACETS.flat());
  expect([...polygons.starts]).toEqual([0, 3, 6]);
});

test('text keeps double precision', () => {
  expect(readMesh(Buffer.from(TEXT.replace('0.5', '0.1234567890123'))).coordinates[8]).toBe(
    0.1234567890123,
  );
});

test.each([
  ['a cut binary file', binary().subarray(0, 170), undefined, /has 2 facets, but it holds 1/],
  ['a binary file of no facets', binary('', []), undefined, /no facets/],
  ['a binary NaN', binary('', [FACETS[0], FACETS[1].with(4, NaN)]), undefined, /Facet 2 has/],
  ['text of no facets', 'solid\nendsolid', undefined, /no facets/],
  ['text cut within a facet', TEXT.slice(0, TEXT.lastIndexOf('  vertex')), 10, /cut short/],
  [
    'text cut between facets',
    TEXT.slice(0, TEXT.lastIndexOf('facet normal')),
    undefined,
    /cut short/,
  ],
  ['a decimal comma', TEXT.replace('1.25', '1,25'), 5, /decimal points/],
  ['a missing vertex', TEXT.replace('  vertex 0 0 0\n', ''), 6, /fewer than three vertices/],
  ['a missing endloop', TEXT.replace(' endloop\n', ''), 7, /"endfacet" does not belong/],
])('%s is refused', (_, content, line, cause) => {
  let found;
  try {
    readMesh(Buffer.from(content));
  } catch (error) {
    found = diagnosticOf(error);
  }
  expect(found).toEqual({ severity: 'error', message: expect.stringMatching(cause), line });
});

test.each([
  ['text', Buffer.from(TEXT)],
  ['binary', binary()],
])('damaged %s ends in finite coordinates or in an error of the input', (_, whole) => {
  const edits = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { maxLength: 3 });
  fc.assert(
    fc.property(edits, fc.nat(2 * whole.length), (changes, end) => {
      const bytes = Buffer.from(whole);
      for (const [at, value] of changes) bytes[at] = value;
      try {
        return readMesh(bytes.subarray(0, end)).coordinates.every(Number.isFinite);
      } catch (error) {
        return error instanceof InputError;
      }
    }),
    { seed: 8, numRuns: 1000 },
  );
});
