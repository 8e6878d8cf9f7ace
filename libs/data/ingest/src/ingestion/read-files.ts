import { DuckDbEngine, type StageContext, writeOutput } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import {
  attachTable,
  byTable,
  EMPTY_CATALOG,
  FACT_TABLES,
  INPUT_TABLE_NAMES,
  type InputTableName,
  readCatalog,
  type TableName,
} from '@tarmac/engine/tables';
import type { InputFile } from '@tarmac/formats';
import { FolderLake, uniqueName } from '@tarmac/lake';
import { readReferences, renamedColumns, renamesOf } from '../preprocessing/names';
import { countRows } from '../preprocessing/preprocess';
import { revise, type Revision } from '../preprocessing/revise';
import { scanOf, unionAll } from '../preprocessing/sql';
import type { RowCounts } from '../preprocessing/summary';
import { readBatch } from './ingest';
import type { IngestOptions } from './options';

const LISTED_REJECTS = 1000;

export interface RejectedRow {
  readonly file: string;
  readonly line: number;
  readonly reason: string;
}

/**
 * Local Parquet files in the schema of each table. Any of the lists may be empty. `airports` are those of these flights,
 * linked to the stations of the lake and of these files.
 */
export interface ReadFiles
  extends
    Pick<RowCounts, 'rows_in' | 'kept' | 'duplicates' | 'rejects'>,
    Readonly<Record<InputTableName, readonly string[]>> {
  /** The first thousand. */
  readonly rejected: readonly RejectedRow[];
  /** Local Parquet files with the keys of the weather reports that are corrections, and so stand alone. */
  readonly corrected: readonly string[];
}

async function writeCorrected(
  { lake, duckdb, signal }: StageContext,
  { given, references }: Revision,
): Promise<string[]> {
  const { weather } = FACT_TABLES;
  const queries: string[] = [];
  for (const source of given.filter(({ corrections }) => corrections)) {
    const key = renamedColumns(weather, renamesOf(source, references), duckDbDialect, weather.key);
    const files = [...new Set(source.parts.flatMap((part) => part.files))];
    queries.push(`SELECT ${key} FROM ${await scanOf(lake, files)} WHERE corrects`);
  }
  if (queries.length === 0) return [];
  const output = { sql: unionAll(queries), prefix: `corrected/${uniqueName()}` };
  const written = await duckdb.session(signal, (session) => writeOutput(session, lake, output));
  return written.flatMap(({ files }) => files.map((key) => lake.address(key)));
}

/** Reads files as `ingest` does, with the lake's reference tables, but into `folder`. It stores nothing in the lake. */
export async function readFiles(
  context: StageContext,
  files: readonly InputFile[],
  options: IngestOptions,
  folder: string,
): Promise<ReadFiles> {
  const { sources = [] } = await readCatalog(context.lake);
  const references = await readReferences(context.lake, sources);
  const lake = new FolderLake(folder);
  const aside = { ...context, lake, engine: new DuckDbEngine(context.duckdb, lake) };
  const ignored = [context.lake.location, folder];
  const batch = await readBatch(aside, files, { ...options, upcoming: true }, { sources: [], references, ignored });
  const revision = await revise(aside, EMPTY_CATALOG, batch, { sources, references });
  const { tables } = revision.catalog;
  const paths = (table: TableName): string[] =>
    tables[table].flatMap((part) => part.files.map((key) => lake.address(key)));
  const rejected = await context.duckdb.session(context.signal, async (session) => {
    await attachTable(session, lake, 'rejects', tables.rejects);
    return session.all<RejectedRow>(`FROM rejects ORDER BY file, line LIMIT ${LISTED_REJECTS}`);
  });
  const { rows_in, kept, duplicates, rejects } = countRows(batch, revision);
  return {
    rows_in,
    kept,
    duplicates,
    rejects,
    ...byTable(INPUT_TABLE_NAMES, paths),
    rejected,
    corrected: await writeCorrected(aside, revision),
  };
}
