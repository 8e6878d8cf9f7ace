import { z } from 'zod';
import { factorizationSettings, linearSettings, METRIC_NAMES, networkSettings } from '@tarmac/learning';
import { section, share, whole } from './fields';

export const ALGORITHMS = [
  'boosted_trees',
  'random_forest',
  'decision_tree',
  'linear',
  'factorization_machine',
  'neural_network',
] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

const depth = whole(1, 30).describe('The most questions from the root to a leaf.');
const bins = whole(2, 1024).default(64).describe('The most places at which a number may be split.');
const gain = z.number().min(0).default(0).describe('The least fall in the summed loss that is worth a split.');
const leafRows = whole(1, 1e9).default(20).describe('The fewest rows in a leaf.');
const subsample = share.describe('The share of rows that each tree sees.');

const boostedTrees = section('Gradient-boosted trees (XGBoost).', {
  trees: whole(1, 10_000).default(200).describe('The most trees.'),
  patience: whole(0, 10_000)
    .default(10)
    .describe('Stops after so many trees that do not help on the validation rows. 0 grows them all.'),
  refit: z
    .boolean()
    .default(false)
    .describe('Grows the trees again on the training and validation rows together, once those have judged a trial.'),
  learning_rate: share.default(0.1).describe("The share of each tree's correction that is taken."),
  max_depth: depth.default(6),
  min_child_weight: z.number().min(0).default(20).describe("The least sum of the loss's curvature in a leaf."),
  min_gain: gain,
  l2: z.number().min(0).default(10).describe("The penalty on the squares of the leaves' values."),
  subsample: subsample.default(1),
  feature_share: share.default(0.5).describe('The share of inputs that each tree sees.'),
  max_bins: bins,
});

const randomForest = section('A random forest (XGBoost).', {
  trees: whole(1, 10_000).default(60).describe('The number of trees.'),
  max_depth: depth.default(12),
  min_leaf_rows: leafRows,
  min_gain: gain,
  subsample: subsample.default(0.63),
  feature_share: share.default(0.33).describe('The share of inputs that each split chooses from.'),
  max_bins: bins,
});

const decisionTree = section('One tree (XGBoost), which the report draws.', {
  max_depth: depth.default(5),
  min_leaf_rows: leafRows,
  min_gain: gain,
  max_bins: bins,
});

export const model = section("The algorithm. Each has its own settings, and only the chosen one's apply.", {
  algorithm: z.enum(ALGORITHMS).default('boosted_trees').describe('`linear` is logistic regression for a class.'),
  calibrate: z.boolean().default(true).describe('Corrects probabilities on the validation rows.'),
  boosted_trees: boostedTrees,
  random_forest: randomForest,
  decision_tree: decisionTree,
  linear: linearSettings.describe('Elastic-net logistic or linear regression.').prefault({}),
  factorization_machine: factorizationSettings.describe('A factorisation machine.').prefault({}),
  neural_network: networkSettings.describe('A small neural network.').prefault({}),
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
