import { z } from 'zod';
import type { Learner } from '../learner';
import type { TreeSettings } from '../xgboost';
import { bins, depth, gain, shapeParams, share, subsample, trees, xgboost, xgboostLearner } from './trees';

const leafRows = z.int().min(1).max(1e9).default(20).describe('The fewest rows in a leaf.');

const forest = z
  .strictObject({
    trees: trees.default(60).describe('The number of trees.'),
    max_depth: depth.default(12),
    min_leaf_rows: leafRows,
    min_gain: gain,
    subsample: subsample.default(0.63),
    feature_share: share.default(0.33).describe('The share of inputs that each split chooses from.'),
    max_bins: bins,
  })
  .describe('A random forest (XGBoost).');

const tree = z
  .strictObject({
    max_depth: depth.default(5),
    min_leaf_rows: leafRows,
    min_gain: gain,
    max_bins: bins,
  })
  .describe('One tree (XGBoost), which the report draws.');

/** Under the squared error, a leaf's weight is its rows. */
function forestSettings(settings: z.infer<typeof forest>): TreeSettings {
  const params = {
    objective: 'reg:squarederror',
    num_parallel_tree: settings.trees,
    eta: 1,
    min_child_weight: settings.min_leaf_rows,
    lambda: 0,
    subsample: settings.subsample,
    colsample_bynode: settings.feature_share,
    ...shapeParams(settings),
  };
  return { params, rounds: 1 };
}

export const randomForestLearner: Learner<z.infer<typeof forest>> = {
  ...xgboostLearner(forest, forestSettings, 'class_share'),
  // TreeSHAP's time grows with the leaves and the square of the depth.
  importanceRows: 64,
};

/** A single tree is a forest of one that sees everything. */
export const decisionTreeLearner: Learner<z.infer<typeof tree>> = {
  ...xgboostLearner(tree, (own) => forestSettings({ ...own, trees: 1, subsample: 1, feature_share: 1 }), 'class_share'),
  readTree: async (saved) => (await xgboost()).readSingleTree(saved),
};
