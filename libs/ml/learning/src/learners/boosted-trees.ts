import { z } from 'zod';
import type { Learner, Task } from '../learner';
import type { TreeSettings } from '../xgboost';
import { bins, depth, gain, shapeParams, share, subsample, trees, xgboostLearner } from './trees';

const schema = z
  .strictObject({
    trees: trees.default(200).describe('The most trees.'),
    patience: z
      .int()
      .min(0)
      .max(10_000)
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
  })
  .describe('Gradient-boosted trees (XGBoost).');

type Settings = z.infer<typeof schema>;

/** Boosted trees in XGBoost's own terms, which are the same on every engine. */
export function boostingSettings(settings: Settings, task: Task): TreeSettings {
  const params = {
    objective: task === 'classification' ? 'binary:logistic' : 'reg:squarederror',
    eta: settings.learning_rate,
    min_child_weight: settings.min_child_weight,
    lambda: settings.l2,
    subsample: settings.subsample,
    colsample_bytree: settings.feature_share,
    ...shapeParams(settings),
  };
  return { params, rounds: settings.trees, earlyStoppingRounds: settings.patience || undefined };
}

export const boostedTreesLearner: Learner<Settings> = {
  ...xgboostLearner(schema, boostingSettings, 'log_odds'),
  refit: {
    wanted: ({ refit }) => refit,
    // A trial that stopped early sets the number of trees, which grows in step with the rows.
    settings: (settings, { rounds = settings.trees }, growth) => ({
      ...settings,
      trees: Math.min(settings.trees, Math.ceil(rounds * growth)),
    }),
  },
};
