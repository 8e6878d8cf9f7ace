import type { FeatureRequest } from '@tarmac/features';
import { momentOf } from './moment';
import type { Recipe } from './schema';

export function featureRequestOf({ target, lead, features, allow_hindsight }: Recipe): FeatureRequest {
  const { groups, include, exclude, readings } = features;
  const { origin, dest, anchor, missing } = readings;
  return {
    settings: {
      event: target.event,
      thresholdMin: target.threshold_min,
      moment: momentOf(lead),
      readings: { origin, dest, anchor, fillWithDayMean: missing === 'fill' },
    },
    groups,
    include,
    exclude,
    hindsight: allow_hindsight ? 'allow' : 'refuse',
  };
}
