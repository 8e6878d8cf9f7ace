import { type Command, InvalidArgumentError } from 'commander';
import { allowGateway } from '../shell/gateway-option';

function parseRisk(text: string): number {
  const risk = text.endsWith('%') ? Number(text.slice(0, -1)) / 100 : Number(text);
  if (risk >= 0.01 && risk <= 0.99) return risk;
  throw new InvalidArgumentError('Give a chance from 1% to 99%, such as 30% or 0.3.');
}

function parseStep(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 5 && Number(text) <= 600) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 5 to 600.');
}

const EXAMPLES = `
It prints a line for each change, until the flight is over or you press Ctrl-C. With --json each is a line of JSON.

Examples:
  tarmac watch AA100
  tarmac watch WN1234 tomorrow --origin MDW --threshold 30% --gateway http://localhost:8080`;

export function addWatchCommand(program: Command): void {
  const watch = allowGateway(program.command('watch'))
    .description('follow a flight, and tell when its risk, status or typical delay changes')
    .argument('<flight>', 'its carrier and number, such as AA100')
    .argument('[date]', 'yyyy-mm-dd, today or tomorrow, at the airport that it leaves', 'today')
    .option('--origin <airport>', 'only the leg that leaves this airport')
    .option(
      '--threshold <risk>',
      'the chance of being late or cancelled that counts as risky (default: 50%)',
      parseRisk,
    )
    .option('--delay-step <minutes>', 'how far the typical delay must move to be told (default: 15)', parseStep)
    .addHelpText('after', EXAMPLES)
    .action(async (flight: string, date: string) =>
      (await import('../actions/watch')).watch(flight, date, watch.optsWithGlobals()),
    );
}
