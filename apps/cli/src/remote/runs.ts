import { setTimeout as sleep } from 'node:timers/promises';
import { errorOf, type Run as WireRun, type StartRunRequest } from '@tarmac/contracts';
import { TarmacError } from '@tarmac/core';
import type { LogEntry, Run, RunFilter } from '@tarmac/runs';
import { describeRun, describeRuns } from '../actions/run-text';
import type { Outcome } from '../shell/perform';
import type { Gateway } from './gateway';

const RETRY_MS = 2000;
const MOST_RETRIES = 60;

/** A run outlives its gateway, so a watcher that loses the connection comes back, and skips what it has shown. */
async function follow({ runs, report, signal }: Gateway, id: string): Promise<WireRun> {
  for (let [shown, failures] = [0, 0]; ; await sleep(RETRY_MS, undefined, { signal })) {
    try {
      let place = 0;
      for await (const { log, run } of runs.watchRun({ id }, { signal })) {
        failures = 0;
        if (log && ++place > shown) report(log as LogEntry);
        shown = Math.max(shown, place);
        if (run?.finished_utc) return run;
      }
    } catch (error) {
      if (!(error instanceof TarmacError) || error.code !== 'unavailable') throw error;
      if (++failures === 1) report({ kind: 'warning', message: `${error.message} The run goes on; reconnecting.` });
      if (failures > MOST_RETRIES)
        throw new TarmacError('unavailable', error.message, {
          fix: `\`tarmac runs show ${id}\` will tell how the run ended.`,
        });
    }
  }
}

/** Starts a run and shows its progress until it has succeeded. Ctrl-C cancels it, as it would a local one. */
export async function complete(gateway: Gateway, request: Partial<StartRunRequest>): Promise<WireRun> {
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

async function list({ runs: client }: Gateway, { limit, state }: RunFilter): Promise<Outcome> {
  const runs = (await client.listRuns({ limit, state })).runs as Run[];
  return { json: runs, text: describeRuns(runs) };
}

async function show({ runs }: Gateway, _flags: object, named?: string): Promise<Outcome> {
  const id = named ?? (await runs.listRuns({ limit: 1 })).runs[0]?.id;
  if (id === undefined) throw new TarmacError('not_found', describeRuns([]));
  const [run, log] = [(await runs.getRun({ id })) as Run, [] as LogEntry[]];
  for await (const update of runs.watchRun({ id, snapshot: true })) if (update.log) log.push(update.log as LogEntry);
  return { json: { ...run, log }, text: describeRun(run, log) };
}

async function cancel({ runs }: Gateway, _flags: object, id: string): Promise<Outcome> {
  const run = await runs.cancelRun({ id });
  return { json: run, text: `Run ${run.id} is ${run.state}.` };
}

export const RUN_ACTIONS = { 'runs list': list, 'runs show': show, 'runs cancel': cancel };
