import { z } from 'zod';
import type { Dataset, FitRequest, Learner, Predictor } from '../learner';
import { type Loss, LOSSES } from './loss';
import { dot, minimise } from './owl-qn';
import { Pacer } from './pacer';
import { gainsOf, labelSpread, profileOf, totalWeight } from './profile';
import { DENSE_NUMBERS, penalty } from './settings';
import { packRows, type SparseRows } from './sparse-rows';
import { WeightsPredictor } from './weights';

export const linearSettings = z
  .strictObject({
    penalty: penalty.default(0.001).describe("The strength of the penalty on standardised weights: glmnet's lambda."),
    l1_ratio: z.number().min(0).max(1).default(0.5).describe('0 is ridge, and 1 is the lasso.'),
    iterations: z.int().min(1).max(10_000).default(100).describe('The most steps of the solver.'),
  })
  .describe('Elastic-net logistic or linear regression.');

export type LinearSettings = z.infer<typeof linearSettings>;

/** As a share of the labels' deviation. */
const TOLERANCE = 1e-6;

/** The mean loss and the ridge penalty. A point is the weights of the standardised columns, and then the bias. */
class SmoothObjective {
  private readonly total: number;

  constructor(
    private readonly data: Dataset,
    private readonly rows: SparseRows,
    /** The means of the sparse rows. Taking them off through the bias centres the columns without filling them. */
    private readonly centres: Float64Array,
    private readonly loss: Loss,
    private readonly ridge: number,
  ) {
    this.total = totalWeight(data);
  }

  async evaluate(point: Float64Array, gradient: Float64Array, pacer: Pacer): Promise<number> {
    const { centres, total, ridge } = this;
    const last = centres.length;
    const bias = point[last]! - dot(centres, point);
    let loss = 0;
    await pacer.inBlocks(this.data.inputs, (from, to) => (loss += this.addRows(from, to, point, bias, gradient)));
    gradient[last]! /= total;
    for (let at = 0; at < last; at++) {
      gradient[at] = gradient[at]! / total - gradient[last]! * centres[at]! + ridge * point[at]!;
    }
    return loss / total + (ridge / 2) * dot(point.subarray(0, last), point);
  }

  private addRows(from: number, to: number, point: Float64Array, bias: number, gradient: Float64Array): number {
    const { starts, columns, values } = this.rows;
    const { labels, weights } = this.data;
    let loss = 0;
    for (let row = from; row < to; row++) {
      const start = starts[row]!;
      const end = starts[row + 1]!;
      let score = bias;
      for (let entry = start; entry < end; entry++) score += point[columns[entry]!]! * values[entry]!;
      const weight = weights ? weights[row]! : 1;
      const slope = weight * this.loss.slope(score, labels[row]!);
      loss += weight * this.loss.value(score, labels[row]!);
      for (let entry = start; entry < end; entry++) gradient[columns[entry]!]! += slope * values[entry]!;
      gradient[gradient.length - 1]! += slope;
    }
    return loss;
  }
}

async function fit({ task, train, settings, signal, onProgress }: FitRequest<LinearSettings>): Promise<Predictor> {
  const { penalty, l1_ratio: l1Ratio, iterations } = settings;
  const pacer = new Pacer(signal);
  const { means, deviations, offsets } = await profileOf(train, pacer);
  const gains = gainsOf(deviations);
  const rows = await packRows(train.inputs, { offsets, gains }, pacer);
  const centres = means.map((mean, at) => (mean - offsets[at]!) * gains[at]!);
  const objective = new SmoothObjective(train, rows, centres, LOSSES[task], penalty * (1 - l1Ratio));
  const labels = labelSpread(train);
  const best = await minimise(Float64Array.from([...means.map(() => 0), LOSSES[task].bestConstant(labels.mean)]), {
    evaluate: (point, gradient) => objective.evaluate(point, gradient, pacer),
    l1: Float64Array.from([...means.map(() => penalty * l1Ratio), 0]),
    tolerance: TOLERANCE * (labels.deviation || 1),
    iterations,
    onIteration: (done) => onProgress?.(done, iterations),
  });
  const weights = gains.map((gain, at) => gain * best[at]!);
  return new WeightsPredictor({ bias: best.at(-1)! - dot(weights, means), weights: [...weights], means: [...means] });
}

/**
 * Logistic or linear regression with glmnet's elastic net: the mean loss, plus
 * penalty · (l1_ratio · |w| + (1 − l1_ratio) / 2 · w²) for the weight w of each standardised column.
 */
export const linearLearner: Learner<LinearSettings> = {
  settings: linearSettings,
  capabilities: DENSE_NUMBERS,
  fit,
  load: WeightsPredictor.load,
  distributed: ({ l1_ratio: l1Ratio, ...settings }) => ({ kind: 'linear', l1Ratio, ...settings }),
};
