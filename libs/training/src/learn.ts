import type { FeatureInfo, FeatureTable } from '@tarmac/features';
import type { Inputs, Tuning } from '@tarmac/models';
import { changeRecipe } from '@tarmac/recipes';
import { isFitter } from '@tarmac/spark';
import type { StageContext } from '@tarmac/stage';
import { fitOnEngine } from './fitting/distributed-fit';
import { type FitRows, fitScorer, type Fitted, isMixed } from './fitting/fit';
import type { Fitting } from './fitting/fitting';
import { blankShare } from './fitting/knowledge';
import { fitLocally } from './fitting/local-fit';
import { tune } from './fitting/tune';
import type { Notes } from './notes';
import type { RowSource } from './rows/filters';
import type { RowPlan } from './rows/plan';
import { capped, readInputs, readRows } from './rows/read';

/** One recipe's work on one feature table. */
export interface Lesson {
  readonly context: StageContext;
  readonly source: RowSource;
  readonly table: FeatureTable;
  readonly plan: RowPlan;
  readonly notes: Notes;
}

export interface Learnt extends Fitted {
  readonly inputs: Inputs;
  readonly tuning: Tuning | null;
}

const FEWEST_VALIDATION_ROWS = 30;

/** An engine that fits by itself is chosen for data that does not fit here, so here each part is held as a sample. */
export function mostRowsHeld({ engine }: StageContext): number {
  return isFitter(engine) ? 1_000_000 : Infinity;
}

/** With few training days, a feature such as the weekday would only name those days. */
function usable(features: readonly FeatureInfo[], { plan, notes }: Lesson): FeatureInfo[] {
  const { days } = plan.train;
  const early = features.filter(({ minTrainingDays }) => minTrainingDays > days);
  notes.leftOut(early, `${days === 1 ? 'one training day is' : `${days} training days are`} too few`);
  return features.filter((feature) => !early.includes(feature));
}

async function readFitRows({ context, source, plan, notes }: Lesson, inputs: Inputs): Promise<FitRows> {
  const { recipe } = source;
  const read = async (part: RowPlan['train']): ReturnType<typeof readRows> =>
    readRows(source, { inputs, part: await capped(source, part, mostRowsHeld(context)) });
  const train = await read(plan.train);
  blankShare(train, inputs.features, recipe.features.blank_share, recipe.seed);
  const scale = plan.train.rows / train.labels.length;
  const validation = plan.validation && (await read(plan.validation));
  if (validation && validation.labels.length >= FEWEST_VALIDATION_ROWS && isMixed(recipe, validation.labels)) {
    return { train, validation, scale };
  }
  if (recipe.split.validation_share > 0 || plan.validation) {
    notes.warn(
      'The validation rows are too few or all alike, so nothing is stopped early, calibrated or chosen by them.',
    );
  }
  return { train, scale };
}

/** Reads the training and validation rows, tunes and fits. The rows are let go when it returns. */
export async function learn(lesson: Lesson, features: readonly FeatureInfo[]): Promise<Learnt> {
  const { context, source, plan, table, notes } = lesson;
  const { engine, signal, report } = context;
  report({ kind: 'progress', message: 'Reading the training rows' });
  const inputs = await readInputs(source, usable(features, lesson), plan.train);
  const rows = await readFitRows(lesson, inputs);
  const asked: Fitting = { recipe: source.recipe, inputs, signal, warn: notes.warn };
  const tuning = await tune(asked, rows, report);
  const fitting = {
    ...asked,
    recipe: changeRecipe(asked.recipe, tuning?.trials.find(({ chosen }) => chosen)?.settings ?? {}),
  };
  const onProgress = (done: number, total: number): void =>
    report({ kind: 'progress', message: 'Fitting the model', done, total });
  const fitted = await fitScorer(fitting, rows, (job) =>
    isFitter(engine)
      ? fitOnEngine(fitting, engine, { ...job, source: { ...source, recipe: fitting.recipe }, plan, table })
      : fitLocally(fitting, job, { consume: true, onProgress }),
  );
  return { ...fitted, inputs, tuning };
}
