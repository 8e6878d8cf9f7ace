import { logit } from '../calibration';
import type { FitRequest, Matrix, Predictor } from '../learner';
import { Booster } from './booster';
import { loadXgboost } from './c-api';
import { growTrees, type TreeSettings } from './grow';
import type { Tree } from './tree';

/** A pure leaf says that an outcome is rare, and not that it is impossible. */
const LEAST_SHARE = 1e-3;

function boundedShare(share: number): number {
  return Math.max(LEAST_SHARE, Math.min(1 - LEAST_SHARE, share));
}

/** Stretches each row's contributions evenly, so that they add up to its log-odds. */
function toLogOdds({ rows, columns, values }: Matrix): Matrix {
  for (let start = 0; start < values.length; start += columns) {
    const row = values.subarray(start, start + columns);
    const [base, share] = [row[columns - 1]!, row.reduce((sum, part) => sum + part, 0)];
    const [from, to] = [boundedShare(base), boundedShare(share)];
    const stretch =
      Math.abs(share - base) > 1e-6 ? (logit(to) - logit(from)) / (share - base) : 1 / (from * (1 - from));
    row.forEach((part, column) => (row[column] = part * stretch));
    row[columns - 1] = logit(from);
  }
  return { rows, columns, values };
}

function asLogOdds(shares: Predictor): Predictor {
  return {
    predict: (inputs) => shares.predict(inputs).map((share) => logit(boundedShare(share))),
    contributions: async (inputs) => toLogOdds(await shares.contributions(inputs)),
    save: () => shares.save(),
    close: () => shares.close(),
  };
}

/** Fits and loads trees by XGBoost's own settings. */
export interface TreeFitter {
  fit(request: FitRequest<TreeSettings>): Promise<Predictor>;
  load(saved: Uint8Array): Promise<Predictor>;
}

function fitterOf(wrap: (booster: Predictor) => Predictor): TreeFitter {
  const load = async (saved: Uint8Array): Promise<Predictor> => wrap(new Booster(await loadXgboost(), saved));
  return { load, fit: async (request) => load(await growTrees(await loadXgboost(), request)) };
}

/** Trees whose sum is the score itself: boosted trees, and any trees for regression. */
export const treeLearner = fitterOf((booster) => booster);

/**
 * A tree or a forest for classification. It is fitted to the squared error of the class, which splits as Gini impurity
 * does and leaves the share of positives in each leaf.
 */
export const classShareLearner = fitterOf(asLogOdds);

/** The tree of a model that has one, fitted to the squared error. Each leaf holds the prediction. */
export async function readSingleTree(saved: Uint8Array): Promise<Tree> {
  const booster = new Booster(await loadXgboost(), saved);
  const [tree] = booster.trees();
  booster.close();
  return tree!;
}
