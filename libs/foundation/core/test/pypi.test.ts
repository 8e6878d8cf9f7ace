import { createHash } from 'node:crypto';
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fetchPinned, type PinnedPackage } from '@tarmac/core';

const root = mkdtempSync(join(tmpdir(), 'tarmac-test-'));
afterAll(() => rmSync(root, { recursive: true }));

const pinned: PinnedPackage = {
  name: 'sample',
  version: '1.0',
  hashes: [createHash('sha256').update('right').digest('hex')],
  setting: 'TARMAC_SAMPLE_COPY',
  unpack: async (archive, folder) => copyFileSync(archive, join(folder, 'content')),
};

function useLocalCopy(content: string) {
  const folder = mkdtempSync(join(root, 'case-'));
  writeFileSync(join(folder, 'copy'), content);
  Object.assign(process.env, { TARMAC_CACHE: join(folder, 'cache'), TARMAC_SAMPLE_COPY: join(folder, 'copy') });
  return folder;
}

test('a local copy is unpacked once, even for two at a time', async () => {
  const folder = useLocalCopy('right');
  const [unpacked] = await Promise.all([fetchPinned(pinned), fetchPinned(pinned)]);
  expect(readFileSync(join(unpacked, 'content'), 'utf8')).toBe('right');
  expect(readdirSync(join(folder, 'cache'))).toEqual(['sample-1.0']);
  rmSync(join(folder, 'copy'));
  expect(await fetchPinned(pinned)).toBe(unpacked);
});

test('a copy with another hash is refused, and nothing is kept', async () => {
  const folder = useLocalCopy('wrong');
  await expect(fetchPinned(pinned)).rejects.toThrow(
    /copy: this is not sample 1.0: its SHA-256 differs.*TARMAC_SAMPLE_COPY/,
  );
  expect(readdirSync(join(folder, 'cache'))).toEqual([]);
});
