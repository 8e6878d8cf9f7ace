import { z } from 'zod';
import type { Learner, Task } from '../learner';
import type * as Xgboost from '../xgboost';

/** Reading a recipe needs the learners' settings, and should not wait for the bridge to a native library. */
export const xgboost = (): Promise<typeof Xgboost> => import('../xgboost');

export const share = z.number().gt(0).max(1);
export const trees = z.int().min(1).max(10_000);
export const depth = z.int().min(1).max(30).describe('The most questions from the root to a leaf.');
export const bins = z.int().min(2).max(1024).default(64).describe('The most places at which a number may be split.');
export const gain = z.number().min(0).default(0).describe('The least fall in the summed loss that is worth a split.');
export const subsample = share.describe('The share of rows that each tree sees.');

/** XGBoost would otherwise keep the histograms of every node of a deep tree, which takes gigabytes. */
const CACHED_NODES = 256;

export function shapeParams(
  settings: Record<'max_depth' | 'max_bins' | 'min_gain', number>,
): Xgboost.TreeSettings['params'] {
  const { max_depth, max_bins: max_bin, min_gain: gamma } = settings;
  return { tree_method: 'hist', max_depth, max_bin, gamma, max_cached_hist_node: CACHED_NODES };
}

/** A learner whose settings translate into XGBoost's. `leaves` says what a classifier's leaves hold. */
export function xgboostLearner<Settings>(
  settings: z.ZodType<Settings>,
  translate: (settings: Settings, task: Task) => Xgboost.TreeSettings,
  leaves: 'log_odds' | 'class_share',
): Learner<Settings> {
  const fitterFor = async (task: Task): Promise<Xgboost.TreeFitter> =>
    (await xgboost())[leaves === 'class_share' && task === 'classification' ? 'classShareLearner' : 'treeLearner'];
  return {
    settings,
    capabilities: { missingValues: true, categories: true, storedRows: true },
    async prepare({ signal, onNote }) {
      const { loadXgboost, XGBOOST_VERSION } = await xgboost();
      await loadXgboost({ signal, onFetch: () => onNote(`Fetching XGBoost ${XGBOOST_VERSION} (6 MB), once.`) });
    },
    fit: async (request) =>
      (await fitterFor(request.task)).fit({ ...request, settings: translate(request.settings, request.task) }),
    load: async (saved, task) => (await fitterFor(task)).load(saved),
    distributed(own, task, seed) {
      const { params, ...rounds } = translate(own, task);
      return { kind: 'trees', params: { ...params, seed }, ...rounds };
    },
  };
}
