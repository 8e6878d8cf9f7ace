import { setTimeout as sleep } from 'node:timers/promises';
import { toTarmacError } from '@tarmac/core';
import type { Cluster } from './cluster';

const REMOVAL_MS = 90_000;

/** Deletes a Job, and says whether it and all the selected pods went in time. */
export async function removeJob(cluster: Cluster, name: string, podSelector: string): Promise<boolean> {
  let deleted = false;
  for (const end = Date.now() + REMOVAL_MS; Date.now() < end; await sleep(500)) {
    try {
      if (!deleted) await cluster.deleteJob(name);
      deleted = true;
      if (!(await cluster.job(name)) && !(await cluster.pods(podSelector)).length) return true;
    } catch (error) {
      if (toTarmacError(error).code !== 'unavailable') return false;
    }
  }
  return false;
}
