import pLimit from 'p-limit';
import { TarmacError } from '@tarmac/core';
import type { StageContext } from '@tarmac/engine';
import { type Catalog, readCatalog } from '@tarmac/engine/tables';
import { Evaluator } from '@tarmac/features';
import { hashOf } from '@tarmac/lake';
import { type Model, refuseHindsight } from '@tarmac/models';
import { Changes } from './changes';
import { EventStore } from './event-store';
import { checkEvents, type EventBatch } from './events';
import { DAY, dayIn, numberIn } from './fields';
import { type FlightFields, type FlightQuery, parseFlight } from './flight';
import { periodOf, Periods, type WithTables } from './periods';
import { addReasons, type Asked, type Prediction, predictionsOf } from './prediction';
import { findFlights, type ScheduleFilter } from './schedule';
import { timingOf } from './timing';

type Outcome = Prediction | TarmacError;

/** Events older than this, counted from the newest departure, have dropped out of every feature. */
const DAYS_KEPT = 45;

/** Answers flights from memory: a model, and the lake's recent timelines with live events laid over them. */
export class LivePredictor {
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
        const block = period.read(asked);
        const predictions = predictionsOf(periods.model, asked, block);
        await addReasons(periods.model, asked, block, predictions);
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

  private now(): number {
    return Math.floor((this.options.now?.().getTime() ?? Date.now()) / 60_000);
  }

  private readonly withTables: WithTables = async (span, history, work) => {
    const { lake, duckdb, signal = new AbortController().signal } = this.context;
    const catalog = (this.catalog ??= await readCatalog(lake));
    return duckdb.session(signal, async (session) => {
      await this.events.attach(session, lake, catalog, span, history);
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
  ): Map<number, (Asked & { readonly place: number })[]> {
    const now = this.now();
    const groups: ReturnType<LivePredictor['byPeriod']> = new Map();
    queries.forEach((query, place) => {
      try {
        const flight = parseFlight(query);
        const timing = timingOf(model, flight, query, now);
        const inbound = numberIn('inbound_delay_min', query.inbound_delay_min, -DAY, DAY);
        const index = periodOf(Math.min(timing.at, flight.departs));
        if (!groups.has(index)) groups.set(index, []);
        groups.get(index)!.push({ place, flight, timing, inbound, reasons: query.reasons ?? reasons });
      } catch (error) {
        if (!(error instanceof TarmacError)) throw error;
        outcomes[place] = error;
      }
    });
    return groups;
  }
}
