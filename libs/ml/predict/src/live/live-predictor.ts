import pLimit from 'p-limit';
import { TarmacError } from '@tarmac/core';
import type { Session, StageContext } from '@tarmac/engine';
import { type Catalog, readCatalog } from '@tarmac/engine/tables';
import { type DaySpan, Evaluator } from '@tarmac/features';
import { EventLog, hashOf, LIVE_EVENTS } from '@tarmac/lake';
import { type Model, refuseHindsight } from '@tarmac/models';
import { answerBlock, type Outcome } from '../answer/answer-block';
import { FlightNews } from '../news/flight-news';
import { DAY, dayIn } from '../question/fields';
import type { FlightFields, FlightQuery } from '../question/flight';
import { type Question, questionOf } from '../question/question';
import { Changes } from './changes';
import { EventStore } from './event-store';
import { checkEvents, type EventBatch } from './events';
import { periodFor, periodOf, Periods, type WithTables } from './periods';
import { findFlights, type ScheduleFilter } from './schedule';

/** Events older than this, counted from the newest departure, have dropped out of every feature. */
const DAYS_KEPT = 45;

/** Answers flights from memory: a model, and the lake's recent timelines with live events laid over them. */
export class LivePredictor {
  readonly news = new FlightNews();
  private readonly events = new EventStore();
  private catalog: Catalog | undefined;
  private periods: Periods | undefined;
  /** Those of a model that is being warmed up, which must see events too. */
  private readonly coming = new Set<Periods>();
  private newestDay = -Infinity;
  private gathering: { readonly changes: Changes; readonly applied: Promise<void> } | undefined;
  private readonly refreshes = pLimit(1);

  constructor(
    private readonly context: Pick<StageContext, 'lake' | 'duckdb'> & Partial<Pick<StageContext, 'signal'>>,
    private readonly options: { readonly now?: () => Date; readonly allowHindsight?: boolean } = {},
  ) {}

  /** For a command, which asks and ends: a predictor with any model, and the events that have been pushed so far. */
  static async open(context: Pick<StageContext, 'lake' | 'duckdb' | 'signal'>, model: Model): Promise<LivePredictor> {
    const live = new LivePredictor(context, { allowHindsight: true });
    const applied: Promise<void>[] = [];
    await new EventLog<EventBatch>(context.lake, LIVE_EVENTS, (batch) => applied.push(live.apply(batch))).catchUp();
    await Promise.all(applied);
    await live.use(model);
    return live;
  }

  get model(): Model | undefined {
    return this.periods?.model;
  }

  /** Loads what is in memory now for another model, then answers with it. The caller closes the earlier one. */
  async use(model: Model): Promise<void> {
    if (model.manifest.hindsight && !this.options.allowHindsight) throw refuseHindsight(`The model ${model.id}`);
    const periods = new Periods(model, this.withTables);
    this.coming.add(periods);
    try {
      for (const index of this.periods?.indexes ?? []) await periods.get(index);
      this.periods = periods;
    } finally {
      this.coming.delete(periods);
    }
  }

  /** Loads the present into memory, so that the first caller does not wait for it. */
  async warm(): Promise<void> {
    await this.periods?.get(periodOf(this.now()));
  }

  /** Takes in what has been ingested since. It does nothing if the lake's tables are as they were. */
  async reload(): Promise<void> {
    const earlier = this.catalog;
    this.catalog = await readCatalog(this.context.lake);
    if (earlier && hashOf(earlier.tables) !== hashOf(this.catalog.tables)) await this.refresh(Changes.EVERYTHING);
  }

  /** Resolves once answers reflect the events. Those that come during a refresh share the next one. */
  async apply(batch: EventBatch): Promise<void> {
    const rows = checkEvents(batch);
    const { changes, applied } = (this.gathering ??= this.gather());
    for (const row of rows) {
      changes.note(row, this.events.add(row));
      this.news.add(row);
      const departed = row.values['dep_delay_min'] !== undefined && row.day * DAY <= this.now() + DAY;
      if (departed) this.newestDay = Math.max(this.newestDay, row.day);
    }
    await applied;
  }

  /** An outcome for each query, in order. A bad one fails alone. */
  async predict(queries: readonly FlightQuery[], { reasons = true } = {}): Promise<Outcome[]> {
    const { periods } = this;
    if (!periods)
      throw new TarmacError('not_found', 'No model is being served.', { fix: 'Train one, or promote one.' });
    const outcomes = new Array<Outcome>(queries.length);
    for (const [index, places] of this.byPeriod(periods.model, queries, reasons, outcomes)) {
      const period = await periods.get(
        index,
        places.reduce((until, { timing }) => Math.max(until, timing.at), -Infinity),
      );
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
    return this.withTables({ first: day, last: day }, false, (session) => findFlights(session, filter));
  }

  /** Defines the input tables of a span as views in a session: the lake's, with the events laid over. */
  async attach(session: Session, span: DaySpan, history = true): Promise<void> {
    const { lake } = this.context;
    await this.events.attach(session, lake, (this.catalog ??= await readCatalog(lake)), span, history);
  }

  /** In minutes since 1970. */
  now(): number {
    return (this.options.now?.().getTime() ?? Date.now()) / 60_000;
  }

  private readonly withTables: WithTables = (span, history, work) => {
    const { duckdb, signal = new AbortController().signal } = this.context;
    return duckdb.session(signal, async (session) => {
      await this.attach(session, span, history);
      return work(session);
    });
  };

  private async refresh(changes: Changes): Promise<void> {
    for (const periods of [this.periods ?? [], ...this.coming].flat()) await periods.refresh(changes, this.now());
  }

  private gather(): NonNullable<LivePredictor['gathering']> {
    const changes = new Changes();
    const applied = this.refreshes(() => {
      this.gathering = undefined;
      this.events.forgetBefore(this.newestDay - DAYS_KEPT);
      return this.refresh(changes);
    });
    return { changes, applied };
  }

  /** Sorts the queries by the period that answers them, and puts the error of each bad one in `outcomes`. */
  private byPeriod(
    model: Model,
    queries: readonly FlightQuery[],
    reasons: boolean,
    outcomes: Outcome[],
  ): Map<number, (Question & { readonly place: number })[]> {
    const now = this.now();
    const groups: ReturnType<LivePredictor['byPeriod']> = new Map();
    queries.forEach((query, place) => {
      try {
        const question = questionOf(model, query, reasons, now);
        const index = periodFor(question);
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
