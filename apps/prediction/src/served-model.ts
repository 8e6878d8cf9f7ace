import { Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import { Gauge, Registry } from 'prom-client';
import { TarmacError } from '@tarmac/core';
import type { Lake } from '@tarmac/lake';
import { loadModel, promotedModelId } from '@tarmac/models';
import { LivePredictor } from '@tarmac/predict';
import { LAKE, Lifetime, LOG, type Log, Readiness } from '@tarmac/server';
import { LiveFeed } from './live-feed';

const FOLLOW_MS = 1000;

/** Keeps the predictor on the promoted model and the lake's present tables. The old model answers until the new one can. */
@Injectable()
export class ServedModel implements OnModuleInit {
  private id?: string;
  private following?: Promise<void>;
  private readonly calls = new Set<Promise<unknown>>();
  private readonly loaded: ReturnType<Readiness['declare']>;
  private readonly info: Gauge<'model_id'>;

  constructor(
    @Inject(LivePredictor) private readonly live: LivePredictor,
    @Inject(LiveFeed) private readonly feed: LiveFeed,
    @Inject(LAKE) private readonly lake: Lake,
    @Inject(Lifetime) private readonly lifetime: Lifetime,
    @Inject(LOG) private readonly log: Log,
    @Inject(Readiness) readiness: Readiness,
    @Inject(Registry) registry: Registry,
  ) {
    this.loaded = readiness.declare('model', 'at-first');
    const help = 'The model that this replica serves.';
    this.info = new Gauge({ name: 'tarmac_model_info', help, labelNames: ['model_id'], registers: [registry] });
  }

  onModuleInit(): void {
    this.lifetime.keepDoing('following the promoted model', FOLLOW_MS, () => this.follow());
  }

  /** All use of the predictor goes through here, so that no model is closed while a call still needs it. */
  async use<T>(work: (live: LivePredictor) => Promise<T>): Promise<T> {
    // A round that was under way may have looked just before the first model was promoted.
    for (let round = 0; round < 2 && !this.id; round++) await this.follow();
    if (!this.id)
      throw new TarmacError('not_found', 'No model has been promoted.', { fix: 'Train one, or promote one.' });
    const call = work(this.live);
    this.calls.add(call);
    try {
      return await call;
    } finally {
      this.calls.delete(call);
    }
  }

  private follow(): Promise<void> {
    return (this.following ??= this.update().finally(() => (this.following = undefined)));
  }

  private async update(): Promise<void> {
    const promoted = await promotedModelId(this.lake);
    if (!this.id) await this.feed.catchUp();
    await this.live.reload();
    if (promoted && promoted !== this.id) await this.swapTo(promoted);
    else if (!promoted && this.id) this.announce(undefined);
    if (promoted) await this.live.warm();
    this.loaded.mark(true);
  }

  private async swapTo(id: string): Promise<void> {
    const [earlier, model] = [this.live.model, await loadModel(this.lake, id)];
    await this.live.use(model).catch((error: unknown) => {
      model.close();
      throw error;
    });
    this.announce(id);
    await Promise.allSettled(this.calls);
    earlier?.close();
  }

  private announce(id: string | undefined): void {
    this.id = id;
    this.info.reset();
    if (id) this.info.set({ model_id: id }, 1);
    this.log.info({ model_id: id }, id ? 'Serving the promoted model.' : 'No model is promoted any more.');
  }
}
