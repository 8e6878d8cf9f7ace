import { spawn } from 'node:child_process';
import { finished } from '../support/cli';

/** Runs a program from the PATH, and gives what it printed. Throws unless it succeeds. */
export async function run(program: string, args: string[], input = ''): Promise<string> {
  const child = spawn(program, args);
  // A program that reads no input may have ended before it is written.
  child.stdin.on('error', () => undefined).end(input);
  const { status, stdout, stderr } = await finished(child);
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} ended with ${status}:\n${stdout}${stderr}`);
  return stdout;
}
