// Installs Camber as a stranger would, outside the checkout, and uses what was installed.
import assert from 'node:assert/strict';
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { launchOptions } from './find-browser.js';

const DECK = `ET,1,BEAM4
R,1,200,1000,1000,10,10
MP,EX,1,200000
MP,PRXY,1,0.3
N,1,0
N,2,1000
E,1,2
D,1,ALL
F,2,FZ,60
SOLVE
TIP = UZ(2)
`;
/** P L³ / 3 E I */
const TIP = (60 * 1000 ** 3) / (3 * 200_000 * 1000);

const scratch = mkdtempSync(join(tmpdir(), 'camber-install-'));

/**
 * @param {string} command
 * @param {string} cwd
 */
function outputOf(command, cwd) {
  return execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });
}

/** A repository of the files as they are now, committed or not, with nothing built or installed. */
function freshRepository() {
  const folder = join(scratch, 'source');
  const files = outputOf('git ls-files -z --cached --others --exclude-standard', '.').split('\0');
  for (const file of files.filter(existsSync)) cpSync(file, join(folder, file));
  const author = '-c user.name=Camber -c user.email= -c commit.gpgsign=false';
  outputOf(`git init -q && git add -A && git ${author} commit -q -m Source`, folder);
  return folder;
}

/** @param {string} command the installed `camber` */
async function checkServing(command) {
  const server = spawn(command, ['serve', '--port', '0'], { cwd: scratch });
  const browser = await chromium.launch(launchOptions());
  try {
    const [said] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
    const page = await browser.newPage();
    await page.goto(String(said).replace(/^.*(?=http)/, ''));
    await page.getByRole('figure', { name: 'Legend' }).waitFor({ timeout: 120_000 });
  } finally {
    await browser.close();
    server.kill();
  }
}

/**
 * @param {string} name
 * @param {string} source what `npm install` is given
 */
async function checkInstall(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  writeFileSync(join(folder, 'beam.inp'), DECK);
  outputOf(`npm install "${source}"`, folder);
  const command = join(folder, 'node_modules', '.bin', 'camber');
  const { parameters } = JSON.parse(outputOf(`"${command}" run beam.inp --json`, folder));
  assert(Math.abs(parameters.TIP / TIP - 1) < 1e-9, `The tip moved ${parameters.TIP}, not ${TIP}.`);
  await checkServing(command);
  console.log(`Installed from ${name}, camber runs a deck and serves the app.`);
}

try {
  const repository = freshRepository();
  const tarball = outputOf('npm pack --silent', repository).trim().split('\n').at(-1) ?? '';
  await checkInstall('tarball', join(repository, tarball));
  await checkInstall('git', `git+${pathToFileURL(repository)}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
