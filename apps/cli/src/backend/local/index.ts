import { openLake } from '@tarmac/lake';
import type { Backend } from '../backend';
import type { LocalOptions } from './context';

/** Does the work in this process, on a lake. */
export function localBackend(options: LocalOptions): Backend {
  return {
    pipeline: async () => (await import('./pipeline')).localPipeline(options),
    models: async () => (await import('./models')).localModels(await openLake(options.location)),
    predictions: async () => (await import('./predictions')).localPredictions(options),
    monitoring: async () => (await import('./monitoring')).localMonitoring(options),
    runs: async () => (await import('./runs')).localRuns(await openLake(options.location)),
    watches: async () => (await import('./watches')).localWatches(options),
  };
}
