import { z } from 'zod';
import type { FitRequest, Learner, Predictor } from '../learner';
import { type Random, seededRandom } from '../random';
import { descend, type Differentiable, type Scales } from './descent';
import { DENSE_NUMBERS, passes, penalty, stepSize } from './settings';
import type { SparseRows } from './sparse-rows';
import { WeightsPredictor } from './weights';

export const factorizationSettings = z
  .strictObject({
    factors: z.int().min(1).max(128).default(8).describe("The length of each input's vector of factors."),
    penalty: penalty.default(0.001).describe('The strength of the ridge penalty on weights and factors.'),
    iterations: passes.default(20),
    step_size: stepSize.default(0.003),
  })
  .describe('A factorisation machine.');

export type FactorizationSettings = z.infer<typeof factorizationSettings>;

const BATCH_SIZE = 128;
/** Factors that all started at zero would stay there. */
const FIRST_FACTORS = 0.02;

/** Its parameters are each column's factors, then each column's weight, then the bias. */
export class Machine implements Differentiable {
  readonly parameters: Float64Array;
  readonly penalised: number;
  private readonly firstWeight: number;
  private readonly sums: Float64Array;

  constructor(columns: number, factors: number, random: Random) {
    this.firstWeight = columns * factors;
    this.penalised = this.firstWeight + columns;
    this.sums = new Float64Array(factors);
    this.parameters = new Float64Array(this.penalised + 1).map((_, at) =>
      at < this.firstWeight ? (2 * random() - 1) * FIRST_FACTORS : 0,
    );
  }

  score({ starts, columns, values }: SparseRows, row: number): number {
    const { parameters, sums, firstWeight } = this;
    let linear = parameters[this.penalised]!;
    let pairs = 0;
    sums.fill(0);
    for (let entry = starts[row]!, end = starts[row + 1]!; entry < end; entry++) {
      const value = values[entry]!;
      const first = columns[entry]! * sums.length;
      linear += parameters[firstWeight + columns[entry]!]! * value;
      for (let factor = 0; factor < sums.length; factor++) {
        const term = parameters[first + factor]! * value;
        pairs += sums[factor]! * term;
        sums[factor]! += term;
      }
    }
    return linear + pairs;
  }

  addGradient({ starts, columns, values }: SparseRows, row: number, slope: number, gradient: Float64Array): void {
    const { parameters, sums, firstWeight } = this;
    gradient[this.penalised]! += slope;
    for (let entry = starts[row]!, end = starts[row + 1]!; entry < end; entry++) {
      const value = values[entry]!;
      const first = columns[entry]! * sums.length;
      gradient[firstWeight + columns[entry]!]! += slope * value;
      for (let factor = 0; factor < sums.length; factor++) {
        gradient[first + factor]! += slope * value * (sums[factor]! - parameters[first + factor]! * value);
      }
    }
  }

  /** The same function of unscaled inputs. Shifting them changes only the bias and weights: the score and slopes at 0. */
  unscaled({ offsets, gains, means, unit }: Scales): Predictor {
    const { parameters, sums } = this;
    const factors = Array.from(gains, (gain, column) =>
      Array.from(sums, (_, factor) => parameters[column * sums.length + factor]! * gain * Math.sqrt(unit)),
    );
    const weights = Array.from(gains, (gain, column) => parameters[this.firstWeight + column]! * gain * unit);
    const shifted = new WeightsPredictor({ bias: parameters.at(-1)! * unit, weights, factors });
    const zero = offsets.map((offset) => -offset);
    return new WeightsPredictor({
      bias: shifted.score(zero),
      weights: [...shifted.slopes(zero)],
      factors,
      means: [...means],
    });
  }
}

async function fit(request: FitRequest<FactorizationSettings>): Promise<Predictor> {
  const machine = new Machine(request.train.inputs.columns, request.settings.factors, seededRandom(request.seed));
  const settings = { ...request.settings, batch_size: BATCH_SIZE };
  return machine.unscaled(await descend(machine, { ...request, settings }));
}

/** A factorisation machine (Rendle, 2010): a linear model, plus a low-rank weight for every pair of columns. */
export const factorizationLearner: Learner<FactorizationSettings> = {
  settings: factorizationSettings,
  capabilities: DENSE_NUMBERS,
  fit,
  load: WeightsPredictor.load,
  distributed: ({ step_size: stepSize, ...settings }, _, seed) => ({
    kind: 'factorization',
    stepSize,
    seed,
    ...settings,
  }),
};
