import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

/** @param {string} path @returns {[string, { version?: string, optional?: boolean }][]} */
function packagesIn(path) {
  return existsSync(root + path) ? Object.entries(JSON.parse(readFileSync(root + path, 'utf8')).packages) : [];
}

/** @returns {boolean} whether node_modules holds every version that the lock file requires */
export function dependenciesAreInstalled() {
  const installed = new Map(packagesIn('node_modules/.package-lock.json'));
  return packagesIn('package-lock.json').every(
    ([path, wanted]) => path === '' || wanted.optional || installed.get(path)?.version === wanted.version,
  );
}

/** Runs `npm ci` in the checkout, even from inside a global install, and exits if it fails. @param {string[]} flags */
export function installDependencies(...flags) {
  const command = ['npm ci --include=dev --global=false --location=project --prefix=.', ...flags].join(' ');
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}
