import pLimit from 'p-limit';
import { TarmacError } from '@tarmac/core';
import type { Session, StageContext } from '@tarmac/engine';
import { type Catalog, readCatalog } from '@tarmac/engine/tables';
import { type DaySpan, Evaluator } from '@tarmac/features';
import { hashOf } from '@tarmac/lake';
import { type Model, refuseHindsight } from '@tarmac/models';
import { answerBlock, type Outcome } from '../answer/answer-block';
import type { FlightNews } from '../news/flight-news';
import { dayIn } from '../question/fields';
import type { FlightFields, FlightQuery } from '../question/flight';
import { type Question, questionOf } from '../question/question';
import { EventStore, type RowChange } from './event-store';
import { attachWithEvents, type TableSources } from './event-tables';
import { checkEvents, type EventBatch, type EventRow } from './events';
import type { WithTables } from './live-period';
import { Periods } from './periods';
import { PushedEvents } from './pushed-events';
import { findFlights, type ScheduleFilter } from './schedule';

export interface PredictOptions {
  readonly reasons?: boolean;
  /** Whether the caller has left, after which nothing more is loaded for it. */
  readonly hasLeft?: (() => boolean) | undefined;
}

/** Answers flights from memory: a model, and the lake's recent timelines with live events laid over them. */
export class LivePredictor {
  readonly events = new EventStore();
  private readonly signal: AbortSignal;
  private catalog: Catalog | undefined;
  /** Names the tables and the store that the periods were loaded from. */
  private version: string | undefined;
  private readonly reloads = pLimit(1);
  private periods: Periods | undefined;
  /** Those of a model that is being warmed up, which must see events too. */
  private readonly coming = new Set<Periods>();
  /** Periods load sooner for a command that asks once, since they need not take events. */
  private expectsEvents = false;
  private pushed: PushedEvents | undefined;

  constructor(
    private readonly context: Pick<StageContext, 'lake' | 'duckdb'> & Partial<Pick<StageContext, 'signal'>>,
    private readonly options: { readonly now?: () => Date; readonly allowHindsight?: boolean } = {},
  ) {
    this.signal = context.signal ?? new AbortController().signal;
  }

  /** For a command: a predictor with any model, and the events that have been pushed so far. */
  static async open(context: Pick<StageContext, 'lake' | 'duckdb' | 'signal'>, model: Model): Promise<LivePredictor> {
    const live = new LivePredictor(context, { allowHindsight: true });
    await live.catchUp();
    await live.use(model);
    return live;
  }

  get model(): Model | undefined {
    return this.periods?.model;
  }

  get news(): FlightNews {
    return this.events.news;
  }

  /** Loads what is in memory now for another model, then answers with it. The caller closes the earlier one. */
  async use(model: Model): Promise<void> {
    if (model.manifest.hindsight && !this.options.allowHindsight) throw refuseHindsight(`The model ${model.id}`);
    const { withTables, signal, periods: earlier } = this;
    const periods = new Periods(model, {
      withTables,
      signal,
      now: () => this.now(),
      editable: () => this.expectsEvents,
    });
    this.coming.add(periods);
    try {
      if (earlier?.present.isKept) await periods.present.keep();
      for (const index of earlier?.indexes ?? []) await periods.get(index);
    } catch (error) {
      periods.close();
      throw error;
    } finally {
      this.coming.delete(periods);
    }
    this.periods = periods;
    earlier?.close();
  }

  /** Keeps the present in memory and up to date, so that its callers never wait. Call it every second or so. */
  async warm(): Promise<void> {
    this.expectsEvents = true;
    await this.periods?.present.keep();
  }

  /** Resolves once answers come from the lake's tables as they are now, and says whether those have changed. */
  reload(): Promise<boolean> {
    return this.reloads(async () => {
      const catalog = await readCatalog(this.context.lake);
      const [earlier, version] = [this.version, this.versionOf(catalog)];
      this.catalog = catalog;
      if (earlier && version !== earlier) await Promise.all(this.allPeriods().map((periods) => periods.replace()));
      this.version = version;
      return version !== earlier;
    });
  }

  /** For a command, in place of a server's feed: takes in what has been pushed or ingested, and says if anything was. */
  async catchUp(): Promise<boolean> {
    this.pushed ??= new PushedEvents(this.context.lake, this.events, (batch, position) => {
      const changes = this.store(checkEvents(batch), position);
      for (const periods of this.allPeriods()) periods.note(changes);
    });
    const { position } = this.pushed.log;
    await this.pushed.catchUp();
    return (await this.reload()) || this.pushed.log.position > position;
  }

  /** Resolves once answers reflect the events, with the rows that they changed. `position` is their place in the log. */
  async apply(batch: EventBatch, position?: number, rows = checkEvents(batch)): Promise<RowChange[]> {
    const changes = this.store(rows, position);
    await Promise.all(this.allPeriods().map((periods) => periods.take(changes)));
    return changes;
  }

  /** An outcome for each query, in order. A bad one fails alone. */
  async predict(queries: readonly FlightQuery[], { reasons = true, hasLeft }: PredictOptions = {}): Promise<Outcome[]> {
    const { periods } = this;
    if (!periods)
      throw new TarmacError('not_found', 'No model is being served.', { fix: 'Train one, or promote one.' });
    const outcomes = new Array<Outcome>(queries.length);
    // The present comes first, since it may have moved on by the time that other periods have loaded.
    for (const [index, places] of [...this.byPeriod(periods, queries, reasons, outcomes)].sort(([a], [b]) => b - a)) {
      const until = places.reduce((latest, { timing }) => Math.max(latest, timing.at), -Infinity);
      const period = await periods.get(index, until, hasLeft);
      for (let start = 0; start < places.length; start += Evaluator.BLOCK) {
        const asked = places.slice(start, start + Evaluator.BLOCK);
        const predictions = await answerBlock(period.reader, asked, this.news);
        asked.forEach(({ place }, row) => (outcomes[place] = predictions[row]!));
      }
    }
    return outcomes;
  }

  /** The flights of a day, from the lake and from events, in order of departure. */
  async schedule(filter: ScheduleFilter): Promise<FlightFields[]> {
    const day = dayIn('flight_date', filter.flight_date);
    const events = { copy: () => this.events.copy((own) => own.table === 'flights' && own.day === day) };
    return this.context.duckdb.session(this.signal, async (session) => {
      await attachWithEvents(session, { ...(await this.lakeTables()), events }, { first: day, last: day }, false);
      return findFlights(session, filter);
    });
  }

  /** Defines the input tables of a span as views in a session: the lake's, with the events laid over. */
  async attach(session: Session, span: DaySpan, history = true): Promise<void> {
    await attachWithEvents(session, { ...(await this.lakeTables()), events: this.events }, span, history);
  }

  /** In minutes since 1970. */
  now(): number {
    return (this.options.now?.().getTime() ?? Date.now()) / 60_000;
  }

  /** Lets go of the database. Answers in memory stay as they are. */
  close(): void {
    for (const periods of this.allPeriods()) periods.close();
  }

  private readonly withTables: WithTables = (span, history, work) =>
    this.context.duckdb.session(this.signal, async (session) => {
      await this.attach(session, span, history);
      return work(session);
    });

  private async lakeTables(): Promise<Pick<TableSources, 'lake' | 'catalog'>> {
    if (!this.catalog) await this.reload();
    return { lake: this.context.lake, catalog: this.catalog! };
  }

  private store(rows: readonly EventRow[], position: number | undefined): RowChange[] {
    this.expectsEvents ||= this.periods !== undefined;
    return rows.flatMap((row) => this.events.add(row, position) ?? []);
  }

  private versionOf({ tables }: Catalog): string {
    return hashOf([tables, this.events.generation]);
  }

  private allPeriods(): Periods[] {
    return [this.periods ?? [], ...this.coming].flat();
  }

  /** Sorts the queries by the period that answers them, and puts the error of each bad one in `outcomes`. */
  private byPeriod(
    periods: Periods,
    queries: readonly FlightQuery[],
    reasons: boolean,
    outcomes: Outcome[],
  ): Map<number, (Question & { readonly place: number })[]> {
    const now = this.now();
    const groups: ReturnType<LivePredictor['byPeriod']> = new Map();
    queries.forEach((query, place) => {
      try {
        const question = questionOf(periods.model, query, reasons, now);
        const index = periods.indexFor(question);
        if (!groups.has(index)) groups.set(index, []);
        groups.get(index)!.push(Object.assign(question, { place }));
      } catch (error) {
        if (!(error instanceof TarmacError)) throw error;
        outcomes[place] = error;
      }
    });
    return groups;
  }
}
