import { mkdir, readdir, rename, rm, stat, utimes } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { withDraft } from '@tarmac/core';

/** A file used this lately may be about to be opened, here or by another process. */
const IN_USE_MS = 60 * 60_000;

/** Local copies of objects, for DuckDB to read. Those unused for longest go when the cache is over its size. */
export class ObjectCache {
  private readonly fetching = new Map<string, Promise<string>>();

  constructor(
    private readonly folder: string,
    private readonly limitBytes: number,
  ) {}

  /** `name` must change whenever the content does. */
  pathOf(name: string, download: (draft: string) => Promise<void>): Promise<string> {
    const path =
      this.fetching.get(name) ??
      this.fetch(join(this.folder, name), download).finally(() => this.fetching.delete(name));
    this.fetching.set(name, path);
    return path;
  }

  private async fetch(path: string, download: (draft: string) => Promise<void>): Promise<string> {
    const now = new Date();
    if (
      await utimes(path, now, now).then(
        () => true,
        () => false,
      )
    )
      return path;
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    await this.shrink();
    await withDraft(this.folder, (draft) => download(draft).then(() => rename(draft, path)));
    return path;
  }

  private async shrink(): Promise<void> {
    const paths = (await readdir(this.folder)).map((name) => join(this.folder, name));
    const files = await Promise.all(
      paths.map((path) =>
        stat(path).then(
          ({ size, mtimeMs }) => [{ path, size, mtimeMs }],
          () => [],
        ),
      ),
    );
    let bytes = 0;
    for (const { path, size, mtimeMs } of files.flat().sort((a, b) => b.mtimeMs - a.mtimeMs)) {
      bytes += size;
      if (bytes > this.limitBytes && Date.now() - mtimeMs > IN_USE_MS) await rm(path, { force: true });
    }
  }
}
