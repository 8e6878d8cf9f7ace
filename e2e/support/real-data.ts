import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '@tarmac/core';

/** A path among the real BTS and NOAA files that docs/design/development.md describes. Without them the suite fails. */
export function realData(...segments: string[]): string {
  const path = join(process.env['TARMAC_TEST_DATA'] ?? packagePath('..', 'shared', 'data'), ...segments);
  if (!existsSync(path)) throw new Error(`${path} is missing. Set TARMAC_TEST_DATA to the folder of real data.`);
  return path;
}
