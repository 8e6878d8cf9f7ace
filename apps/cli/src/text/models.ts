import { type ModelManifest, PARTS, type ModelAliases, type Tuning } from '@tarmac/models';
import { mainMetricOf, recipeYaml, type Settings } from '@tarmac/models/recipes';
import type { ModelComparison } from '../backend/backend';
import { formatCount, formatTable, paragraphs } from './format';
import { describeAssessment, formatMetric, metricTable } from './metrics';

const MOST_TRIALS = 12;
const MOST_FEATURES = 10;

/** Columns for some settings, each under the shortest ending of its key that tells it from the others. */
function settingColumns(all: readonly Settings[]): { header: string[]; cellsOf: (settings: Settings) => string[] } {
  const keys = [...new Set(all.flatMap(Object.keys))];
  const last = (key: string): string => key.slice(key.lastIndexOf('.') + 1);
  const formatValue = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));
  return {
    header: keys.map((key) => (keys.filter((other) => last(other) === last(key)).length > 1 ? key : last(key))),
    cellsOf: (settings) => keys.map((key) => formatValue(settings[key] ?? '-')),
  };
}

function describeTuning({ search, metric, trials, folds }: Tuning): string {
  if (trials.length === 1) {
    const scores = folds.map(({ metrics }) => formatMetric(metrics[metric])).join(', ');
    return `Cross-validated ${metric}: ${formatMetric(trials[0]!.score)}${scores && ` (folds: ${scores})`}`;
  }
  const { header, cellsOf } = settingColumns(trials.map(({ settings }) => settings));
  const shown = trials.filter(({ chosen }, index) => chosen || index >= trials.length - MOST_TRIALS);
  const lines = shown.map(({ settings, rows, score, chosen }) => [
    ...cellsOf(settings),
    formatCount(rows),
    formatMetric(score),
    chosen ? 'chosen' : '',
  ]);
  const rest = shown.length < trials.length ? '; the report has them all' : '';
  return `${trials.length} trials of ${search} search${rest}\n${formatTable([...header, 'rows', metric, ''], lines)}`;
}

/** What a model predicts, from which rows, and how well. */
export function describeScores(manifest: ModelManifest): string {
  const { model_id: id, recipe, rows, days, threshold } = manifest;
  const parts = PARTS.filter((part) => rows[part]).map((part) => [
    part,
    formatCount(rows[part]),
    ...(days[part] ?? []),
  ]);
  const scores = describeAssessment(
    { metrics: manifest.metrics.test, baselines: manifest.baselines },
    'on the test rows',
    [mainMetricOf(recipe)],
  );
  return paragraphs(
    `Model ${id}: ${recipe.name}, ${recipe.model.algorithm.replace('_', ' ')}\n${manifest.question}`,
    manifest.caveats.map((caveat) => `Caution: ${caveat}`).join('\n'),
    formatTable(['', 'flights', 'from', 'to'], parts),
    manifest.tuning && describeTuning(manifest.tuning),
    threshold === null
      ? scores
      : `${scores}\nA flight counts as positive from a probability of ${formatMetric(threshold)}.`,
  );
}

export function describeModel(manifest: ModelManifest): string {
  const levels = Object.entries(manifest.by_knowledge).map(([level, metrics]) => ({ cells: [level], metrics }));
  const features = manifest.importance
    .slice(0, MOST_FEATURES)
    .map(({ feature, share }) => [feature, `${(100 * share).toFixed(1)}%`]);
  return paragraphs(
    describeScores(manifest),
    levels.length > 0 && metricTable(['knowing up to'], levels),
    formatTable(['feature', 'importance'], features),
    manifest.notes.join('\n'),
    `Trained ${manifest.created_utc} on ${manifest.lineage.engine}, from this recipe:\n${recipeYaml(manifest.recipe).trimEnd()}`,
  );
}

export function describeAliases({ promoted, default: used, pinned }: ModelAliases): string {
  if (!used) return 'No model is in use. Train one, or promote one.';
  if (used === promoted) return `\`predict\` and live serving use ${used}${pinned ? ', which is pinned' : ''}.`;
  return `\`predict\` uses ${used}. ${promoted ? `Live serving uses ${promoted}.` : 'No model is promoted for live serving.'}`;
}

export function describeModels(manifests: readonly ModelManifest[], aliases: ModelAliases): string {
  if (manifests.length === 0) return 'The lake has no models yet. Run `tarmac train`.';
  const lines = manifests.map(({ model_id: id, created_utc, recipe, rows, metrics, task, hindsight }) => {
    const metric = task === 'classification' ? 'roc_auc' : 'rmse';
    const marks = [
      id === aliases.promoted && 'promoted',
      id === aliases.default && 'default',
      hindsight && 'hindsight',
    ];
    const score = `${metric} ${formatMetric(metrics.test[metric])}`;
    const trained = created_utc.slice(0, 16).replace('T', ' ');
    return [
      id,
      trained,
      recipe.name,
      recipe.model.algorithm,
      formatCount(rows.test),
      score,
      marks.filter(Boolean).join(', '),
    ];
  });
  return paragraphs(
    formatTable(['model', 'trained (UTC)', 'recipe', 'algorithm', 'test rows', 'score', ''], lines),
    describeAliases(aliases),
  );
}

export function describeComparison({ models, metric, cautions, report }: ModelComparison): string {
  const { header, cellsOf } = settingColumns(models.map(({ settings }) => settings));
  const rows = models.map(({ model_id, settings, test_rows, metrics }) => ({
    cells: [model_id, ...cellsOf(settings), formatCount(test_rows)],
    metrics,
  }));
  const table = metricTable(['model', ...header, 'test rows'], rows, [metric]);
  return [table, ...cautions.map((caution) => `Caution: ${caution}`), `Comparison: ${report}`].join('\n');
}
