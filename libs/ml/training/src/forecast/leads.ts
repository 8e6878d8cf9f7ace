import type { FeatureSpec } from '@tarmac/features';
import { LATE_FROM } from '@tarmac/models';
import { momentOf, type Recipe } from '@tarmac/models/recipes';

/** From the gate to a week ahead, in minutes. The trees treat a lead in between like the nearest of these. */
export const LEADS = [0, 30, 60, 120, 240, 480, 1440, 3 * 1440, 7 * 1440];
export const LEAD_FEATURE = 'lead_time';

/** Why a recipe that asks for a forecast cannot have one, if that is so. */
export function whyNoForecast({ target, lead, model, allow_hindsight }: Recipe): string | undefined {
  if (target.kind !== 'late' || target.threshold_min !== LATE_FROM || target.causes !== 'D4') {
    return `its target is not a delay of ${LATE_FROM} minutes from any cause`;
  }
  if (momentOf(lead).kind !== 'lead') return 'it predicts once the flight has left';
  if (model.algorithm !== 'boosted_trees') return 'its algorithm is not boosted_trees';
  return allow_hindsight ? 'it allows hindsight' : undefined;
}

/** The same features, with each flight seen at one of the leads. */
export function atEveryLead({ settings, names }: FeatureSpec): FeatureSpec {
  return {
    settings: { ...settings, moment: { kind: 'spread', leads: LEADS } },
    names: [...new Set([...names, LEAD_FEATURE])],
  };
}
