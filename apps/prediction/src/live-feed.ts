import { Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import { Counter, Registry } from 'prom-client';
import { messageOf } from '@tarmac/core';
import { EventLog, type Lake, LIVE_EVENTS } from '@tarmac/lake';
import { checkEvents, type EventBatch, LivePredictor } from '@tarmac/predict';
import { LAKE, Lifetime, LOG, type Log } from '@tarmac/server';

const FOLLOW_MS = 500;
const TIDY_MS = 10 * 60_000;

/** Events reach the predictor only through the log in the lake, so every replica sees the same ones in the same order. */
@Injectable()
export class LiveFeed implements OnModuleInit {
  private readonly events: EventLog<EventBatch>;
  private readonly count: Counter<'kind'>;
  private applied: Promise<unknown> = Promise.resolve();

  constructor(
    @Inject(LivePredictor) private readonly live: LivePredictor,
    @Inject(Lifetime) private readonly lifetime: Lifetime,
    @Inject(LOG) private readonly log: Log,
    @Inject(LAKE) lake: Lake,
    @Inject(Registry) registry: Registry,
  ) {
    this.events = new EventLog(lake, LIVE_EVENTS, (batch) => this.apply(batch));
    const help = 'Live events that this replica has taken in.';
    this.count = new Counter({ name: 'tarmac_events_total', help, labelNames: ['kind'], registers: [registry] });
  }

  onModuleInit(): void {
    this.lifetime.keepDoing('following events', FOLLOW_MS, () => this.catchUp());
    this.lifetime.keepDoing('tidying events', TIDY_MS, () => this.catchUp().then(() => this.events.tidy()));
  }

  /** Resolves once the events are in the lake, and this replica's answers reflect them. */
  async push(batch: EventBatch): Promise<void> {
    if (checkEvents(batch).length) await this.events.append(batch);
    await this.applied;
  }

  async catchUp(): Promise<void> {
    await this.events.catchUp();
    await this.applied;
  }

  private apply(batch: EventBatch): void {
    const applied = this.live.apply(batch).then(
      () => {
        for (const kind of ['flights', 'weather'] as const) this.count.inc({ kind }, batch[kind]?.length ?? 0);
      },
      (error: unknown) => this.log.warn(`Events could not be applied. ${messageOf(error)}`),
    );
    this.applied = this.applied.then(() => applied);
  }
}
