import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fetchPinned, type PinnedPackage, pythonFailure } from '@tarmac/core';
import { zip } from './zip';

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

test("pip fetches the wheel that is asked for, whatever its own Python's version and processor", async () => {
  const name = 'sample-1.0-py3-none-manylinux_2_28_s390x.whl';
  const wheel = zip({
    'sample-1.0.dist-info/METADATA': 'Metadata-Version: 2.1\nName: sample\nVersion: 1.0\nRequires-Python: ==3.11.0\n',
    'sample-1.0.dist-info/WHEEL': 'Wheel-Version: 1.0\n',
  });
  const page = `<!DOCTYPE html><a href="/${name}" data-requires-python="==3.11.0">${name}</a>`;
  const index = createServer(({ url }, response) =>
    url.endsWith('.whl') ? response.end(wheel) : response.setHeader('content-type', 'text/html').end(page),
  );
  await once(index.listen(0, '127.0.0.1').unref(), 'listening');
  useLocalCopy('');
  const PIP_INDEX_URL = `http://127.0.0.1:${index.address().port}`;
  Object.assign(process.env, {
    TARMAC_SAMPLE_COPY: '',
    PIP_INDEX_URL,
    PIP_EXTRA_INDEX_URL: '',
    PIP_CONFIG_FILE: devNull,
  });
  const hashes = [createHash('sha256').update(wheel).digest('hex')];
  await expect(fetchPinned({ ...pinned, hashes })).rejects.toThrow(/No matching distribution.*pip's index has it/);
  const unpacked = await fetchPinned({ ...pinned, hashes, platform: 'manylinux_2_28_s390x' });
  expect(readFileSync(join(unpacked, 'content')).equals(wheel)).toBe(true);
});

test.each([
  [
    "SSLError(SSLCertVerificationError(1, '[SSL: CERTIFICATE_VERIFY_FAILED] certificate verify failed: self-signed certificate (_ssl.c:1006)'))",
    'PIP_CERT',
  ],
  [
    "NewConnectionError('<HTTPConnection>: Failed to establish a new connection: [Errno 111] Connection refused')",
    'network',
  ],
  ['OSError: [Errno 28] No space left on device', 'disk'],
])("the cause %s is found above pip's last line", (line, fix) => {
  const error = new Error(
    `Command failed: pip\nWARNING: ${line}\nERROR: No matching distribution found for sample==1.0`,
  );
  expect(pythonFailure(error).fix).toContain(fix);
});
