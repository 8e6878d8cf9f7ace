import { Inject, Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { Cron } from 'croner';
import type { Lake } from '@tarmac/lake';
import { DEFAULT_RECIPE, loadRecipe, recipeYaml } from '@tarmac/models/recipes';
import { Orchestrator, orderOf } from '@tarmac/runs/pipeline';
import { CONFIG, LAKE, Lifetime } from '@tarmac/server';
import type { Config } from '@tarmac/server/config';

const LOOK_MS = 15_000;
/** A time that was missed, because no worker was up, is made up for within this long. */
const MAKE_UP_MS = 24 * 3_600_000;

/** The `count` whole months before an instant, the earliest first. */
function monthsBefore(instant: Date, count: number): string[] {
  const monthAt = (back: number): Date => new Date(Date.UTC(instant.getUTCFullYear(), instant.getUTCMonth() - back));
  return Array.from({ length: count }, (_, index) =>
    monthAt(count - index)
      .toISOString()
      .slice(0, 7),
  );
}

/** Starts a `retrain` run at each time of TARMAC_RETRAIN_CRON. The time is its idempotency key, so replicas start one. */
@Injectable()
export class RetrainSchedule implements OnApplicationBootstrap {
  private started = 0;

  constructor(
    @Inject(Orchestrator) private readonly orchestrator: Orchestrator,
    @Inject(CONFIG) private readonly config: Config,
    @Inject(LAKE) private readonly lake: Lake,
    @Inject(Lifetime) private readonly lifetime: Lifetime,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    const { RETRAIN_CRON, RETRAIN_RECIPE = DEFAULT_RECIPE } = this.config;
    if (!RETRAIN_CRON) return;
    // Read now, so that a mistake in it stops the start rather than next month's run.
    const recipe = recipeYaml(await loadRecipe(RETRAIN_RECIPE));
    const cron = new Cron(RETRAIN_CRON, { timezone: 'UTC' });
    this.lifetime.keepDoing('keeping the schedule', LOOK_MS, () => this.startIfDue(cron, recipe));
  }

  private async startIfDue(cron: Cron, recipe_yaml: string): Promise<void> {
    const [due] = cron.previousRuns(1);
    if (!due || due.getTime() <= this.started || Date.now() - due.getTime() > MAKE_UP_MS) return;
    const request = { kind: 'retrain', recipe_yaml, months: monthsBefore(due, this.config.RETRAIN_MONTHS) };
    const once = { key: `schedule ${due.toISOString()}`, request: 'retrain' };
    await this.orchestrator.start(() => orderOf(request, this.lake, this.config.ENGINE), once);
    this.started = due.getTime();
  }
}
