import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { USERS_NODE } from '../tarmac';

/** The servers of one benchmark. */
export class Processes {
  private readonly children: ChildProcess[] = [];

  /** Starts a Node program that prints where it listens, and gives its gRPC address. */
  async server(args: string[], env: NodeJS.ProcessEnv = {}): Promise<string> {
    const child = spawn(USERS_NODE, args, { env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'inherit'] });
    this.children.push(child);
    const [line] = (await once(createInterface({ input: child.stdout }), 'line')) as [string];
    const { grpc } = JSON.parse(line) as { grpc?: string };
    if (!grpc) throw new Error(`A server did not start: ${line}`);
    return grpc;
  }

  /** Gives its URL. */
  async redis(): Promise<string> {
    const probe = createServer().listen(0, '127.0.0.1');
    await once(probe, 'listening');
    const { port } = probe.address() as AddressInfo;
    await once(probe.close(), 'close');
    const child = spawn('redis-server', ['--port', `${port}`, '--bind', '127.0.0.1', '--save', ''], {
      stdio: 'ignore',
    });
    this.children.push(child);
    await once(child, 'spawn');
    return `redis://127.0.0.1:${port}`;
  }

  async stop(): Promise<void> {
    await Promise.all(this.children.filter((child) => child.kill()).map((child) => once(child, 'exit')));
  }
}
