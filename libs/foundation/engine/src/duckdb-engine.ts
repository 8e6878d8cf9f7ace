import type { Lake } from '@tarmac/lake';
import type { DuckDb } from './duckdb';
import type { Engine, SqlJob, WrittenPart } from './engine';
import { writeOutput } from './output';
import { duckDbDialect } from './sql/duckdb-dialect';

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
      for (const output of job.outputs) written.push(await writeOutput(session, this.lake, output));
      return written;
    });
  }
}
