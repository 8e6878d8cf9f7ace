import { setTimeout as sleep } from 'node:timers/promises';
import type { RunUpdate, WatchRunRequest } from '@tarmac/contracts';
import type { Lake } from '@tarmac/lake';
import { isFinished, LogReader, RunStore } from '@tarmac/runs';

const PAUSE_MS = 300;
/** Proxies close a connection that stays silent. */
const POLLS_PER_KEEPALIVE = 50;

/** Follows a run in the lake, so that any gateway can watch any run, a command's too. */
export async function* updatesOf(
  lake: Lake,
  { id, snapshot }: WatchRunRequest,
  signal: AbortSignal,
): AsyncIterable<RunUpdate> {
  const [runs, reader] = [new RunStore(lake), new LogReader(lake, id)];
  let shown = '';
  for (let round = 1; ; round++) {
    // The run is read first: a log is complete by the time that its run has ended.
    const run = await runs.get(id);
    for (const log of await reader.readNew()) yield { log };
    if (JSON.stringify(run) !== shown) yield { run };
    else if (round % POLLS_PER_KEEPALIVE === 0) yield {};
    if (snapshot || isFinished(run)) return;
    shown = JSON.stringify(run);
    await sleep(PAUSE_MS, undefined, { signal });
  }
}
