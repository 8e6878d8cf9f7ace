import { mean, type Metrics, metricsOf, type Predictor } from '@tarmac/learning';
import { Scorer } from '@tarmac/models';
import { type Recipe, taskOf } from '@tarmac/models/recipes';
import type { Rows } from '../rows/read';
import { calibrationsFor, thresholdFor } from './calibrate';
import { encoderFor } from './encoding';
import { type Fitting, marginsOf } from './fitting';
import type { LearnerJob } from './local-fit';
import { type Mix, mixOf } from './sampling';

export interface Fitted {
  /** The caller closes it. */
  readonly scorer: Scorer;
  readonly threshold: number | null;
  readonly mix: Mix;
  /** On the validation rows. */
  readonly metrics?: Metrics;
}

export interface FitRows {
  readonly train: Rows;
  readonly validation?: Rows;
  /** How many training rows each one of `train` stands for, where it is a sample. */
  readonly scale?: number;
}

/** Whether a model can be fitted to, or judged by, these labels. */
export function isMixed({ target }: Recipe, labels: Float32Array): boolean {
  return labels.length > 1 && (taskOf(target) === 'regression' || mean(labels) % 1 > 0);
}

async function finish(fitting: Fitting, bare: Scorer, mix: Mix, { train, validation }: FitRows): Promise<Fitted> {
  const task = taskOf(fitting.recipe.target);
  const judged = validation && {
    rows: validation,
    train,
    margins: await marginsOf(bare, validation.inputs, fitting.signal),
  };
  const calibrations = task === 'classification' ? await calibrationsFor(fitting, bare, mix, judged) : null;
  const scorer = new Scorer({ ...bare.stages, calibrations }, bare.predictor);
  const answers = judged && scorer.calibrate(judged.margins, judged.rows.knowledge);
  const threshold = calibrations && thresholdFor(fitting, validation?.labels, answers);
  const metrics = validation && answers && metricsOf(task, validation.labels, answers, threshold ?? NaN);
  return { scorer, threshold, mix, metrics };
}

/** Fits the encoder on training rows, then the learner, and then the calibration and threshold on validation rows. */
export async function fitScorer(
  fitting: Fitting,
  { train, validation, scale }: FitRows,
  fitLearner: (job: LearnerJob) => Promise<Predictor>,
): Promise<Fitted> {
  const encoder = await encoderFor(fitting, train);
  const mix = mixOf(fitting.recipe, train.labels, scale);
  const bare = new Scorer({ encoder, calibrations: null }, await fitLearner({ encoder, train, validation, mix }));
  try {
    return await finish(fitting, bare, mix, { train, validation });
  } catch (error) {
    bare.close();
    throw error;
  }
}
