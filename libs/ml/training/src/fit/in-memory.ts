import { compileEncoder, type Encoder, type Predictor, type StoredRows } from '@tarmac/learning';
import { learnerOf } from '@tarmac/models';
import { firstRows, type TrainingRows } from '../rows/read';
import { mixOf, sample, weighedLike } from '../rows/sampling';
import type { Training } from '../training';

/** More validation rows than this would slow every round, and stop it no better. */
const STOPPING_ROWS = 50_000;

export interface FitOptions {
  /** The training rows are of no further use, so they may be written over. */
  readonly consume?: boolean;
  /** All the training rows, encoded, where those that are held are a sample. */
  readonly stored?: StoredRows;
  readonly onProgress?: (done: number, total: number) => void;
}

/** Fits the recipe's learner in this process. */
export async function fitInMemory(
  training: Training,
  rows: TrainingRows,
  encoder: Encoder,
  { consume = false, stored, onProgress }: FitOptions = {},
): Promise<Predictor> {
  const { recipe, signal } = training;
  const { schema, train, validation, directions } = rows;
  const mix = mixOf(recipe, rows);
  const encode = compileEncoder(encoder);
  const { inputs, labels, weights } = await sample(training, schema, train, mix);
  const holdout = validation && weighedLike(mix, firstRows(validation, STOPPING_ROWS));
  return learnerOf(recipe).fit({
    train: { inputs: encode(inputs, { inPlace: consume || inputs !== train.inputs }), labels, weights },
    stored,
    validation: holdout && { ...holdout, inputs: encode(holdout.inputs) },
    categorical: encoder.map(({ categorical }) => categorical),
    directions: directions && encoder.map(({ source }) => directions[source]!),
    seed: recipe.seed,
    signal,
    onProgress,
  });
}
