import type { Lake } from '@tarmac/lake';
import { LogReader, RunStore } from '@tarmac/runs';
import type { Runs } from '../backend';

export function localRuns(lake: Lake): Runs {
  const store = new RunStore(lake);
  return {
    list: (filter) => store.list(filter),
    get: (id) => store.get(id),
    log: (id) => new LogReader(lake, id).readNew(),
    cancel: (id) => store.cancel(id),
  };
}
