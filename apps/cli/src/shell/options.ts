import { type Command, InvalidArgumentError, Option } from 'commander';

export interface GlobalOptions {
  readonly lake: string;
  /** Set only when the command is to work through it. */
  readonly gateway?: string;
  readonly json?: boolean;
  readonly memory?: number;
}

const SMALLEST_MEMORY = 256e6;

function parseMemory(text: string): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?) ?([MG])i?B?$/i.exec(text) ?? [];
  const bytes = Math.round(Number(amount) * (unit?.toUpperCase() === 'G' ? 1e9 : 1e6));
  if (bytes >= SMALLEST_MEMORY) return bytes;
  throw new InvalidArgumentError('Give a size of 256MB or more, such as 800MB or 4GB.');
}

export function addGlobalOptions(program: Command): void {
  program
    .addOption(
      new Option('--lake <place>', 'the folder or s3://bucket/prefix that holds the data and the models')
        .env('TARMAC_LAKE')
        .default('tarmac-lake'),
    )
    .addOption(
      new Option(
        '--memory <size>',
        'the memory that SQL and the fit of trees may use before they spill to disk, such as 4GB',
      )
        .env('TARMAC_MEMORY')
        .argParser(parseMemory),
    )
    .option('--json', 'print one JSON value on stdout, and all else on stderr');
}

/** The parser of a flag that may be given several times. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

const MINUTES: Readonly<Record<string, number>> = { m: 1, h: 60, d: 1440 };

export function parseLead(text: string): number {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?) ?([mhd])$/.exec(text === '0' ? '0m' : text) ?? [];
  if (amount) return Math.round(Number(amount) * (MINUTES[unit] ?? 1));
  throw new InvalidArgumentError('Give a time such as 45m, 6h or 7d.');
}
