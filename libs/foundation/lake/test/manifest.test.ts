import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { jest } from '@jest/globals';
import { createManifest, FolderLake, hashOf, readManifest, uniqueName, VersionedManifest } from '@tarmac/lake';

const root = mkdtempSync(join(tmpdir(), 'tarmac-test-'));
afterAll(() => rmSync(root, { recursive: true }));
const newLake = () => new FolderLake(join(root, uniqueName()));

test('racing updates of a manifest all land', async () => {
  const lake = newLake();
  const add = (name: number) =>
    new VersionedManifest<{ names: number[] }>(lake, 'list').update((now) => ({
      names: [...(now?.names ?? []), name],
    }));
  await Promise.all([1, 2, 3, 4, 5, 6].map(add));
  const { names } = (await new VersionedManifest<{ names: number[] }>(lake, 'list').read())!;
  expect(names.sort()).toEqual([1, 2, 3, 4, 5, 6]);
});

test('an update that changes nothing writes nothing', async () => {
  const lake = newLake();
  const manifest = new VersionedManifest(lake, 'list');
  await manifest.update(() => ({ a: 1 }));
  await manifest.update((now) => now!);
  expect(await lake.list('list')).toHaveLength(1);
});

test('a poll of a long history takes two reads, and follows other writers and a removed version', async () => {
  const lake = newLake();
  const write = () => new VersionedManifest(new FolderLake(lake.location), 'list').update((_, n) => ({ n: n + 1 }));
  const poll = () => new VersionedManifest(lake, 'list').read();
  for (let version = 0; version < 20; version++) await write();
  await poll();
  const calls = (['read', 'list', 'names'] as const).map((method) => jest.spyOn(lake, method));
  expect(await poll()).toEqual({ n: 20 });
  expect(calls.map(({ mock }) => mock.calls.length)).toEqual([2, 0, 0]);
  await Promise.all([write(), write(), write()]);
  expect(await poll()).toEqual({ n: 23 });
  await lake.remove('list/00000023.json');
  expect(await poll()).toEqual({ n: 22 });
});

test('the first to publish an output wins', async () => {
  const lake = newLake();
  expect([await createManifest(lake, 'a.json', { n: 1 }), await createManifest(lake, 'a.json', { n: 2 })]).toEqual([
    true,
    false,
  ]);
  expect(await readManifest(lake, 'a.json')).toEqual({ n: 1 });
});

test.each([
  ['of a later format', '{"format_version": 99}', /a\.json: it has format 99.*Upgrade Tarmac/],
  ['that is cut short', '{"format_ver', /a\.json: .*damaged/],
  ['that is null', 'null', /a\.json: .*damaged/],
])('a manifest %s is refused by name', async (_, body, message) => {
  const lake = newLake();
  await lake.write('a.json', body);
  await expect(readManifest(lake, 'a.json')).rejects.toThrow(message);
});

test('a hash ignores the order of keys, and nothing else', () => {
  expect(hashOf({ a: 1, b: { c: 2, d: 3 } })).toBe(hashOf({ b: { d: 3, c: 2 }, a: 1 }));
  expect(hashOf([1, 2])).not.toBe(hashOf([2, 1]));
});
