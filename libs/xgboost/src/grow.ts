import koffi from 'koffi';
import type { Dataset, FitRequest } from '@tarmac/learning';
import { saveBooster } from './booster';
import { arrayInterface, type CApi, type Handle } from './c-api';
import { createQuantileMatrix } from './quantile-matrix';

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

async function lossOn({ api, booster }: Growth, round: number, matrix: Handle): Promise<number> {
  const line = await api.createAsync('XGBoosterEvalOneIter', booster, round, [matrix], ['validation'], 1);
  return Number(koffi.decode.string(line).split(':').at(-1));
}

/** Gives the number of rounds to keep. */
async function boost(growth: Growth): Promise<number> {
  const { api, booster, train, validation, request } = growth;
  const { rounds, earlyStoppingRounds = rounds } = request.settings;
  let best = { rounds: 0, loss: Infinity };
  for (let round = 0; round < Math.min(rounds, best.rounds + earlyStoppingRounds); round++) {
    request.signal.throwIfAborted();
    await api.callAsync('XGBoosterUpdateOneIter', booster, round, train);
    const loss = validation ? await lossOn(growth, round, validation) : -round;
    if (loss < best.loss || round === 0) best = { rounds: round + 1, loss };
    request.onProgress?.(round + 1, rounds);
  }
  return best.rounds;
}

function weightedMean({ labels, weights }: Dataset): number {
  const total = weights?.reduce((sum, weight) => sum + weight, 0) ?? labels.length;
  return labels.reduce((sum, label, row) => sum + label * (weights?.[row] ?? 1), 0) / total;
}

/**
 * XGBoost would grow a whole forest in one call, which cannot be interrupted. Here each round grows one tree on the
 * same gradients of the squared error, which comes to the same.
 */
async function plant(growth: Growth, trees: number): Promise<number> {
  const { api, booster, train, request } = growth;
  const { labels, weights = labels.map(() => 1) } = request.train;
  const base = weightedMean(request.train);
  const gradients = labels.map((label, row) => (base - label) * weights[row]!);
  setParams(growth, { num_parallel_tree: 1, eta: 1 / trees, base_score: base });
  for (let tree = 0; tree < trees; tree++) {
    request.signal.throwIfAborted();
    const arrays = [gradients, weights].map((values) => arrayInterface(values, values.length, 1));
    await api.callAsync('XGBoosterTrainOneIter', booster, train, tree, ...arrays);
    request.onProgress?.(tree + 1, trees);
  }
  return trees;
}

/** Fits trees off the event loop, and gives them in XGBoost's UBJSON. */
export async function growTrees(api: CApi, request: FitRequest<TreeSettings>): Promise<Uint8Array> {
  const { params, earlyStoppingRounds } = request.settings;
  const [matrices, boosters]: [Handle[], Handle[]] = [[], []];
  const binned = async (rows: Dataset): Promise<Handle> => {
    const binning = { categorical: request.categorical, maxBins: Number(params['max_bin']), reference: matrices[0] };
    matrices.push(await createQuantileMatrix(api, rows, binning));
    return matrices.at(-1)!;
  };
  try {
    const train = await binned(request.train);
    const validation = earlyStoppingRounds && request.validation ? await binned(request.validation) : undefined;
    const booster = api.create('XGBoosterCreate', matrices, matrices.length);
    boosters.push(booster);
    const growth = { api, request, booster, train, validation };
    setParams(growth, { ...params, seed: request.seed });
    const rounds = await ('num_parallel_tree' in params
      ? plant(growth, Number(params['num_parallel_tree']))
      : boost(growth));
    boosters.push(api.create('XGBoosterSlice', booster, 0, rounds, 1));
    return saveBooster(api, boosters.at(-1)!, 'ubj');
  } finally {
    for (const booster of boosters) api.call('XGBoosterFree', booster);
    for (const matrix of matrices) api.call('XGDMatrixFree', matrix);
  }
}
