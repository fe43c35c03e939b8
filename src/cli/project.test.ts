import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readProject } from '../store/project-reader';
import { commandLine } from './command-line';

const folder = mkdtempSync(join(tmpdir(), 'camber-'));
afterAll(() => rmSync(folder, { recursive: true }));

function written(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

test('a project of version 1 is read', async () => {
  const file = 'src/store/saving/fixtures/version-1/sheet.camber';
  const { stdout } = await commandLine(['info', file, '--json']);
  expect(JSON.parse(stdout.join('\n'))).toMatchObject({ nodes: 9 * 5, elements: 8 * 4 });
});

test('a newer project is refused by name, and nothing is written', async () => {
  const file = written('later.camber', '{"format":"camber","version":99}');
  const output = join(folder, 'later.inp');
  for (const words of [
    ['info', file],
    ['convert', file, output],
  ]) {
    const { status, stderr } = await commandLine(words);
    expect(status).toBe(1);
    expect(stderr.join()).toMatch(/later\.camber .* version 99 project, .* up to version \d+\./);
  }
  expect(existsSync(output)).toBe(false);
});

test('a deck that asks for more modes than the app shows gives a project that opens', async () => {
  const deck = written(
    'modes.inp',
    `/UNITS,MPA $ ET,1,BEAM4 $ MP,EX,1,2e5 $ MP,DENS,1,8e-9 $ R,1,1,1,1
    N,1 $ N,2,100 $ E,1,2 $ D,1,ALL $ ANTYPE,MODAL $ MODOPT,LANB,60 $ SOLVE`,
  );
  const output = join(folder, 'modes.camber');
  const { stderr } = await commandLine(['convert', deck, output]);
  expect(stderr.join()).toMatch(/first 50 modes/);
  expect(readProject(readFileSync(output)).design.study).toMatchObject({
    divisions: 1,
    modeCount: 50,
  });
});

test('a project that could not be opened is not written', async () => {
  const deck = written('typeless.inp', 'ET,1,BEAM4 $ N,1 $ N,2,1 $ E,1,2 $ ETDELE,1');
  const output = join(folder, 'typeless.camber');
  const { status, stderr } = await commandLine(['convert', deck, output]);
  expect([status, existsSync(output)]).toEqual([1, false]);
  expect(stderr.join()).toMatch(/element (type )?1/i);
});
