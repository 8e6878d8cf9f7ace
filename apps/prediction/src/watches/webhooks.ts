import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { Counter, Gauge, Registry } from 'prom-client';
import { CONFIG, Lifetime, LOG, type Log } from '@tarmac/server';
import type { Config } from '@tarmac/server/config';
import { Courier, DAYS_KEPT, Journal } from '@tarmac/watches';

const TEND_MS = 250;
const TIDY_MS = 3_600_000;

/** Runs a courier for each of the operator's webhooks, and reports how they fare. */
@Injectable()
export class Webhooks implements OnModuleInit, OnModuleDestroy {
  private readonly couriers: (readonly [string, Courier])[];
  private readonly outcomes: Counter<'webhook' | 'outcome'>;
  private readonly pending: Gauge<'webhook'>;

  constructor(
    @Inject(Journal) private readonly journal: Journal,
    @Inject(Lifetime) private readonly lifetime: Lifetime,
    @Inject(LOG) private readonly log: Log,
    @Inject(CONFIG) private readonly config: Config,
    @Inject(Registry) registry: Registry,
  ) {
    this.outcomes = new Counter({
      name: 'tarmac_webhook_deliveries_total',
      help: 'Attempts that were delivered or failed, and updates that expired undelivered.',
      labelNames: ['webhook', 'outcome'],
      registers: [registry],
    });
    const help = 'Updates that await delivery.';
    this.pending = new Gauge({ name: 'tarmac_webhook_pending', help, labelNames: ['webhook'], registers: [registry] });
    this.couriers = config.WEBHOOKS.map(([name, url]) => [name, this.courierFor(name, url)]);
  }

  onModuleInit(): void {
    this.lifetime.keepDoing('tidying watches', TIDY_MS, () => this.tidy());
    for (const [webhook, courier] of this.couriers) {
      this.lifetime.keepDoing(`delivering to ${webhook}`, TEND_MS, () => {
        this.pending.set({ webhook }, this.journal.state.outboxes.get(webhook)?.pending.size ?? 0);
        return courier.tend();
      });
    }
  }

  onModuleDestroy(): Promise<void> {
    return this.lifetime.withinGrace(Promise.allSettled(this.couriers.map(([, courier]) => courier.close())));
  }

  private courierFor(webhook: string, url: string): Courier {
    const secrets = this.config.WEBHOOK_SECRETS.flatMap(([name, secret]) => (name === webhook ? secret : []));
    return new Courier(
      this.journal,
      { name: webhook, url, secrets },
      {
        leaseMs: this.config.LOCK_S * 1000,
        onAttempt: (update_id, refusal) => {
          this.outcomes.inc({ webhook, outcome: refusal ? 'failed' : 'delivered' });
          if (refusal) this.log.warn({ webhook, update_id }, `A delivery will be tried again: ${refusal.cause}.`);
          else this.log.debug({ webhook, update_id }, 'Delivered.');
        },
      },
    );
  }

  private async tidy(): Promise<void> {
    const expired = await this.journal.tidy();
    for (const webhook of new Set(expired)) {
      const updates = expired.filter((name) => name === webhook).length;
      this.outcomes.inc({ webhook, outcome: 'expired' }, updates);
      this.log.error({ webhook, updates }, `Updates were not delivered within ${DAYS_KEPT} days, and are dropped.`);
    }
  }
}
