import { useEffect, useState } from 'preact/hooks';
import type { LogEntry, Run, RunUpdate } from '@tarmac/contracts';
import { api } from '../api/client';
import { CallError } from '../api/http';

const RECONNECT_MS = 2000;

export interface WatchedRun {
  readonly run?: Run;
  /** Its notes and warnings. */
  readonly log: readonly LogEntry[];
  readonly progress?: LogEntry;
  readonly error?: Error;
}

function applyUpdate(watched: WatchedRun, { run, log }: RunUpdate): WatchedRun {
  if (!log) return { ...watched, run: run ?? watched.run };
  return log.kind === 'progress' ? { ...watched, progress: log } : { ...watched, log: [...watched.log, log] };
}

/** Every connection replays the log from its start, so one that breaks is simply made again. */
async function watch(id: string, signal: AbortSignal, show: (watched: WatchedRun) => void): Promise<void> {
  let watched: WatchedRun = { log: [] };
  while (!signal.aborted && !watched.run?.finished_utc) {
    try {
      watched = { log: [], run: watched.run };
      for await (const update of api.runs.watchRun({ id }, { signal })) show((watched = applyUpdate(watched, update)));
    } catch (error) {
      const refused = error instanceof CallError && error.code !== 'unavailable';
      show({ ...watched, error: refused ? error : new Error('The connection was lost. Trying again…') });
      if (refused) return;
    }
    await new Promise((resolve) => setTimeout(resolve, RECONNECT_MS));
  }
}

export function useRun(id: string): WatchedRun {
  const [watched, setWatched] = useState<WatchedRun>({ log: [] });
  useEffect(() => {
    const leaving = new AbortController();
    void watch(id, leaving.signal, setWatched);
    return () => leaving.abort();
  }, [id]);
  return watched;
}
