import koffi from 'koffi';
import type { Dataset } from '@tarmac/learning';
import { arrayInterface, type CApi, type Handle } from './c-api';

const RESET = koffi.pointer(koffi.proto('void', ['void *']));
const NEXT = koffi.pointer(koffi.proto('int', ['void *']));

export interface Binning {
  readonly categorical: readonly boolean[];
  readonly maxBins: number;
  /** A matrix whose bins to use. */
  readonly reference?: Handle;
}

function fillProxy(api: CApi, proxy: Handle, { inputs, labels, weights }: Dataset, { categorical }: Binning): void {
  api.call('XGProxyDMatrixSetDataDense', proxy, arrayInterface(inputs.values, inputs.rows, inputs.columns));
  api.call('XGDMatrixSetInfoFromInterface', proxy, 'label', arrayInterface(labels, inputs.rows));
  if (weights) api.call('XGDMatrixSetInfoFromInterface', proxy, 'weight', arrayInterface(weights, inputs.rows));
  const types = categorical.map((codes) => (codes ? 'c' : 'q'));
  api.call('XGDMatrixSetStrFeatureInfo', proxy, 'feature_type', types, types.length);
}

/** Bins the rows straight from the typed array, with no copy of it. XGBoost reads them through an iterator. */
export async function createQuantileMatrix(api: CApi, rows: Dataset, binning: Binning): Promise<Handle> {
  const proxy = api.create('XGProxyDMatrixCreate');
  let batches = 0;
  const reset = koffi.register(() => void (batches = 0), RESET);
  const next = koffi.register(() => {
    if (batches++) return 0;
    fillProxy(api, proxy, rows, binning);
    return 1;
  }, NEXT);
  try {
    const config = `{"missing":NaN,"nthread":0,"max_bin":${binning.maxBins}}`;
    const reference = binning.reference ?? null;
    return await api.createAsync('XGQuantileDMatrixCreateFromCallback', null, proxy, reference, reset, next, config);
  } finally {
    koffi.unregister(reset);
    koffi.unregister(next);
    api.call('XGDMatrixFree', proxy);
  }
}
