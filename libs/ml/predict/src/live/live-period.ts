import { once } from 'node:events';
import pLimit from 'p-limit';
import type { Session } from '@tarmac/engine';
import { byTable, FACT_TABLE_NAMES, type FactTableName } from '@tarmac/engine/tables';
import { type DaySpan, reachOf } from '@tarmac/features';
import type { Model } from '@tarmac/models';
import type { BlockReader } from '../answer/block-reader';
import { inHistoryFrom } from './changes';
import type { Group, RowChange } from './event-store';
import { airportReporting } from './event-tables';
import { HeldTable } from './held-table';
import { Period } from './period';

/** Questions get a turn between updates of about so many rows. */
const ROWS_AN_UPDATE = 1000;
/** With more groups than this waiting, loading the period again is quicker. */
const MOST_WAITING = 30_000;

/** Runs `work` in a session with the tables of a span: the lake's, with the events laid over. */
export type WithTables = <T>(span: DaySpan, history: boolean, work: (session: Session) => Promise<T>) => Promise<T>;

/** The session lives as long as the period, and updates read none of its tables. */
async function dropTables(session: Session): Promise<void> {
  const tables = await session.all<{ name: string }>('SELECT table_name AS name FROM duckdb_tables() WHERE temporary');
  for (const { name } of tables) await session.run(`DROP TABLE "${name}"`);
}

/**
 * One loading of a period, and the events that it has yet to take in. It must be told of every event from the moment
 * that it is made. What cannot be changed in place makes it out of date, and whoever holds it then loads another.
 */
export class LivePeriod {
  /** It is out of date for questions as of this minute or later. */
  validUntil = Infinity;
  private readonly reach: DaySpan;
  private readonly waiting = byTable(FACT_TABLE_NAMES, () => new Set<Group>());
  private readonly turns = pLimit(1);
  private isAbandoned = false;
  private nextUpdate: Promise<void> | undefined;
  private period: Period | undefined;
  private held: Record<FactTableName, HeldTable> | undefined;
  /** Each airport's station, and the stations that have reported. */
  private stations: ReadonlyMap<string, string | null> | undefined;
  private readonly reporting = new Set<string>();
  private readonly closing = new AbortController();

  /** One that is not `editable` loads sooner, and any event puts it out of date. */
  constructor(
    readonly span: DaySpan,
    private editable: boolean,
  ) {
    this.reach = reachOf(span);
  }

  get reader(): BlockReader {
    return this.period!.reader;
  }

  get hasWaiting(): boolean {
    return this.turns.activeCount + this.turns.pendingCount > 0 || Object.values(this.waiting).some(({ size }) => size);
  }

  load(model: Model, withTables: WithTables, signal: AbortSignal): Promise<void> {
    return new Promise((loaded, failed) => {
      withTables(this.span, true, async (session) => {
        const { editable } = this;
        this.period = await Period.load(session, model, this.span, {}, { editable });
        if (!editable || !this.editable) return;
        const held = (this.held = await this.hold(session, this.period));
        signal.throwIfAborted();
        signal.addEventListener('abort', () => this.close(), { signal: this.closing.signal });
        loaded();
        await once(this.closing.signal, 'abort');
        for (const table of Object.values(held)) table.close();
      }).then(loaded, failed);
    });
  }

  /** Gives the minute from which these changes put it out of date. */
  note(changes: readonly RowChange[]): number {
    let from = Infinity;
    for (const change of changes) {
      if (change.day > this.reach.last) continue;
      const within = change.day >= this.reach.first;
      from = Math.min(from, within ? this.noteWithin(change) : change.table === 'flights' ? -Infinity : Infinity);
    }
    this.validUntil = Math.min(this.validUntil, from);
    return from;
  }

  /** Resolves once answers reflect all that has been noted. Those who ask during an update share the next one. */
  update(): Promise<void> {
    return (this.nextUpdate ??= this.turns(async () => {
      this.nextUpdate = undefined;
      try {
        for (const table of FACT_TABLE_NAMES) await this.updateTable(table);
      } catch (error) {
        [this.validUntil, this.held] = [-Infinity, undefined];
        throw error;
      }
    }));
  }

  /** It goes on answering as it is, for whoever still has it. */
  close(): void {
    void this.turns(() => {
      this.held = undefined;
      this.closing.abort();
    });
  }

  /** Frees the rows that wait, in a period that nobody asks about. */
  dropBacklog(): void {
    if (Object.values(this.waiting).some(({ size }) => size > MOST_WAITING)) this.abandon();
  }

  /** Puts it out of date for good, after which it takes in no more events. */
  abandon(): void {
    [this.validUntil, this.editable, this.isAbandoned] = [-Infinity, false, true];
    for (const groups of Object.values(this.waiting)) groups.clear();
  }

  private async hold(session: Session, { editable }: Period): Promise<Record<FactTableName, HeldTable>> {
    const airports = await session.all<{ airport: string; station: string | null }>('FROM airports');
    this.stations = new Map(airports.map(({ airport, station }) => [airport, station]));
    if ([...this.reporting].some((station) => this.movesAirport(station))) this.validUntil = -Infinity;
    const held = {} as Record<FactTableName, HeldTable>;
    for (const table of FACT_TABLE_NAMES) held[table] = await HeldTable.load(session, table, this.span, editable);
    await dropTables(session);
    return held;
  }

  private noteWithin(change: RowChange): number {
    if (this.editable) this.waiting[change.table].add(change.group);
    else if (!this.isAbandoned) return -Infinity;
    if (change.table !== 'weather') return inHistoryFrom(change);
    const station = String(change.values['station']);
    this.reporting.add(station);
    return this.movesAirport(station) ? -Infinity : Infinity;
  }

  /** An airport that takes another station has other weather at every instant. */
  private movesAirport(station: string): boolean {
    const own = this.stations && airportReporting(station);
    return own !== undefined && this.stations!.get(own.airport) !== station;
  }

  private async updateTable(table: FactTableName): Promise<void> {
    const groups = [...this.waiting[table]];
    this.waiting[table].clear();
    while (groups.length && this.held && this.editable) {
      const part: Group[] = [];
      for (let rows = 0; groups.length && rows < ROWS_AN_UPDATE; rows += part.at(-1)!.rows.size)
        part.push(groups.pop()!);
      this.period!.apply(await this.held[table].update(part));
    }
  }
}
