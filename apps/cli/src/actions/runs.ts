import { TarmacError } from '@tarmac/core';
import type { RunFilter } from '@tarmac/runs';
import type { Runs } from '../backend/backend';
import type { GlobalOptions } from '../shell/options';
import { type Output, performOnBackend } from '../shell/perform';
import { describeRun, describeRuns } from '../text/runs';

function withRuns(options: GlobalOptions, work: (runs: Runs) => Promise<Output>): Promise<void> {
  return performOnBackend(options, async (backend) => work(await backend.runs()));
}

export function listRuns(options: GlobalOptions & RunFilter): Promise<void> {
  return withRuns(options, async (runs) => {
    const listed = await runs.list({ limit: options.limit, state: options.state });
    return { json: listed, text: describeRuns(listed) };
  });
}

export function showRun(id: string | undefined, options: GlobalOptions): Promise<void> {
  return withRuns(options, async (runs) => {
    const [run] = id === undefined ? await runs.list({ limit: 1 }) : [await runs.get(id)];
    if (!run) throw new TarmacError('not_found', describeRuns([]));
    const log = await runs.log(run.id);
    return { json: { ...run, log }, text: describeRun(run, log) };
  });
}

export function cancelRun(id: string, options: GlobalOptions): Promise<void> {
  return withRuns(options, async (runs) => {
    const run = await runs.cancel(id);
    return { json: run, text: `Run ${run.id} is ${run.state}.` };
  });
}
