import { metricsOf } from '@tarmac/learning';
import type { Assessment, ModelManifest } from './manifest';
import type { Target } from './recipes/schema';
import { taskOf } from './recipes/task';

/** For each target, the guess that nothing happens. */
const NULL_GUESSES: Readonly<Record<Target['kind'], readonly [name: string, value: number]>> = {
  late: ['never_late', 0],
  minutes: ['never_late', 0],
  recovery: ['never_recovers', 0],
  overrun: ['never_overruns', 0],
  elapsed_ratio: ['as_scheduled', 1],
  cancelled: ['never_cancelled', 0],
};

/** Scores a model's answers for one row or more, beside the two baselines. */
export function assess(
  { recipe, threshold, mean_label }: Pick<ModelManifest, 'recipe' | 'threshold' | 'mean_label'>,
  labels: Float32Array,
  predictions: Float32Array,
): Assessment {
  const task = taskOf(recipe.target);
  const [name, nothing] = NULL_GUESSES[recipe.target.kind];
  const always = (value: number): Assessment['metrics'] =>
    metricsOf(task, labels, new Float32Array(labels.length).fill(value), 0.5);
  return {
    metrics: metricsOf(task, labels, predictions, threshold ?? NaN),
    baselines: {
      [name]: always(nothing),
      [task === 'classification' ? 'historical_rate' : 'historical_mean']: always(mean_label),
    },
  };
}
