import { z } from 'zod';
import type { FitRequest, Learner, Matrix, Predictor } from '../learner';
import { seededRandom } from '../random';
import { descend } from './descent';
import { Pacer } from './pacer';
import { Perceptron } from './perceptron';
import { checkColumns, decodeJson, encodeJson } from './saved-json';
import { DENSE_NUMBERS, passes, penalty, stepSize } from './settings';
import { emptyRows, packRow, type Scaling, type SparseRows } from './sparse-rows';

export const networkSettings = z
  .strictObject({
    layers: z
      .array(z.int().min(1).max(512))
      .min(1)
      .max(4)
      .default([32, 16])
      .describe('The sizes of the hidden layers.'),
    penalty: penalty.default(0.001).describe('The strength of the ridge penalty on weights.'),
    iterations: passes.default(20),
    step_size: stepSize.default(0.003),
    batch_size: z.int().min(1).max(65_536).default(128).describe('The rows of one step.'),
  })
  .describe('A small neural network.');

export type NetworkSettings = z.infer<typeof networkSettings>;

const numbers = z.array(z.number());
const savedNetwork = z
  .object({
    layers: networkSettings.shape.layers,
    parameters: numbers,
    offsets: numbers,
    gains: numbers,
    means: numbers,
    unit: z.number(),
  })
  .refine(({ offsets, gains, means }) => offsets.length === means.length && gains.length === means.length)
  .refine(
    ({ layers, means, parameters }) => new Perceptron(means.length, layers).parameters.length === parameters.length,
  );

class NetworkPredictor implements Predictor {
  private readonly network: Perceptron;
  private readonly scaling: Scaling;
  private readonly packed: SparseRows;

  constructor(private readonly saved: z.infer<typeof savedNetwork>) {
    this.network = this.newNetwork();
    this.scaling = { offsets: Float64Array.from(saved.offsets), gains: Float64Array.from(saved.gains) };
    this.packed = emptyRows(1, saved.means.length);
  }

  predict(inputs: Matrix): Float32Array {
    checkColumns(inputs, this.saved.means.length);
    return new Float32Array(inputs.rows).map((_, row) => this.score(this.network, inputs, row));
  }

  /** Measured from the mean of the training rows. */
  async contributions(inputs: Matrix): Promise<Matrix> {
    checkColumns(inputs, this.saved.means.length);
    const { rows, columns } = inputs;
    const { gains, unit } = this.saved;
    const means = Float32Array.from(this.saved.means);
    const twin = this.newNetwork();
    const base = this.score(twin, { rows: 1, columns, values: means }, 0);
    const values = new Float32Array(rows * (columns + 1));
    await new Pacer().inBlocks(inputs, (from, to) => {
      for (let row = from; row < to; row++) {
        this.score(this.network, inputs, row);
        const shares = this.network
          .multipliers(twin)
          .map((multiplier, at) => unit * multiplier * gains[at]! * (inputs.values[row * columns + at]! - means[at]!));
        values.set(shares, row * (columns + 1));
        values[row * (columns + 1) + columns] = base;
      }
    });
    return { rows, columns: columns + 1, values };
  }

  save(): Uint8Array {
    return encodeJson(this.saved);
  }

  close(): void {}

  private newNetwork(): Perceptron {
    const network = new Perceptron(this.saved.means.length, this.saved.layers);
    network.parameters.set(this.saved.parameters);
    return network;
  }

  private score(network: Perceptron, inputs: Matrix, row: number): number {
    packRow(inputs, row, this.scaling, this.packed, 0);
    return this.saved.unit * network.score(this.packed, 0);
  }
}

async function fit(request: FitRequest<NetworkSettings>): Promise<Predictor> {
  const { layers } = request.settings;
  const network = new Perceptron(request.train.inputs.columns, layers);
  network.randomise(seededRandom(request.seed));
  const { offsets, gains, means, unit } = await descend(network, request);
  const parameters = [...network.parameters];
  return new NetworkPredictor({
    layers,
    parameters,
    offsets: [...offsets],
    gains: [...gains],
    means: [...means],
    unit,
  });
}

/** A small multilayer perceptron. */
export const networkLearner: Learner<NetworkSettings> = {
  settings: networkSettings,
  capabilities: DENSE_NUMBERS,
  fit,
  load: async (saved) => new NetworkPredictor(decodeJson(saved, savedNetwork)),
};
