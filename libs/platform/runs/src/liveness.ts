import { hostname } from 'node:os';
import { systemCodeOf } from '@tarmac/core';
import type { Lake } from '@tarmac/lake';
import { isFinished, type Run } from './run';

/** Long enough for a command whose event loop is busy with a fit. */
const LONGEST_SILENCE_MS = 10 * 60_000;

export function heartbeatKey(id: string): string {
  return `runs/heartbeats/${id}`;
}

function processExists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return systemCodeOf(error) === 'EPERM';
  }
}

/**
 * A killed command cannot record its own end, so readers work it out. They write nothing: a laptop that was only
 * asleep wakes up and finishes its run.
 */
export async function withLiveness(lake: Lake, run: Run): Promise<Run> {
  if (!run.process || isFinished(run)) return run;
  const { host, pid } = run.process;
  const lastSign = (await lake.read(heartbeatKey(run.id)))?.toString() ?? run.created_utc;
  const gone = host === hostname() && !processExists(pid);
  if (!gone && Date.now() - Date.parse(lastSign) < LONGEST_SILENCE_MS) return run;
  const fate = gone ? 'ended without finishing' : `has given no sign of life since ${lastSign}`;
  const message = `Its process (${pid} on ${host}) ${fate}. Run the command again: finished work is kept.`;
  return { ...run, state: 'failed', finished_utc: lastSign, failure: { code: 'unavailable', message } };
}
