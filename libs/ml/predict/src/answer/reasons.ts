import type { Matrix } from '@tarmac/learning';
import type { ForecastRows, Model } from '@tarmac/models';
import { type Route, sentenceFor } from './phrases';

export interface Reason {
  readonly feature: string;
  /** In plain words, with which way it moves the answer. */
  readonly text: string;
  /** The feature's contribution, in log-odds or the model's unit. Above 0 it raises the answer. */
  readonly effect: number;
}

export const MOST_REASONS = 4;

/** The columns with the largest contributions. What is not known is no reason that a person could use. */
function largestEffects(effects: Float32Array, values: Float32Array): number[] {
  const known = [...values.keys()].filter((column) => !Number.isNaN(values[column]) && effects[column] !== 0);
  return known.sort((a, b) => Math.abs(effects[b]!) - Math.abs(effects[a]!)).slice(0, MOST_REASONS);
}

/** The top reasons of each row. For trees they come from TreeSHAP. */
export async function reasonsFor(model: Model, rows: ForecastRows, routes: readonly Route[]): Promise<Reason[][]> {
  const { raw } = rows;
  const contributions = await (model.forecaster?.contributions(rows) ?? model.contributions(raw));
  const rowOf = ({ values, columns }: Matrix, row: number): Float32Array =>
    values.subarray(row * columns, (row + 1) * columns);
  const answer = model.manifest.task === 'classification' ? 'the odds' : 'the estimate';
  return routes.map((route, row) => {
    const [effects, values] = [rowOf(contributions, row), rowOf(raw, row)];
    return largestEffects(effects, values).map((column) => {
      const [feature, effect] = [model.features[column]!, effects[column]!];
      const fact = sentenceFor(feature, model.categories[feature.name]?.[values[column]!] ?? values[column]!, route);
      const text = `${fact.slice(0, -1)}, which ${effect > 0 ? 'raises' : 'lowers'} ${answer}.`;
      return { feature: feature.name, text, effect: Number(effect.toPrecision(3)) };
    });
  });
}
