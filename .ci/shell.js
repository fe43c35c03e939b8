import { spawnSync } from 'node:child_process';

/**
 * Runs a command in the platform's shell, and exits with its status if it fails.
 * @param {string} command
 */
export function run(command) {
  console.log(`> ${command}`);
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}
