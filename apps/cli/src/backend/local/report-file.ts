import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { diskFull, isDiskFull, messageOf, TarmacError } from '@tarmac/core';
import type { Lake } from '@tarmac/lake';

/** Copies a page of the lake to a local file, if one is named, and says where a person now finds it. */
export async function copyReport(lake: Lake, key: string, file: string | undefined): Promise<string> {
  if (file === undefined) return lake.address(key);
  const page = await lake.read(key);
  if (!page) throw new TarmacError('not_found', 'the report is gone.', { file: lake.address(key) });
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, page);
  } catch (error) {
    if (isDiskFull(error)) throw diskFull(file, error);
    throw new TarmacError('invalid_usage', `the report cannot be written here (${messageOf(error)}).`, {
      file,
      fix: `Give --report another path. The lake has it at ${lake.address(key)}.`,
    });
  }
  return resolve(file);
}
