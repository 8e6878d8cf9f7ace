import koffi from 'koffi';
import { type Dataset, type Matrix, take, takeRows } from '@tarmac/learning';
import { arrayInterface, type CApi, type Handle } from './c-api';

const RESET = koffi.pointer(koffi.proto('void', ['void *']));
const NEXT = koffi.pointer(koffi.proto('int', ['void *']));

/** So many rows place the edges of the bins as well as all would, and placing them is most of the work of binning. */
const EDGE_ROWS = 40_000;

export interface Binning {
  readonly categorical: readonly boolean[];
  readonly maxBins: number;
}

function annotate(api: CApi, matrix: Handle, { labels, weights }: Dataset, { categorical }: Binning): void {
  api.call('XGDMatrixSetInfoFromInterface', matrix, 'label', arrayInterface(labels, labels.length));
  if (weights) api.call('XGDMatrixSetInfoFromInterface', matrix, 'weight', arrayInterface(weights, weights.length));
  const types = categorical.map((codes) => (codes ? 'c' : 'q'));
  api.call('XGDMatrixSetStrFeatureInfo', matrix, 'feature_type', types, types.length);
}

/** XGBoost reads the rows through an iterator, which here has one batch. `edges` is a matrix whose bins to use. */
async function bin(api: CApi, rows: Dataset, binning: Binning, edges: Handle | null): Promise<Handle> {
  const proxy = api.create('XGProxyDMatrixCreate');
  const { inputs } = rows;
  let batches = 0;
  const reset = koffi.register(() => void (batches = 0), RESET);
  const next = koffi.register(() => {
    if (batches++) return 0;
    api.call('XGProxyDMatrixSetDataDense', proxy, arrayInterface(inputs.values, inputs.rows, inputs.columns));
    annotate(api, proxy, rows, binning);
    return 1;
  }, NEXT);
  try {
    const config = `{"missing":NaN,"nthread":0,"max_bin":${binning.maxBins}}`;
    return await api.createAsync('XGQuantileDMatrixCreateFromCallback', null, proxy, edges, reset, next, config);
  } finally {
    koffi.unregister(reset);
    koffi.unregister(next);
    api.call('XGDMatrixFree', proxy);
  }
}

/** Evenly spaced rows, which are a fair sample in whatever order the rows come. */
function spaced({ inputs, labels }: Dataset, count: number): Dataset {
  const rows = Uint32Array.from({ length: count }, (_, index) => Math.floor((index * inputs.rows) / count));
  return { inputs: takeRows(inputs, rows), labels: take(labels, rows) };
}

/** Bins training rows straight from the typed array, with no copy of it. */
export async function createTrainingMatrix(api: CApi, rows: Dataset, binning: Binning): Promise<Handle> {
  // A sample could miss a category.
  if (rows.inputs.rows < 1.5 * EDGE_ROWS || binning.categorical.includes(true)) return bin(api, rows, binning, null);
  const edges = await bin(api, spaced(rows, EDGE_ROWS), binning, null);
  try {
    return await bin(api, rows, binning, edges);
  } finally {
    api.call('XGDMatrixFree', edges);
  }
}

export function createPlainMatrix(api: CApi, { rows, columns, values }: Matrix): Handle {
  return api.create('XGDMatrixCreateFromDense', arrayInterface(values, rows, columns), '{"missing":NaN,"nthread":1}');
}

/** Validation rows are not binned, because predicting from bins takes five times as long. */
export function createValidationMatrix(api: CApi, rows: Dataset, binning: Binning): Handle {
  const matrix = createPlainMatrix(api, rows.inputs);
  annotate(api, matrix, rows, binning);
  return matrix;
}
