import type { Command } from 'commander';
import type { GlobalOptions } from '../shell/options';
import { perform } from '../shell/perform';
import { gatewayAt, notRemote, type RemoteAction } from './gateway';

/** By the first word of a command. Only the group that is needed is loaded. */
const ACTIONS: Readonly<Record<string, () => Promise<Readonly<Record<string, RemoteAction>>>>> = {
  ingest: () => import('./pipeline'),
  train: () => import('./pipeline'),
  run: () => import('./pipeline'),
  predict: () => import('./predict'),
  runs: async () => (await import('./runs')).RUN_ACTIONS,
  models: async () => (await import('./models')).MODEL_ACTIONS,
};

function nameOf(command: Command): string {
  return command.parent?.parent ? `${nameOf(command.parent)} ${command.name()}` : command.name();
}

export async function performRemotely(command: Command): Promise<void> {
  const options = command.optsWithGlobals<GlobalOptions & { gateway: string }>();
  const name = nameOf(command);
  const action = (await ACTIONS[name.split(' ')[0]!]?.())?.[name];
  if (!action) throw notRemote(`\`tarmac ${name}\``);
  // The server has a default engine of its own.
  const flags = command.getOptionValueSource('engine') === 'default' ? { ...options, engine: undefined } : options;
  return perform(options, (watch) =>
    action(gatewayAt(options.gateway, watch), flags as never, ...(command.processedArgs as never[])),
  );
}
