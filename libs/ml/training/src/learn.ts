import { isFitter, type StageContext } from '@tarmac/engine';
import type { FeatureInfo, FeatureTable } from '@tarmac/features';
import type { Predictor } from '@tarmac/learning';
import { type Inputs, Scorer, type Tuning } from '@tarmac/models';
import { changeRecipe, usesTrees } from '@tarmac/models/recipes';
import { fitOnEngine } from './fitting/distributed-fit';
import { type FitRows, fitScorer, type Fitted, isMixed } from './fitting/fit';
import type { Fitting } from './fitting/fitting';
import { blankShare } from './fitting/knowledge';
import { fitLocally, type LearnerJob } from './fitting/local-fit';
import { afterTrial, beforeTest, refits } from './fitting/refit';
import { mixOf } from './fitting/sampling';
import { fitFromDisk } from './fitting/stored-fit';
import { isTuned, tune } from './fitting/tune';
import type { Notes } from './notes';
import type { RowSource } from './rows/filters';
import type { PartPlan, RowPlan } from './rows/plan';
import { capped, readInputs, readRows, type Rows } from './rows/read';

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

/** A trial fit, which is done again on all the rows, needs no more rows than this. */
const TRIAL_ROWS = 60_000;
const MOST_ROWS_HELD = 1_000_000;

/** Trees, and anything on an engine that fits by itself, take their rows from the lake. Only a sample is then held. */
function mostRowsHeld({ context, source: { recipe } }: Lesson): number {
  const fromLake =
    isFitter(context.engine) || (usesTrees(recipe.model.algorithm) && recipe.sampling.method !== 'smote');
  if (!fromLake) return Infinity;
  return refits(recipe) && !isTuned(recipe) ? TRIAL_ROWS : MOST_ROWS_HELD;
}

/** With few training days, a feature such as the weekday would only name those days. */
function usable(features: readonly FeatureInfo[], { plan, notes }: Lesson): FeatureInfo[] {
  const { days } = plan.train;
  const early = features.filter(({ minTrainingDays }) => minTrainingDays > days);
  notes.leftOut(early, `${days === 1 ? 'one training day is' : `${days} training days are`} too few`);
  return features.filter((feature) => !early.includes(feature));
}

async function readTraining(source: RowSource, inputs: Inputs, part: PartPlan): Promise<Rows> {
  const rows = await readRows(source, { inputs, part });
  blankShare(rows, inputs.features, source.recipe.features.blank_share, source.recipe.seed);
  return rows;
}

async function readFitRows(lesson: Lesson, inputs: Inputs): Promise<FitRows> {
  const { source, plan, notes } = lesson;
  const { recipe } = source;
  const held = (part: PartPlan): Promise<PartPlan> => capped(source, part, mostRowsHeld(lesson));
  const train = await readTraining(source, inputs, await held(plan.train));
  const scale = plan.train.rows / train.labels.length;
  const validation = plan.validation && (await readRows(source, { inputs, part: await held(plan.validation) }));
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

/** Fits on all the rows of a part. Those of `job` are the same rows, or a sample of them. */
async function fitOnPart(lesson: Lesson, fitting: Fitting, part: PartPlan, job: LearnerJob): Promise<Predictor> {
  const { context, source, plan, table } = lesson;
  const { engine, report } = context;
  if (isFitter(engine)) {
    const own = { source: { ...source, recipe: fitting.recipe }, plan: { ...plan, train: part }, table };
    return fitOnEngine(fitting, engine, { ...job, ...own });
  }
  const onProgress = (done: number, total: number): void =>
    report({ kind: 'progress', message: 'Fitting the model', done, total });
  const options = { consume: true, onProgress };
  if (job.train.labels.length === part.rows) return fitLocally(fitting, job, options);
  if (fitting.recipe.sampling.method !== 'smote') return fitFromDisk(lesson, fitting, part, job, options);
  // SMOTE looks for neighbours among all the rows.
  const train = await readTraining(source, fitting.inputs, part);
  return fitLocally(fitting, { ...job, train, mix: mixOf(fitting.recipe, train.labels) }, options);
}

/** A trial on the training rows gives the encoder, the calibration, the threshold and the number of trees. */
async function fitTwice(lesson: Lesson, fitting: Fitting, rows: FitRows): Promise<Fitted> {
  lesson.context.report({ kind: 'progress', message: 'Fitting a trial model' });
  const { scorer, ...trial } = await fitScorer(fitting, rows, (job) => fitLocally(fitting, job));
  const part = beforeTest(lesson.plan);
  const recipe = afterTrial(fitting.recipe, scorer.predictor, part.rows / rows.train.labels.length);
  scorer.close();
  const job = { encoder: scorer.stages.encoder, train: rows.train, mix: trial.mix };
  return { ...trial, scorer: new Scorer(scorer.stages, await fitOnPart(lesson, { ...fitting, recipe }, part, job)) };
}

/** Reads the training and validation rows, tunes and fits. The rows are let go when it returns. */
export async function learn(lesson: Lesson, features: readonly FeatureInfo[]): Promise<Learnt> {
  const { context, source, plan, notes } = lesson;
  const { signal, report } = context;
  report({ kind: 'progress', message: 'Reading the training rows' });
  const inputs = await readInputs(source, usable(features, lesson), plan.train);
  const rows = await readFitRows(lesson, inputs);
  const asked: Fitting = { recipe: source.recipe, inputs, signal, warn: notes.warn };
  const tuning = await tune(asked, rows, report);
  const fitting = {
    ...asked,
    recipe: changeRecipe(asked.recipe, tuning?.trials.find(({ chosen }) => chosen)?.settings ?? {}),
  };
  const fitted = await (refits(fitting.recipe) && plan.validation
    ? fitTwice(lesson, fitting, rows)
    : fitScorer(fitting, rows, (job) => fitOnPart(lesson, fitting, plan.train, job)));
  return { ...fitted, inputs, tuning };
}
