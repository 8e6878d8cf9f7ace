import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { packagePath } from '@tarmac/core';

/** Jest runs on the Node among the dev dependencies. The product runs on the one that started npm. */
export const USERS_NODE = process.env['npm_node_execpath'] ?? process.execPath;

export interface Finished {
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface CliOptions {
  env?: NodeJS.ProcessEnv;
  cwd?: string;
}

export function finished(child: ChildProcessWithoutNullStreams): Promise<Finished> {
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  }
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status) => resolve({ status, ...output }));
  });
}

/** Starts the built command. */
export function startTarmac(args: string[], { env, cwd }: CliOptions = {}): ChildProcessWithoutNullStreams {
  return spawn(USERS_NODE, [packagePath('bin/tarmac.js'), ...args], { cwd, env: { ...process.env, ...env } });
}

export function tarmac(args: string[], options?: CliOptions): Promise<Finished> {
  return finished(startTarmac(args, options));
}

/** The value that a command prints with `--json`. Throws unless it succeeds. */
export async function tarmacJson(args: string[], options?: CliOptions) {
  const { status, stdout, stderr } = await tarmac([...args, '--json'], options);
  if (status !== 0) throw new Error(`tarmac ${args.join(' ')} ended with ${status}:\n${stderr}`);
  return JSON.parse(stdout);
}

export { scratchFolders } from '../../libs/foundation/core/test/scratch';
