import { hostname } from 'node:os';
import { repeat, TarmacError } from '@tarmac/core';
import type { StageContext, StageEvent } from '@tarmac/engine';
import { heartbeatKey } from './liveness';
import { moveTo, type Run, stopWith } from './run';
import { LogWriter } from './run-log';
import { newRun, RunStore } from './run-store';

const HEARTBEAT_MS = 2000;

export interface RunDescription<T> {
  readonly kind: 'ingest' | 'train' | 'run';
  /** What was asked for, as plain JSON. */
  readonly settings: Run['settings'];
  /** The few facts of the outcome that the record keeps, such as `model_id`. */
  readonly summarize: (outcome: T) => NonNullable<Run['result']>;
}

/** Does a command's work as a run: recorded in the lake with its log and its end, and open to `runs cancel`. */
export async function recordRun<T>(
  context: StageContext,
  { summarize, ...description }: RunDescription<T>,
  work: (context: StageContext, runId: string) => Promise<T>,
): Promise<T> {
  const { lake } = context;
  const runs = new RunStore(lake);
  const draft = newRun({ ...description, process: { host: hostname(), pid: process.pid } });
  const { id } = await runs.add(moveTo(draft, 'running'));
  const log = new LogWriter(lake, id);
  const cancelled = new AbortController();
  const signal = AbortSignal.any([context.signal, cancelled.signal]);
  const report = (event: StageEvent): void => {
    log.add(event);
    context.report(event);
  };
  const beat = async (): Promise<void> => {
    await Promise.all([lake.write(heartbeatKey(id), new Date().toISOString()), log.flush()]);
    if ((await runs.get(id)).state !== 'cancelling') return;
    cancelled.abort(new TarmacError('cancelled', `Run ${id} was cancelled. Finished work is kept.`));
  };
  // A lake that is out of reach stops the work itself, with a better message than a missed heartbeat's.
  const stopBeating = repeat(HEARTBEAT_MS, beat, () => undefined);
  const end = async (change: (run: Run) => Run): Promise<void> => {
    await stopBeating();
    await log.flush();
    await runs.update(id, change);
    await lake.remove(heartbeatKey(id));
  };
  try {
    const outcome = await work({ ...context, signal, report }, id);
    await end((run) => moveTo(run, 'succeeded', { result: summarize(outcome) }));
    return outcome;
  } catch (error) {
    await end((run) => stopWith(run, signal.aborted ? signal.reason : error)).catch(() => undefined);
    throw error;
  }
}
