import type { ModelPlan } from '@tarmac/engine';
import {
  boostingSettings,
  type FitRequest,
  type Learner,
  LEARNERS,
  type Predictor,
  type Preparation,
} from '@tarmac/learning';
import type { TreeSettings } from '@tarmac/learning/xgboost';
import type { Recipe } from './recipes/schema';
import { taskOf } from './recipes/task';

/** A learner with a recipe's settings and task filled in. */
export interface RecipeLearner extends Pick<Learner<unknown>, 'capabilities' | 'importanceRows' | 'readTree'> {
  readonly distributed: ModelPlan | undefined;
  /** Whether the first fit is a trial. `recipeAfter` then gives the recipe of the second. */
  readonly refits: boolean;
  recipeAfter(trial: Predictor, growth: number): Recipe;
  prepare(preparation: Preparation): Promise<void>;
  fit(request: Omit<FitRequest<unknown>, 'settings' | 'task'>): Promise<Predictor>;
  load(saved: Uint8Array): Promise<Predictor>;
}

export function learnerOf(recipe: Recipe): RecipeLearner {
  const { model, target, seed } = recipe;
  const learner: Learner<unknown> = LEARNERS[model.algorithm];
  const [settings, task] = [model[model.algorithm], taskOf(target)];
  return {
    ...learner,
    distributed: learner.distributed?.(settings, task, seed),
    refits: learner.refit?.wanted(settings) ?? false,
    recipeAfter: (trial, growth) => ({
      ...recipe,
      model: { ...model, [model.algorithm]: learner.refit?.settings(settings, trial, growth) ?? settings },
    }),
    prepare: async (preparation) => learner.prepare?.(preparation),
    fit: (request) => learner.fit({ ...request, settings, task }),
    load: (saved) => learner.load(saved, task),
  };
}

/** A recipe's boosted trees in XGBoost's own terms. */
export function treeSettingsOf({ model, target }: Recipe): TreeSettings {
  return boostingSettings(model.boosted_trees, taskOf(target));
}
