import { join } from 'node:path';
import { type Lake, uniqueName } from '@tarmac/lake';
import { duckDbDialect } from '@tarmac/sql';
import type { DuckDb } from './duckdb';
import type { Engine, SqlJob, SqlOutput, WrittenPart } from './engine';
import type { Session } from './session';

interface CopiedFile {
  readonly filename: string;
  readonly count: number;
  readonly partition_keys: readonly { readonly value: string }[] | null;
}

/** Runs jobs in this process. */
export class DuckDbEngine implements Engine {
  readonly name = 'duckdb';
  readonly dialect = duckDbDialect;

  constructor(
    private readonly duckdb: DuckDb,
    private readonly lake: Lake,
  ) {}

  run(job: SqlJob, signal: AbortSignal): Promise<WrittenPart[][]> {
    return this.duckdb.session(signal, async (session) => {
      for (const [name, keys] of Object.entries(job.inputs)) {
        await session.attach(name, await Promise.all(keys.map((key) => this.lake.localPath(key))));
      }
      for (const step of job.steps) await session.define(step);
      const written: WrittenPart[][] = [];
      for (const output of job.outputs) written.push(await this.write(session, output));
      return written;
    });
  }

  private async write(session: Session, { sql, prefix, partitionBy }: SqlOutput): Promise<WrittenPart[]> {
    const target = this.dialect.text(join(session.scratch, uniqueName()));
    const partitioning = partitionBy ? `, PARTITION_BY (${this.dialect.identifier(partitionBy)})` : '';
    const copied = await session.all<CopiedFile>(
      `COPY (${sql}) TO ${target} (FORMAT parquet, COMPRESSION snappy, RETURN_STATS${partitioning})`,
    );
    const parts = new Map<string, WrittenPart>();
    for (const [index, file] of copied.entries()) {
      const partition = file.partition_keys?.[0]?.value ?? '';
      const key = [prefix, partition, `part-${index}.parquet`].filter(Boolean).join('/');
      await this.lake.moveIn(key, file.filename);
      const { files, rows } = parts.get(partition) ?? { files: [], rows: 0 };
      parts.set(partition, { partition, files: [...files, key], rows: rows + file.count });
    }
    return [...parts.values()].sort((a, b) => (a.partition < b.partition ? -1 : 1));
  }
}
