import { TarmacError } from '@tarmac/core';
import { openLake } from '@tarmac/lake';
import { LogReader, type RunFilter, RunStore } from '@tarmac/runs';
import type { GlobalOptions } from '../shell/options';
import { perform } from '../shell/perform';
import { describeRun, describeRuns } from './run-text';

export function listRuns(options: GlobalOptions & RunFilter): Promise<void> {
  return perform(options, async () => {
    const runs = await new RunStore(await openLake(options.lake)).list(options);
    return { json: runs, text: describeRuns(runs) };
  });
}

export function showRun(id: string | undefined, options: GlobalOptions): Promise<void> {
  return perform(options, async () => {
    const lake = await openLake(options.lake);
    const runs = new RunStore(lake);
    const [run] = id === undefined ? await runs.list({ limit: 1 }) : [await runs.get(id)];
    if (!run) throw new TarmacError('not_found', describeRuns([]));
    const log = await new LogReader(lake, run.id).readNew();
    return { json: { ...run, log }, text: describeRun(run, log) };
  });
}

export function cancelRun(id: string, options: GlobalOptions): Promise<void> {
  return perform(options, async () => {
    const run = await new RunStore(await openLake(options.lake)).cancel(id);
    return { json: run, text: `Run ${run.id} is ${run.state}.` };
  });
}
