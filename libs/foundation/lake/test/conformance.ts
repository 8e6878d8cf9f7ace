import { randomBytes } from 'node:crypto';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Lake, publishOnce, readManifest, VersionedManifest } from '@tarmac/lake';

/** What every kind of lake must do. `open` gives a new, empty one. */
export function behavesAsALake(open: () => Promise<Lake>): void {
  const scratch = mkdtempSync(join(tmpdir(), 'tarmac-lake-'));
  afterAll(() => rmSync(scratch, { recursive: true }));

  let lake: Lake;
  beforeEach(async () => (lake = await open()));
  const keysBelow = async (prefix: string) => (await lake.list(prefix)).map(({ key }) => key);

  it('is empty at first', async () => {
    expect(await lake.read('a/b')).toBeUndefined();
    expect(await lake.list('a')).toEqual([]);
    await expect(lake.remove('a')).resolves.toBeUndefined();
    await expect(lake.localPath('a/b')).rejects.toMatchObject({ code: 'not_found' });
  });

  it.each([['Zürich ✈'], ['']])('reads back the text %j', async (text) => {
    await lake.write('a/text', 'replaced');
    await lake.write('a/text', text);
    expect((await lake.read('a/text'))?.toString()).toBe(text);
  });

  it('stores only the bytes that a view covers', async () => {
    await lake.write('a/bytes', new Uint8Array([1, 2, 3, 4]).subarray(1, 3));
    expect([...(await lake.read('a/bytes'))!]).toEqual([2, 3]);
  });

  it('lets exactly one of many racing creators win', async () => {
    const won = await Promise.all(Array.from({ length: 12 }, (_, writer) => lake.create('a/prize', `${writer}`)));
    expect(won.filter(Boolean)).toHaveLength(1);
    expect((await lake.read('a/prize'))?.toString()).toBe(`${won.indexOf(true)}`);
  });

  it('loses no update of a manifest to a race', async () => {
    const counter = new VersionedManifest<{ count: number }>(lake, 'counter');
    await Promise.all(Array.from({ length: 8 }, () => counter.update((now) => ({ count: (now?.count ?? 0) + 1 }))));
    expect(await counter.read()).toEqual({ count: 8 });
  });

  const publish = (target: Lake, writer: string) =>
    publishOnce(target, {
      folder: 'm',
      files: { a: writer, b: `${writer}\né` },
      manifestName: 'm.json',
      manifest: { writer },
    });

  async function wholeWriter() {
    const { writer } = await readManifest(lake, 'm/m.json');
    expect([String(await lake.read('m/a')), String(await lake.read('m/b'))]).toEqual([writer, `${writer}\né`]);
    expect(await keysBelow('m')).toEqual(['m/a', 'm/b', 'm/m.json']);
    return writer;
  }

  it('publishes the files and the manifest of one of many racing writers, and of no later one', async () => {
    await Promise.all([...'12345'].map((writer) => publish(lake, writer)));
    const winner = await wholeWriter();
    await publish(lake, 'late');
    expect(await wholeWriter()).toBe(winner);
  });

  it('finishes the publication of a writer that was killed', async () => {
    const dying = Object.assign(Object.create(lake), { write: () => Promise.reject(new Error('killed')) });
    await expect(publish(dying, 'first')).rejects.toThrow('killed');
    await publish(lake, 'second');
    expect(await wholeWriter()).toBe('first');
  });

  it('lists a folder in key order, and not a neighbour with the same start', async () => {
    for (const key of ['a/z', 'a/month=2024-09/part-0.parquet', 'a/007', 'ab/c']) await lake.write(key, 'four');
    expect(await keysBelow('a')).toEqual(['a/007', 'a/month=2024-09/part-0.parquet', 'a/z']);
    const [{ bytes, modified }] = await lake.list('ab');
    expect(bytes).toBe(4);
    expect(Math.abs(modified.getTime() - Date.now())).toBeLessThan(120_000);
  });

  it('lists more objects than fit in one page of S3', async () => {
    const keys = Array.from({ length: 1010 }, (_, index) => `many/${String(index).padStart(4, '0')}`);
    for (let at = 0; at < keys.length; at += 50)
      await Promise.all(keys.slice(at, at + 50).map((key) => lake.write(key, '')));
    expect(await keysBelow('many')).toEqual(keys);
  });

  it('names what lies directly below a prefix, from a name on', async () => {
    for (const key of ['n/c/deep/1', 'n/c/2', 'n/b1', 'n/b0/3', 'n/a/4', 'nn/5']) await lake.write(key, '');
    expect(await lake.names('n')).toEqual(['a', 'b0', 'b1', 'c']);
    expect(await lake.names('n', 'b1')).toEqual(['b1', 'c']);
    expect(await lake.names('none')).toEqual([]);
  });

  it('removes an object or a folder, and nothing beside it', async () => {
    for (const key of ['t/a/1', 't/a/deep/2', 't/ab/3', 't/ab/4']) await lake.write(key, '');
    await lake.remove('t/a');
    await lake.remove('t/ab/3');
    expect(await keysBelow('t')).toEqual(['t/ab/4']);
  });

  it.each([0, 1000, 20 * 2 ** 20])('moves in a file of %d bytes, and gives a local path to it', async (size) => {
    const [path, body] = [join(scratch, 'file'), randomBytes(size)];
    writeFileSync(path, body);
    await lake.moveIn('a/file.parquet', path);
    expect(existsSync(path)).toBe(false);
    expect(readFileSync(await lake.localPath('a/file.parquet')).equals(body)).toBe(true);
  });

  it('gives no stale copy of an object that was removed or made again', async () => {
    await lake.write('a/file', 'old');
    await lake.localPath('a/file');
    await lake.remove('a/file');
    await expect(lake.localPath('a/file')).rejects.toMatchObject({ code: 'not_found' });
    await lake.write('a/file', 'new');
    expect(readFileSync(await lake.localPath('a/file'), 'utf8')).toBe('new');
  });

  it.each(['../outside', '/absolute', 'a/../../b', 'a//b', 'a\\b', 'a?acl', ''])('refuses the key %j', async (key) => {
    const calls = [lake.read, lake.list, lake.remove, lake.localPath, lake.write, lake.create];
    for (const call of calls) {
      await expect((async () => call.call(lake, key, ''))()).rejects.toMatchObject({ code: 'invalid_input' });
    }
  });
}
