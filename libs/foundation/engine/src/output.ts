import { join } from 'node:path';
import { type Lake, uniqueName } from '@tarmac/lake';
import type { SqlOutput, WrittenPart } from './engine';
import type { Session } from './session';
import { duckDbDialect } from './sql/duckdb-dialect';

interface CopiedFile {
  readonly filename: string;
  readonly count: number;
  readonly partition_keys: readonly { readonly value: string }[] | null;
}

/** Writes a query's rows into the lake as Parquet. */
export async function writeOutput(
  session: Session,
  lake: Lake,
  { sql, prefix, partitionBy }: SqlOutput,
): Promise<WrittenPart[]> {
  const target = duckDbDialect.text(join(session.scratch, uniqueName()));
  const partitioning = partitionBy ? `, PARTITION_BY (${duckDbDialect.identifier(partitionBy)})` : '';
  const copied = await session.all<CopiedFile>(
    `COPY (${sql}) TO ${target} (FORMAT parquet, COMPRESSION snappy, WRITE_BLOOM_FILTER false, RETURN_STATS${partitioning})`,
  );
  const parts = new Map<string, WrittenPart>();
  for (const [index, file] of copied.entries()) {
    const partition = file.partition_keys?.[0]?.value ?? '';
    const key = [prefix, partition, `part-${index}.parquet`].filter(Boolean).join('/');
    await lake.moveIn(key, file.filename);
    const { files, rows } = parts.get(partition) ?? { files: [], rows: 0 };
    parts.set(partition, { partition, files: [...files, key], rows: rows + file.count });
  }
  return [...parts.values()].sort((a, b) => (a.partition < b.partition ? -1 : 1));
}
