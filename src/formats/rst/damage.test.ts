import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solveStatic } from '../../analysis/solve/static';
import { attempt } from '../../model/attempt';
import { InputError } from '../../model/diagnostics';
import { membersOf } from '../../results/members';
import { cornerValues } from '../../results/sheet-field';
import { sheetStateOf } from '../../results/solved-sheet';
import { modelSchema } from '../project/model-schema';
import { readRst, writeRst } from './index';
import { atDepths, layered, SQUARE_ANGLES, squareFile } from './mapdl-file.fixture';
import { PLAIN_CHOICES, structure } from './structures.fixture';

const own = writeRst([solveStatic(structure({ ...PLAIN_CHOICES, storage: 0 }))]);
const results = {
  ENS: atDepths([1, 2, 0, 3, 0, 0], [4, 4, 0, 0, 0, 0]),
  EUL: [...SQUARE_ANGLES, 30],
};
const mixed = {
  types: { 1: ['SHELL181', { 8: 1 }], 2: ['BEAM189', {}, 3], 3: ['PIPE16'] },
  elements: [
    [7, 1, 10, 20, 30, 40],
    [8, 2, 10, 30, 20, 0],
    [9, 3, 10, 40, 0],
  ],
  reals: { 3: [10, 1] },
  sections: {
    1: layered([2, 1, 30]),
    2: { 2: 1, 3: 1, 8: 8, 13: 32 / 3, 15: 8 / 3, 37: 2, 38: 4 },
  },
  young: [0, 0, 200],
};
const FILES = {
  'a file of Camber’s': own,
  'one without its supplements': own.slice().fill(32, 4 * 18, 4 * 20),
  'a sparse file': squareFile([], results, mixed, 'columns'),
};

/** It is refused with its place, or else is a sound model whose results can all be asked for. */
function endsWell(bytes) {
  let file;
  try {
    file = readRst(bytes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).toMatch(/byte -?\d+/);
    return;
  }
  expect(modelSchema.safeParse(file.model).error).toBeUndefined();
  for (const result of file.results) {
    const view = { item: 'EPEL,EQV', layer: 0, depth: 'TOP', system: 'global', isNodal: true };
    expect(result.displacements).toHaveLength(6 * result.model.nodeIds.length);
    const sheet = sheetStateOf(result);
    for (const item of sheet ? ['S,X', 'EPEL,EQV'] : []) {
      attempt(() => cornerValues(sheet, { ...view, item }));
    }
    attempt(() => membersOf(result));
  }
}

test.each(Object.keys(FILES))('%s that is cut short is refused', (name) => {
  const bytes = FILES[name];
  expect(readRst(bytes).results).toHaveLength(1);
  const isRefused = (end) => expect(() => readRst(bytes.subarray(0, end))).toThrow(/byte \d+/);
  fc.assert(
    fc.property(fc.nat(bytes.length - 1), (end) => void isRefused(end)),
    { seed: 2, numRuns: 300 },
  );
});

test.each(Object.keys(FILES))('%s that is altered is refused with a place, or is sound', (name) => {
  const words = new Int32Array(FILES[name].buffer);
  // Most of a file is zeros that nothing reads, so most changes go to the words that hold something.
  const filled = [...words.keys()].filter((place) => words[place] !== 0);
  const place = fc.noBias(
    fc.oneof(fc.nat(words.length - 1), { arbitrary: fc.constantFrom(...filled), weight: 3 }),
  );
  const change = fc.oneof(
    fc
      .constantFrom(0, 1, -1, 2 ** 31 - 1, -(2 ** 31), 1e6, -1e5, 0x7ff80000)
      .map((value) => () => value),
    fc.constantFrom(-3, -1, 1, 3).map((step) => (word) => word + step),
    fc.nat(31).map((bit) => (word) => word ^ (1 << bit)),
  );
  const altered = (changes) => {
    const copy = words.slice();
    for (const [at, alter] of changes) copy[at] = alter(copy[at]);
    endsWell(new Uint8Array(copy.buffer));
  };
  const changes = fc.array(fc.tuple(place, change), { minLength: 1, maxLength: 3 });
  fc.assert(fc.property(changes, altered), { seed: 4, numRuns: 1000 });
});
