import { type Forecast, type ForecastRows, type Model, rounded } from '@tarmac/models';

/** What a model says of one flight. Which fields it has depends on the model alone. */
export interface Answer extends Partial<Forecast> {
  /** From a model of minutes. */
  delay_min?: number;
  /** From a model of the time from gate to gate, over the scheduled time. */
  elapsed_ratio?: number;
}

function scoresOf(model: Model, rows: ForecastRows): Float32Array {
  return model.forecaster?.probabilities(rows) ?? model.score(rows.raw, rows.knowledge);
}

export function answersOf(model: Model, rows: ForecastRows): Answer[] {
  if (model.forecaster) return model.forecaster.forecasts(rows);
  const { kind } = model.manifest.recipe.target;
  const field = kind === 'minutes' ? 'delay_min' : kind === 'elapsed_ratio' ? kind : 'probability';
  return Array.from(scoresOf(model, rows), (score) => ({ [field]: rounded(score) }));
}
