import { setImmediate } from 'node:timers/promises';
import type { DuckDBConnection, DuckDBValue } from '@duckdb/node-api';
import { type NumberArray, type NumberType, readColumns, streamColumns } from './columns';
import type { SqlStep } from './engine';
import { toJson } from './json-values';
import { duckDbDialect } from './sql/duckdb-dialect';

/** A table expression over local Parquet files. DuckDB would read `[`, `*` and `?` in a path as a pattern. */
export function parquetScan(paths: readonly string[]): string {
  const literals = paths.map((path) => duckDbDialect.text(path.replace(/[[*?]/g, '[$&]')));
  return `read_parquet([${literals.join(', ')}], hive_partitioning = false)`;
}

/** One connection to the embedded database. It runs one statement at a time. */
export class Session {
  constructor(
    readonly connection: DuckDBConnection,
    /** A local folder that is removed with the session. */
    readonly scratch: string,
    private readonly signal: AbortSignal,
  ) {}

  async run(sql: string, values?: DuckDBValue[]): Promise<void> {
    this.signal.throwIfAborted();
    await this.connection.run(sql, values);
  }

  /** A small result as plain JSON values: dates as `2024-09-01`, instants as ISO 8601 UTC. */
  async all<Row>(sql: string, values?: DuckDBValue[]): Promise<Row[]> {
    this.signal.throwIfAborted();
    const reader = await this.connection.runAndReadAll(sql, values);
    return reader.convertRowObjects(toJson) as Row[];
  }

  /** The first row of a query that always has one, such as an aggregate. */
  async one<Row>(sql: string, values?: DuckDBValue[]): Promise<Row> {
    const [row] = await this.all<Row>(sql, values);
    if (row === undefined) throw new Error(`No row came from ${sql}`);
    return row;
  }

  /**
   * A large result, a chunk of rows at a time, with one typed array for each column. Every column must have the SQL
   * type `type`. Null becomes NaN. Each chunk is written over by the next.
   */
  async *chunks<T extends NumberType>(sql: string, type: T): AsyncGenerator<NumberArray<T>[]> {
    for await (const chunk of streamColumns(this.connection, sql, type)) {
      this.signal.throwIfAborted();
      yield chunk;
    }
  }

  /** The same result as whole columns. */
  async columns<T extends NumberType>(sql: string, type: T): Promise<NumberArray<T>[]> {
    this.signal.throwIfAborted();
    return readColumns(this.connection, sql, type);
  }

  /** For long loops in JavaScript: lets timers and Ctrl-C through. */
  async pause(): Promise<void> {
    await setImmediate();
    this.signal.throwIfAborted();
  }

  async define({ name, sql, view }: SqlStep): Promise<void> {
    await this.run(`CREATE OR REPLACE TEMP ${view ? 'VIEW' : 'TABLE'} ${duckDbDialect.identifier(name)} AS ${sql}`);
  }

  /** Makes local Parquet files readable under a name. */
  attach(name: string, paths: readonly string[]): Promise<void> {
    return this.define({ name, sql: `SELECT * FROM ${parquetScan(paths)}`, view: true });
  }
}
