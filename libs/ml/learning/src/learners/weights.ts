import { z } from 'zod';
import type { Matrix, Predictor } from '../learner';
import { Pacer } from './pacer';
import { checkColumns, decodeJson, encodeJson } from './saved-json';

const savedWeights = z
  .object({
    bias: z.number(),
    weights: z.array(z.number()),
    /** For each column, its factors. A linear model has none. */
    factors: z.array(z.array(z.number())).optional(),
    /** The typical row, from which contributions are measured. Without it they are measured from zeros. */
    means: z.array(z.number()).optional(),
  })
  .refine(({ weights, factors, means }) => [factors, means].every((list) => !list || list.length === weights.length))
  .refine(({ factors }) => !factors || factors.every(({ length }) => length === factors[0]!.length));

/**
 * A linear model or a factorisation machine, saved as JSON. It applies to inputs as they are handed over, as MLlib's
 * `intercept`, `coefficients` or `linear`, and `factors` do:
 *
 *     score = bias + Σᵢ weights[i]·x[i] + Σᵢ<ⱼ (factors[i]·factors[j])·x[i]·x[j]
 */
export type SavedWeights = z.infer<typeof savedWeights>;

export function saveWeights(weights: SavedWeights): Uint8Array {
  return encodeJson(weights);
}

export class WeightsPredictor implements Predictor {
  private readonly weights: Float64Array;
  private readonly means: Float64Array;
  private readonly factors: Float64Array;
  /** Working space: for each factor, its sum over a row. */
  private readonly sums: Float64Array;

  constructor(private readonly saved: SavedWeights) {
    this.weights = Float64Array.from(saved.weights);
    this.means = Float64Array.from(saved.means ?? saved.weights.map(() => 0));
    this.factors = Float64Array.from(saved.factors?.flat() ?? []);
    this.sums = new Float64Array(saved.factors?.[0]?.length ?? 0);
  }

  static async load(saved: Uint8Array): Promise<Predictor> {
    return new WeightsPredictor(decodeJson(saved, savedWeights));
  }

  predict(inputs: Matrix): Float32Array {
    checkColumns(inputs, this.weights.length);
    const row = new Float64Array(inputs.columns);
    return new Float32Array(inputs.rows).map((_, at) => {
      row.set(inputs.values.subarray(at * row.length, (at + 1) * row.length));
      return this.score(row);
    });
  }

  /** Exact Shapley values: a column's distance from its mean, times the score's slope halfway between the two rows. */
  async contributions(inputs: Matrix): Promise<Matrix> {
    checkColumns(inputs, this.weights.length);
    const { rows, columns } = inputs;
    const values = new Float32Array(rows * (columns + 1));
    const base = this.score(this.means);
    await new Pacer().inBlocks(inputs, (from, to) => {
      for (let row = from; row < to; row++) {
        const halfway = this.means.map((mean, column) => (mean + inputs.values[row * columns + column]!) / 2);
        values.set(
          this.slopes(halfway).map((slope, at) => 2 * (halfway[at]! - this.means[at]!) * slope),
          row * (columns + 1),
        );
        values[row * (columns + 1) + columns] = base;
      }
    });
    return { rows, columns: columns + 1, values };
  }

  save(): Uint8Array {
    return saveWeights(this.saved);
  }

  close(): void {}

  /** Rendle's identity: the pairs add up to half of the square of a sum, less the sum of the squares. */
  score(row: Float64Array): number {
    const { weights, factors, sums } = this;
    let score = this.saved.bias;
    sums.fill(0);
    for (let column = 0; column < row.length; column++) {
      const value = row[column]!;
      if (value === 0) continue;
      score += weights[column]! * value;
      for (let factor = 0; factor < sums.length; factor++) {
        const term = factors[column * sums.length + factor]! * value;
        sums[factor]! += term;
        score -= (term * term) / 2;
      }
    }
    return sums.reduce((total, sum) => total + (sum * sum) / 2, score);
  }

  /** The derivative of the score by each column. */
  slopes(row: Float64Array): Float64Array {
    const { factors, sums } = this;
    this.score(row);
    return this.weights.map((weight, column) => {
      let slope = weight;
      for (let factor = 0; factor < sums.length; factor++) {
        const own = factors[column * sums.length + factor]!;
        slope += own * (sums[factor]! - own * row[column]!);
      }
      return slope;
    });
  }
}
