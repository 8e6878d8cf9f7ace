import { setImmediate as breathe } from 'node:timers/promises';
import { KNOWLEDGE_LEVELS } from '@tarmac/features';
import { mean, metricsOf, rowsWhere, take } from '@tarmac/learning';
import { type Forecaster, type ForecastScores, type Inputs, valueAt } from '@tarmac/models';
import { blanked } from '../rows/knowledge';
import { someRows } from '../rows/read';
import type { Examples } from './examples';
import { LEADS, nearestLead } from './leads';

/** The forecast's scores on test rows: around each lead, with what each kind of caller would not know blanked out. */
export async function evaluateByLead(
  forecaster: Forecaster,
  { features }: Inputs,
  test: Examples,
): Promise<ForecastScores[]> {
  const leads = test.labels.map((_, row) => nearestLead(valueAt(test.inputs, row, forecaster.stages.leadColumn)));
  const scores: ForecastScores[] = [];
  for (const lead of forecaster.stages.leadColumn < 0 ? [] : LEADS) {
    const places = rowsWhere(test.labels.length, (row) => leads[row] === lead);
    const [own, delays] = [someRows(test, places), take(test.delays, places)];
    for (const [level, knowledge] of places.length ? KNOWLEDGE_LEVELS.entries() : []) {
      await breathe();
      const rows = blanked(own, features, level);
      const forecasts = forecaster.forecasts({ raw: rows.inputs, knowledge: rows.knowledge });
      const probabilities = Float32Array.from(forecasts, ({ probability }) => probability);
      const { roc_auc = null, ece = null } = metricsOf('classification', rows.labels, probabilities, 0.5);
      const covered = (quantile: 'median_min' | 'p90_min'): number =>
        mean(forecasts.map((forecast, row) => Number(delays[row]! <= forecast[quantile])));
      scores.push({
        lead_min: lead,
        knowledge,
        rows: places.length,
        roc_auc,
        ece,
        median_covers: covered('median_min'),
        p90_covers: covered('p90_min'),
      });
    }
  }
  return scores;
}
