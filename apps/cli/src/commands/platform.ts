import { type Command, InvalidArgumentError, Option } from 'commander';
import { RUN_STATES } from '@tarmac/runs/state';
import { type Role, ROLES } from '@tarmac/server/roles';
import { allowGateway } from '../shell/gateway-option';

function parseLimit(text: string): number {
  if (/^[1-9]\d{0,2}$|^1000$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1 to 1000.');
}

function addRunCommands(program: Command): void {
  const actions = (): Promise<typeof import('../actions/runs')> => import('../actions/runs');
  const runs = allowGateway(program.command('runs'))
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

function parseRole(text: string, earlier: readonly Role[] = []): Role[] {
  const role = ROLES.find((each) => each === text);
  if (role) return [...earlier, role];
  throw new InvalidArgumentError(`The roles are ${ROLES.join(', ')}.`);
}

const SERVE_HELP = `
With no API keys it listens on loopback only. The most used settings:
  TARMAC_WRITE_KEYS, TARMAC_READ_KEYS  API keys, separated by commas
  TARMAC_TLS_CERT, TARMAC_TLS_KEY      PEM files, for both protocols
  TARMAC_REDIS_URL                     the queues that separate roles share
  TARMAC_PREDICTION_ADDRESS            where a separate gateway finds the prediction role

Examples:
  tarmac serve
  curl localhost:8080/v1/predictions -d '{"carrier": "B6", "origin": "JFK", "dest": "LAX",
    "flight_date": "2013-12-20", "sched_dep_time": "17:30"}'
  tarmac serve --role training --lake s3://flights/lake`;

function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the web app and the REST and gRPC API, and do the runs that they start')
    .option('--http-port <n>', 'the port of REST, the web app and the probes (default: 8080, env: TARMAC_HTTP_PORT)')
    .option('--grpc-port <n>', 'the port of gRPC (default: 50051, env: TARMAC_GRPC_PORT)')
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1, env: TARMAC_HOST)')
    .option('--role <name>', `run only this service (repeatable): ${ROLES.join(', ')}`, parseRole)
    .addHelpText('after', SERVE_HELP)
    .action(async (_options, command: Command) => (await import('../actions/serve')).serve(command.optsWithGlobals()));
}

function addMonitorCommand(program: Command): void {
  allowGateway(program.command('monitor'))
    .description('set the answers that were served in the last 120 days against what then happened')
    .addHelpText('after', '\nExamples:\n  tarmac monitor\n  tarmac monitor --gateway http://localhost:8080 --json')
    .action(async (_options, command: Command) =>
      (await import('../actions/monitor')).monitor(command.optsWithGlobals()),
    );
}

export function addPlatformCommands(program: Command): void {
  addServeCommand(program);
  addRunCommands(program);
  addMonitorCommand(program);
}
