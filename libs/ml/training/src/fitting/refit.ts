import type { Predictor } from '@tarmac/learning';
import { changeRecipe, type Recipe } from '@tarmac/models/recipes';
import type { PartPlan, RowPlan } from '../rows/plan';

/** Whether the first fit is a trial, after which the trees are grown again with the validation rows among their rows. */
export function refits({ model }: Recipe): boolean {
  return model.algorithm === 'boosted_trees' && model.boosted_trees.refit;
}

/** The training and the validation rows as one part. */
export function beforeTest({ train, validation }: RowPlan): PartPlan {
  if (!validation) return train;
  return { ...train, where: `((${train.where}) OR (${validation.where}))`, rows: train.rows + validation.rows };
}

/** A trial that stopped early sets the number of trees, which grows in step with the rows. */
export function afterTrial(recipe: Recipe, trial: Predictor, growth: number): Recipe {
  const { trees } = recipe.model.boosted_trees;
  const needed = Math.ceil((trial.rounds ?? trees) * growth);
  return changeRecipe(recipe, { 'model.boosted_trees.trees': Math.min(trees, needed) });
}
