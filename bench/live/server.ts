import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { packagePath } from '@tarmac/core';
import { ProcessTree } from '../process-tree';
import { Caller, callNamed } from '../serving/caller';
import type { Send } from '../serving/load';
import { TARMAC, USERS_NODE } from '../tarmac';
import type { News } from './feed';

const CLOCK = pathToFileURL(packagePath('bench/live/clock.js')).href;
const KEY = 'the-benchmark-of-live-events';
/** It counts as idle when it uses less than this share of a core for so long, which is longer than any chore's pause. */
const IDLE = { share: 0.1, ms: 2500 };

/** A prediction server whose clock the benchmark sets. Instants are minutes since 1970. */
export class Server {
  private peak = 0;
  private readonly tree: ProcessTree;
  private readonly sampling: NodeJS.Timeout;

  private constructor(
    private readonly child: ChildProcess,
    private readonly caller: Caller,
  ) {
    this.tree = new ProcessTree(child.pid!);
    this.sampling = setInterval(() => (this.peak = Math.max(this.peak, this.tree.residentBytes())), 600);
  }

  static async start(lake: string, at: number): Promise<Server> {
    const serve = ['serve', '--lake', lake, '--json', '--http-port', '0', '--grpc-port', '0', '--role', 'prediction'];
    const settings = { TARMAC_WRITE_KEYS: KEY, TARMAC_RATE_LIMIT: '1000000', TARMAC_LOG_LEVEL: 'warn' };
    const child = spawn(USERS_NODE, ['--import', CLOCK, TARMAC, ...serve], {
      env: { ...process.env, ...settings, BENCH_CLOCK_MS: `${at * 60_000}` },
      stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
    });
    const [line] = (await once(createInterface({ input: child.stdout! }), 'line')) as [string];
    const { grpc } = JSON.parse(line) as { grpc?: string };
    if (!grpc) throw new Error(`The server did not start: ${line}`);
    return new Server(child, new Caller(grpc, KEY));
  }

  async setClock(at: number): Promise<void> {
    await this.tell({ ms: Math.round(at * 60_000) });
  }

  cpuSeconds(): Promise<number> {
    return this.tell({});
  }

  /** The most memory that it has held since this was last asked. */
  peakBytes(): number {
    const peak = Math.max(this.peak, this.tree.residentBytes());
    this.peak = 0;
    return peak;
  }

  /** Waits for its work in the background to end. */
  async idle(): Promise<void> {
    for (let quiet = 0, last = await this.cpuSeconds(); quiet < IDLE.ms;) {
      await sleep(500);
      const used = await this.cpuSeconds();
      [quiet, last] = [used - last < IDLE.share / 2 ? quiet + 500 : 0, used];
    }
  }

  /** Each call pushes one of the batches. */
  pushing(batches: readonly (readonly News[])[]): Send {
    const of = (batch: readonly News[], name: News['table']): object[] =>
      batch.filter(({ table }) => table === name).map(({ event }) => event);
    const requests = batches.map((batch) => ({ flights: of(batch, 'flights'), weather: of(batch, 'weather') }));
    return this.caller.sending(callNamed('pushEvents'), requests);
  }

  asking(flights: readonly object[]): Send {
    const queries = flights.map((flight) => ({ ...flight, reasons: false }));
    return this.caller.sending(callNamed('predict'), queries);
  }

  async stop(): Promise<void> {
    clearInterval(this.sampling);
    this.caller.close();
    if (this.child.kill()) await once(this.child, 'exit');
  }

  private async tell(message: object): Promise<number> {
    this.child.send(message);
    return ((await once(this.child, 'message')) as [{ cpuSeconds: number }])[0].cpuSeconds;
  }
}
