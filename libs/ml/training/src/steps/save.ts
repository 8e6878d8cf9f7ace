import { packageVersion } from '@tarmac/core';
import type { Catalog } from '@tarmac/engine/tables';
import { hashOf } from '@tarmac/lake';
import type { Metrics } from '@tarmac/learning';
import { XGBOOST_VERSION } from '@tarmac/learning/xgboost';
import {
  type Bundle,
  type Forecaster,
  type ForecastScores,
  mapHeads,
  type ModelManifest,
  PARTS,
  saveModel,
  type Scorer,
  type Tuning,
} from '@tarmac/models';
import { questionOf, taskOf } from '@tarmac/models/recipes';
import { caveatsOf } from '../caveats';
import { summarizeData } from '../report/data-summary';
import { renderReport } from '../report/report';
import type { Training } from '../training';
import type { Evaluation } from './evaluate';
import type { RowPlan } from './split';

/** A model that has not yet seen the test rows. */
export interface FittedModel {
  readonly bundle: Bundle;
  /** The caller closes it. */
  readonly scorer: Scorer;
  readonly threshold: number | null;
  readonly validation?: Metrics;
  readonly tuning: Tuning | null;
  /** Only a forecast has this. The caller closes its forecaster too. */
  readonly forecast?: { readonly forecaster: Forecaster; readonly scores: ForecastScores[] };
}

interface Results {
  readonly model: FittedModel;
  readonly evaluation: Evaluation;
}

/** A model's id is known before it is trained, so the same work is never done twice. */
export function identityOf({
  engine,
  recipe,
  table,
}: Pick<Training, 'engine' | 'recipe' | 'table'>): Pick<ModelManifest, 'model_id' | 'lineage'> {
  const lineage = { features: table.hash, engine: engine.name, tarmac: packageVersion(), xgboost: XGBOOST_VERSION };
  return { model_id: hashOf([lineage, recipe]).slice(0, 12), lineage };
}

function manifestOf(training: Training, plan: RowPlan, { model, evaluation }: Results): ModelManifest {
  const { recipe, notes } = training;
  const { model_id, lineage } = identityOf(training);
  const days = PARTS.flatMap((part) => (plan[part] ? [[part, [plan[part].from, plan[part].to]] as const] : []));
  return {
    model_id,
    created_utc: new Date().toISOString(),
    question: questionOf(recipe),
    task: taskOf(recipe.target),
    hindsight: recipe.allow_hindsight,
    caveats: caveatsOf(recipe, model.bundle.features),
    notes: notes.all,
    rows: { train: plan.train.rows, validation: plan.validation?.rows ?? 0, test: plan.test.rows },
    days: Object.fromEntries(days),
    metrics: { test: evaluation.metrics, validation: model.validation },
    baselines: evaluation.baselines,
    threshold: model.threshold,
    mean_label: plan.train.meanLabel,
    by_knowledge: evaluation.byKnowledge,
    tuning: model.tuning,
    importance: evaluation.importance.map(({ name, value }) => ({ feature: name, share: value })),
    lineage,
    recipe,
    by_lead: model.forecast?.scores,
  };
}

/** Writes the model's files and its report, and then its manifest. */
export async function save(
  training: Training,
  plan: RowPlan,
  catalog: Catalog,
  results: Results,
): Promise<ModelManifest> {
  const { model, evaluation } = results;
  const manifest = manifestOf(training, plan, results);
  const [weights, data] = [model.scorer.predictor.save(), await summarizeData(training, plan, catalog)];
  const report = await renderReport(manifest, { bundle: model.bundle, weights, data, evaluation });
  training.signal.throwIfAborted();
  const { bundle, forecast: { forecaster } = {} } = model;
  const heads = forecaster && (await mapHeads(forecaster.stages, async (head) => forecaster.heads[head]!.save()));
  return saveModel(training.lake, manifest, { bundle, weights, heads, report });
}
