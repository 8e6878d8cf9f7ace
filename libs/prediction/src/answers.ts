import type { Model, RawRows } from '@tarmac/models';

/** What a model says of one flight. Which fields it has depends on the model alone. */
export interface Answer {
  probability?: number;
  /** From a model of minutes. */
  delay_min?: number;
  /** From a model of the time from gate to gate, over the scheduled time. */
  elapsed_ratio?: number;
}

/** A score has single precision, so more digits would be noise. */
const rounded = (value: number): number => Math.round(value * 1e7) / 1e7;

export function answersOf(model: Model, { raw, knowledge }: RawRows): Answer[] {
  const { kind } = model.manifest.recipe.target;
  const field = kind === 'minutes' ? 'delay_min' : kind === 'elapsed_ratio' ? kind : 'probability';
  return Array.from(model.score(raw, knowledge), (score) => ({ [field]: rounded(score) }));
}
