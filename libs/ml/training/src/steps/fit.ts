import { isFitter } from '@tarmac/engine';
import type { Encoder, Predictor } from '@tarmac/learning';
import { learnerOf } from '@tarmac/models';
import { fitFromDisk } from '../fit/from-disk';
import { fitInMemory } from '../fit/in-memory';
import { fitOnEngine } from '../fit/on-engine';
import { countOf } from '../notes';
import type { TrainingRows } from '../rows/read';
import { mixOf } from '../rows/sampling';
import type { Training } from '../training';
import { readBlanked } from './read';
import { type PartPlan, type RowPlan, trainingAndValidation } from './split';

/** Fits on all the rows of `plan.train`. Those that are held are the same rows, or a sample of them. */
async function fitOnAll(training: Training, plan: RowPlan, rows: TrainingRows, encoder: Encoder): Promise<Predictor> {
  const { engine, recipe, report } = training;
  if (isFitter(engine)) return fitOnEngine({ ...training, engine }, plan, rows, encoder);
  const onProgress = (done: number, total: number): void =>
    report({ kind: 'progress', message: 'Fitting the model', done, total });
  const options = { consume: true, onProgress };
  if (rows.train.labels.length === plan.train.rows) return fitInMemory(training, rows, encoder, options);
  if (recipe.sampling.method !== 'smote') return fitFromDisk(training, plan.train, rows, encoder, options);
  // SMOTE looks for neighbours among all the rows.
  const train = await readBlanked(training, rows.schema, plan.train);
  return fitInMemory(training, { ...rows, train, scale: 1 }, encoder, options);
}

function noteSampling({ recipe, notes }: Training, rows: TrainingRows): void {
  const { counts, wanted } = mixOf(recipe, rows);
  const [before, after] = [counts, wanted].map((bands) => bands.map(countOf).join(' + '));
  if (before !== after) notes.note(`Sampling makes the training rows count as ${after}, from ${before}.`);
}

/** The training and validation rows as one part, if the learner is to be fitted a second time. */
export function refitPart({ recipe }: Training, plan: RowPlan): PartPlan | undefined {
  return plan.validation && learnerOf(recipe).refits ? trainingAndValidation(plan) : undefined;
}

/** Fits the recipe's learner to the training rows. Before a refit this is a trial, on just the rows that are held. */
export function fit(training: Training, plan: RowPlan, rows: TrainingRows, encoder: Encoder): Promise<Predictor> {
  noteSampling(training, rows);
  if (!refitPart(training, plan)) return fitOnAll(training, plan, rows, encoder);
  training.report({ kind: 'progress', message: 'Fitting a trial model' });
  return fitInMemory(training, rows, encoder);
}

/** Where the recipe asks for it, closes the trial and fits again, with the validation rows among the training rows. */
export async function refit(
  training: Training,
  plan: RowPlan,
  rows: TrainingRows,
  encoder: Encoder,
  trial: Predictor,
): Promise<Predictor> {
  const train = refitPart(training, plan);
  if (!train) return trial;
  const recipe = learnerOf(training.recipe).recipeAfter(trial, train.rows / rows.train.labels.length);
  trial.close();
  return fitOnAll({ ...training, recipe }, { ...plan, train }, { ...rows, validation: undefined }, encoder);
}
