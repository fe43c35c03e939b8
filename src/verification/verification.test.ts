// Runs the problems, holds each result to its tolerance, and writes the page that reports them.
//
// A group has `problems`, and may have `meshes` on each of which they all run. A problem's `solve`
// gives an object, and its `checks` name values of that: each with `what` it is, its `target`, the
// `source` of that, and the share that it must be `within`, `except` on some meshes. A value with no
// target is itself an error.
import { describe, expect, test } from 'vitest';
import { BUCKLING, HEAT, LOADS, MODES, STATICS, WHIRL } from './beam-problems.fixture';
import { table } from './markdown.fixture';
import { CURVATURE, LAYERS, STRETCH } from './sheet-problems.fixture';
import { SHELLS } from './shell-problems.fixture';

const GROUPS = { CURVATURE, LAYERS, STRETCH, SHELLS, STATICS, LOADS, HEAT, MODES, BUCKLING, WHIRL };
const ONE_MESH = ['BEAM4'];
const solved = new Map();

function outcomeOf(problem, key, mesh) {
  if (!solved.has(problem)) solved.set(problem, {});
  const result = (solved.get(problem)[mesh] ??= problem.solve(mesh))[key];
  const { target } = problem.checks[key];
  return { result, error: target === undefined ? result : result / target - 1 };
}

const boundsOf = (tolerance) => (Array.isArray(tolerance) ? tolerance : [-tolerance, tolerance]);

describe.each(Object.keys(GROUPS))('%s', (group) => {
  const { problems, meshes = ONE_MESH } = GROUPS[group];
  describe.each(problems.map((problem) => [problem.name, problem]))('%s', (_, problem) => {
    test.each(meshes)('meets its targets in %s', (mesh) => {
      for (const [key, { within, except }] of Object.entries(problem.checks)) {
        const [low, high] = boundsOf(except?.[mesh] ?? within);
        const { error } = outcomeOf(problem, key, mesh);
        expect(error, key).toBeGreaterThan(low);
        expect(error, key).toBeLessThan(high);
      }
    });
  });
});

function numberText(value, digits = 5) {
  return value.toLocaleString('en', { maximumSignificantDigits: digits }).replace('-', '−');
}

/** With so few digits that no machine's rounding shows. */
function errorText(error, sign = '+') {
  if (Math.abs(error) < 1e-5) return 'under 0.001 %';
  return `${error > 0 ? sign : ''}${numberText(100 * error, Math.abs(error) < 1e-4 ? 1 : 2)} %`;
}

function toleranceText({ within, except = {} }) {
  const text = (tolerance) =>
    `${[tolerance]
      .flat()
      .map((share) => numberText(100 * share))
      .join(' to +')} %`;
  const exceptions = Object.entries(except).map(([mesh, other]) => `${mesh} ${text(other)}`);
  return [text(within), ...exceptions].join('; ');
}

/** A row for each check, with the problem named in its first. */
function rowsOf({ problems }, cellsOf) {
  return problems.flatMap((problem) =>
    Object.entries(problem.checks).map(([key, check], k) => [
      k === 0 ? problem.name : '',
      ...cellsOf(check, (mesh) => outcomeOf(problem, key, mesh)),
      toleranceText(check),
    ]),
  );
}

function errorTable(group) {
  const rows = rowsOf(group, ({ source }, on) => [
    source,
    ...group.meshes.map((mesh) => errorText(on(mesh).error, '')),
  ]);
  return table(['Problem', 'Target', ...group.meshes, 'Tolerance'], rows);
}

function resultTable(group) {
  const rows = rowsOf(group, ({ what, source, target }, on) => {
    const pairs = (group.meshes ?? ONE_MESH)
      .map(on)
      .map(({ result, error }) => [numberText(result), errorText(error)]);
    const cells = group.meshes ? pairs.map(([result, error]) => `${result} (${error})`) : pairs[0];
    return [what, source, numberText(target), ...cells];
  });
  const results = group.meshes ?? ['Result', 'Error'];
  return table(['Problem', 'Value', 'Source', 'Target', ...results, 'Tolerance'], rows);
}

const pageText = () => `# Verification

Each target is a closed form or a published figure. \`npx vitest run verification\` solves the problems in \`src/verification\`, and fails if an error passes its tolerance or this page is out of date; \`--update\` writes the page. An error is a share of its target, and is positive where the result is the larger in size. Units are mm, N, MPa, Hz and radians, except in published problems, which keep their own.

Nothing here was run in MAPDL. [Differences](differences.md) says where Camber departs from it, and [result files](result-files.md#checks) has the checks against files that MAPDL wrote.

## Curvature

The worst error in a principal curvature at any element corner, free edges included, as a share of the largest exact curvature. The curved surfaces span a quarter turn. The SHELL181 triangles, here and under Stretch, have their nodes moved by up to a quarter of an element, and random diagonals.

${errorTable(CURVATURE)}

The fit follows a cylinder or a sphere to single precision. The six-node triangle is the weakest element: on a cone or a dome its error only halves with its size. From about 2 % on, it comes with a warning.

\`npx vitest run src/analysis\` holds the first three columns to an error that falls with the square of the element size, and holds these meshes too:

${table(
  ['Mesh', 'Tolerance'],
  [
    [
      'CAD slivers on a cylinder, trimmed at a slant or with a round hole; holes; a closed tube',
      '0.5 %',
    ],
    ['A line that runs into an arc, at the peak', '2 %'],
    ['Irregular triangles on a cylinder, rounded to 1e-5 of its radius', '2 %'],
    ['Regular quads on a cylinder, rounded to 1e-4 of its radius', '1.5 %'],
  ],
)}

A jump in curvature is spread over about two elements. At 10° to 15° an element, or with rounding at 1e-4 of the radius, an edge can be up to 4 % off without a warning.

## Stress in layers

EENS through a deck, on those surfaces in 20 × 20. A stress or a strain is the extreme over the whole sheet, on the top face unless another is named. Q and D are the stiffnesses of classical laminate theory. A result has its error in brackets.

${resultTable(LAYERS)}

## Stretch and the cutting pattern

The disc and the ribbon are those of von Kármán’s plate equations. The cone’s false stretch must also stay under 0.05 MPa.

${resultTable(STRETCH)}

## Shells in a solve

Where two meshes are named, the first is SHELL181’s. A cell of a mesh is one quad or two triangles. The published figures are from R. H. MacNeal and R. L. Harder, “A proposed standard set of problems to test finite element accuracy”, Finite Elements in Analysis and Design 1 (1985), 3–20.

${resultTable(SHELLS)}

\`npx vitest run shell-deck\` also holds each of the four to a distorted patch test, in strain and in curvature, within 0.001 %.

## BEAM4

### Statics

${resultTable(STATICS)}

### Loads along a member

${resultTable(LOADS)}

### Heat and prestrain

${resultTable(HEAT)}

### Vibration

${resultTable(MODES)}

### Buckling

${resultTable(BUCKLING)}

### Whirl

${resultTable(WHIRL)}

### Further checks

${table(
  ['`npx vitest run …`', 'Holds', 'To', 'Within'],
  [
    [
      '`beam4-theory`',
      'Every entry of the stiffness, both masses and the loads, level and turned',
      'The same, rebuilt from a cantilever’s flexibility',
      '1e-9',
    ],
    [
      '`solve/static`',
      'A cantilever’s six tip displacements: level, sloping, vertical, rolled and with a third node',
      'Timoshenko’s closed form',
      '1e-9 mm or radians',
    ],
    [
      '`frame-deck`',
      'Pressures, heat, hinges, links, springs and couplings',
      'Closed forms',
      '1e-9',
    ],
    [
      '`modes-deck`',
      'A pinned beam in 40 elements, vibrating, buckling and whirling',
      'Rayleigh’s beam and Euler’s column',
      '1e-5',
    ],
    ['`solve/modes`', 'Random frames, and an overhung shaft', 'A dense eigensolver', '1e-7'],
  ],
)}
`;

test('the page of verification is what those problems give', async () => {
  await expect(pageText()).toMatchFileSnapshot('../../docs/verification.md');
});
