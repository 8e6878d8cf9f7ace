// Stochastic gradient descent with Adam (Kingma and Ba, 2015), for the models whose loss is not convex.
import { TarmacError } from '@tarmac/core';
import type { Dataset, FitRequest } from '../learner';
import { type Random, seededRandom } from '../random';
import { type Loss, LOSSES } from './loss';
import { Pacer } from './pacer';
import { gainsOf, labelSpread, profileOf, totalWeight } from './profile';
import { packRows, type Scaling, type SparseRows } from './sparse-rows';

export interface Differentiable {
  /** The last one is the bias of the score. */
  readonly parameters: Float64Array;
  /** How many parameters, from the first on, bear the penalty. */
  readonly penalised: number;
  score(rows: SparseRows, row: number): number;
  /** Adds `slope` times the gradient of the score of the row that was scored last. */
  addGradient(rows: SparseRows, row: number, slope: number, gradient: Float64Array): void;
}

interface DescentSettings {
  readonly penalty: number;
  readonly iterations: number;
  readonly step_size: number;
  readonly batch_size: number;
}

/** How the inputs and the label were scaled. The model's score is in units of `unit`. */
export interface Scales extends Scaling {
  readonly means: Float64Array;
  readonly unit: number;
}

interface Examples extends Dataset {
  readonly rows: SparseRows;
  readonly meanWeight: number;
}

/** Passes without a better validation loss, after which it stops. */
const PATIENCE = 5;
const [MEAN_DECAY, SQUARE_DECAY, EPSILON] = [0.9, 0.999, 1e-8];

class Adam {
  readonly gradient: Float64Array;
  private readonly means: Float64Array;
  private readonly squares: Float64Array;
  private steps = 0;

  constructor(
    private readonly model: Differentiable,
    private readonly settings: DescentSettings,
    private readonly allSteps: number,
  ) {
    const { length } = model.parameters;
    [this.gradient, this.means, this.squares] = [
      new Float64Array(length),
      new Float64Array(length),
      new Float64Array(length),
    ];
  }

  /** Moves down the gradient that has been gathered, and clears it. */
  step(): void {
    const { gradient, means, squares } = this;
    const { parameters, penalised } = this.model;
    const { step_size: firstSize, penalty } = this.settings;
    const left = 1 - this.steps++ / this.allSteps;
    const size = (firstSize * left * Math.sqrt(1 - SQUARE_DECAY ** this.steps)) / (1 - MEAN_DECAY ** this.steps);
    for (let at = 0; at < parameters.length; at++) {
      const slope = gradient[at]! + (at < penalised ? penalty * parameters[at]! : 0);
      // A dead unit's weights shrink without end, and arithmetic on subnormal numbers is a hundred times slower.
      if (Math.abs(slope) + Math.abs(means[at]!) < 1e-30) continue;
      means[at] = MEAN_DECAY * means[at]! + (1 - MEAN_DECAY) * slope;
      squares[at] = SQUARE_DECAY * squares[at]! + (1 - SQUARE_DECAY) * slope * slope;
      parameters[at]! -= (size * means[at]!) / (Math.sqrt(squares[at]!) + EPSILON);
    }
    gradient.fill(0);
  }
}

function shuffle(order: Uint32Array, random: Random): void {
  for (let last = order.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [order[last], order[other]] = [order[other]!, order[last]!];
  }
}

function addBatch(
  model: Differentiable,
  loss: Loss,
  examples: Examples,
  batch: Uint32Array,
  gradient: Float64Array,
): void {
  const { rows, labels, weights, meanWeight } = examples;
  for (const row of batch) {
    const share = (weights ? weights[row]! / meanWeight : 1) / batch.length;
    model.addGradient(rows, row, share * loss.slope(model.score(rows, row), labels[row]!), gradient);
  }
}

async function totalLoss(model: Differentiable, loss: Loss, examples: Examples, pacer: Pacer): Promise<number> {
  const { inputs, rows, labels, weights } = examples;
  let total = 0;
  await pacer.inBlocks(inputs, (from, to) => {
    for (let row = from; row < to; row++)
      total += (weights?.[row] ?? 1) * loss.value(model.score(rows, row), labels[row]!);
  });
  return total;
}

async function examplesOf(data: Dataset, scales: Scales, pacer: Pacer): Promise<Examples> {
  return {
    ...data,
    rows: await packRows(data.inputs, scales, pacer),
    labels: data.labels.map((label) => label / scales.unit),
    meanWeight: totalWeight(data) / data.inputs.rows,
  };
}

async function runPasses(
  model: Differentiable,
  request: FitRequest<DescentSettings>,
  scales: Scales,
  pacer: Pacer,
): Promise<void> {
  const { iterations, batch_size: batchSize } = request.settings;
  const loss = LOSSES[request.task];
  const train = await examplesOf(request.train, scales, pacer);
  const validation = request.validation?.inputs.rows && (await examplesOf(request.validation, scales, pacer));
  const order = Uint32Array.from(train.labels.keys());
  const adam = new Adam(model, request.settings, iterations * Math.ceil(order.length / batchSize));
  const random = seededRandom(request.seed + 1);
  let best = { pass: 0, loss: Infinity, parameters: model.parameters };
  for (let pass = 1; pass <= iterations && (!validation || pass - best.pass <= PATIENCE); pass++) {
    shuffle(order, random);
    for (let from = 0; from < order.length; from += batchSize) {
      addBatch(model, loss, train, order.subarray(from, from + batchSize), adam.gradient);
      adam.step();
      await pacer.breathe();
    }
    const now = validation ? await totalLoss(model, loss, validation, pacer) : Infinity;
    if (now < best.loss) best = { pass, loss: now, parameters: model.parameters.slice() };
    request.onProgress?.(pass, iterations);
  }
  model.parameters.set(best.parameters);
}

/** Fits a model in place. With validation rows, it keeps the parameters of the pass that did best on them. */
export async function descend(model: Differentiable, request: FitRequest<DescentSettings>): Promise<Scales> {
  const pacer = new Pacer(request.signal);
  const { means, offsets, sizes } = await profileOf(request.train, pacer);
  const labels = labelSpread(request.train);
  const unit = (request.task === 'regression' && labels.deviation) || 1;
  const scales = { means, offsets, gains: gainsOf(sizes), unit };
  model.parameters[model.parameters.length - 1] = LOSSES[request.task].bestConstant(labels.mean / unit);
  await runPasses(model, request, scales, pacer);
  if (model.parameters.every(Number.isFinite)) return scales;
  throw new TarmacError('invalid_input', 'The fit diverged.', { fix: 'Give the model a smaller step size.' });
}
