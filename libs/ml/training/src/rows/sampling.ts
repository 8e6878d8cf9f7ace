import { bandCounts, type Dataset, resample, reweigh, smote } from '@tarmac/learning';
import type { Inputs } from '@tarmac/models';
import type { Recipe } from '@tarmac/models/recipes';
import type { Training } from '../training';
import type { TrainingRows } from './read';
import { cutsOf, wantedCounts } from './strata';

/** The training rows that each band has, and those that the learner should see. */
export interface Mix {
  readonly cuts: readonly number[];
  readonly counts: readonly number[];
  readonly wanted: readonly number[];
}

export function mixOf({ sampling }: Recipe, { train, scale }: TrainingRows): Mix {
  const cuts = cutsOf(sampling);
  const counts = bandCounts(train.labels, cuts).map((count) => Math.round(count * scale));
  return { cuts, counts, wanted: sampling.scope === 'training' ? wantedCounts(sampling, counts) : counts };
}

/** What to add to the log-odds of a model of the sampled classes, to get back to those of the real mix. */
export function priorShift({ counts: [negatives, positives], wanted: [fewer, more] }: Mix): number {
  return Math.log(positives! / negatives!) - Math.log(more! / fewer!);
}

/** How many times a row of each band counts. */
export function ratesOf({ counts, wanted }: Mix): number[] {
  return counts.map((count, band) => (count ? wanted[band]! / count : 1));
}

/** Early stopping must judge by the mix that the learner sees, or it would stop as soon as the scores shift. */
export function weighedLike(mix: Mix, rows: Dataset): Dataset {
  const rates = ratesOf(mix);
  return rates.every((rate) => rate === 1) ? rows : reweigh(rows, mix.cuts, rates);
}

/** Raw training rows, or a sample or a batch of them, in the wanted mix. */
export async function sample({ recipe, signal }: Training, schema: Inputs, rows: Dataset, mix: Mix): Promise<Dataset> {
  const { method, neighbours } = recipe.sampling;
  if (method === 'weights') return weighedLike(mix, rows);
  const [{ cuts }, rates] = [mix, ratesOf(mix)];
  const counts = bandCounts(rows.labels, cuts);
  const wanted = counts.map((count, band) => Math.round(count * rates[band]!));
  const changed = wanted.findIndex((count, band) => count !== counts[band]);
  if (changed < 0) return rows;
  if (method !== 'smote') return resample(rows, cuts, wanted);
  return smote(rows, {
    label: changed,
    newRows: wanted[changed]! - counts[changed]!,
    neighbours,
    categorical: schema.features.map(({ kind }) => kind === 'category'),
    seed: recipe.seed,
    signal,
  });
}
