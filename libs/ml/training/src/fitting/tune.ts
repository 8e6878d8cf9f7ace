import type { StageContext } from '@tarmac/engine';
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
import { firstRows, type Rows, someRows } from '../rows/read';
import { type FitRows, fitScorer, isMixed } from './fit';
import type { Fitting } from './fitting';
import { fitLocally } from './local-fit';

/** The first round of halving gives a candidate at least so many rows. */
const FEWEST_ROWS = 500;

/** Each fold is copied only when its turn comes. */
function* crossFolds({ recipe, warn }: Fitting, rows: Rows): Generator<Required<Omit<FitRows, 'scale'>>> {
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
    yield { train: someRows(rows, fold.train), validation: someRows(rows, fold.validation) };
  }
}

async function judge(fitting: Fitting, train: Rows, validation: Rows | undefined): Promise<Tuning['folds']> {
  const { recipe } = fitting;
  const holdout = validation ? [{ train, validation }] : [];
  const results: Tuning['folds'][number][] = [];
  for (const fold of recipe.tuning.validation === 'holdout' ? holdout : crossFolds(fitting, train)) {
    if (!isMixed(recipe, fold.train.labels) || !isMixed(recipe, fold.validation.labels)) continue;
    const quiet = { ...fitting, warn: () => undefined };
    const { scorer, metrics = {} } = await fitScorer(quiet, fold, (job) => fitLocally(quiet, job));
    scorer.close();
    results.push({ train_rows: fold.train.labels.length, validation_rows: fold.validation.labels.length, metrics });
  }
  return results;
}

export function isTuned(recipe: Recipe): boolean {
  return Object.keys(candidatesOf(recipe)[0]!).length > 0 || recipe.tuning.validation !== 'holdout';
}

/** Searches the recipe's space, or only cross-validates it. Null if it asks for neither. */
export async function tune(
  fitting: Fitting,
  { train, validation }: FitRows,
  report: StageContext['report'],
): Promise<Tuning | null> {
  const { recipe } = fitting;
  if (!isTuned(recipe)) return null;
  const { search: method, max_rows: most } = recipe.tuning;
  const [candidates, metric] = [candidatesOf(recipe), mainMetricOf(recipe)];
  const total = roundSizes(candidates.length, method === 'halving').reduce((sum, size) => sum + size);
  const available = Math.min(train.labels.length, most ?? Infinity);
  let done = 0;
  const { trials, best } = await search(candidates, method === 'halving', async (settings: Candidate, share) => {
    report({ kind: 'progress', message: 'Trying settings', done: done++, total });
    const rows = Math.min(available, Math.max(FEWEST_ROWS, Math.round(available * share)));
    const folds = await judge(
      { ...fitting, recipe: changeRecipe(recipe, settings) },
      firstRows(train, rows),
      validation,
    );
    const scores = folds.flatMap(({ metrics }) => metrics[metric] ?? []);
    const score = scores.length ? mean(scores) : null;
    return { settings, rows, score, folds, merit: meritOf(metric, score) };
  });
  if (best.score === null) fitting.warn('There are too few rows to judge any trial by, so the first settings stand.');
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
