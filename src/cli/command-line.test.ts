import {
  appendFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { commandLine } from './command-line';

const DECK = 'public/examples/cantilever.inp';
const CONE = 'eens public/examples/cone.obj --thickness 2 --young 70000 --poisson 0.33';
/** E t cos α / 2 r (1 − ν²), with cos α = 0.8. */
const coneStress = (radius, poisson = 0.33) => (70_000 * 0.8) / radius / (1 - poisson ** 2);
const folder = mkdtempSync(join(tmpdir(), 'camber-'));
afterAll(() => rmSync(folder, { recursive: true }));

const call = (text, ...more) => commandLine([...text.split(' '), ...more]);
async function report(text) {
  const { status, stdout } = await call(`${text} --json`);
  return { status, ...JSON.parse(stdout.join('\n')) };
}

test('the example deck gives the closed forms, as JSON and as listings', async () => {
  const tip =
    -20_000 * (2000 ** 3 / (210_000 * 25 * 200 ** 3) + (1.2 * 2000 * 2.6) / (210_000 * 20_000));
  expect(await report(`run ${DECK} --out-dir ${folder}`)).toMatchObject({
    status: 0,
    diagnostics: [],
    nodes: 2,
    elements: 1,
    parameters: { TIP: expect.closeTo(tip, 10), PEAK: expect.closeTo(60, 10), SPAN: 2000 },
  });
  const printed = (await call(`run ${DECK} --out-dir ${folder}`)).stdout.join('\n');
  expect(printed).toContain(tip.toExponential(5));
  expect(printed).toMatch(/Reactions.*\n.*FZ.*\n +1 .* 2\.00000e\+4 /);
});

test('the example cone gives the closed form at both rims', async () => {
  expect(await report(CONE)).toMatchObject({
    status: 0,
    diagnostics: [],
    nodes: 231,
    elements: 200,
    membraneStress: { max: expect.closeTo(0, 0) },
    bendingStress: {
      min: expect.closeTo(coneStress(700), 0),
      max: expect.closeTo(coneStress(400), 0),
    },
  });
  const auxetic = await report(CONE.replace('0.33', '-0.5'));
  expect(auxetic.bendingStress.max).toBeCloseTo(coneStress(400, -0.5), 0);
});

test('--out writes every corner, in the format of its extension, into --out-dir', async () => {
  await call(`${CONE} --out cone.csv --out-dir`, join(folder, 'new'));
  const text = readFileSync(join(folder, 'new', 'cone.csv'), 'utf8');
  const [names, ...rows] = text
    .trim()
    .split('\n')
    .map((row) => row.split(','));
  expect(rows.length).toBe(800);
  for (const row of rows) {
    const [x, y, stress] = ['X', 'Y', 'S1_TOP'].map((name) => Number(row[names.indexOf(name)]));
    expect(stress / coneStress(Math.hypot(x, y))).toBeCloseTo(1, 2);
  }
  await call(`${CONE} --out cone.vtu --out-dir`, folder);
  expect(readFileSync(join(folder, 'cone.vtu'), 'utf8')).toContain(
    'NumberOfPoints="800" NumberOfCells="200"',
  );
});

/** A new folder with some files in it. */
function folderWith(name, files = {}) {
  const path = join(folder, name);
  mkdirSync(path);
  for (const [file, text] of Object.entries(files)) writeFileSync(join(path, file), text);
  return path;
}

test.each(['inp', 'cdb', 'rst', 'obj', 'stl', 'camber'])(
  'eens gives the closed form again from its own .%s',
  async (ending) => {
    const file = join(folder, `again.${ending}`);
    await call(`${CONE} --out`, file);
    expect(await report(`info ${file}`)).toMatchObject({ status: 0, nodes: 231 });
    const again = await report(
      CONE.replace('public/examples/cone.obj', file).replace('thickness 2', 'thickness 4'),
    );
    expect(again.bendingStress.max / coneStress(400)).toBeCloseTo(2, 2);
  },
);

test('convert gives a mesh a section, which eens then uses', async () => {
  const file = join(folder, 'converted.cdb');
  await call(CONE.replace('eens', 'convert'), file);
  expect((await report(`eens ${file}`)).bendingStress.max).toBeCloseTo(coneStress(400), 0);
});

test('a deck that goes through a project gives the same tip deflection', async () => {
  await call(`convert ${DECK} beam.camber --out-dir ${folder}`);
  await call(`convert ${folder}/beam.camber beam.inp --out-dir ${folder}`);
  appendFileSync(join(folder, 'beam.inp'), '*GET,TIP,NODE,2,U,Z');
  const [before, after] = await Promise.all(
    [DECK, `${folder}/beam.inp`].map((file) => report(`run ${file} --out-dir ${folder}`)),
  );
  expect(after.parameters.TIP).toBeCloseTo(before.parameters.TIP, 12);
});

test('a cutting pattern is at true size in the unit that is given, and warns without one', async () => {
  const path = folderWith('pattern', {
    'sheet.off': 'OFF\n4 1\n0 0 0\n2 0 0\n2 1 0\n0 1 0\n4 0 1 2 3',
  });
  const convert = `convert ${path}/sheet.off sheet.svg --out-dir ${path}`;
  expect((await report(convert)).diagnostics).toMatchObject([
    { message: expect.stringMatching(/unit/) },
  ]);
  expect((await report(`${convert} --unit m`)).diagnostics).toEqual([]);
  expect(readFileSync(join(path, 'sheet.svg'), 'utf8')).toMatch(/>2000\.0 mm</);
});

test('info neither solves nor writes, and says what a deck holds', async () => {
  const path = folderWith('info', { 'loose.inp': 'ET,1,4\nN,1\nN,2,5\nE,1,2\nCDWRITE\nSOLVE' });
  expect(await report(`info ${path}/loose.inp --out-dir ${path}`)).toMatchObject({
    status: 0,
    format: 'APDL deck',
    nodes: 2,
    elementTypes: { BEAM4: 1 },
    extent: [5, 0, 0],
  });
  expect(readdirSync(path)).toEqual(['loose.inp']);
});

test('a deck reads from the output folder first, then its own, and writes only to the first', async () => {
  const deck = '/INPUT,A,mac\n/INPUT,b,mac\n*CFOPEN,../escaped,txt\n*VWRITE,a\n(F4.1)\n*CFCLOS';
  const own = folderWith('own', { 'deck.inp': deck, 'a.mac': 'a=1', 'B.MAC': 'b=2' });
  const out = folderWith('out', { 'a.mac': 'a=3' });
  expect((await report(`run ${own}/deck.inp --out-dir ${out}`)).parameters).toEqual({ A: 3, B: 2 });
  expect(readdirSync(out).sort()).toEqual(['a.mac', 'escaped.txt']);
  expect(readdirSync(own).length).toBe(3);
});

test('a conversion that fails leaves the old file as it was', async () => {
  const path = folderWith('kept', {
    'old.obj': 'old',
    'old.cdb': 'old',
    'bad.inp': 'N,1\nN,2,1\nWHAT',
  });
  expect((await report(`convert ${DECK} ${path}/old.obj`)).status).toBe(1);
  expect((await report(`convert ${path}/bad.inp ${path}/old.cdb`)).status).toBe(1);
  expect(
    readdirSync(path)
      .map((name) => readFileSync(join(path, name), 'utf8'))
      .slice(1),
  ).toEqual(['old', 'old']);
});

test('no output replaces its own input', async () => {
  const [deck, mesh] = [DECK, 'public/examples/cone.obj'].map((file) => readFileSync(file, 'utf8'));
  const path = folderWith('same', { 'beam.inp': deck, 'cone.obj': mesh });
  const eens = CONE.replace('public/examples', path);
  expect((await call(`convert ${path}/beam.inp ${path}/../same/beam.inp`)).status).toBe(2);
  expect((await call(`${eens} --out cone.obj --out-dir ${path}`)).status).toBe(2);
  expect(readFileSync(join(path, 'beam.inp'), 'utf8')).toBe(deck);
  expect(readFileSync(join(path, 'cone.obj'), 'utf8')).toBe(mesh);
});

test('--version is that of the package, and a command’s help has only its own options', async () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(await call('--version')).toEqual({ status: 0, stdout: [version], stderr: [] });
  const help = (await call('run --help')).stdout.join('\n');
  expect(help).toMatch(/camber run DECK[^]*--out-dir DIR/);
  expect(help).not.toMatch(/--young|camber serve/);
  expect(await call('help run')).toEqual(await call('run -h'));
});

test.each([
  ['info README.md', /none of the formats/],
  ['run public/examples/cone.obj', /no APDL deck/],
  [`convert ${DECK} ${folder}/beam.rst`, /holds results/],
  ['run absent.inp', /Cannot read absent.inp: there is no such file/],
  [CONE.replace('public/examples/cone.obj', DECK), /needs SHELL181/],
  [CONE.replace('thickness 2', 'thickness 0'), /thickness must be greater than zero/],
  [CONE.replace('0.33', '0.7'), /Poisson's ratio must be/],
])('"%s" is an error in the input, and still prints one object', async (text, cause) => {
  const diagnostics = [{ severity: 'error', message: expect.stringMatching(cause) }];
  expect(await report(text)).toMatchObject({ status: 1, diagnostics });
});

test.each([
  ['solve', /no command "solve"/],
  ['run', /exactly one file/],
  [`run ${DECK} --fast`, /--fast/],
  [`run ${DECK} -3`, /-3/],
  ['eens a.obj --thickness 1', /needs --young/],
  [CONE.replace('70000', 'stiff'), /--young needs a number/],
  [`${CONE} --out cone.doc`, /must end in one of .*\.vtu \.csv/],
  [`convert ${DECK}`, /exactly two files/],
  [`${CONE} --out cone.dxf --unit yard`, /--unit must be/],
  ['eens public/examples/cone.obj', /needs --thickness/],
  ['serve deck.inp', /takes no file/],
  ['serve --port high', /--port needs a number/],
])('"%s" is wrong usage', async (text, cause) => {
  const { status, stdout, stderr } = await call(text);
  expect({ status, stdout }).toEqual({ status: 2, stdout: [] });
  expect(stderr[0]).toMatch(cause);
});
