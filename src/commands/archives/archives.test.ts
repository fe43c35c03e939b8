import fc from 'fast-check';
import { expect, test } from 'vitest';
import { damaged, resaved } from '../../formats/damage.fixture';
import { decodeText } from '../../formats/text';
import { allElements } from '../../model/edits';
import { within } from '../decks.fixture';
import { runDeck } from '../run-deck';

const whole = (width, ...values) => values.map((value) => `${value}`.padStart(width)).join('');
const reals = (width, ...values) =>
  values
    .map((value) =>
      value
        .toExponential(width - 7)
        .replace(/e(.)(\d)$/, 'E$10$2')
        .padStart(width),
    )
    .join('');
const solid = (id, nodes, type = 1) =>
  whole(8, 1, type, 1, 1, 0, 0, 0, 0, nodes.length, 0, id, ...nodes);

// A cantilever along −X, so that its numbers touch. It has a force at its tip and a load along it.
const [L, E, IYY, FORCE, LOAD] = [2000, 2e5, 8e6, 500, 3];
const TIP = -(FORCE * L ** 3) / (3 * E * IYY) - (LOAD * L ** 4) / (8 * E * IYY);
const BLOCKED = `/COM,ANSYS RELEASE 2024 R1
/PREP7
*IF,_CDRDOFF,EQ,1,THEN
_CDRDOFF=
*ELSE
NUMOFF,NODE,        3
*ENDIF
ETBLOCK,        1,        1
(2i9,19a9)
${whole(9, 1, 4, ...Array(19).fill(0))}
       -1
RLBLOCK,       1,       1,       8,       7
(2i8,6g16.9)
(7g16.9)
${whole(8, 1, 8)}${reals(16, 3000, 2e6, IYY, 100, 50, 0)}
${reals(16, 0, 5e6)}
NBLOCK,6,SOLID,         3,         2
(3i8,6e16.9)
${whole(8, 1, 0, 0)}
${whole(8, 2, 0, 0)}${reals(16, -L / 2)}
N,R5.3,LOC,       -1,
NBLOCK,3
(1i5,3e12.5)
${whole(5, 3)}${reals(12, -L, 0, 0)}
-1
EBLOCK,19,SOLID,         2,         2
(19i8)
${solid(1, [1, 2])}
${solid(2, [2, 3, 0])}
      -1
CMBLOCK,SPAN,ELEMENT,       2  ! a comment
(8i10)
${whole(10, 1, -2)}
CMBLOCK,ENDS    ,NODE,       2
(8i10)
${whole(10, 1, 3)}
MPTEMP,R5.0, 1, 1,  0.00000000    ,
MPDATA,R5.0, 1,EX  ,       1, 1,  200000.000    ,
DBLOCK,6
(i9,a6,2(pg16.9))
${['UX', 'UY', 'UZ', 'ROTX', 'ROTY', 'ROTZ'].map((dof) => `        1${dof.padEnd(6)}${reals(16, 0, 0)}`).join('\n')}
       -1
FBLOCK,1
(i9,a6,2(pg16.9))
        3FZ    ${reals(16, -FORCE, 0)}
       -1
SFEBLOCK,4,PRES,         2,        2,0
(i9,i4,i4,6(pg16.9))
SFBEAM,        1,   1,PRES,UNBL,  0.00000000    ,  0.00000000
${reals(16, LOAD, LOAD, 0, 0)}
SFBEAM,        2,   1,PRES,UNBL,  0.00000000    ,  0.00000000
${reals(16, LOAD, LOAD, 0, 0)}
SFE,end,LOC,       -1,
FINISH
`;
const SOLVE = 'SOLVE $ *GET,TIP,NODE,3,U,Z';

const open = (text) => runDeck(text, undefined, { solves: false });
const faultsOf = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity !== 'note');
const NODES = `NBLOCK,3\n(1i4,3f6.1)\n${[
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
]
  .map((at, k) => whole(4, k + 1) + whole(6, ...at.map((x) => x.toFixed(1))))
  .join('\n')}\n-1\n`;
const PLATE = `ET,1,181\n${NODES}EBLOCK,19,SOLID\n(19i8)\n${solid(1, [1, 2, 3, 4])}\n-1\n`;

test('a blocked archive solves to the closed form', () => {
  const outcome = runDeck(BLOCKED + SOLVE);
  expect(faultsOf(outcome)).toEqual([]);
  expect(outcome.parameters.get('TIP')).toEqual(within(1e-9, TIP));
  expect(outcome.model.realSets.get(1).values[7]).toBe(5e6);
  expect([...outcome.model.components.get('SPAN').elementIds]).toEqual([1, 2]);
  expect([...outcome.model.components.get('ENDS').nodeIds]).toEqual([1, 3]);
});

test('an archive reads alike however it is saved', () => {
  for (const [how, bytes] of resaved(BLOCKED)) {
    const outcome = open(decodeText(bytes));
    expect(faultsOf(outcome), how).toEqual([]);
    expect(outcome.model, how).toEqual(open(BLOCKED).model);
  }
});

test('the unblocked spellings give what the usual commands give', () => {
  const unblocked = open(`ET,1,181
LOCAL,R5.0,LOC,11,1,1.0,2.0,3.0\nLOCAL,R5.0,ANG,11,1,10.0,20.0,30.0\nLOCAL,R5.0,PRM,11,1,1.0,1.0
R,R5.0,1,LOC,1,0.5,0.5,0.5\nR,R5.0,1,LOC,4,0.5,0,0
N,R5.3,LOC,1,0,0\nN,R5.3,LOC,2,0,0,1.0\nN,UNBL,LOC,3,0,0,1.0,1.0\nN,UNBL,ANG,3,0,0,45.0
EN,R5.5,ATTR,4,2,1,1,1,11,7,0,0,0\nEN,R5.5,NODE,1,2,\nEN,R5.5,NODE,3,3\nEN,R5.5,ATTR,-1
CP,R5.0,2,5,UX,1,2
MPDATA,UNBL,16,UVID,2,1,1701208368.,1630626659.\nMP,UVID,2,efa0a1cc-823b
SFE,7,2,PRES,1,R5.0\n${reals(16, -1, -2, -3, -4)}\nSFE,7,2,PRES,2,R5.0\n${reals(16, 0, 0, 0, 0)}
BFBLOCK,2,TEMP,3,1,0\n(i9,6(pg16.9))\n${whole(9, 3)}${reals(16, 80)}\nBF,end,LOC,-1,
BFEBLOCK,3,TEMP,7,1,0\n(i9,i4,6(pg16.9))\n        7   2${reals(16, 60)}\nBFE,end,LOC,-1,`);
  const usual = open(`ET,1,181 $ LOCAL,11,1,1,2,3,10,20,30 $ CSYS,0 $ R,1,.5,.5,.5,.5
N,1 $ N,2,1 $ N,3,1,1,0,45 $ MAT,2 $ ESYS,11 $ EN,7,1,2,3,3 $ CP,5,UX,1,2
SFE,7,2,PRES,,-1,-2,-3,-4 $ BF,3,TEMP,80 $ BFE,7,TEMP,2,60`);
  expect(faultsOf(unblocked)).toEqual([]);
  expect(unblocked.model).toEqual(usual.model);
});

test('Workbench’s shorter rows of elements take their attributes from the row or from the deck', () => {
  const { model } =
    open(`ET,2,181 $ TYPE,2 $ MAT,5\n${NODES}eblock,5,compact,,1\n(5i3)\n  1  1  2  3  4\n-1
eblock,10,,,1\n(15i3)\n  2  2  3  4  0  4  3  2\n-1`);
  expect(allElements(model)).toMatchObject([
    { id: 1, nodeIds: [1, 2, 3, 4], attributes: { type: 2, material: 5 } },
    { id: 2, nodeIds: [4, 3, 2, 2], attributes: { type: 2, realSet: 3, material: 4 } },
  ]);
});

test('SECBLOCK gives layers, *PREAD an array, and a long range only what exists', () => {
  const { model, parameters } =
    open(`${PLATE}SECTYPE,1,SHELL\nSECBLOCK,2\n 0.15,2,45.0,3\n 0.1,0,0.0,5
*DIM,A,ARRAY,5\n*PREAD,A,5\n${reals(20, 1, -2, -3, 4)}\n${reals(20, 5)}\nEND PREAD
CMBLOCK,MOST,NODE,2\n(8i12)\n${whole(12, 2, -2e9)}`);
  expect(model.sections.get(1).layers).toEqual([
    { thickness: 0.15, material: 2, angle: 45, points: 3 },
    { thickness: 0.1, angle: 0, points: 5 },
  ]);
  expect(parameters.get('A')).toEqual([1, -2, -3, 4, 5]);
  expect([...model.components.get('MOST').nodeIds]).toEqual([2, 3, 4]);
});

test.each([1, -1, 1000])(
  'a large block with numbers in steps of %i is the same as its commands',
  (step) => {
    const ids = Array.from({ length: 1500 }, (_, k) => (step > 0 ? step * (k + 1) : 1500 - k));
    const pairs = ids.slice(1).map((id, k) => [ids[k], id]);
    const type = (id) => 1 + (id % 7 === 0);
    const blocked = `NBLOCK,3\n(i8,3e16.9)\n${ids.map((id) => whole(8, id) + reals(16, id)).join('\n')}\n-1
EBLOCK,19,SOLID\n(19i8)\n${pairs.map((pair) => solid(pair[0], pair, type(pair[0]))).join('\n')}\n`;
    const commands = [
      ...ids.map((id) => `N,${id},${id}`),
      ...pairs.map((pair) => `TYPE,${type(pair[0])} $ EN,${pair[0]},${pair}`),
    ];
    const start = 'ET,1,4 $ ET,2,8\n';
    expect(open(`${start}${blocked}-1`).model).toEqual(open(start + commands.join('\n')).model);
    for (const [row, cause] of [
      [solid(ids[1400], pairs[0]), /exists already/],
      [solid(9e6, [ids[0], 9e6]), /Node 9000000/],
    ]) {
      expect(faultsOf(open(`${start}${blocked}${row}\n-1`))).toMatchObject([
        { message: expect.stringMatching(cause), line: 3006 },
      ]);
    }
  },
);

const BRICK = `ET,2,186\nEBLOCK,19,SOLID\n(19i8)\n${solid(9, Array(20).fill(1), 2).replace(/.{152}/, '$&\n')}\n-1\nBFE,9,TEMP,1,20\n`;

test('elements that Camber lacks are counted and left out, and stop a solve', () => {
  expect(open(PLATE + BRICK).counts).toEqual({ nodes: 4, elements: 1 });
  expect(faultsOf(open(PLATE + BRICK))).toMatchObject([
    { severity: 'warning', message: expect.stringMatching(/1 of .*186/) },
  ]);
  expect(faultsOf(runDeck(`${PLATE}${BRICK}SOLVE`))[0]).toMatchObject({
    severity: 'error',
    message: expect.stringMatching(/186/),
  });
  expect(faultsOf(open(NODES + BRICK))).toMatchObject([
    { severity: 'error', message: expect.stringMatching(/186/) },
  ]);
});

test('an archive that is cut short anywhere is an error that names the line', () => {
  for (let end = BLOCKED.indexOf('/PREP7'); end < BLOCKED.lastIndexOf('FINISH'); end += 7) {
    const text = BLOCKED.slice(0, end);
    expect(faultsOf(open(text))).toMatchObject([
      { severity: 'error', line: text.replace(/\n$/, '').split('\n').length },
    ]);
  }
});

test.each([
  [NODES.replace('\n-1\n', ''), /NBLOCK of line 1 has no end/, 6],
  [NODES.replace('(1i4,3f6.1)\n', ''), /should be a format/, 2],
  [NODES.replace('   1.0   1.0', '   1.0   1.x'), /"1.x" does not fit/, 5],
  [PLATE.replace(/ +4\n-1\n$/, '\n-1'), /Element 1 lacks some of its 4 nodes/, 11],
  [
    PLATE.replace(solid(1, [1, 2, 3, 4]), whole(8, 1, 1, 1, 1, 0, 1, 0, 0, 4, 0, 1, 1, 2, 3, 4)),
    /EKILL/,
    11,
  ],
  [
    PLATE.replace('181', '281').replace(solid(1, [1, 2, 3, 4]), solid(1, [1, 2, 3, 4, 0, 1, 1, 1])),
    /7 nodes.*needs 8/,
    11,
  ],
  [`${PLATE}SFE,1,1,PRES,2,R5.0\n  1.0`, /imaginary/, 14],
  [`${PLATE}CMBLOCK,A,NODE,1\n(8i10)\n        -3`, /does not end a range/, 15],
  [`${PLATE}CE,R5.0,DEFI,2,1,0.0`, /"CE"/, 13],
  ['MPDATA,R5.0,2,EX,1,1,2e5,1e5', /temperature/, 1],
  ['OMEGA,  0.0,  0.0,  10.0', /OMEGA/, 1],
])('what cannot be honoured stops the run at its line: %#', (text, cause, line) => {
  expect(faultsOf(open(text))[0]).toMatchObject({
    severity: 'error',
    message: expect.stringMatching(cause),
    line,
  });
});

test('a block without its end mark ends at a command, or with the file if it has its count', () => {
  expect(open(PLATE.replace('\n-1\n', '\n')).model).toEqual(open(PLATE).model);
  const unended = PLATE.replace(/-1\n$/, '');
  expect(faultsOf(open(unended.replace('SOLID', 'SOLID,1,1')))).toEqual([]);
  expect(faultsOf(open(unended.replace('SOLID', 'SOLID,2,2')))[0].message).toMatch(/cut short/);
  expect(faultsOf(open(PLATE.replace('SOLID', 'SOLID,2,2')))[0].message).toMatch(
    /2 entries, but it holds 1/,
  );
});

test('Workbench’s clocks and counts are no cause for a warning', () => {
  const outcome = open(
    `*get,_wallstrt,active,,time,wall\n${PLATE}ET,7,175\n*get, _MAXELEMTYPE, etyp, 0, NUM, MAX`,
  );
  expect(faultsOf(outcome)).toEqual([]);
  expect(outcome.parameters.get('_MAXELEMTYPE')).toBe(7);
});

test('the archive of a transient opens with a warning, and does not run', () => {
  const text = `ANTYPE, 4\nTRNOPT,FULL,,DAMP\n${PLATE}`;
  expect(open(text).counts.elements).toBe(1);
  expect(faultsOf(open(text))[0]).toMatchObject({
    severity: 'warning',
    message: expect.stringMatching(/ANTYPE,4/),
  });
  expect(faultsOf(runDeck(text))).toMatchObject([{ severity: 'error', line: 1 }]);
});

test('the solid model that starts a combined archive is passed over', () => {
  const outcome = open(`:NEUTRAL\n/AUX15\nKPT,1,0.0\n   1   2\nFINI\n:CDWRITE\n${PLATE}`);
  expect(outcome.model).toEqual(open(PLATE).model);
  expect(outcome.diagnostics).toMatchObject([
    { severity: 'note', message: expect.stringMatching(/not read/) },
  ]);
});

test('CDWRITE, /CLEAR and CDREAD give the same answer again', () => {
  const outcome = runDeck(`${BLOCKED}CDWRITE,DB,beam\n/CLEAR\nCDREAD,DB,beam\n${SOLVE}`);
  expect(faultsOf(outcome)).toEqual([]);
  expect(outcome.parameters.get('TIP')).toEqual(within(1e-9, TIP));
});

test.each([BLOCKED, BLOCKED.replace(/.*\n/, '')])(
  'a damaged archive ends in a located error or a valid model: %#',
  (text) => {
    fc.assert(
      fc.property(damaged(Buffer.from(text)), (bytes) => {
        const { model, diagnostics } = open(decodeText(bytes));
        for (const { message, line } of diagnostics.filter(
          ({ severity }) => severity === 'error',
        )) {
          expect(message).not.toMatch(/unexpectedly/);
          if (!/is empty|can model none/.test(message)) expect(line).toBeGreaterThan(0);
        }
        expect(model.coordinates.every(Number.isFinite)).toBe(true);
        expect(model.elements.nodes.items.every((node) => node < model.nodeIds.length)).toBe(true);
      }),
      { seed: 4, numRuns: 1500 },
    );
  },
);

test('a new element is numbered after an archived one of a type that Camber lacks', () => {
  const blocked = `EBLOCK,19,SOLID\n(19i8)\n${solid(9, [1, 2, 3, 4], 2)}\n-1`;
  const { model } = runDeck(`ET,1,4 $ ET,2,185\n${NODES}${blocked}\nE,1,2`);
  expect([...model.elements.ids]).toEqual([10]);
});
