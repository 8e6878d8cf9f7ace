import {
  factorizationLearner,
  type FitRequest,
  type Learner,
  linearLearner,
  networkLearner,
  type Predictor,
} from '@tarmac/learning';
import { classShareLearner, treeLearner, type TreeSettings } from '@tarmac/learning/xgboost';
import type { Recipe } from './recipes/schema';
import { taskOf } from './recipes/task';

/** A learner with a recipe's settings. */
export interface Algorithm extends Omit<Learner<never>, 'fit'> {
  fit(request: Omit<FitRequest<never>, 'settings'>): Promise<Predictor>;
}

function configured<Settings>(learner: Learner<Settings>, settings: Settings): Algorithm {
  return {
    takesRawInputs: learner.takesRawInputs,
    fit: (request) => learner.fit({ ...request, settings }),
    load: (saved) => learner.load(saved),
  };
}

/** XGBoost would otherwise keep the histograms of every node of a deep tree, which takes gigabytes. */
const CACHED_NODES = 256;

function boosting({ model, target }: Recipe): TreeSettings {
  const settings = model.boosted_trees;
  const params = {
    objective: taskOf(target) === 'classification' ? 'binary:logistic' : 'reg:squarederror',
    eta: settings.learning_rate,
    min_child_weight: settings.min_child_weight,
    lambda: settings.l2,
    subsample: settings.subsample,
    colsample_bytree: settings.feature_share,
  };
  return { params, rounds: settings.trees, earlyStoppingRounds: settings.patience || undefined };
}

/** A single tree is a forest of one that sees everything. Under the squared error, a leaf's weight is its rows. */
function forest({ model }: Recipe): TreeSettings {
  const settings =
    model.algorithm === 'random_forest'
      ? model.random_forest
      : { ...model.decision_tree, trees: 1, subsample: 1, feature_share: 1 };
  const params = {
    objective: 'reg:squarederror',
    num_parallel_tree: settings.trees,
    eta: 1,
    min_child_weight: settings.min_leaf_rows,
    lambda: 0,
    subsample: settings.subsample,
    colsample_bynode: settings.feature_share,
  };
  return { params, rounds: 1 };
}

/** A recipe's trees in XGBoost's own terms, which are the same on every engine. */
export function treeSettingsOf(
  recipe: Recipe,
  algorithm: 'boosted_trees' | 'random_forest' | 'decision_tree',
): TreeSettings {
  const { params, ...rounds } = algorithm === 'boosted_trees' ? boosting(recipe) : forest(recipe);
  const { max_depth, max_bins: max_bin, min_gain: gamma } = recipe.model[algorithm];
  const shape = { tree_method: 'hist', max_depth, max_bin, gamma, max_cached_hist_node: CACHED_NODES };
  return { params: { ...params, ...shape }, ...rounds };
}

export function algorithmOf(recipe: Recipe): Algorithm {
  const { model, target } = recipe;
  switch (model.algorithm) {
    case 'linear':
      return configured(linearLearner, model.linear);
    case 'factorization_machine':
      return configured(factorizationLearner, model.factorization_machine);
    case 'neural_network':
      return configured(networkLearner, model.neural_network);
    default: {
      const shares = model.algorithm !== 'boosted_trees' && taskOf(target) === 'classification';
      return configured(shares ? classShareLearner : treeLearner, treeSettingsOf(recipe, model.algorithm));
    }
  }
}
