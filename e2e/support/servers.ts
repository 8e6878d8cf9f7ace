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
    private readonly variables: NodeJS.ProcessEnv,
    private readonly answers: () => Promise<unknown>,
  ) {}

  async start(): Promise<void> {
    const env = { PATH: process.env['PATH'], HOME: this.folder, ...this.variables };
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

/** MinIO with the bucket `lake`. `env` replaces any credentials of the machine's own. */
export async function startS3() {
  const [address, user, password] = [`127.0.0.1:${await freePort()}`, secret(), secret()];
  const env = {
    AWS_ACCESS_KEY_ID: user,
    AWS_SECRET_ACCESS_KEY: password,
    AWS_SESSION_TOKEN: '',
    AWS_REGION: 'us-east-1',
    TARMAC_S3_ENDPOINT: `http://${address}`,
  };
  // Left on, MinIO would ask the internet for updates, and open its console on every address.
  const settings = { MINIO_ROOT_USER: user, MINIO_ROOT_PASSWORD: password, MINIO_UPDATE: 'off', MINIO_BROWSER: 'off' };
  const args = (folder: string) => ['server', '--address', address, join(folder, 'data')];
  const answers = async () => (await openLake('s3://lake/probe', env)).write('probe', 'ready');
  const server = new Server('minio', 'TARMAC_TEST_MINIO', args, settings, answers);
  await server.start();
  /** The location of a new, empty lake. */
  const lake = () => `s3://lake/${secret()}`;
  return Object.assign(server, { env, lake });
}

export type RedisServer = Awaited<ReturnType<typeof startRedis>>;
export type S3Server = Awaited<ReturnType<typeof startS3>>;
