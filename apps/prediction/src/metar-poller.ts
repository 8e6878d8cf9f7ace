import { Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import { findAirport } from '@tarmac/airports';
import { DuckDb } from '@tarmac/engine';
import { attachTable, readCatalog } from '@tarmac/engine/tables';
import { hashOf, type Lake } from '@tarmac/lake';
import { CONFIG, LAKE, Lifetime, LOG, type Log } from '@tarmac/server';
import type { Config } from '@tarmac/server/config';
import { LiveFeed } from './live-feed';
import { fetchMetars } from './metars';

const TURNS = 'live/metar-turns';

/** Pushes the latest METARs of the lake's airports as events. Replicas take turns, so the service is asked only once. */
@Injectable()
export class MetarPoller implements OnModuleInit {
  private pushed = new Set<string>();

  constructor(
    @Inject(LiveFeed) private readonly feed: LiveFeed,
    @Inject(DuckDb) private readonly duckdb: DuckDb,
    @Inject(CONFIG) private readonly config: Config,
    @Inject(LAKE) private readonly lake: Lake,
    @Inject(Lifetime) private readonly lifetime: Lifetime,
    @Inject(LOG) private readonly log: Log,
  ) {}

  onModuleInit(): void {
    const periodMs = this.config.METAR_POLL_S * 1000;
    if (periodMs)
      this.lifetime.keepDoing('polling METARs', periodMs, () => this.poll(Math.floor(Date.now() / periodMs)));
  }

  private async poll(turn: number): Promise<void> {
    const key = `${TURNS}/${turn}`;
    if (!(await this.lake.create(key, ''))) return;
    for (const earlier of await this.lake.list(TURNS)) if (earlier.key !== key) await this.lake.remove(earlier.key);
    const { reports, unreadable } = await fetchMetars(
      this.config.METAR_URL,
      await this.stations(),
      this.lifetime.stopping,
    );
    const weather = reports.filter((report) => !this.pushed.has(hashOf(report)));
    await this.feed.push({ weather });
    this.pushed = new Set(reports.map(hashOf));
    this.log[unreadable ? 'warn' : 'info']({ reports: weather.length, unreadable }, 'Polled METARs.');
  }

  private async stations(): Promise<string[]> {
    const { tables } = await readCatalog(this.lake);
    const rows = await this.duckdb.session(this.lifetime.stopping, async (session) => {
      await attachTable(session, this.lake, 'airports', tables.airports);
      return session.all<{ airport: string }>('SELECT airport FROM airports ORDER BY airport');
    });
    return rows.flatMap(({ airport }) => findAirport(airport)?.icao || []);
  }
}
