import { existsSync } from 'node:fs';
import { mkdir, rename } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { diskFull, isDiskFull, messageOf } from './errors';
import { withDraft } from './temporary';

/** Makes a user's file, which appears whole or not at all. `fill` writes a draft beside it. */
export function writeWhole<T>(path: string, fill: (draft: string) => Promise<T>): Promise<T> {
  return withDraft(dirname(resolve(path)), async (draft) => {
    try {
      const result = await fill(draft);
      await rename(draft, path);
      return result;
    } catch (error) {
      // A query may also fill the disk to which it spills.
      if (!isDiskFull(error) || /temp(_directory|_storage|_block)/.test(messageOf(error))) throw error;
      throw diskFull(path, error);
    }
  });
}

/** Makes a folder unless it is there. It appears whole or not at all, even if several processes make it at once. */
export async function makeFolderOnce(folder: string, fill: (draft: string) => Promise<void>): Promise<string> {
  if (existsSync(folder)) return folder;
  return withDraft(dirname(folder), async (draft) => {
    await mkdir(draft, { recursive: true });
    await fill(draft);
    await rename(draft, folder).catch((error: unknown) => {
      if (!existsSync(folder)) throw error;
    });
    return folder;
  });
}
