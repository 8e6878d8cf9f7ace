import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { cachePath } from '@tarmac/core';

export function announce(step: string): void {
  process.stderr.write(`${step}…\n`);
}

/** Gives `work` a folder for lakes and other output. It is in the cache, since /tmp may be held in memory. */
export async function inScratch<T>(work: (folder: string) => Promise<T>): Promise<T> {
  await mkdir(cachePath('bench'), { recursive: true });
  const folder = await mkdtemp(cachePath('bench', 'scratch-'));
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
