import { type Command, InvalidArgumentError } from 'commander';
import { collect, parseLead } from '../shell/options';

const MOST_FOLDS = 100;

function parseFolds(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MOST_FOLDS) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_FOLDS}.`);
}

function parseLag(text: string): number {
  const [, amount, unit] = /^(\d{1,4}) ?([dw])$/.exec(text === '0' ? '0d' : text) ?? [];
  if (amount) return Number(amount) * (unit === 'w' ? 7 : 1);
  throw new InvalidArgumentError('Give whole days or weeks, such as 10d or 6w.');
}

const HELP = `
The test days are the later half of the lake, or those from split.test_from to rows.to. No model is kept or promoted.

Feeds, which + joins, as in carrier:AA+no-tails:
  complete          all status, tail numbers and weather
  no-tails          no tail numbers
  carrier:AA        status for some carriers' flights only
  airport:ORD,ATL   status for flights to and from some airports only
  lost:20           the status of a random 20% of flights is lost
  departures        no arrivals
  until:12:00       each day's status stops at this local time
  late:30           status comes 30 minutes late
  weather           the schedule and weather
  schedule          the schedule alone

Examples:
  tarmac backtest --folds 6 --by month
  tarmac backtest --lag 6w --feed schedule --lead 1d
  tarmac backtest --set split.test_from=2024-09-07 --folds 1 --feed complete --feed carrier:AA`;

export function addBacktestCommand(program: Command): void {
  program
    .command('backtest')
    .description('train and test a recipe on rolling folds in time, with the data that a caller would have had')
    .option('--recipe <name|file>', 'what to predict and how: a built-in recipe or a YAML file (see `tarmac recipes`)')
    .option('--set <key=value>', "change one of the recipe's settings; may be repeated", collect)
    .option(
      '--folds <count>',
      'the number of models, each tested on the days after its training (default: 4)',
      parseFolds,
    )
    .option('--lag <time>', 'how long before its test days the history of each fold ends, such as 6w', parseLag)
    .option('--feed <name>', 'what is known of the test days; may be repeated (default: complete)', collect)
    .option('--lead <time>', "how long before departure each flight is asked about (default: the recipe's)", parseLead)
    .option('--by <key>', 'also score by carrier, airport, origin, dest, hour, weekday, month or day')
    .option('--report <file>', 'write the HTML report here, and not in the lake')
    .addHelpText('after', HELP)
    .action(async (_options, command: Command) =>
      (await import('../actions/backtest')).backtestCommand(command.optsWithGlobals()),
    );
}
