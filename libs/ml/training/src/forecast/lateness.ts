import type { FeatureSelection } from '@tarmac/features';
import type { Encoder, Predictor } from '@tarmac/learning';
import { learnerOf, Scorer } from '@tarmac/models';
import { fitInMemory } from '../fit/in-memory';
import type { TrainingRows } from '../rows/read';
import { calibrate } from '../steps/calibrate';
import { bundleOf, fitEncoding } from '../steps/encode';
import { refitPart } from '../steps/fit';
import { readSchema, withValidationRows } from '../steps/read';
import type { FittedModel } from '../steps/save';
import type { PartPlan, RowPlan } from '../steps/split';
import { isTuned, tune, withBestSettings } from '../steps/tune';
import type { Training } from '../training';
import { type ForecastTables, readMixed } from './examples';
import { directionsOf } from './mixing';

/** A forecast is learnt in this process on any engine, from samples of about so many rows. */
const MOST_ROWS = 750_000;
const TRIAL_ROWS = 90_000;

/** Fits a forecast's main trees: the steps of any model, on rows at every lead and with every kind of gap. */
export async function fitLateness(
  asked: Training,
  plan: RowPlan,
  { features, spec }: FeatureSelection,
  tables: ForecastTables,
): Promise<FittedModel> {
  asked.report({ kind: 'progress', message: 'Reading the training rows' });
  const schema = await readSchema(asked, plan.train, features);
  const read = async (part: PartPlan, most: number): Promise<TrainingRows> => ({
    schema,
    train: await readMixed(asked, tables, { inputs: schema, part, most }),
    scale: 1,
    directions: directionsOf(schema.features),
  });
  const all = refitPart(asked, plan);
  const rows = await withValidationRows(
    asked,
    plan,
    await read(plan.train, all && !isTuned(asked.recipe) ? TRIAL_ROWS : MOST_ROWS),
  );
  const tuning = await tune(asked, rows);
  const training = withBestSettings(asked, tuning);
  const encoder = await fitEncoding(training, rows);
  const first = await grow(training, rows, encoder, !all);
  const { calibrations, threshold, validation } = await calibrate(training, rows, encoder, first);
  const refit = async (part: PartPlan): Promise<Predictor> => {
    const growth = Math.min(MOST_ROWS, 3 * part.rows) / rows.train.labels.length;
    const recipe = learnerOf(training.recipe).recipeAfter(first, growth);
    first.close();
    return grow({ ...training, recipe }, await read(part, MOST_ROWS), encoder, true);
  };
  const predictor = all ? await refit(all) : first;
  const bundle = bundleOf(training, rows, { encoder, calibrations }, spec.settings);
  return { bundle, scorer: new Scorer(bundle, predictor), threshold, validation, tuning };
}

function grow(training: Training, rows: TrainingRows, encoder: Encoder, final: boolean): Promise<Predictor> {
  const message = final ? 'Fitting the model' : 'Fitting a trial model';
  const onProgress = (done: number, total: number): void => training.report({ kind: 'progress', message, done, total });
  return fitInMemory(training, rows, encoder, { consume: final, onProgress });
}
