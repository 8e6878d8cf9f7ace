import { LATE_FROM } from '../forecast/curve';
import { momentOf } from './moment';
import type { Recipe } from './schema';

/** Why a recipe that asks for a forecast cannot have one, if that is so. */
export function whyNoForecast({ target, lead, model, allow_hindsight }: Recipe): string | undefined {
  if (target.kind !== 'late' || target.threshold_min !== LATE_FROM || target.causes !== 'D4') {
    return `its target is not a delay of ${LATE_FROM} minutes from any cause`;
  }
  if (momentOf(lead).kind !== 'lead') return 'it predicts once the flight has left';
  if (model.algorithm !== 'boosted_trees') return 'its algorithm is not boosted_trees';
  return allow_hindsight ? 'it allows hindsight' : undefined;
}

export function isForecast(recipe: Recipe): boolean {
  return recipe.forecast && !whyNoForecast(recipe);
}
