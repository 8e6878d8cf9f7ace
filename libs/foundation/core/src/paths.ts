import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function packageRoot(folder: string = dirname(fileURLToPath(import.meta.url))): string {
  return existsSync(join(folder, 'package.json')) || dirname(folder) === folder ? folder : packageRoot(dirname(folder));
}

/** A file that ships with Tarmac, whether it runs from source or from the built package. */
export function packagePath(...segments: string[]): string {
  return join(packageRoot(), ...segments);
}

export function packageVersion(): string {
  return (JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string }).version;
}

/** A place for what is fetched on first use. All of it can be fetched again. */
export function cachePath(...segments: string[]): string {
  const { TARMAC_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return join(TARMAC_CACHE || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'tarmac'), ...segments);
}
