import type { Random } from '../random';
import type { Differentiable } from './descent';
import { addEntries, addScaled, spreadEntries } from './kernels';
import type { SparseRows } from './sparse-rows';

interface Layer {
  /** Where its weights start among the parameters, input by input, and where its biases do. */
  readonly weights: number;
  readonly biases: number;
  /** Each unit's sum for the row that was scored last, before the rectifier. */
  readonly sums: Float64Array;
  /** The derivative of the score by each of those. */
  readonly slopes: Float64Array;
}

/** Layers of rectified linear units, and one plain unit for the score. All weights come first, and then all biases. */
export class Perceptron implements Differentiable {
  readonly parameters: Float64Array;
  readonly penalised: number;
  private readonly layers: Layer[] = [];

  constructor(
    private readonly inputs: number,
    private readonly hidden: readonly number[],
  ) {
    const sizes = [...hidden, 1];
    const counts = sizes.map((size, at) => size * (sizes[at - 1] ?? inputs));
    this.penalised = counts.reduce((total, count) => total + count);
    let [weights, biases] = [0, this.penalised];
    for (const [at, size] of sizes.entries()) {
      this.layers.push({ weights, biases, sums: new Float64Array(size), slopes: new Float64Array(size) });
      weights += counts[at]!;
      biases += size;
    }
    this.parameters = new Float64Array(biases);
  }

  /** Glorot and Bengio's uniform start. */
  randomise(random: Random): void {
    for (const [at, { weights, sums }] of this.layers.entries()) {
      const inputs = this.hidden[at - 1] ?? this.inputs;
      const bound = Math.sqrt(6 / (inputs + sums.length));
      for (let next = 0; next < inputs * sums.length; next++)
        this.parameters[weights + next] = (2 * random() - 1) * bound;
    }
  }

  score(rows: SparseRows, row: number): number {
    const { parameters, layers } = this;
    for (const { sums, biases } of layers) {
      for (let unit = 0; unit < sums.length; unit++) sums[unit] = parameters[biases + unit]!;
    }
    let below = layers[0]!.sums;
    addEntries(rows, row, parameters, below);
    for (let level = 1; level < layers.length; level++) {
      const { sums, weights } = layers[level]!;
      for (let unit = 0; unit < below.length; unit++) {
        if (below[unit]! > 0) addScaled(sums, 0, below[unit]!, parameters, weights + unit * sums.length, sums.length);
      }
      below = sums;
    }
    return below[0]!;
  }

  addGradient(rows: SparseRows, row: number, slope: number, gradient: Float64Array): void {
    const { layers } = this;
    layers.at(-1)!.slopes[0] = slope;
    for (let level = layers.length - 1; level > 0; level--) {
      const layer = layers[level]!;
      const below = layers[level - 1]!;
      const size = layer.slopes.length;
      below.slopes.fill(0);
      for (let unit = 0; unit < below.sums.length; unit++) {
        if (below.sums[unit]! <= 0) continue;
        below.slopes[unit] = this.slopeInto(layer, unit);
        addScaled(gradient, layer.weights + unit * size, below.sums[unit]!, layer.slopes, 0, size);
      }
    }
    for (const { biases, slopes } of layers) addScaled(gradient, biases, 1, slopes, 0, slopes.length);
    spreadEntries(rows, row, layers[0]!.slopes, gradient);
  }

  /**
   * DeepLIFT's rescale rule (Shrikumar et al., 2017), between the rows that this network and its twin scored last.
   * Each input's difference, times its multiplier, adds up to the difference of the scores.
   */
  multipliers(twin: Perceptron): Float64Array {
    const { layers } = this;
    layers.at(-1)!.slopes[0] = 1;
    for (let level = layers.length - 2; level >= 0; level--) {
      const { sums, slopes } = layers[level]!;
      for (let unit = 0; unit < sums.length; unit++) {
        const [own, other] = [sums[unit]!, twin.layers[level]!.sums[unit]!];
        const passed = own === other ? Number(own > 0) : (Math.max(own, 0) - Math.max(other, 0)) / (own - other);
        slopes[unit] = passed * this.slopeInto(layers[level + 1]!, unit);
      }
    }
    return new Float64Array(this.inputs).map((_, input) => this.slopeInto(layers[0]!, input));
  }

  /** The derivative of the score by one input of a layer whose slopes are known. */
  private slopeInto({ weights, slopes }: Layer, input: number): number {
    const first = weights + input * slopes.length;
    let total = 0;
    for (let unit = 0; unit < slopes.length; unit++) total += this.parameters[first + unit]! * slopes[unit]!;
    return total;
  }
}
