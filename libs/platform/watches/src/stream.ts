import type { StreamWatchUpdatesRequest, WatchUpdate } from '@tarmac/contracts';
import { TarmacError } from '@tarmac/core';
import { refuse } from '@tarmac/predict';
import { DAYS_KEPT, type Journal } from './journal';
import { entryOf, type Followed, updateId, type WatchState } from './state';

/** Proxies close a connection that stays silent. */
const KEEPALIVE_MS = 15_000;
const READS_AT_ONCE = 16;

export function watchIn(state: WatchState, id: string): Followed {
  const followed = state.find(id);
  if (followed) return followed;
  throw new TarmacError('not_found', `There is no watch ${JSON.stringify(id.slice(0, 60))}.`, {
    fix: 'GET /v1/watches lists them.',
  });
}

function tooOld(): TarmacError {
  return new TarmacError('not_found', `Updates are kept for ${DAYS_KEPT} days, and some since that one are gone.`, {
    place: 'after',
    fix: 'Give `start` for the oldest that are kept.',
  });
}

function startOf(state: WatchState, { after, watch_id: ids }: StreamWatchUpdatesRequest): string {
  const since = ids.reduce((first, id) => Math.min(first, watchIn(state, id).since), Infinity);
  if (after === 'now' || (!after && !ids.length)) return updateId(state.next, 0);
  if (!after || after === 'start') return updateId(Math.max(state.first, ids.length ? since : 0), 0);
  if (!/^\d{10}-\d{6}$/.test(after) || entryOf(after) > state.next) {
    refuse('after', after, 'the id of a message of this stream, or `start` or `now`');
  }
  if (entryOf(after) < state.first) throw tooOld();
  return after;
}

function keepalive(id: string): WatchUpdate {
  return { id, watch_id: '', time_utc: new Date().toISOString(), changes: [], text: '', flights: [] };
}

async function readUpdates(journal: Journal, from: number, until: number): Promise<WatchUpdate[]> {
  const entries = await Promise.all(Array.from({ length: until - from }, (_, at) => journal.updatesAt(from + at)));
  return entries.flatMap((updates) => {
    if (updates) return updates;
    throw tooOld();
  });
}

async function waitForNews(journal: Journal, signal: AbortSignal): Promise<void> {
  const waiting = new AbortController();
  const timer = setTimeout(() => waiting.abort(), KEEPALIVE_MS);
  signal.addEventListener('abort', () => waiting.abort(), { signal: waiting.signal });
  await journal.nextEntry(waiting.signal).catch(() => undefined);
  clearTimeout(timer);
  waiting.abort();
}

/** The updates after a place in the journal, and then each new one. Its first message says where it starts. */
export async function* streamUpdates(
  journal: Journal,
  request: StreamWatchUpdatesRequest,
  signal: AbortSignal,
): AsyncIterable<WatchUpdate> {
  const after = startOf(await journal.catchUp(), request);
  const named = new Set(request.watch_id);
  yield keepalive(after);
  for (let [next, spoke] = [entryOf(after), Date.now()]; ;) {
    signal.throwIfAborted();
    const until = Math.min(journal.state.next, next + READS_AT_ONCE);
    if (next < until) {
      const updates = await readUpdates(journal, next, until);
      yield* updates.filter(({ id, watch_id }) => id > after && (!named.size || named.has(watch_id)));
      next = until;
    } else if (named.size && ![...named].some((id) => journal.state.active.has(id))) return;
    else await waitForNews(journal, signal);
    if (Date.now() - spoke < KEEPALIVE_MS) continue;
    spoke = Date.now();
    yield keepalive(updateId(next, 0));
  }
}
