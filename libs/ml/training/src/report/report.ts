import type { MetricName } from '@tarmac/learning';
import { type Bundle, learnerOf, type ModelManifest } from '@tarmac/models';
import { recipeYaml } from '@tarmac/models/recipes';
import { type DataSummary, type ModelReport, renderModelReport, type ResultTable } from '@tarmac/reports';
import type { Evaluation } from '../steps/evaluate';
import { diagramOf } from './tree-diagram';

const KNOWN = { schedule: 'the schedule alone', weather: 'the schedule and weather', live: 'live operations too' };

function knowledgeTables({ by_knowledge: levels, task }: ModelManifest): ResultTable[] {
  const names: MetricName[] = task === 'classification' ? ['roc_auc', 'brier', 'ece'] : ['rmse', 'mae', 'r2'];
  const rows = Object.entries(KNOWN).flatMap(([level, words]) => {
    const metrics = levels[level as keyof typeof KNOWN];
    return metrics ? [[words, ...names.map((name) => metrics[name] ?? null)]] : [];
  });
  const explanation = 'A sample of the test rows, with what a caller would not know blanked out.';
  const header = [
    'Known',
    ...(task === 'classification' ? ['ROC AUC', 'Brier score', 'Calibration error'] : ['RMSE', 'MAE', 'R²']),
  ];
  return rows.length ? [{ title: 'With less known', explanation, header, rows }] : [];
}

function leadTables({ by_lead: scores = [] }: ModelManifest): ResultTable[] {
  const lead = (minutes: number): string =>
    minutes % 60 ? `${minutes} min` : minutes < 1440 ? `${minutes / 60} h` : `${minutes / 1440} d`;
  const rows = scores.map((each) => [
    `${lead(each.lead_min)}, ${KNOWN[each.knowledge]}`,
    each.rows,
    each.roc_auc,
    each.ece,
    each.p90_covers,
  ]);
  const explanation = 'Each test flight is asked about at one lead. The 90th percentile should cover 0.9 of flights.';
  const header = ['Lead, and what is known', 'Flights', 'ROC AUC', 'Calibration error', '90th percentile covers'];
  return rows.length ? [{ title: 'At every lead', explanation, header, rows }] : [];
}

function tuningOf({ tuning, recipe }: ModelManifest): Pick<ModelReport, 'tuning' | 'folds'> {
  if (!tuning) return {};
  const folds = tuning.folds.map((fold) => ({
    trainRows: fold.train_rows,
    validationRows: fold.validation_rows,
    metrics: fold.metrics,
  }));
  return {
    tuning: tuning.trials.length > 1 ? tuning : undefined,
    folds: recipe.tuning.validation === 'holdout' ? undefined : folds,
  };
}

export interface ReportParts {
  readonly bundle: Bundle;
  readonly weights: Uint8Array;
  readonly data: DataSummary;
  readonly evaluation: Evaluation;
}

export async function renderReport(
  manifest: ModelManifest,
  { bundle, weights, data, evaluation }: ReportParts,
): Promise<string> {
  const { recipe, lineage } = manifest;
  const { results, importance, slices } = evaluation;
  const { algorithm } = recipe.model;
  const tree = await learnerOf(recipe).readTree?.(weights);
  return renderModelReport({
    modelId: manifest.model_id,
    recipe: { name: recipe.name, yaml: recipeYaml(recipe) },
    question: manifest.question,
    hindsight: manifest.caveats,
    omitted: manifest.notes,
    data,
    metrics: manifest.metrics.test,
    baselines: Object.entries(manifest.baselines).map(([name, metrics]) => ({ name: name.replace('_', ' '), metrics })),
    results,
    importance,
    slices,
    ...tuningOf(manifest),
    tree: tree && diagramOf(tree, bundle),
    tables: [...knowledgeTables(manifest), ...leadTables(manifest)],
    lineage: {
      Trained: manifest.created_utc,
      Algorithm: algorithm,
      Seed: String(recipe.seed),
      Engine: lineage.engine,
      Tarmac: lineage.tarmac,
      XGBoost: lineage.xgboost,
      'Hash of the features': lineage.features,
    },
  });
}
