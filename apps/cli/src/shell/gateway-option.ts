import { type Command, Option } from 'commander';
import { notRemote } from '../backend/remote/not-remote';

/** These use no lake, or are the server itself, so TARMAC_GATEWAY means nothing to them. */
const ALWAYS_LOCAL = ['serve', 'recipes', 'features'];

const allowed = new WeakSet<Command>();

/** Marks a command, or a group of them, whose action uses `performOnBackend`. Any other refuses a gateway. */
export function allowGateway(command: Command): Command {
  allowed.add(command);
  return command;
}

function isAllowed(command: Command | null): boolean {
  return command !== null && (allowed.has(command) || isAllowed(command.parent));
}

function fullName(command: Command): string {
  return command.parent ? `${fullName(command.parent)} ${command.name()}` : command.name();
}

/** Leaves `gateway` set only if the command is to use it. A `--lake` flag beats TARMAC_GATEWAY. */
function resolveGateway(program: Command, command: Command): void {
  const isFlag = (name: string): boolean => program.getOptionValueSource(name) === 'cli';
  if (isFlag('gateway') && isFlag('lake')) program.error('error: give --gateway or --lake, not both');
  const ignored = isFlag('lake') || (ALWAYS_LOCAL.includes(command.name()) && !isFlag('gateway'));
  if (ignored) program.setOptionValue('gateway', undefined);
  if (!program.getOptionValue('gateway')) return;
  if (!isAllowed(command)) throw notRemote(`\`${fullName(command)}\``);
  // The server has a default engine of its own.
  if (command.getOptionValueSource('engine') === 'default') command.setOptionValue('engine', undefined);
}

export function addGatewayOption(program: Command): void {
  const help = 'work through a running `tarmac serve` in place of a lake, with the key in TARMAC_API_KEY';
  program.addOption(new Option('--gateway <url>', help).env('TARMAC_GATEWAY')).hook('preAction', resolveGateway);
}
