import { Inject, Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { DuckDb } from '@tarmac/engine';
import { PushedEvents, type Sources } from '@tarmac/insights';
import type { Lake } from '@tarmac/lake';
import { CONFIG, LAKE, Lifetime } from '@tarmac/server';
import type { Config } from '@tarmac/server/config';

/** What the gateway reads the lake's tables with. The database opens on first use. */
@Injectable()
export class LakeSources implements OnApplicationShutdown {
  private readonly events: PushedEvents;
  private duckdb?: Promise<DuckDb>;

  constructor(
    @Inject(CONFIG) private readonly config: Config,
    @Inject(LAKE) private readonly lake: Lake,
    @Inject(Lifetime) private readonly lifetime: Lifetime,
  ) {
    this.events = new PushedEvents(lake);
  }

  async open(): Promise<Sources> {
    const duckdb = await (this.duckdb ??= DuckDb.open({ memoryBytes: this.config.memoryBytes }));
    return { lake: this.lake, duckdb, events: this.events, signal: this.lifetime.stopping };
  }

  async onApplicationShutdown(): Promise<void> {
    await (await this.duckdb)?.close();
  }
}
