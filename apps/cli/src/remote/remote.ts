import type { Command } from 'commander';
import type { GlobalOptions } from '../shell/options';
import { perform } from '../shell/perform';
import { gatewayAt, notRemote, type RemoteAction } from './gateway';
import { MODEL_ACTIONS } from './models';
import { PIPELINE_ACTIONS } from './pipeline';
import { predict } from './predict';
import { RUN_ACTIONS } from './runs';

const ACTIONS: Readonly<Record<string, RemoteAction>> = {
  ...PIPELINE_ACTIONS,
  ...RUN_ACTIONS,
  ...MODEL_ACTIONS,
  predict,
};

function nameOf(command: Command): string {
  return command.parent?.parent ? `${nameOf(command.parent)} ${command.name()}` : command.name();
}

export function performRemotely(command: Command): Promise<void> {
  const options = command.optsWithGlobals<GlobalOptions & { gateway: string }>();
  const action = ACTIONS[nameOf(command)];
  if (!action) throw notRemote(`\`tarmac ${nameOf(command)}\``);
  // The server has a default engine of its own.
  const flags = command.getOptionValueSource('engine') === 'default' ? { ...options, engine: undefined } : options;
  return perform(options, (watch) =>
    action(gatewayAt(options.gateway, watch), flags as never, ...(command.processedArgs as never[])),
  );
}
