import { Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import { Gauge, Registry } from 'prom-client';
import type { CreateWatchRequest, Watch } from '@tarmac/contracts';
import { LivePredictor } from '@tarmac/predict';
import { CONFIG, Lifetime } from '@tarmac/server';
import type { Config } from '@tarmac/server/config';
import { Journal, Watcher } from '@tarmac/watches';
import { LiveFeed } from '../live-feed';
import { ServedModel } from '../served-model';

const FOLLOW_MS = 500;
const REVIEW_MS = 200;
/** A review rests so many times as long as it took, which leaves most of the time to callers. */
const REST = 3;
const LONGEST_REST_MS = 10_000;

/** Keeps this replica's watches up to date with the journal, the events and the clock. */
@Injectable()
export class Watching implements OnModuleInit {
  private readonly watcher: Watcher;
  private readonly count: Gauge;
  private restsUntil = 0;

  constructor(
    @Inject(Journal) private readonly journal: Journal,
    @Inject(ServedModel) private readonly model: ServedModel,
    @Inject(Lifetime) private readonly lifetime: Lifetime,
    @Inject(CONFIG) private readonly config: Config,
    @Inject(LivePredictor) live: LivePredictor,
    @Inject(LiveFeed) feed: LiveFeed,
    @Inject(Registry) registry: Registry,
  ) {
    this.watcher = new Watcher(journal, live, () => feed.catchUp());
    feed.onApplied((_batch, changes) => this.watcher.note(changes));
    this.count = new Gauge({ name: 'tarmac_watches', help: 'Watches that have not ended.', registers: [registry] });
  }

  onModuleInit(): void {
    this.lifetime.keepDoing('following watches', FOLLOW_MS, async () => {
      this.count.set((await this.journal.catchUp()).active.size);
    });
    this.lifetime.keepDoing('reviewing watches', REVIEW_MS, () => this.review());
  }

  create(request: CreateWatchRequest): Promise<Watch> {
    const { MAX_WATCHES: watches, MAX_WIDE_WATCHES: wide } = this.config;
    return this.model.use(() => this.watcher.create(request, { watches, wide }));
  }

  delete(id: string): Promise<Watch> {
    return this.watcher.delete(id);
  }

  private async review(): Promise<void> {
    const start = Date.now();
    if (start < this.restsUntil || !this.watcher.due) return;
    await this.model.use(() => this.watcher.review());
    this.restsUntil = Date.now() + Math.min(REST * (Date.now() - start), LONGEST_REST_MS);
  }
}
