import type { Backend, CommandContext } from '../backend';
import type { Gateway } from './gateway';

/** Has a gateway do the work. */
export function remoteBackend(address: string, command: CommandContext): Backend {
  const connect = async (): Promise<Gateway> => (await import('./gateway')).gatewayAt(address, command);
  return {
    pipeline: async () => (await import('./pipeline')).remotePipeline(await connect()),
    models: async () => (await import('./models')).remoteModels(await connect()),
    predictions: async () => (await import('./predictions')).remotePredictions(await connect()),
    monitoring: async () => (await connect()).monitoring.getMonitoring({}, { signal: command.signal }),
    runs: async () => (await import('./runs')).remoteRuns(await connect()),
    watches: async () => (await import('./watches')).remoteWatches(await connect()),
  };
}
