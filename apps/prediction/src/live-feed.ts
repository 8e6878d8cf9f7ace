import { Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import { Counter, Registry } from 'prom-client';
import { messageOf } from '@tarmac/core';
import { DuckDb, DuckDbEngine } from '@tarmac/engine';
import { FACT_TABLE_NAMES } from '@tarmac/engine/tables';
import type { Lake } from '@tarmac/lake';
import { checkEvents, type EventBatch, LivePredictor, LogKeeper, PushedEvents, type RowChange } from '@tarmac/predict';
import { LAKE, Lifetime, LOG, type Log } from '@tarmac/server';

const FOLLOW_MS = 500;
const KEEP_MS = 2000;
const TIDY_MS = 10 * 60_000;

/** `changes` has each row that the batch changed, as it was and as it is. An event that says nothing new has none. */
export type AppliedListener = (batch: EventBatch, changes: readonly RowChange[]) => void;

/** Events reach the predictor only through the log in the lake, so every replica sees the same ones in the same order. */
@Injectable()
export class LiveFeed implements OnModuleInit {
  private readonly events: PushedEvents;
  private readonly keeper: LogKeeper;
  private readonly count: Counter<'kind'>;
  private readonly listeners: AppliedListener[] = [];
  private readonly checked = new WeakMap<EventBatch, ReturnType<typeof checkEvents>>();
  /** A push waits only for its own batch. */
  private readonly effects = new WeakMap<EventBatch, Promise<unknown>>();
  private applied: Promise<unknown> = Promise.resolve();
  private starting: Promise<void> | undefined;

  constructor(
    @Inject(LivePredictor) private readonly live: LivePredictor,
    @Inject(Lifetime) private readonly lifetime: Lifetime,
    @Inject(LOG) private readonly log: Log,
    @Inject(LAKE) lake: Lake,
    @Inject(DuckDb) duckdb: DuckDb,
    @Inject(Registry) registry: Registry,
  ) {
    this.events = new PushedEvents(lake, live.events, (batch, position) => this.apply(batch, position));
    const engine = new DuckDbEngine(duckdb, lake);
    const context = { lake, duckdb, engine, signal: lifetime.stopping, report: () => undefined };
    this.keeper = new LogKeeper(context, this.events, () => live.reload());
    const help = 'Live events that this replica has taken in.';
    this.count = new Counter({ name: 'tarmac_events_total', help, labelNames: ['kind'], registers: [registry] });
  }

  onModuleInit(): void {
    this.lifetime.keepDoing('following events', FOLLOW_MS, () => this.start().then(() => this.events.catchUp()));
    this.lifetime.keepDoing('folding events', KEEP_MS, () => this.start().then(() => this.keeper.keep()));
    this.lifetime.keepDoing('tidying events', TIDY_MS, () => this.start().then(() => this.keeper.tidy()));
  }

  /** Hears of every replica's batches in the log's order, each once this replica's answers reflect it. */
  onApplied(listener: AppliedListener): void {
    this.listeners.push(listener);
  }

  /** Resolves once the events are in the lake, and this replica's answers reflect them. */
  async push(batch: EventBatch): Promise<void> {
    const rows = checkEvents(batch);
    if (rows.length === 0) return;
    this.checked.set(batch, rows);
    await this.start();
    await this.events.append(batch);
    await this.effects.get(batch);
  }

  /** Resolves once this replica's answers reflect all that is in the log. */
  async catchUp(): Promise<void> {
    await this.start();
    await this.events.catchUp();
    await this.applied;
  }

  private start(): Promise<void> {
    return (this.starting ??= this.keeper.catchUp().catch((error: unknown) => {
      this.starting = undefined;
      throw error;
    }));
  }

  private apply(batch: EventBatch, position: number): void {
    const warn = (error: unknown): undefined => void this.log.warn(`Events could not be applied. ${messageOf(error)}`);
    const effect = this.live.apply(batch, position, this.checked.get(batch)).catch(warn);
    this.effects.set(batch, effect);
    this.applied = this.applied.then(async () => this.announce(batch, await effect)).catch(warn);
  }

  private announce(batch: EventBatch, changes: readonly RowChange[] | undefined): void {
    if (!changes) return;
    for (const kind of FACT_TABLE_NAMES) this.count.inc({ kind }, batch[kind]?.length ?? 0);
    for (const listener of this.listeners) listener(batch, changes);
  }
}
