import type { Command } from 'commander';
import { allowGateway } from '../shell/gateway-option';
import { addIngestOptions, addMergeOptions } from './data';
import { addTrainOptions } from './training';

const RUN_EXAMPLES = `
Examples:
  tarmac run ~/Downloads/bts ~/Downloads/asos.csv
  tarmac run flights.csv.gz weather.csv.gz --set split.test_from=2024-09-07 --report report.html`;

export function addMainJobCommands(program: Command): void {
  addTrainOptions(program.command('demo'))
    .description("fetch 2013's New York flights and weather (9 MB, once), and do `run` on them")
    .action(async (_options, command: Command) => (await import('../actions/demo')).demo(command.optsWithGlobals()));
  addTrainOptions(addMergeOptions(addIngestOptions(allowGateway(program.command('run')))))
    .description('from raw files to a tested model and its report: `ingest`, then `train`')
    .argument('<path...>', 'flight and weather files, folders and archives, in any order')
    .addHelpText('after', RUN_EXAMPLES)
    .action(async (paths: string[], _options, command: Command) =>
      (await import('../actions/run')).run(paths, command.optsWithGlobals()),
    );
}
