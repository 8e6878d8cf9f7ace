import { TarmacError } from '@tarmac/core';
import type { FeatureSpec } from '@tarmac/features';
import { type Forecast, type ForecastRows, type Model, rounded } from '@tarmac/models';

/** What a model says of one flight. Which fields it has depends on the model alone. */
export interface Answer extends Partial<Forecast> {
  /** From a model of minutes. */
  delay_min?: number;
  /** From a model of the time from gate to gate, over the scheduled time. */
  elapsed_ratio?: number;
}

export function scoresOf(model: Model, rows: ForecastRows): Float32Array {
  return model.forecaster?.probabilities(rows) ?? model.score(rows.raw, rows.knowledge);
}

export function answersOf(model: Model, rows: ForecastRows): Answer[] {
  if (model.forecaster) return model.forecaster.forecasts(rows);
  const { kind } = model.manifest.recipe.target;
  const field = kind === 'minutes' ? 'delay_min' : kind === 'elapsed_ratio' ? kind : 'probability';
  return Array.from(scoresOf(model, rows), (score) => ({ [field]: rounded(score) }));
}

/** The model's features at its own moment or, for a forecast, at any lead. */
export function specAt({ spec, forecaster, id }: Model, minutes: number | undefined): FeatureSpec {
  if (minutes === undefined) return spec;
  if (forecaster) return { ...spec, settings: { ...spec.settings, moment: { kind: 'lead', minutes } } };
  throw new TarmacError('invalid_usage', `Model ${id} answers at its own lead alone.`, {
    fix: 'Leave the lead out, or train the recipe `forecast`.',
  });
}
