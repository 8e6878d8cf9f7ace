import { setTimeout as sleep } from 'node:timers/promises';
import { errorOf, type Run, type StartRunRequest } from '@tarmac/contracts';
import { TarmacError } from '@tarmac/core';
import type { LogEntry } from '@tarmac/runs';
import type { Gateway } from './gateway';

const RETRY_MS = 2000;
const MAX_RETRIES = 60;

/** A run outlives its gateway, so a watcher that loses the connection comes back, and skips what it has shown. */
async function follow({ runs, report, signal }: Gateway, id: string): Promise<Run> {
  for (let [shown, failures] = [0, 0]; ; await sleep(RETRY_MS, undefined, { signal })) {
    try {
      let position = 0;
      for await (const { log, run } of runs.watchRun({ id }, { signal })) {
        failures = 0;
        if (log && ++position > shown) report(log as LogEntry);
        shown = Math.max(shown, position);
        if (run?.finished_utc) return run;
      }
    } catch (error) {
      if (!(error instanceof TarmacError) || error.code !== 'unavailable') throw error;
      if (++failures === 1) report({ kind: 'warning', message: `${error.message} The run goes on; reconnecting.` });
      if (failures > MAX_RETRIES)
        throw new TarmacError('unavailable', error.message, {
          fix: `\`tarmac runs show ${id}\` will tell how the run ended.`,
        });
    }
  }
}

/** Starts a run and shows its progress until it has succeeded. Ctrl-C cancels it, as it would a local one. */
export async function runToCompletion(gateway: Gateway, request: Partial<StartRunRequest>): Promise<Run> {
  const { id } = await gateway.runs.startRun(request);
  gateway.report({ kind: 'note', message: `Started run ${id} on ${gateway.url}.` });
  const run = await follow(gateway, id).catch(async (error: unknown) => {
    if (!gateway.signal.aborted) throw error;
    await gateway.runs.cancelRun({ id });
    throw gateway.signal.reason;
  });
  if (run.state === 'succeeded') return run;
  throw errorOf(run.failure ?? { code: 'cancelled', message: `Run ${id} was cancelled.` });
}
