import koffi from 'koffi';
import type { Dataset, FitRequest } from '../learner';
import { saveBooster } from './booster';
import { arrayInterface, type CApi, type Handle } from './c-api';
import { createTrainingMatrix, createValidationMatrix, type HeldMatrix } from './matrices';
import { trainingThread } from './training-thread';

export interface TreeSettings {
  /** By XGBoost's own names, the objective among them. `num_parallel_tree` asks for a forest. */
  readonly params: Readonly<Record<string, string | number>>;
  readonly rounds: number;
  /** Stops after so many rounds without a better loss on the validation rows, and keeps the best. */
  readonly earlyStoppingRounds?: number;
}

interface Growth {
  readonly api: CApi;
  readonly request: FitRequest<TreeSettings>;
  readonly booster: Handle;
  readonly train: Handle;
  readonly validation?: Handle;
}

function setParams({ api, booster }: Growth, params: TreeSettings['params']): void {
  for (const [name, value] of Object.entries(params)) api.call('XGBoosterSetParam', booster, name, String(value));
}

async function lossOn({ booster }: Growth, round: number, matrix: Handle): Promise<number> {
  const args = await trainingThread().call('XGBoosterEvalOneIter', booster, round, [matrix], ['validation'], 1, [0n]);
  const [line] = args.at(-1) as [Handle];
  return Number(koffi.decode.string(line).split(':').at(-1));
}

/** Each look at the validation rows reads them all, however few trees are new. */
const ROUNDS_PER_LOOK = 5;

/** Gives the number of rounds to keep. */
async function boost(growth: Growth): Promise<number> {
  const { booster, train, validation, request } = growth;
  const { rounds, earlyStoppingRounds = rounds } = request.settings;
  let best = { rounds, loss: Infinity };
  for (let done = 1; done <= rounds; done++) {
    request.signal.throwIfAborted();
    await trainingThread().call('XGBoosterUpdateOneIter', booster, done - 1, train);
    request.onProgress?.(done, rounds);
    if (!validation || (done % ROUNDS_PER_LOOK && done < rounds)) continue;
    const loss = await lossOn(growth, done - 1, validation);
    if (loss < best.loss) best = { rounds: done, loss };
    if (done - best.rounds >= earlyStoppingRounds) break;
  }
  return best.rounds;
}

function weightedMean({ labels, weights }: Omit<Dataset, 'inputs'>): number {
  const total = weights?.reduce((sum, weight) => sum + weight, 0) ?? labels.length;
  return labels.reduce((sum, label, row) => sum + label * (weights?.[row] ?? 1), 0) / total;
}

/**
 * XGBoost would grow a whole forest in one call, which cannot be interrupted. Here each round grows one tree on the
 * same gradients of the squared error, which comes to the same.
 */
async function plant(growth: Growth, trees: number): Promise<number> {
  const { booster, train, request } = growth;
  const rows = request.stored ?? request.train;
  const { labels, weights = labels.map(() => 1) } = rows;
  const base = weightedMean(rows);
  const gradients = labels.map((label, row) => (base - label) * weights[row]!);
  setParams(growth, { num_parallel_tree: 1, eta: 1 / trees, base_score: base });
  for (let tree = 0; tree < trees; tree++) {
    request.signal.throwIfAborted();
    const arrays = [gradients, weights].map((values) => arrayInterface(values, values.length, 1));
    await trainingThread().call('XGBoosterTrainOneIter', booster, train, tree, ...arrays);
    request.onProgress?.(tree + 1, trees);
  }
  return trees;
}

/** Fits trees off the event loop, and gives them in XGBoost's UBJSON. */
export async function growTrees(api: CApi, request: FitRequest<TreeSettings>): Promise<Uint8Array> {
  const { params, earlyStoppingRounds } = request.settings;
  const [matrices, boosters]: [HeldMatrix[], Handle[]] = [[], []];
  const binning = { categorical: request.categorical, maxBins: Number(params['max_bin']) };
  // The thread starts while the rows are binned.
  trainingThread();
  try {
    matrices.push(await createTrainingMatrix(api, request, binning));
    if (earlyStoppingRounds && request.validation)
      matrices.push(createValidationMatrix(api, request.validation, binning));
    const handles = matrices.map(({ handle }) => handle);
    const booster = api.create('XGBoosterCreate', handles, handles.length);
    boosters.push(booster);
    const growth = { api, request, booster, train: handles[0]!, validation: handles[1] };
    // Fits that share the thread share its random numbers too, unless each round seeds them afresh.
    setParams(growth, { ...params, seed: request.seed, seed_per_iteration: 1 });
    if (request.directions?.some(Boolean))
      setParams(growth, { monotone_constraints: `(${request.directions.join()})` });
    const rounds = await ('num_parallel_tree' in params
      ? plant(growth, Number(params['num_parallel_tree']))
      : boost(growth));
    boosters.push(api.create('XGBoosterSlice', booster, 0, rounds, 1));
    return saveBooster(api, boosters.at(-1)!, 'ubj');
  } finally {
    for (const booster of boosters) api.call('XGBoosterFree', booster);
    for (const matrix of matrices) matrix.free();
  }
}
