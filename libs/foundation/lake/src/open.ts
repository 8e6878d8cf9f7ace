import { stat } from 'node:fs/promises';
import { TarmacError } from '@tarmac/core';
import { FolderLake } from './folder-lake';
import type { Lake } from './lake';
import { s3Settings } from './s3/settings';

export async function openLake(location: string, env: NodeJS.ProcessEnv = process.env): Promise<Lake> {
  if (location.startsWith('s3://')) {
    const { S3Lake } = await import('./s3/s3-lake');
    return new S3Lake(s3Settings(location, env));
  }
  const existing = await stat(location).catch(() => undefined);
  if (location === '' || /^[a-z][a-z0-9+.-]+:\/\//i.test(location) || existing?.isDirectory() === false) {
    throw new TarmacError('invalid_usage', `${JSON.stringify(location)} cannot be a lake.`, {
      fix: 'Give --lake a folder or s3://bucket/prefix.',
    });
  }
  return new FolderLake(location);
}
