// Installs Chromium for the browser tests unless one is found.
import { existsSync, readFileSync } from 'node:fs';
import { findBrowser } from './find-browser.js';
import { run } from './shell.js';

/** @returns {boolean} */
function isRootOnDebian() {
  if (process.getuid?.() !== 0 || !existsSync('/etc/os-release')) return false;
  return /^ID="?debian"?$/m.test(readFileSync('/etc/os-release', 'utf8'));
}

if (!findBrowser()) {
  if (isRootOnDebian()) {
    run('apt-get update -qq');
    run('DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium');
  } else {
    run('npx playwright install chromium');
  }
}
console.log(`Browser for the tests: ${findBrowser()}`);
