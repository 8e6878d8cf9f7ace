import { setTimeout as sleep } from 'node:timers/promises';
import type { WatchUpdate } from '@tarmac/contracts';
import { TarmacError } from '@tarmac/core';
import { uniqueName } from '@tarmac/lake';
import type { Watches } from '../backend';
import type { Gateway } from './gateway';

const RETRY_MS = 2000;
const PARTING_MS = 5000;

/** A watch outlives its server, so this comes back for as long as it takes, and goes on where it was. */
async function stream(
  { watches, report, signal }: Gateway,
  id: string,
  onUpdate: (update: WatchUpdate) => void,
): Promise<void> {
  let after: string | undefined;
  for (let connected = true; ; await sleep(RETRY_MS, undefined, { signal })) {
    try {
      for await (const update of watches.streamWatchUpdates({ watch_id: [id], after }, { signal })) {
        [after, connected] = [update.id, true];
        if (update.changes.length) onUpdate(update);
      }
      return;
    } catch (error) {
      if (!(error instanceof TarmacError) || error.code !== 'unavailable') throw error;
      if (connected) report({ kind: 'warning', message: `${error.message} The watch goes on; reconnecting.` });
      connected = false;
    }
  }
}

export function remoteWatches(gateway: Gateway): Watches {
  const { watches, signal } = gateway;
  return {
    async follow(request, onUpdate) {
      // The label makes the watch this command's own, to delete when it leaves.
      const { id } = await watches.createWatch({ ...request, label: `tarmac watch ${uniqueName()}` }, { signal });
      await stream(gateway, id, onUpdate).catch(async (error: unknown) => {
        await watches.deleteWatch({ id }, { signal: AbortSignal.timeout(PARTING_MS) }).catch(() => undefined);
        throw error;
      });
    },
  };
}
