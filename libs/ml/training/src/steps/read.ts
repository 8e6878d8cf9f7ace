import { isFitter } from '@tarmac/engine';
import type { FeatureInfo } from '@tarmac/features';
import { type Inputs, learnerOf } from '@tarmac/models';
import { blankShare } from '../rows/knowledge';
import { capped, isMixed, readCategories, readRows, type Rows, type TrainingRows } from '../rows/read';
import type { Training } from '../training';
import type { PartPlan, RowPlan } from './split';
import { isTuned } from './tune';

const FEWEST_VALIDATION_ROWS = 30;

/** A trial fit, which is done again on all the rows, needs no more rows than this. */
const TRIAL_ROWS = 60_000;
const MOST_ROWS_HELD = 1_000_000;

/** Where the fit takes its rows from the lake, only a sample is held. SMOTE needs them all. */
function mostRowsHeld({ engine, recipe }: Training): number {
  const { capabilities, refits } = learnerOf(recipe);
  const fromLake = isFitter(engine) || (capabilities.storedRows && recipe.sampling.method !== 'smote');
  if (!fromLake) return Infinity;
  return refits && !isTuned(recipe) ? TRIAL_ROWS : MOST_ROWS_HELD;
}

/** With few training days, a feature such as the weekday would only name those days. */
export async function readSchema(
  training: Training,
  train: PartPlan,
  selected: readonly FeatureInfo[],
): Promise<Inputs> {
  const { days } = train;
  const early = selected.filter(({ minTrainingDays }) => minTrainingDays > days);
  training.notes.leftOut(early, `${days === 1 ? 'one training day is' : `${days} training days are`} too few`);
  const features = selected.filter((feature) => !early.includes(feature));
  const names = features.filter(({ kind }) => kind === 'category').map(({ name }) => name);
  return { features, categories: await readCategories(training, names, train) };
}

/** A part's rows, with the recipe's share of them blanked. */
export async function readBlanked(training: Training, inputs: Inputs, part: PartPlan): Promise<Rows> {
  const { features, seed } = training.recipe;
  const rows = await readRows(training, { inputs, part });
  blankShare(rows, inputs.features, features.blank_share, seed);
  return rows;
}

const held = (training: Training, part: PartPlan): Promise<PartPlan> => capped(training, part, mostRowsHeld(training));

/** Reads the training and validation rows, or samples of them. */
export async function readTrainingRows(
  training: Training,
  plan: RowPlan,
  features: readonly FeatureInfo[],
): Promise<TrainingRows> {
  training.report({ kind: 'progress', message: 'Reading the training rows' });
  const schema = await readSchema(training, plan.train, features);
  const train = await readBlanked(training, schema, await held(training, plan.train));
  return withValidationRows(training, plan, { schema, train, scale: plan.train.rows / train.labels.length });
}

/** Adds the validation rows, if there are enough of them to go by. */
export async function withValidationRows(training: Training, plan: RowPlan, rows: TrainingRows): Promise<TrainingRows> {
  const { recipe, notes } = training;
  const validation =
    plan.validation && (await readRows(training, { inputs: rows.schema, part: await held(training, plan.validation) }));
  if (validation && validation.labels.length >= FEWEST_VALIDATION_ROWS && isMixed(recipe, validation.labels)) {
    return { ...rows, validation };
  }
  if (recipe.split.validation_share > 0 || plan.validation) {
    notes.warn(
      'The validation rows are too few or all alike, so nothing is stopped early, calibrated or chosen by them.',
    );
  }
  return rows;
}
