import { Inject, Injectable, type OnApplicationShutdown, type Provider } from '@nestjs/common';
import { DuckDb } from '@tarmac/engine';
import type { Lake } from '@tarmac/lake';
import { LivePredictor } from '@tarmac/predict';
import { CONFIG, LAKE, Lifetime } from '@tarmac/server';
import type { Config } from '@tarmac/server/config';

@Injectable()
class DatabaseCloser implements OnApplicationShutdown {
  constructor(
    @Inject(DuckDb) private readonly duckdb: DuckDb,
    @Inject(LivePredictor) private readonly live: LivePredictor,
  ) {}

  onApplicationShutdown(): Promise<void> {
    this.live.close();
    return this.duckdb.close();
  }
}

/** The process's one predictor, and the database with which it loads its timelines. */
export const liveProviders: Provider[] = [
  { provide: DuckDb, inject: [CONFIG], useFactory: ({ memoryBytes }: Config) => DuckDb.open({ memoryBytes }) },
  {
    provide: LivePredictor,
    inject: [LAKE, DuckDb, Lifetime],
    useFactory: (lake: Lake, duckdb: DuckDb, { overdue }: Lifetime) =>
      new LivePredictor({ lake, duckdb, signal: overdue }),
  },
  DatabaseCloser,
];
