import type { Dialect } from './sql/dialect';

/** A named result that later steps and the outputs read as a table. */
export interface SqlStep {
  readonly name: string;
  readonly sql: string;
  /** Worked out again wherever it is read, rather than once. For steps that are cheap or read once. */
  readonly view?: boolean;
}

export interface SqlOutput {
  readonly sql: string;
  /** An unused lake prefix for the Parquet files. */
  readonly prefix: string;
  /** A text column that splits the rows into parts, and is not itself stored. */
  readonly partitionBy?: string;
}

/** A plan that any engine can run. It is plain data. */
export interface SqlJob {
  /** Table names, each with the lake keys of its Parquet files (at least one). */
  readonly inputs: Readonly<Record<string, readonly string[]>>;
  readonly steps: readonly SqlStep[];
  readonly outputs: readonly SqlOutput[];
}

export interface WrittenPart {
  /** The value of `partitionBy`, or empty without one. */
  readonly partition: string;
  readonly files: readonly string[];
  readonly rows: number;
}

export interface Engine {
  readonly name: 'duckdb' | 'spark';
  readonly dialect: Dialect;
  /** Gives the parts of each output, in the order of the outputs. It publishes no manifest. */
  run(job: SqlJob, signal: AbortSignal): Promise<WrittenPart[][]>;
}
