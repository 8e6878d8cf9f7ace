import type { StageContext } from '@tarmac/engine';
import type { Catalog } from '@tarmac/engine/tables';
import { type FeatureSelection, joinFeatures } from '@tarmac/features';
import { findModel, type ModelManifest, Scorer } from '@tarmac/models';
import { isForecast, type Recipe, whyNoForecast } from '@tarmac/models/recipes';
import { learnForecast } from './forecast/learn-forecast';
import { Notes } from './notes';
import { calibrate } from './steps/calibrate';
import { bundleOf, fitEncoding } from './steps/encode';
import { evaluate } from './steps/evaluate';
import { fit, refit } from './steps/fit';
import { readTrainingRows } from './steps/read';
import { type FittedModel, identityOf, save } from './steps/save';
import { select } from './steps/select';
import { type RowPlan, split } from './steps/split';
import { tune, withBestSettings } from './steps/tune';
import { type Training, withExamples } from './training';

export interface Trained {
  readonly manifest: ModelManifest;
  /** The lake had this very model already. */
  readonly reused: boolean;
}

/** The steps that see the training and validation rows, which are let go when it returns. */
async function fitModel(asked: Training, plan: RowPlan, { features, spec }: FeatureSelection): Promise<FittedModel> {
  const rows = await readTrainingRows(asked, plan, features);
  const tuning = await tune(asked, rows);
  const training = withBestSettings(asked, tuning);
  const encoder = await fitEncoding(training, rows);
  const first = await fit(training, plan, rows, encoder);
  const { calibrations, threshold, validation } = await calibrate(training, rows, encoder, first);
  const predictor = await refit(training, plan, rows, encoder, first);
  const bundle = bundleOf(training, rows, { encoder, calibrations }, spec.settings);
  return { bundle, scorer: new Scorer(bundle, predictor), threshold, validation, tuning };
}

/** Trains and saves the model of a recipe that has no sweep. It promotes nothing. */
export async function trainModel(context: StageContext, recipe: Recipe, catalog: Catalog): Promise<Trained> {
  const selection = await select(context, recipe, catalog);
  const table = await joinFeatures(context, selection.spec, catalog);
  const known = await findModel(context.lake, identityOf({ ...context, recipe, table }).model_id);
  if (known) return { manifest: known, reused: true };
  const notes = new Notes(context.report, selection.omitted);
  return withExamples({ ...context, recipe, table, notes }, async (training) => {
    const plan = await split(training, selection.features);
    const noForecast = recipe.forecast && whyNoForecast(recipe);
    if (noForecast) notes.note(`This model answers its one question and is no forecast, because ${noForecast}.`);
    const model = await (isForecast(recipe)
      ? learnForecast(training, plan, selection, catalog)
      : fitModel(training, plan, selection));
    try {
      notes.reportLeftOut();
      const evaluation = await evaluate(training, plan, model);
      return { manifest: await save(training, plan, catalog, { model, evaluation }), reused: false };
    } finally {
      model.forecast?.forecaster.close();
      model.scorer.close();
    }
  });
}
