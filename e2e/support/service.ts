import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { createInterface } from 'node:readline';
import type * as contract from '@tarmac/contracts';
import { clientOf, type Connection, GrpcConnection, RestConnection } from '@tarmac/contracts/client';
import { startTarmac } from './cli';
import { freePort, until } from './waiting';

type LogLine = Record<string, unknown>;

export const PROTOCOLS = ['rest', 'grpc'] as const;

/** Every service of the API over one connection, and the steps that most tests take. */
export function apiOf(connection: Connection) {
  const uploads = clientOf<contract.UploadService>(connection, 'UploadService');
  const runs = clientOf<contract.RunService>(connection, 'RunService');

  /** Gives the upload's id. */
  async function upload(path: string): Promise<string> {
    async function* chunks() {
      yield { name: basename(path) };
      for await (const data of createReadStream(path)) yield { data };
      yield { last: true };
    }
    return (await uploads.createUpload(chunks())).id;
  }

  /** Watches a run to its end, and gives it with its log. */
  async function finish({ id }: { id: string }) {
    const updates = await Array.fromAsync(runs.watchRun({ id }));
    return { ...updates.at(-1)!.run!, log: updates.flatMap(({ log }) => log ?? []) };
  }

  return {
    uploads,
    runs,
    models: clientOf<contract.ModelService>(connection, 'ModelService'),
    predictions: clientOf<contract.PredictionService>(connection, 'PredictionService'),
    events: clientOf<contract.EventService>(connection, 'EventService'),
    watches: clientOf<contract.WatchService>(connection, 'WatchService'),
    upload,
    finish,
    /** Starts a run and throws unless it succeeds. */
    async run(request: Parameters<typeof runs.startRun>[0]) {
      const run = await finish(await runs.startRun(request));
      if (run.state !== 'succeeded') throw new Error(`The run ${run.state}: ${run.failure?.message}`);
      return run;
    },
  };
}

export type Api = ReturnType<typeof apiOf>;

/** A process of `tarmac serve`. It keeps its ports when it is started again. */
export class Service {
  /** Every line that it has logged, over all its lives. */
  readonly log: LogLine[] = [];
  readonly url: string;
  readonly address: string;
  readonly rest: Api;
  readonly grpc: Api;
  private readonly channel: GrpcConnection;
  private readonly lines = new EventEmitter();
  private child?: ChildProcessWithoutNullStreams;

  private constructor(
    readonly env: NodeJS.ProcessEnv,
    private readonly args: readonly string[],
    ca?: Buffer,
  ) {
    const key = env['TARMAC_WRITE_KEYS'];
    this.url = `${ca ? 'https' : 'http'}://127.0.0.1:${env['TARMAC_HTTP_PORT']}`;
    this.address = `${ca ? 'localhost' : '127.0.0.1'}:${env['TARMAC_GRPC_PORT']}`;
    this.channel = new GrpcConnection(this.address, { key, tls: ca && { ca } });
    this.rest = apiOf(new RestConnection(this.url, { key, ca }));
    this.grpc = apiOf(this.channel);
  }

  /** Resolves once it listens. */
  static async start(env: NodeJS.ProcessEnv, { role, ca }: { role?: string; ca?: Buffer } = {}): Promise<Service> {
    const ports = { TARMAC_HTTP_PORT: `${await freePort()}`, TARMAC_GRPC_PORT: `${await freePort()}` };
    return new Service({ ...ports, ...env }, role ? ['--role', role] : [], ca).start();
  }

  async start(): Promise<this> {
    const child = (this.child = startTarmac(['serve', '--json', ...this.args], { env: this.env }));
    createInterface({ input: child.stderr }).on('line', (text) => {
      this.log.push(text.startsWith('{') ? JSON.parse(text) : { not_json: text });
      this.lines.emit('line', this.log.at(-1));
    });
    const [first] = await Promise.race([once(createInterface({ input: child.stdout }), 'line'), once(child, 'close')]);
    if (typeof first === 'string' && JSON.parse(first).http) return this;
    throw new Error(`tarmac serve did not start: ${first}\n${JSON.stringify(this.log.slice(-10))}`);
  }

  async ready(): Promise<this> {
    await until('readiness', async () => (await fetch(`${this.url}/readyz`)).ok);
    return this;
  }

  /** The next line of its log that has all these values. */
  nextLine(wanted: LogLine): Promise<LogLine> {
    return new Promise((resolve) => {
      const look = (line: LogLine) => {
        if (Object.entries(wanted).some(([name, value]) => line[name] !== value)) return;
        this.lines.off('line', look);
        resolve(line);
      };
      this.lines.on('line', look);
    });
  }

  /** Gives its exit status. */
  async end(signal: NodeJS.Signals): Promise<number | null> {
    if (this.child?.kill(signal)) await once(this.child, 'close');
    return this.child?.exitCode ?? null;
  }

  async stop(): Promise<void> {
    this.channel.close();
    this.child?.kill('SIGINT');
    await this.end('SIGTERM');
  }
}
