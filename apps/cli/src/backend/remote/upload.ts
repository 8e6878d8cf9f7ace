import { createReadStream } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { basename, dirname, relative, sep } from 'node:path';
import { create as createTar } from 'tar';
import type { UploadChunk } from '@tarmac/contracts';
import { TarmacError } from '@tarmac/core';
import type { Gateway } from './gateway';

interface Source {
  readonly name: string;
  readonly open: () => AsyncIterable<Uint8Array>;
}

function locate(path: string): Promise<string> {
  return realpath(path).catch(() => {
    throw new TarmacError('not_found', 'there is no such file or folder.', { file: path });
  });
}

function archiveOf(name: string, paths: readonly string[]): Source {
  let cwd = dirname(paths[0]!);
  while (paths.some((path) => relative(cwd, path).split(sep)[0] === '..')) cwd = dirname(cwd);
  const options = { cwd, follow: true, portable: true, noMtime: true, gzip: { level: 1 } };
  const members = paths.map((path) => `./${relative(cwd, path)}`);
  return { name: `${name}.tar.gz`, open: () => createTar(options, members) };
}

/** A folder goes as one archive, so that the server passes over what is not data, as it would in the folder. */
async function sourceOf(path: string): Promise<Source> {
  const real = await locate(path);
  if ((await stat(real)).isDirectory()) return archiveOf(basename(real), [real]);
  return { name: basename(path), open: () => createReadStream(real) };
}

/** For a call that takes one file. */
export async function sourceOfAll(paths: readonly string[]): Promise<Source> {
  return paths.length === 1 ? sourceOf(paths[0]!) : archiveOf('files', await Promise.all(paths.map(locate)));
}

/** `first` has any other fields of the first chunk. */
export async function* chunksOf(
  { name, open }: Source,
  { report }: Gateway,
  first: object = {},
): AsyncIterable<Partial<UploadChunk>> {
  let bytes = 0;
  yield { ...first, name };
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
