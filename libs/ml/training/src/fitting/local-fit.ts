import { compileEncoder, type Encoder, type Predictor, type StoredRows } from '@tarmac/learning';
import { algorithmOf } from '@tarmac/models';
import { taskOf } from '@tarmac/models/recipes';
import { firstRows, type Rows } from '../rows/read';
import type { Fitting } from './fitting';
import { type Mix, sample, weighedLike } from './sampling';

/** More validation rows than this would slow every round, and stop it no better. */
const STOPPING_ROWS = 50_000;

export interface LearnerJob {
  readonly encoder: Encoder;
  readonly train: Rows;
  readonly validation?: Rows;
  readonly mix: Mix;
}

export interface LocalOptions {
  /** The training rows are of no further use, so they may be written over. */
  readonly consume?: boolean;
  /** All the training rows, encoded, where those of the job are a sample. */
  readonly stored?: StoredRows;
  readonly onProgress?: (done: number, total: number) => void;
}

/** Fits the recipe's learner in this process. */
export async function fitLocally(
  fitting: Fitting,
  { encoder, train, validation, mix }: LearnerJob,
  { consume = false, stored, onProgress }: LocalOptions = {},
): Promise<Predictor> {
  const { recipe, signal } = fitting;
  const encode = compileEncoder(encoder);
  const { inputs, labels, weights } = await sample(fitting, train, mix);
  const judges = validation && weighedLike(mix, firstRows(validation, STOPPING_ROWS));
  return algorithmOf(recipe).fit({
    task: taskOf(recipe.target),
    train: { inputs: encode(inputs, { inPlace: consume || inputs !== train.inputs }), labels, weights },
    stored,
    validation: judges && { ...judges, inputs: encode(judges.inputs) },
    categorical: encoder.map(({ categorical }) => categorical),
    seed: recipe.seed,
    signal,
    onProgress,
  });
}
