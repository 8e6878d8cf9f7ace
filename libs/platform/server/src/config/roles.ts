import { pathToFileURL } from 'node:url';
import { packagePath } from '@tarmac/core';

export const WORKER_ROLES = ['ingestion', 'preprocessing', 'join-coordinator', 'training'] as const;
export const ROLES = ['gateway', ...WORKER_ROLES, 'prediction'] as const;
export type WorkerRole = (typeof WORKER_ROLES)[number];
export type Role = (typeof ROLES)[number];

/** Each role is an app. Apps never import each other, so a process that plays several loads their built entries. */
export async function loadRole<Entry>(role: Role): Promise<Entry> {
  return (await import(pathToFileURL(packagePath('dist', `${role}.js`)).href)) as Entry;
}
