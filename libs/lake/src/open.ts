import { stat } from 'node:fs/promises';
import { TarmacError } from '@tarmac/errors';
import { FolderLake } from './folder-lake';
import type { Lake } from './lake';

export async function openLake(location: string): Promise<Lake> {
  const existing = await stat(location).catch(() => undefined);
  if (location === '' || /^[a-z][a-z0-9+.-]+:\/\//i.test(location) || existing?.isDirectory() === false) {
    throw new TarmacError('invalid_usage', `${JSON.stringify(location)} cannot be a lake.`, {
      fix: 'Give --lake a folder.',
    });
  }
  return new FolderLake(location);
}
