import { type ChildProcess, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { openLake } from '@tarmac/lake';
import { freePort, until } from './waiting';

/** A real server on loopback, with a folder of its own. It can be killed, and started again on the same data. */
class Server {
  readonly folder = mkdtempSync(join(tmpdir(), 'tarmac-server-'));
  private child?: ChildProcess;

  constructor(
    private readonly program: string,
    private readonly setting: string,
    private readonly args: (folder: string) => string[],
    private readonly env: NodeJS.ProcessEnv,
    private readonly answers: () => Promise<unknown>,
  ) {}

  async start(): Promise<void> {
    const env = { PATH: process.env['PATH'], HOME: this.folder, ...this.env };
    const program = process.env[this.setting] || this.program;
    const child = (this.child = spawn(program, this.args(this.folder), { env, cwd: this.folder }));
    let output = '';
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (output = output.slice(-2000) + text));
    await once(child, 'spawn').catch(() => {
      throw new Error(`${program} cannot be run. Put ${this.program} on the PATH, or its path in ${this.setting}.`);
    });
    await until(`${this.program} to answer`, async () => child.exitCode !== null || this.answers().then(() => true));
    if (child.exitCode !== null) throw new Error(`${this.program} ended:\n${output}`);
  }

  async kill(): Promise<void> {
    if (this.child?.kill('SIGKILL')) await once(this.child, 'exit');
  }

  async stop(): Promise<void> {
    await this.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }
}

function secret(): string {
  return randomBytes(12).toString('hex');
}

/** `env` holds what Tarmac needs to reach it. */
export async function startRedis() {
  const [port, password] = [await freePort(), secret()];
  const command = async (name: string, ...args: string[]) => {
    const redis = new Redis({ host: '127.0.0.1', port, password, retryStrategy: () => null }).on('error', () => {});
    return redis.call(name, ...args).finally(() => redis.disconnect());
  };
  const args = () => ['--port', `${port}`, '--bind', '127.0.0.1', '--save', '', '--requirepass', password];
  const server = new Server('redis-server', 'TARMAC_TEST_REDIS', args, {}, () => command('PING'));
  await server.start();
  const env = { TARMAC_REDIS_URL: `redis://127.0.0.1:${port}`, TARMAC_REDIS_PASSWORD: password };
  return Object.assign(server, { env, command });
}

/** SeaweedFS with the bucket `lake`. `env` replaces any credentials of the machine's own. */
export async function startS3() {
  const ports: Record<string, number> = {};
  for (const part of ['master', 'volume', 'filer', 's3', 'admin']) {
    for (const flag of [`${part}.port`, `${part}.port.grpc`]) ports[flag] = await freePort();
  }
  const credentials = { AWS_ACCESS_KEY_ID: secret(), AWS_SECRET_ACCESS_KEY: secret() };
  const env = {
    ...credentials,
    AWS_SESSION_TOKEN: '',
    AWS_REGION: 'us-east-1',
    TARMAC_S3_ENDPOINT: `http://127.0.0.1:${ports['s3.port']}`,
  };
  const args = (folder: string) => [
    ...['mini', `-dir=${folder}`, '-ip=127.0.0.1', '-ip.bind=127.0.0.1', '-master.telemetry=false', '-admin.ui=false'],
    ...['-bucket=lake', '-webdav=false', '-s3.port.iceberg=0', '-s3.port.lance=0', '-admin.port.legacy=0'],
    ...Object.entries(ports).map(([flag, port]) => `-${flag}=${port}`),
  ];
  const answers = async () => (await openLake('s3://lake/probe', env)).write('probe', 'ready');
  const server = new Server('weed', 'TARMAC_TEST_WEED', args, credentials, answers);
  await server.start();
  /** The location of a new, empty lake. */
  const lake = () => `s3://lake/${secret()}`;
  return Object.assign(server, { env, lake });
}

export type RedisServer = Awaited<ReturnType<typeof startRedis>>;
export type S3Server = Awaited<ReturnType<typeof startS3>>;
