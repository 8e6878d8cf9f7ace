import koffi from 'koffi';
import type { Dataset, FitRequest, Matrix } from '../learner';
import { take, takeRows } from '../matrix';
import { arrayInterface, type CApi, type Handle } from './c-api';

const RESET = koffi.pointer(koffi.proto('void', ['void *']));
const NEXT = koffi.pointer(koffi.proto('int', ['void *']));

/** So many rows place the edges of the bins as well as all would, and placing them is most of the work of binning. */
const EDGE_ROWS = 40_000;
/** How many values of stored rows are read at once. On disk, each such batch is one page. */
const BATCH_VALUES = 2 ** 23;

export interface Binning {
  readonly categorical: readonly boolean[];
  readonly maxBins: number;
}

/** Rows that XGBoost holds. */
export interface HeldMatrix {
  readonly handle: Handle;
  free(): void;
}

/** Gives the same batches each time that it is called. */
type Batches = () => Iterator<Dataset>;

function annotate(api: CApi, matrix: Handle, { labels, weights }: Dataset, { categorical }: Binning): void {
  api.call('XGDMatrixSetInfoFromInterface', matrix, 'label', arrayInterface(labels, labels.length));
  if (weights) api.call('XGDMatrixSetInfoFromInterface', matrix, 'weight', arrayInterface(weights, weights.length));
  const types = categorical.map((codes) => (codes ? 'c' : 'q'));
  api.call('XGDMatrixSetStrFeatureInfo', matrix, 'feature_type', types, types.length);
}

/** XGBoost's side of some batches. A paged matrix goes on calling it, so it must outlive the matrix. */
class Feed {
  readonly proxy: Handle;
  readonly reset = koffi.register(() => this.rewind(), RESET);
  readonly next = koffi.register(() => this.advance(), NEXT);
  /** An exception cannot pass through XGBoost, which would take it for the end of the rows. */
  failure: unknown;
  private iterator: Iterator<Dataset> | undefined;

  constructor(
    private readonly api: CApi,
    private readonly batches: Batches,
    private readonly binning: Binning,
  ) {
    this.proxy = api.create('XGProxyDMatrixCreate');
  }

  close(): void {
    this.rewind();
    koffi.unregister(this.reset);
    koffi.unregister(this.next);
    this.api.call('XGDMatrixFree', this.proxy);
  }

  private rewind(): void {
    this.iterator?.return?.();
    this.iterator = undefined;
  }

  private advance(): number {
    try {
      const batch = (this.iterator ??= this.batches()).next();
      if (batch.done) return 0;
      const { values, rows, columns } = batch.value.inputs;
      this.api.call('XGProxyDMatrixSetDataDense', this.proxy, arrayInterface(values, rows, columns));
      annotate(this.api, this.proxy, batch.value, this.binning);
      return 1;
    } catch (error) {
      this.failure ??= error;
      return 0;
    }
  }
}

/** `edges` is a matrix whose bins to use. With `pages`, the bins go to files whose paths start so. */
async function bin(api: CApi, batches: Batches, binning: Binning, edges?: Handle, pages?: string): Promise<HeldMatrix> {
  const feed = new Feed(api, batches, binning);
  const settings = JSON.stringify({ nthread: 0, max_bin: binning.maxBins, cache_prefix: pages, on_host: false });
  const create = pages ? 'XGExtMemQuantileDMatrixCreateFromCallback' : 'XGQuantileDMatrixCreateFromCallback';
  const config = `{"missing":NaN,${settings.slice(1)}`;
  let handle: Handle | undefined;
  const free = (): void => {
    if (handle) api.call('XGDMatrixFree', handle);
    feed.close();
  };
  try {
    handle = await api.createAsync(create, null, feed.proxy, edges ?? null, feed.reset, feed.next, config);
    if (feed.failure) throw feed.failure;
    return { handle, free };
  } catch (error) {
    free();
    throw feed.failure ?? error;
  }
}

/** Evenly spaced rows, which are a fair sample in whatever order the rows come. */
function spaced({ inputs, labels }: Dataset, count: number): Dataset {
  const rows = Uint32Array.from({ length: count }, (_, index) => Math.floor((index * inputs.rows) / count));
  return { inputs: takeRows(inputs, rows), labels: take(labels, rows) };
}

function inOneBatch(rows: Dataset): Batches {
  return () => [rows].values();
}

/** Bins training rows straight from their typed array or their file, with no copy of them. */
export async function createTrainingMatrix(
  api: CApi,
  { train, stored, signal }: Pick<FitRequest<unknown>, 'train' | 'stored' | 'signal'>,
  binning: Binning,
): Promise<HeldMatrix> {
  function* all(): Generator<Dataset> {
    for (const batch of stored?.read(Math.ceil(BATCH_VALUES / train.inputs.columns)) ?? [train]) {
      signal.throwIfAborted();
      yield batch;
    }
  }
  // A sample could miss a category.
  if ((stored ?? train).labels.length < 1.5 * EDGE_ROWS || binning.categorical.includes(true)) {
    return bin(api, all, binning, undefined, stored?.pages);
  }
  const edges = await bin(api, inOneBatch(spaced(train, Math.min(EDGE_ROWS, train.inputs.rows))), binning);
  try {
    return await bin(api, all, binning, edges.handle, stored?.pages);
  } finally {
    edges.free();
  }
}

export function createPlainMatrix(api: CApi, { rows, columns, values }: Matrix): Handle {
  return api.create('XGDMatrixCreateFromDense', arrayInterface(values, rows, columns), '{"missing":NaN,"nthread":1}');
}

/** Validation rows are not binned, because predicting from bins takes five times as long. */
export function createValidationMatrix(api: CApi, rows: Dataset, binning: Binning): HeldMatrix {
  const handle = createPlainMatrix(api, rows.inputs);
  annotate(api, handle, rows, binning);
  return { handle, free: () => api.call('XGDMatrixFree', handle) };
}
