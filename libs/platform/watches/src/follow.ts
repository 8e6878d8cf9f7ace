import { setTimeout as sleep } from 'node:timers/promises';
import type { CreateWatchRequest, WatchUpdate } from '@tarmac/contracts';
import type { LivePredictor } from '@tarmac/predict';
import { minuteOf } from './clock';
import { watchOf } from './request';
import { firstStep, review } from './review';
import { Schedules } from './schedule';
import { type Entry, updatesIn, WatchState } from './state';

const PAUSE_MS = 1000;

/** One watch, in memory, for a command that follows a lake. It writes nothing, and ends when the watch does. */
export async function* followWatch(
  live: LivePredictor,
  request: CreateWatchRequest,
  signal: AbortSignal,
): AsyncIterable<WatchUpdate> {
  const [state, watch] = [new WatchState(), await watchOf(live, request)];
  let [schedules, reviewed] = [new Schedules(live), minuteOf(live)];
  let entry: Entry = { created: watch, steps: await firstStep(live, schedules, watch) };
  for (;;) {
    yield* updatesIn(entry, state.next);
    state.apply(entry);
    if (!state.active.size) return;
    await sleep(PAUSE_MS, undefined, { signal });
    const news = await live.catchUp();
    if (news) schedules = new Schedules(live);
    const due = news || reviewed !== minuteOf(live);
    reviewed = minuteOf(live);
    entry = { steps: due ? await review(live, schedules, [...state.active.values()]) : [] };
  }
}
