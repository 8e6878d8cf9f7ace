import { z } from 'zod';
import { type Algorithm, ALGORITHMS, LEARNERS, METRIC_NAMES } from '@tarmac/learning';
import { section, share, whole } from './fields';

const learnerSections = Object.fromEntries(
  ALGORITHMS.map((name) => [name, (LEARNERS[name].settings as z.ZodType).prefault({})]),
) as { [Name in Algorithm]: z.ZodPrefault<(typeof LEARNERS)[Name]['settings']> };

export const model = section("The algorithm. Each has its own settings, and only the chosen one's apply.", {
  algorithm: z.enum(ALGORITHMS).default('boosted_trees').describe('`linear` is logistic regression for a class.'),
  calibrate: z.boolean().default(true).describe('Corrects probabilities on the validation rows.'),
  ...learnerSections,
});

const range = z
  .strictObject({ min: z.number(), max: z.number(), log: z.boolean().optional(), integer: z.boolean().optional() })
  .refine(({ min, max, log }) => min <= max && (!log || min > 0), 'min must not exceed max, and log needs min over 0.');

export const tuning = section('Searches for settings, never on the test rows.', {
  search: z
    .enum(['none', 'grid', 'random', 'halving'])
    .default('grid')
    .describe(
      'halving tries many candidates on few rows, and the best third on three times as many, until all are used.',
    ),
  space: z
    .record(
      z.string(),
      z.union([z.array(z.unknown()).min(1), range], 'Give a list of values, or a range such as {min: 1, max: 9}.'),
    )
    .default({})
    .describe(
      'Keys of `model`, `sampling` and `decision`, or the encoding, scaling and selection, with values to try.',
    ),
  trials: whole(1, 1000).default(20).describe('The most candidates for `random` and `halving`.'),
  metric: z
    .enum(['auto', ...METRIC_NAMES.classification, ...METRIC_NAMES.regression])
    .default('auto')
    .describe('What tuning, sweeps and audits go by. auto is roc_auc or rmse.'),
  validation: z
    .enum(['holdout', 'k_fold', 'expanding'])
    .default('holdout')
    .describe('Judges on the validation rows, or by cross-validation within the training rows.'),
  folds: whole(2, 20).default(3).describe('For k_fold and expanding.'),
  max_rows: whole(100, 1e9).nullable().default(null).describe('Trials use at most so many of the training rows.'),
});

export const decision = section('The probability from which a flight counts as positive.', {
  rule: z
    .enum(['fixed', 'f_beta', 'precision'])
    .default('fixed')
    .describe('f_beta and precision choose the threshold on the validation rows.'),
  threshold: z.number().gt(0).lt(1).default(0.5).describe('For `fixed`.'),
  beta: z.number().positive().max(100).default(1).describe('For `f_beta`: over 1 favours recall, under 1 precision.'),
  precision: share.default(0.6).describe('For `precision`: the least that is wanted.'),
});
