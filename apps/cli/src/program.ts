import { Command } from 'commander';
import { packageVersion } from '@tarmac/core';
import { addBacktestCommand } from './commands/backtest';
import { addDataCommands } from './commands/data';
import { addExploreCommands } from './commands/explore';
import { addMainJobCommands } from './commands/main-job';
import { addPlatformCommands } from './commands/platform';
import { addPredictionCommands } from './commands/prediction';
import { addTrainingCommands } from './commands/training';
import { addUpkeepCommands } from './commands/upkeep';
import { addWatchCommand } from './commands/watch';
import { addGatewayOption } from './shell/gateway-option';
import { addGlobalOptions } from './shell/options';

/** Files under commands/ only declare. Each action imports its code when it runs, so that `--help` loads nothing. */
export function createProgram(): Command {
  const program = new Command('tarmac')
    .description('Predict flight delays from BTS flight records and NOAA weather, with nothing from the future.')
    .version(packageVersion())
    .exitOverride()
    .showHelpAfterError('Add --help to see the usage.')
    .configureHelp({ showGlobalOptions: true })
    .addHelpText('after', '\nNew here? `tarmac demo` runs the whole job on a year of New York flights.');
  addGlobalOptions(program);
  addGatewayOption(program);
  addMainJobCommands(program);
  addDataCommands(program);
  addTrainingCommands(program);
  addBacktestCommand(program);
  addPredictionCommands(program);
  addWatchCommand(program);
  addExploreCommands(program);
  addPlatformCommands(program);
  addUpkeepCommands(program);
  return program;
}
