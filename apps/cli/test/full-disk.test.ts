import * as fs from 'node:fs/promises';
import { join } from 'node:path';
import { jest } from '@jest/globals';
import { scratchFolders } from '../../../libs/foundation/core/test/scratch';

// A real full disk takes the right to mount one.
const newFolder = scratchFolders();
const full = newFolder();
const statfs = async (path: string) => ({ bsize: 4096, bavail: path.startsWith(full) ? 0 : 1e9 });
jest.unstable_mockModule('node:fs/promises', () => ({ ...fs, statfs }));

const { toTarmacError } = await import('@tarmac/core');
const { withEmbeddedContext } = await import('@tarmac/engine');
const { FolderLake } = await import('@tarmac/lake');
const { runChecks } = await import('../src/upkeep/checks');

const lakeCheck = async (lake) => (await withEmbeddedContext(lake, {}, runChecks)).find(({ name }) => name === 'lake');

it.each([full, join(full, 'not', 'yet')])('doctor fails a lake on a full disk (%#)', async (folder) => {
  expect(await lakeCheck(new FolderLake(folder))).toMatchObject({ ok: false, detail: expect.stringContaining('full') });
});

it('doctor fails a lake that takes only empty files, as under a quota', async () => {
  const lake = new FolderLake(newFolder());
  expect((await lakeCheck(lake)).ok).toBe(true);
  lake.write = async (_, body) => {
    if (body.length) throw Object.assign(new Error('EDQUOT: disk quota exceeded'), { code: 'EDQUOT' });
  };
  expect(await lakeCheck(lake)).toMatchObject({ ok: false, detail: expect.stringContaining('full') });
});

// The first two are DuckDB's own words on a full tmpfs.
it.each([
  ['IO Error: Could not write file "/out/a.csv": No space left on device', 'unavailable'],
  [
    'Out of Memory Error: failed to offload data block of size 256.0 KiB (1.0 MiB/1.0 MiB used).\nThis limit was set by',
    'unavailable',
  ],
  ['Conversion Error: Could not convert string "No space left on device" to INT32', 'internal'],
])('%j is %s', (message, code) => {
  expect(toTarmacError(new Error(message)).code).toBe(code);
});
