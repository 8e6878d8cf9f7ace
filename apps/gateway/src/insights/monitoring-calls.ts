import { Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import { Gauge, Registry } from 'prom-client';
import type { ModelMonitoring, Monitoring, MonitoringService, Tally } from '@tarmac/contracts';
import { monitor } from '@tarmac/insights';
import { Lifetime } from '@tarmac/server';
import { type Handlers, Serves } from '@tarmac/server/api';
import { coalesce } from './coalesce';
import { LakeSources } from './lake-sources';

const REFRESH_MS = 5 * 60_000;

type GaugeReader = (model: ModelMonitoring) => number | undefined;

const ofRates = ({ unit, overall }: ModelMonitoring): Tally | undefined =>
  unit === 'probability' ? overall : undefined;
const ofAmounts = ({ unit, overall }: ModelMonitoring): Tally | undefined =>
  unit === 'probability' ? undefined : overall;

const GAUGES: Readonly<Record<string, readonly [help: string, read: GaugeReader]>> = {
  answers: ['Served answers that are being followed.', ({ overall }) => overall?.answers],
  outcomes: ['Served answers whose outcome has arrived.', ({ overall }) => overall?.with_outcome],
  predicted_rate: ['The mean probability of the answers with an outcome.', (model) => ofRates(model)?.predicted],
  observed_rate: ['The share of those that came true.', (model) => ofRates(model)?.observed],
  roc_auc: ['ROC AUC of the answers with an outcome.', ({ overall }) => overall?.roc_auc],
  brier: ['Brier score of the answers with an outcome.', ({ overall }) => overall?.brier],
  calibration_error: ['Calibration error of the answers with an outcome, in ten bins.', ({ overall }) => overall?.ece],
  predicted_mean: ['The mean minutes or ratio of the answers with an outcome.', (model) => ofAmounts(model)?.predicted],
  observed_mean: ['The mean of their outcomes.', (model) => ofAmounts(model)?.observed],
  mae: ['Mean absolute error of the answers with an outcome.', ({ overall }) => overall?.mae],
  recent_outcomes: ['Outcomes on the last seven flight dates that have any.', ({ recent }) => recent?.with_outcome],
  recent_calibration_error: ['Calibration error on those dates.', ({ recent }) => recent?.ece],
  connection_outcomes: [
    'Served connections whose outcome has arrived.',
    ({ connections }) => connections?.with_outcome,
  ],
  connection_calibration_error: ['Calibration error of those.', ({ connections }) => connections?.ece],
  drift: [
    'Population stability index of the answers, on the last flight date with enough answers.',
    ({ by_day }) => by_day.findLast(({ drift }) => drift !== undefined)?.drift,
  ],
};

/** Answers with the latest figures, and keeps Prometheus's gauges at them. */
@Serves('MonitoringService')
@Injectable()
export class MonitoringCalls implements Handlers<MonitoringService>, OnModuleInit {
  private readonly gauges: readonly { gauge: Gauge<'model_id'>; read: GaugeReader }[];
  private readonly damaged: Gauge;

  constructor(
    @Inject(LakeSources) private readonly sources: LakeSources,
    @Inject(Lifetime) private readonly lifetime: Lifetime,
    @Inject(Registry) registry: Registry,
  ) {
    this.gauges = Object.entries(GAUGES).map(([name, [help, read]]) => ({
      gauge: new Gauge({ name: `tarmac_served_${name}`, help, labelNames: ['model_id'], registers: [registry] }),
      read,
    }));
    const help = 'Files of served answers that cannot be read.';
    this.damaged = new Gauge({ name: 'tarmac_served_damaged_files', help, registers: [registry] });
  }

  onModuleInit(): void {
    this.lifetime.keepDoing('monitoring the served answers', REFRESH_MS, this.getMonitoring);
  }

  readonly getMonitoring = coalesce(async (): Promise<Monitoring> => {
    const monitoring = await monitor(await this.sources.open());
    this.damaged.set(monitoring.damaged_files.length);
    for (const { gauge, read } of this.gauges) {
      gauge.reset();
      for (const model of monitoring.models) {
        const value = read(model);
        if (value !== undefined) gauge.set({ model_id: model.model_id }, value);
      }
    }
    return monitoring;
  });
}
