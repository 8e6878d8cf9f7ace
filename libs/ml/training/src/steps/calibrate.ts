import { KNOWLEDGE_LEVELS } from '@tarmac/features';
import {
  type Calibration,
  type Encoder,
  fitCalibration,
  type Metrics,
  metricsOf,
  type Predictor,
  rank,
  thresholdForFBeta,
  thresholdForPrecision,
  UNCALIBRATED,
} from '@tarmac/learning';
import { Scorer } from '@tarmac/models';
import { type Recipe, taskOf } from '@tarmac/models/recipes';
import { sampleAtLevel, unknownAt } from '../rows/knowledge';
import { marginsOf } from '../rows/margins';
import type { Rows, TrainingRows } from '../rows/read';
import { mixOf, priorShift } from '../rows/sampling';
import type { Training } from '../training';

export interface Calibrated {
  /** Both are null for regression. */
  readonly calibrations: Calibration[] | null;
  readonly threshold: number | null;
  /** The metrics on the validation rows. */
  readonly validation?: Metrics;
}

const FEWEST_PRIOR_DAYS = 10;

/**
 * How far the validation rows may move a calibration. Whole days and seasons are good or bad together, so those rows
 * say much less than their number suggests: the uncalibrated model counts for its training days against theirs.
 */
export function trustIn({ split }: Recipe, validation: Rows, train: Rows): number {
  const [days, prior] = [validation, train].map((rows) => new Set(rows.days).size) as [number, number];
  return split.method === 'time' ? days / (days + Math.max(prior, FEWEST_PRIOR_DAYS)) : 1;
}

/** One calibration for each level of knowledge, each fitted on validation rows that are blanked to that level. */
async function calibrationsFor(
  { recipe, signal }: Training,
  rows: TrainingRows,
  scorer: Scorer,
  margins: Float32Array | undefined,
): Promise<Calibration[]> {
  const { schema, train, validation } = rows;
  const prior = recipe.model.calibrate ? { slope: 1, intercept: priorShift(mixOf(recipe, rows)) } : UNCALIBRATED;
  if (!validation || !margins || !recipe.model.calibrate) return KNOWLEDGE_LEVELS.map(() => prior);
  const trust = trustIn(recipe, validation, train);
  const full = fitCalibration(margins, validation.labels, prior, trust);
  const calibrations: Calibration[] = [];
  for (const level of KNOWLEDGE_LEVELS.keys()) {
    if (recipe.allow_hindsight || unknownAt(schema.features, level).length === 0) {
      calibrations.push(full);
      continue;
    }
    const { inputs: raw, labels } = sampleAtLevel(validation, schema.features, level);
    // A model that never saw such gaps has no answer of its own worth keeping to.
    const believed = recipe.features.blank_share > 0 ? trust : 1;
    calibrations.push(fitCalibration(await marginsOf(scorer, raw, signal), labels, prior, believed));
  }
  return calibrations;
}

/** The recipe's threshold. One that is to be chosen on validation rows falls back on the fixed one. */
function thresholdFor({ recipe, notes }: Training, labels?: Float32Array, probabilities?: Float32Array): number {
  const { rule, threshold, beta, precision } = recipe.decision;
  if (rule === 'fixed' || !labels || !probabilities) return threshold;
  const ranking = rank(labels, probabilities);
  const chosen = rule === 'f_beta' ? thresholdForFBeta(ranking, beta) : thresholdForPrecision(ranking, precision);
  if (chosen === undefined) {
    notes.warn(`No threshold meets decision.rule ${rule} on the validation rows, so it stays at ${threshold}.`);
  }
  return chosen ?? threshold;
}

/** Fits the calibration and the threshold to the validation rows. If that fails, it closes the predictor. */
export async function calibrate(
  training: Training,
  rows: TrainingRows,
  encoder: Encoder,
  predictor: Predictor,
): Promise<Calibrated> {
  const { validation } = rows;
  const task = taskOf(training.recipe.target);
  try {
    const bare = new Scorer({ encoder, calibrations: null }, predictor);
    const margins = validation && (await marginsOf(bare, validation.inputs, training.signal));
    const calibrations = task === 'classification' ? await calibrationsFor(training, rows, bare, margins) : null;
    const answers =
      margins && new Scorer({ encoder, calibrations }, predictor).calibrate(margins, validation.knowledge);
    const threshold = calibrations && thresholdFor(training, validation?.labels, answers);
    return {
      calibrations,
      threshold,
      validation: answers && metricsOf(task, validation.labels, answers, threshold ?? NaN),
    };
  } catch (error) {
    predictor.close();
    throw error;
  }
}
