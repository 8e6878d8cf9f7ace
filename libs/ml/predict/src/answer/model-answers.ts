import { type Forecast, type ForecastRows, type Model, rounded } from '@tarmac/models';

/** What a model says of one flight. Which fields it has depends on the model alone. */
export interface Answer extends Partial<Forecast> {
  /** From a model of minutes. */
  delay_min?: number;
  /** From a model of the time from gate to gate, over the scheduled time. */
  elapsed_ratio?: number;
}

/** The answers of a model that is no forecast. */
export function answersOf(model: Model, { raw, knowledge }: ForecastRows): Answer[] {
  const { kind } = model.manifest.recipe.target;
  const field = kind === 'minutes' ? 'delay_min' : kind === 'elapsed_ratio' ? kind : 'probability';
  return Array.from(model.score(raw, knowledge), (score) => ({ [field]: rounded(score) }));
}
