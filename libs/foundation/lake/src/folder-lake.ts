import { copyFile, link, mkdir, open, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { systemCodeOf } from '@tarmac/core';
import { checkKey, uniqueName } from './keys';
import type { Lake, LakeEntry } from './lake';
import { missingFile } from './missing';

/** Gives `fallback` in place of the named system error. */
async function unless<T>(code: string, fallback: T, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    if (systemCodeOf(error) === code) return fallback;
    throw error;
  }
}

async function flush(path: string): Promise<void> {
  const file = await open(path, 'r+');
  await file.sync().finally(() => file.close());
}

/** A lake in a local folder. An object is drafted under `tmp/`, flushed, then renamed or linked into place. */
export class FolderLake implements Lake {
  readonly location: string;

  constructor(folder: string) {
    this.location = resolve(folder);
  }

  address(key: string): string {
    return join(this.location, checkKey(key));
  }

  read(key: string): Promise<Buffer | undefined> {
    return unless<Buffer | undefined>('ENOENT', undefined, readFile(this.address(key)));
  }

  write(key: string, body: Uint8Array | string): Promise<void> {
    return this.publish(key, (draft) => writeFile(draft, body), rename);
  }

  create(key: string, body: Uint8Array | string): Promise<boolean> {
    const linked = this.publish(key, (draft) => writeFile(draft, body), link).then(() => true);
    return unless('EEXIST', false, linked);
  }

  async moveIn(key: string, path: string): Promise<void> {
    await this.publish(key, (draft) => rename(path, draft).catch(() => copyFile(path, draft)), rename);
    await rm(path, { force: true });
  }

  async localPath(key: string): Promise<string> {
    const path = this.address(key);
    if (await unless('ENOENT', undefined, stat(path))) return path;
    throw missingFile(key, path);
  }

  async list(prefix: string): Promise<LakeEntry[]> {
    const children = await unless('ENOENT', [], readdir(this.address(prefix), { withFileTypes: true }));
    const entries = await Promise.all(
      children
        .filter((child) => !child.name.startsWith('.'))
        .map((child) => (child.isDirectory() ? this.list : this.describe).call(this, `${prefix}/${child.name}`)),
    );
    return entries.flat().sort((a, b) => (a.key < b.key ? -1 : 1));
  }

  async names(prefix: string, from = ''): Promise<string[]> {
    const names = await unless('ENOENT', [], readdir(this.address(prefix)));
    return names.filter((name) => name >= from && !name.startsWith('.')).sort();
  }

  remove(keyOrPrefix: string): Promise<void> {
    return rm(this.address(keyOrPrefix), { recursive: true, force: true });
  }

  private async describe(key: string): Promise<LakeEntry[]> {
    const file = await unless('ENOENT', undefined, stat(join(this.location, key)));
    return file ? [{ key, bytes: file.size, modified: file.mtime }] : [];
  }

  private async publish(
    key: string,
    fill: (draft: string) => Promise<void>,
    place: (draft: string, path: string) => Promise<void>,
  ): Promise<void> {
    const [draft, path] = [this.address(`tmp/${uniqueName()}`), this.address(key)];
    await Promise.all([draft, path].map((file) => mkdir(dirname(file), { recursive: true })));
    try {
      await fill(draft);
      await flush(draft);
      await place(draft, path);
    } finally {
      await rm(draft, { force: true });
    }
  }
}
