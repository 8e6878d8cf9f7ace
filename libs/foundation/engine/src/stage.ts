import type { Lake } from '@tarmac/lake';
import { DuckDb, type DuckDbOptions } from './duckdb';
import { DuckDbEngine } from './duckdb-engine';
import type { Engine } from './engine';

/** What a stage tells whoever is watching: a terminal, or a run's log. */
export type StageEvent =
  | { readonly kind: 'progress'; readonly message: string; readonly done?: number; readonly total?: number }
  | { readonly kind: 'note' | 'warning'; readonly message: string };

/** All that a stage may touch. A stage is a plain async function of this and its settings. */
export interface StageContext {
  readonly lake: Lake;
  /** Does the heavy work, here or on Spark. */
  readonly engine: Engine;
  /** Always in this process: for reading users' files and for small questions. */
  readonly duckdb: DuckDb;
  /** Aborted by Ctrl-C or by cancelling the run. A stage then stops soon, and publishes nothing half done. */
  readonly signal: AbortSignal;
  readonly report: (event: StageEvent) => void;
}

export type EmbeddedOptions = DuckDbOptions & Partial<Pick<StageContext, 'signal' | 'report'>>;

/** Runs `work` with the embedded engine, and closes it afterwards. */
export async function withEmbeddedContext<T>(
  lake: Lake,
  { signal = new AbortController().signal, report = () => undefined, ...options }: EmbeddedOptions,
  work: (context: StageContext) => Promise<T>,
): Promise<T> {
  const duckdb = await DuckDb.open(options);
  try {
    return await work({ lake, duckdb, engine: new DuckDbEngine(duckdb, lake), signal, report });
  } finally {
    await duckdb.close();
  }
}
