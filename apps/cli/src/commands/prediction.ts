import { type Command, InvalidArgumentError } from 'commander';
import { allowGateway } from '../shell/gateway-option';
import { parseLead } from '../shell/options';
import { addIngestOptions } from './data';

function parseWholeNumber(text: string): number {
  if (/^-?\d{1,6}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number.');
}

function parseFlightNumber(text: string): { carrier?: string; number: number } {
  const [, carrier, number] = /^(?:([A-Z]{2,3}|[A-Z]\d|\d[A-Z])[ -]?)?(\d{1,6})$/i.exec(text.trim()) ?? [];
  return { carrier, number: parseWholeNumber(number ?? text) };
}

const PREDICT_EXAMPLES = `
Each flight is scored from what the lake, pushed events and the files know now, or knew at --as-of or --lead.
A flight that is long past is scored at the model's own lead. Nothing of the files is stored.

Examples:
  tarmac predict --carrier B6 --origin JFK --dest LAX --date 2013-12-14 --time 18:00
  tarmac predict --carrier AA --origin JFK --dest ORD --date 2024-09-07 --time 09:00 --connect AA,SFO,12:10
  tarmac predict tomorrow.csv latest-weather.csv --out predictions.csv
  tarmac predict today.csv --as-of 2024-09-07T15:30Z
  tarmac predict 2024-10.zip --no-reasons --json`;

const MODEL = ['--model <id>', 'the model (default: the last one trained, unless another was promoted)'] as const;

const LEAD = [
  '--lead <time>',
  'with a forecast: answer from what was known so long before departure, such as 6h',
  parseLead,
] as const;

export function addPredictionCommands(program: Command): void {
  const predict = allowGateway(program.command('predict'))
    .description('score the flights in some files, or one flight given by flags')
    .argument('[path...]', 'flight files, which need no outcomes, and any weather files')
    .option(...MODEL)
    .option(...LEAD)
    .option('--as-of <instant>', 'answer from what was known then, such as 2024-09-07T15:30Z')
    .option('--out <file>', 'write the predictions to a .csv, .parquet or .json file')
    .option('--no-reasons', 'leave out the reasons, which take most of the time')
    .optionsGroup('One flight:')
    .option('--carrier <code>', 'such as AA')
    .option('--origin <airport>', 'such as JFK')
    .option('--dest <airport>', 'such as LAX; also spelled --destination')
    .addOption(program.createOption('--destination <airport>').hideHelp().conflicts('dest'))
    .option('--date <yyyy-mm-dd>', 'the local date of the scheduled departure')
    .option('--time <hh:mm>', 'the local time of the scheduled departure')
    .option('--arrival-time <hh:mm>', "the local time of the scheduled arrival (default: the route's usual)")
    .option('--flight-number <number>', 'its number, such as 302, or AA302 in place of --carrier', parseFlightNumber)
    .option('--tail-number <tail>', 'its aircraft')
    .option('--inbound-delay <minutes>', "how late the aircraft's inbound flight is, if you know", parseWholeNumber)
    .option('--connect <carrier,dest,hh:mm[,date]>', 'an onward flight: gives the odds of making the connection')
    .option('--min-connection <minutes>', 'the least time that the connection takes (default: 45)', parseWholeNumber)
    .optionsGroup('Reading files:');
  addIngestOptions(predict)
    .addHelpText('after', PREDICT_EXAMPLES)
    .action(async (paths: string[]) => (await import('../actions/predict')).predict(paths, predict.optsWithGlobals()));

  const evaluate = program
    .command('evaluate')
    .description('score the flights in some files, and judge the model by what became of them')
    .argument('<path...>', 'flight files with outcomes, and any weather files')
    .option(...MODEL)
    .option(...LEAD);
  addIngestOptions(evaluate).action(async (paths: string[]) =>
    (await import('../actions/evaluate')).evaluate(paths, evaluate.optsWithGlobals()),
  );

  program
    .command('features')
    .description('list the features that a recipe can name')
    .action(async (_options, command: Command) =>
      (await import('../actions/features')).showFeatures(command.optsWithGlobals()),
    );
}
