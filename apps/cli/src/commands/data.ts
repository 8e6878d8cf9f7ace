import { type Command, Option } from 'commander';
import { collect } from '../shell/options';

/** The flags of every command that reads flight and weather files. */
export function addIngestOptions(command: Command): Command {
  return command
    .addOption(
      new Option(
        '--date-order <order>',
        'whether 02/03/2024 has the month or the day first, where the file cannot show it',
      ).choices(['mdy', 'dmy']),
    )
    .option('--map <field=column>', "read one of Tarmac's fields from a column of your own (repeatable)", collect)
    .option('--mapping <file>', 'the same as a YAML or JSON file of field: column')
    .option(
      '--zone <code=zone>',
      'the IANA time zone of an airport or station that Tarmac does not know (repeatable)',
      collect,
    )
    .option(
      '--weather-zone <clock>',
      'the clock of weather times that name no zone: utc, local, standard or an IANA zone',
    )
    .option('--metar-month <yyyy-mm>', 'the month of the latest reports in a file of bare METARs')
    .option('--skip-unreadable', 'pass over a file that cannot be read, with a warning, instead of failing');
}

const INGEST_HELP = `
Layouts are recognised by their content:
  flights    BTS TranStats and PREZIP, Kaggle 2009-2018 and 2015, Data Expo, AWS Academy, nycflights13, Tarmac's exports
  weather    IEM ASOS, NOAA LCD, QCLCD, ISD and GHCNh, raw METAR, aviationweather.gov, nycflights13, Tarmac's exports
  reference  BTS airport and airline ids, wban_airport_timezone.csv, NOAA's station list
They may be CSV, TSV, Parquet, JSON Lines or xlsx, and packed as gz, bz2, zip or tar.

Examples:
  tarmac ingest ~/Downloads/bts ~/Downloads/asos.csv
  tarmac ingest ops.xlsx --map flight_date=Day --map origin=From --map dest=To --map sched_dep_time=STD
  tarmac query "SELECT * FROM rejects"`;

function addIngestCommand(program: Command): void {
  const command = program
    .command('ingest')
    .description('read flight, weather and reference files into the lake')
    .argument('<path...>', 'files, folders and archives, in any order');
  addIngestOptions(command)
    .option('--force', 'take these files as the latest word, even if the lake has had them before')
    .addHelpText('after', INGEST_HELP)
    .action(async (paths: string[]) =>
      (await import('../actions/ingest')).ingestAction(paths, command.optsWithGlobals()),
    );
}

export function addDataCommands(program: Command): void {
  addIngestCommand(program);
}
