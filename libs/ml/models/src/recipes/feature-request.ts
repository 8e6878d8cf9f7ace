import type { FeatureRequest } from '@tarmac/features';
import { isForecast } from './forecast';
import { momentOf } from './moment';
import type { Recipe } from './schema';

export function featureRequestOf(recipe: Recipe): FeatureRequest {
  const { target, lead, features, allow_hindsight } = recipe;
  const { groups, include, exclude, readings } = features;
  const { origin, dest, anchor, missing } = readings;
  return {
    settings: {
      event: target.event,
      thresholdMin: target.threshold_min,
      moment: momentOf(lead),
      ...((features.coverage || isForecast(recipe)) && { coverage: true }),
      readings: { origin, dest, anchor, fillWithDayMean: missing === 'fill' },
    },
    groups,
    include: isForecast(recipe) ? [...include, 'lead_time'] : include,
    exclude,
    hindsight: allow_hindsight ? 'allow' : 'refuse',
  };
}
