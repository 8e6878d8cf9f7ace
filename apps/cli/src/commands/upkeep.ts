import type { Command } from 'commander';

export function addUpkeepCommands(program: Command): void {
  program
    .command('doctor')
    .description('check this installation and the lake, and say how to mend what is wrong')
    .option(
      '--clean',
      'remove what is over a day old and no longer needed: replaced and half-written files, saved joins',
    )
    .action(async (_options, command: Command) =>
      (await import('../actions/doctor')).doctor(command.optsWithGlobals()),
    );
}
