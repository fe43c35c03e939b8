// Installs the locked dependencies unless they are all there already.
import { existsSync, readFileSync } from 'node:fs';
import { run } from './shell.js';

/**
 * @param {string} file
 * @returns {Record<string, { version: string, optional?: boolean }>}
 */
function packagesIn(file) {
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};
}

const installed = packagesIn('node_modules/.package-lock.json');
const complete = Object.entries(packagesIn('package-lock.json'))
  .filter(([path, { optional }]) => path !== '' && !optional)
  .every(([path, { version }]) => installed[path]?.version === version && existsSync(path));

// `prepare` would build, which the caller is about to do. `npm install --global` passes its flag on.
if (!complete) run('npm ci --include=dev --ignore-scripts --global=false');
