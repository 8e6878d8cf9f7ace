import { createReadStream } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { create as createTar } from 'tar';
import type { UploadChunk } from '@tarmac/contracts';
import { TarmacError } from '@tarmac/core';
import type { Gateway } from './gateway';

interface Source {
  readonly name: string;
  readonly open: () => AsyncIterable<Uint8Array>;
}

/** A folder goes as one archive, so that the server passes over what is not data, as it would in the folder. */
async function sourceOf(path: string): Promise<Source> {
  const real = await realpath(path).catch(() => {
    throw new TarmacError('not_found', 'there is no such file or folder.', { file: path });
  });
  if (!(await stat(real)).isDirectory()) return { name: basename(path), open: () => createReadStream(real) };
  const options = { cwd: dirname(real), follow: true, portable: true, noMtime: true, gzip: { level: 1 } };
  return { name: `${basename(real)}.tar.gz`, open: () => createTar(options, [`./${basename(real)}`]) };
}

async function* chunksOf({ name, open }: Source, { report }: Gateway): AsyncIterable<Partial<UploadChunk>> {
  let bytes = 0;
  yield { name };
  for await (const data of open()) {
    report({ kind: 'progress', message: `Uploading ${name} (kB)`, done: Math.round((bytes += data.length) / 1000) });
    yield { data };
  }
}

/** Gives the uploads' ids. */
export async function uploadAll(gateway: Gateway, paths: readonly string[]): Promise<string[]> {
  const ids: string[] = [];
  for (const source of await Promise.all(paths.map(sourceOf))) {
    ids.push((await gateway.uploads.createUpload(chunksOf(source, gateway), { signal: gateway.signal })).id);
  }
  return ids;
}
