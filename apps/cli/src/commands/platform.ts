import { type Command, InvalidArgumentError, Option } from 'commander';
import { RUN_STATES } from '@tarmac/runs';

function parseLimit(text: string): number {
  if (/^[1-9]\d{0,2}$|^1000$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1 to 1000.');
}

function addRunCommands(program: Command): void {
  const actions = (): Promise<typeof import('../actions/runs')> => import('../actions/runs');
  const runs = program
    .command('runs')
    .description('list past and present runs, show one with its log, or cancel one')
    .addHelpText('after', '\nExamples:\n  tarmac runs --state failed\n  tarmac runs show 20240907-153000-1f4a9c');
  runs
    .command('list', { isDefault: true })
    .description('list runs, newest first')
    .option('--limit <n>', 'how many to list', parseLimit, 20)
    .addOption(new Option('--state <state>', 'only runs in this state').choices(RUN_STATES))
    .action(async (_options, command: Command) => (await actions()).listRuns(command.optsWithGlobals()));
  runs
    .command('show')
    .description('show the settings, the log and the result or the cause of failure of a run')
    .argument('[id]', 'the run (default: the newest)')
    .action(async (id: string | undefined, _options, command: Command) =>
      (await actions()).showRun(id, command.optsWithGlobals()),
    );
  runs
    .command('cancel')
    .description('stop a run, whichever process is doing it')
    .argument('<id>', 'the run')
    .action(async (id: string, _options, command: Command) =>
      (await actions()).cancelRun(id, command.optsWithGlobals()),
    );
}

export function addPlatformCommands(program: Command): void {
  addRunCommands(program);
}
