import koffi, { type KoffiFunc, type LibraryHandle } from 'koffi';
import { type FetchOptions, openLibrary } from './library';

/** The address of something that XGBoost owns. */
export type Handle = bigint;

/** XGBoost's C API, as far as Tarmac uses it. Each function returns 0, or -1 after an error. */
const PARAMETERS = {
  XGBSetGlobalConfig: 'const char *config',
  XGProxyDMatrixCreate: '_Out_ void **out',
  XGProxyDMatrixSetDataDense: 'void *proxy, const char *array',
  XGQuantileDMatrixCreateFromCallback:
    'void *iterator, void *proxy, void *reference, void *reset, void *next, const char *config, _Out_ void **out',
  XGExtMemQuantileDMatrixCreateFromCallback:
    'void *iterator, void *proxy, void *reference, void *reset, void *next, const char *config, _Out_ void **out',
  XGDMatrixCreateFromDense: 'const char *array, const char *config, _Out_ void **out',
  XGDMatrixSetInfoFromInterface: 'void *matrix, const char *field, const char *array',
  XGDMatrixSetStrFeatureInfo: 'void *matrix, const char *field, const char **values, uint64_t count',
  XGDMatrixFree: 'void *matrix',
  XGBoosterCreate: 'void **matrices, uint64_t count, _Out_ void **out',
  XGBoosterSetParam: 'void *booster, const char *name, const char *value',
  XGBoosterUpdateOneIter: 'void *booster, int round, void *matrix',
  XGBoosterTrainOneIter: 'void *booster, void *matrix, int round, const char *gradients, const char *hessians',
  XGBoosterEvalOneIter:
    'void *booster, int round, void **matrices, const char **names, uint64_t count, _Out_ void **out',
  XGBoosterBoostedRounds: 'void *booster, _Out_ int *out',
  XGBoosterSlice: 'void *booster, int first, int end, int step, _Out_ void **out',
  XGBoosterSaveModelToBuffer: 'void *booster, const char *config, _Out_ uint64_t *length, _Out_ void **out',
  XGBoosterLoadModelFromBuffer: 'void *booster, const void *buffer, uint64_t length',
  XGBoosterPredictFromDense:
    'void *booster, const char *array, const char *config, void *proxy, _Out_ void **shape, _Out_ uint64_t *dimensions, _Out_ void **out',
  XGBoosterPredictFromDMatrix:
    'void *booster, void *matrix, const char *config, _Out_ void **shape, _Out_ uint64_t *dimensions, _Out_ void **out',
  XGBoosterFree: 'void *booster',
} as const;
export type FunctionName = keyof typeof PARAMETERS;
type CFunction = KoffiFunc<(...args: unknown[]) => number>;

export class CApi {
  private readonly functions: Record<FunctionName, CFunction>;
  private readonly lastError: () => string;

  constructor(library: LibraryHandle) {
    const declared = Object.entries(PARAMETERS).map(([name, list]) => [name, library.func(`int ${name}(${list})`)]);
    this.functions = Object.fromEntries(declared) as Record<FunctionName, CFunction>;
    this.lastError = library.func('const char *XGBGetLastError()');
    this.call('XGBSetGlobalConfig', '{"verbosity":0}');
  }

  call(name: FunctionName, ...args: unknown[]): void {
    if (this.functions[name](...args) !== 0) throw new Error(`${name} failed: ${this.lastError().split('\n')[0]}`);
  }

  /** Calls a function whose last parameter receives a pointer, and gives that pointer. */
  create(name: FunctionName, ...args: unknown[]): Handle {
    const out = [0n];
    this.call(name, ...args, out);
    return out[0]!;
  }

  /** `create`, off the event loop. */
  async createAsync(name: FunctionName, ...args: unknown[]): Promise<Handle> {
    const out = [0n];
    const status = await new Promise<number>((resolve, reject) => {
      const done = (error: unknown, result: number): void => (error ? reject(error) : resolve(result));
      this.functions[name].async(...args, out, done);
    });
    // An error's message stays on the thread that met it, so a call that failed is repeated here to learn it.
    return status === 0 ? out[0]! : this.create(name, ...args);
  }
}

/** Describes a typed array in NumPy's array interface. The array must stay alive while XGBoost reads it. */
export function arrayInterface(values: Float32Array, ...shape: number[]): string {
  return `{"data":[${koffi.address(values)},true],"shape":[${shape.join()}],"typestr":"<f4","version":3}`;
}

/** Copies memory that XGBoost will reuse. */
export function copyOf(address: Handle, bytes: number): ArrayBuffer {
  return koffi.view(address, bytes).slice(0);
}

let loaded: CApi | undefined;

/** Makes XGBoost ready. It is fetched on first use, and loaded once. */
export async function loadXgboost(options: FetchOptions = {}): Promise<CApi> {
  return (loaded ??= new CApi(await openLibrary(options)));
}
