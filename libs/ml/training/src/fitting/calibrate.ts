import { KNOWLEDGE_LEVELS } from '@tarmac/features';
import {
  type Calibration,
  fitCalibration,
  rank,
  thresholdForFBeta,
  thresholdForPrecision,
  UNCALIBRATED,
} from '@tarmac/learning';
import type { Scorer } from '@tarmac/models';
import type { Recipe } from '@tarmac/models/recipes';
import type { Rows } from '../rows/read';
import { type Fitting, marginsOf } from './fitting';
import { sampleAtLevel, unknownAt } from './knowledge';
import { type Mix, priorShift } from './sampling';

const FEWEST_PRIOR_DAYS = 10;

/**
 * How far the validation rows may move a calibration. Whole days and seasons are good or bad together, so those rows
 * say much less than their number suggests: the uncalibrated model counts for its training days against theirs.
 */
export function trustIn({ split }: Recipe, validation: Rows, train: Rows): number {
  const [days, prior] = [validation, train].map((rows) => new Set(rows.days).size) as [number, number];
  return split.method === 'time' ? days / (days + Math.max(prior, FEWEST_PRIOR_DAYS)) : 1;
}

/** The validation rows, with the learner's margins for them. */
export interface Judged {
  readonly rows: Rows;
  readonly margins: Float32Array;
  readonly train: Rows;
}

/** One calibration for each level of knowledge, each fitted on validation rows that are blanked to that level. */
export async function calibrationsFor(
  { recipe, inputs, signal }: Fitting,
  scorer: Scorer,
  mix: Mix,
  judged: Judged | undefined,
): Promise<Calibration[]> {
  const prior = recipe.model.calibrate ? { slope: 1, intercept: priorShift(mix) } : UNCALIBRATED;
  if (!judged || !recipe.model.calibrate) return KNOWLEDGE_LEVELS.map(() => prior);
  const trust = trustIn(recipe, judged.rows, judged.train);
  const full = fitCalibration(judged.margins, judged.rows.labels, prior, trust);
  const calibrations: Calibration[] = [];
  for (const level of KNOWLEDGE_LEVELS.keys()) {
    if (recipe.allow_hindsight || unknownAt(inputs.features, level).length === 0) {
      calibrations.push(full);
      continue;
    }
    const { inputs: raw, labels } = sampleAtLevel(judged.rows, inputs.features, level);
    // A model that never saw such gaps has no answer of its own worth keeping to.
    const believed = recipe.features.blank_share > 0 ? trust : 1;
    calibrations.push(fitCalibration(await marginsOf(scorer, raw, signal), labels, prior, believed));
  }
  return calibrations;
}

/** The recipe's threshold. One that is to be chosen on validation rows falls back on the fixed one. */
export function thresholdFor({ recipe, warn }: Fitting, labels?: Float32Array, probabilities?: Float32Array): number {
  const { rule, threshold, beta, precision } = recipe.decision;
  if (rule === 'fixed' || !labels || !probabilities) return threshold;
  const ranking = rank(labels, probabilities);
  const chosen = rule === 'f_beta' ? thresholdForFBeta(ranking, beta) : thresholdForPrecision(ranking, precision);
  if (chosen === undefined) {
    warn(`No threshold meets decision.rule ${rule} on the validation rows, so it stays at ${threshold}.`);
  }
  return chosen ?? threshold;
}
