import { stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { TarmacError, writeWhole } from '@tarmac/core';
import type { Session } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';

export const FILE_FORMATS = ['csv', 'parquet'] as const;
export type FileFormat = (typeof FILE_FORMATS)[number];

export interface Destination {
  readonly path: string;
  readonly format: FileFormat;
}

/** Checks where a file is to go, before any work is done for it. Without a format, its name must show one. */
export async function destinationOf(path: string, format?: FileFormat): Promise<Destination> {
  const refusal = (reason: string, fix: string): TarmacError =>
    new TarmacError('invalid_usage', reason, { file: path, fix });
  const isFolder = async (place: string): Promise<boolean> =>
    (await stat(place).catch(() => undefined))?.isDirectory() ?? false;
  if (await isFolder(path)) throw refusal('this is a folder.', 'Name a file.');
  if ((await stat(path).catch(() => undefined))?.isFile() === false)
    throw refusal('this is a device or a pipe.', 'Name a file.');
  if (!(await isFolder(dirname(path))))
    throw refusal('its folder does not exist.', 'Create the folder, or choose another.');
  const chosen =
    format ?? FILE_FORMATS.find((each) => new RegExp(`\\.${each === 'csv' ? 'csv(\\.gz)?' : each}$`, 'i').test(path));
  if (chosen) return { path, format: chosen };
  throw refusal('its name shows no format.', 'End it in .csv, .csv.gz or .parquet, or give --format.');
}

/** A spreadsheet runs text that begins like a formula. A leading apostrophe keeps it text, and `ingest` takes that off. */
async function withoutFormulas(session: Session, sql: string): Promise<string> {
  const columns = await session.all<{ column_name: string; column_type: string }>(`DESCRIBE ${sql}`);
  const guarded = columns.map(({ column_name, column_type }) => {
    const name = duckDbDialect.identifier(column_name);
    if (column_type !== 'VARCHAR') return name;
    return `CASE WHEN regexp_matches(${name}, '^\\s*[-+=@]|^[\\t\\r'']') THEN '''' || ${name} ELSE ${name} END AS ${name}`;
  });
  return `SELECT ${guarded.join(', ')} FROM (${sql})`;
}

/** Writes a query's rows to a user's file, which appears whole or not at all. Gives the number of rows. */
export async function writeRows(session: Session, sql: string, { path, format }: Destination): Promise<number> {
  const csv = `FORMAT csv, TIMESTAMPFORMAT '%Y-%m-%dT%H:%M:%SZ', COMPRESSION ${/\.gz$/i.test(path) ? 'gzip' : 'none'}`;
  const [rows, options] = format === 'csv' ? [await withoutFormulas(session, sql), csv] : [sql, 'FORMAT parquet'];
  return writeWhole(path, async (draft) => {
    // Made here first, so that a folder that cannot be written gives the system's own error.
    await writeFile(draft, '');
    const copy = `COPY (${rows}) TO ${duckDbDialect.text(draft)} (${options}, USE_TMP_FILE false)`;
    return (await session.one<{ Count: number }>(copy)).Count;
  });
}
