import { type Command, InvalidArgumentError } from 'commander';

function parseDate(text: string): string {
  const day = new Date(text);
  if (!Number.isNaN(day.getTime()) && day.toISOString().slice(0, 10) === text) return text;
  throw new InvalidArgumentError('Give a date such as 2024-09-01.');
}

function parseCount(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1 to 999999999.');
}

const EXAMPLES = `
Examples:
  tarmac explore --out exploration.html
  tarmac explore --from 2013-06-01 --to 2013-08-31 --threshold 60
  tarmac explore --sample 10000 --json`;

export function addExploreCommands(program: Command): void {
  program
    .command('explore')
    .summary('write a report on the flights and weather in the lake')
    .description(
      'Profile every column, and show delay by time, carrier, airport, route, distance, cause and weather, with ' +
        'correlations, top tens and a map. The HTML report and its JSON are kept in the lake.',
    )
    .option('--from <date>', 'the first flight date', parseDate)
    .option('--to <date>', 'the last flight date', parseDate)
    .option('--threshold <minutes>', 'the delay from which a flight is late', parseCount, 15)
    .option('--sample <flights>', 'explore only so many flights, drawn at random but always the same', parseCount)
    .option('--out <file>', 'also write the HTML report to this file')
    .addHelpText('after', EXAMPLES)
    .action(async (_options, command: Command) => {
      const { explore } = await import('../actions/explore');
      await explore(command.optsWithGlobals());
    });
}
