import type { LogEntry, Run } from '@tarmac/runs';
import type { Runs } from '../backend';
import type { Gateway } from './gateway';

/** The contract has a plain string where the library names each state, or each kind of log entry. */
export function remoteRuns({ runs }: Gateway): Runs {
  return {
    list: async ({ limit, state }) => (await runs.listRuns({ limit, state })).runs as Run[],
    get: async (id) => (await runs.getRun({ id })) as Run,
    async log(id) {
      const entries: LogEntry[] = [];
      for await (const { log } of runs.watchRun({ id, snapshot: true })) if (log) entries.push(log as LogEntry);
      return entries;
    },
    cancel: async (id) => (await runs.cancelRun({ id })) as Run,
  };
}
