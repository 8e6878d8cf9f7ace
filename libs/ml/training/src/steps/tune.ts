import {
  type Candidate,
  dayBlocks,
  dealtBlocks,
  expandingFolds,
  kFolds,
  mean,
  meritOf,
  roundSizes,
  search,
} from '@tarmac/learning';
import type { Tuning } from '@tarmac/models';
import { candidatesOf, changeRecipe, mainMetricOf, type Recipe } from '@tarmac/models/recipes';
import { fitInMemory } from '../fit/in-memory';
import { Notes } from '../notes';
import { firstRows, isMixed, someRows, type TrainingRows } from '../rows/read';
import type { Training } from '../training';
import { calibrate } from './calibrate';
import { fitEncoding } from './encode';

/** The first round of halving gives a candidate at least so many rows. */
const FEWEST_ROWS = 500;

/** Each fold is copied only when its turn comes. */
function* crossFolds(
  { recipe, notes: { warn } }: Training,
  { schema, train: rows }: TrainingRows,
): Generator<TrainingRows> {
  const { validation, folds } = recipe.tuning;
  const expanding = validation === 'expanding';
  const [wanted, days] = [folds + Number(expanding), new Set(rows.days).size];
  const byDays = (expanding || recipe.split.method === 'time') && days > 1;
  const count = byDays ? Math.min(wanted, days) : wanted;
  if (count < wanted)
    warn(`There are only ${days} training days, so there are ${count - Number(expanding)} folds, not ${folds}.`);
  if (expanding && !byDays) warn('The training rows are all of one day, so the folds are drawn at random.');
  const blocks = byDays ? dayBlocks(rows.days, count) : dealtBlocks(rows.labels.length, count);
  for (const fold of (expanding ? expandingFolds : kFolds)(blocks, count)) {
    yield { schema, scale: 1, train: someRows(rows, fold.train), validation: someRows(rows, fold.validation) };
  }
}

async function crossValidate(training: Training, rows: TrainingRows): Promise<Tuning['folds']> {
  const { recipe } = training;
  const quiet = { ...training, notes: new Notes(() => undefined) };
  const results: Tuning['folds'][number][] = [];
  for (const fold of recipe.tuning.validation === 'holdout' ? [rows] : crossFolds(training, rows)) {
    const { train, validation } = fold;
    if (!validation || !isMixed(recipe, train.labels) || !isMixed(recipe, validation.labels)) continue;
    const encoder = await fitEncoding(quiet, fold);
    const predictor = await fitInMemory(quiet, fold, encoder);
    const { validation: metrics = {} } = await calibrate(quiet, fold, encoder, predictor);
    predictor.close();
    results.push({ train_rows: train.labels.length, validation_rows: validation.labels.length, metrics });
  }
  return results;
}

export function isTuned(recipe: Recipe): boolean {
  return Object.keys(candidatesOf(recipe)[0]!).length > 0 || recipe.tuning.validation !== 'holdout';
}

/** Searches the recipe's space, or only cross-validates it. Null if it asks for neither. */
export async function tune(training: Training, held: TrainingRows): Promise<Tuning | null> {
  const { recipe, notes, report } = training;
  if (!isTuned(recipe)) return null;
  const { search: method, max_rows: most } = recipe.tuning;
  const [candidates, metric] = [candidatesOf(recipe), mainMetricOf(recipe)];
  const total = roundSizes(candidates.length, method === 'halving').reduce((sum, size) => sum + size);
  const available = Math.min(held.train.labels.length, most ?? Infinity);
  let done = 0;
  const { trials, best } = await search(candidates, method === 'halving', async (settings: Candidate, share) => {
    report({ kind: 'progress', message: 'Trying settings', done: done++, total });
    const rows = Math.min(available, Math.max(FEWEST_ROWS, Math.round(available * share)));
    const sample = { ...held, train: firstRows(held.train, rows), scale: 1 };
    const folds = await crossValidate({ ...training, recipe: changeRecipe(recipe, settings) }, sample);
    const scores = folds.flatMap(({ metrics }) => metrics[metric] ?? []);
    const score = scores.length ? mean(scores) : null;
    return { settings, rows, score, folds, merit: meritOf(metric, score) };
  });
  if (best.score === null) notes.warn('There are too few rows to judge any trial by, so the first settings stand.');
  return {
    search: method,
    metric,
    trials: trials.map((trial) => ({
      settings: trial.settings,
      score: trial.score,
      rows: trial.rows,
      chosen: trial === best,
    })),
    folds: best.folds,
  };
}

export function withBestSettings(training: Training, tuning: Tuning | null): Training {
  const best = tuning?.trials.find(({ chosen }) => chosen);
  return best ? { ...training, recipe: changeRecipe(training.recipe, best.settings) } : training;
}
