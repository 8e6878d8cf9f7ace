import type { FeatureInfo } from '@tarmac/features';
import { momentOf, type Recipe } from '@tarmac/models/recipes';
import { namesOf } from './notes';

/** A way in which a recipe flatters itself, and the settings that end it. */
export interface Leak {
  readonly remedy: 'inputs' | 'split' | 'test_rows';
  readonly sentence: string;
}

function filtersByOutcome({ rows, target, features, lead }: Recipe): boolean {
  const early = momentOf(lead).kind === 'lead' && rows.min_dep_delay_min !== null;
  const byDelay = [rows.min_delay_min, rows.max_delay_min, rows.outliers].some((bound) => bound !== null);
  return early || byDelay || target.causes !== 'D4' || rows.complete || features.readings.missing === 'drop';
}

/** All that makes a recipe's test score better than what its model would do on tomorrow's flights. */
export function leaksOf(recipe: Recipe, features: readonly FeatureInfo[]): Leak[] {
  const { split, sampling, rows } = recipe;
  const unknown = features.filter(({ hindsight }) => hindsight);
  const found: [boolean, Leak['remedy'], string][] = [
    [unknown.length > 0, 'inputs', `These inputs are not known at the moment of the prediction: ${namesOf(unknown)}.`],
    [split.method === 'random', 'split', 'The split is random, so the model has seen other flights of every test day.'],
    [
      sampling.scope === 'all' && sampling.method !== 'none',
      'test_rows',
      'The test rows are resampled by their outcome, so they are not the mix that the model would meet.',
    ],
    [
      rows.scope === 'all' && filtersByOutcome(recipe),
      'test_rows',
      'Test rows are dropped for their outcome or for gaps in their inputs.',
    ],
  ];
  return found.flatMap(([applies, remedy, sentence]) => (applies ? { remedy, sentence } : []));
}

export function caveatsOf(recipe: Recipe, features: readonly FeatureInfo[]): string[] {
  const allowed = recipe.allow_hindsight ? ['The recipe allows hindsight, so the model cannot be served live.'] : [];
  return [...allowed, ...leaksOf(recipe, features).map(({ sentence }) => sentence)];
}
