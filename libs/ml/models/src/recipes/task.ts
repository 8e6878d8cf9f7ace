import type { MetricName, Task } from '@tarmac/learning';
import type { Recipe, Target } from './schema';

export function taskOf({ kind }: Target): Task {
  return kind === 'minutes' || kind === 'elapsed_ratio' ? 'regression' : 'classification';
}

/** The metric that tuning, sweeps and audits go by. */
export function mainMetricOf({ tuning, target }: Recipe): MetricName {
  if (tuning.metric !== 'auto') return tuning.metric;
  return taskOf(target) === 'classification' ? 'roc_auc' : 'rmse';
}
