import { TarmacError } from '@tarmac/core';

/** The lake is out of reach for now. Nothing is wrong with the work that met this, so it is worth trying again. */
export class LakeOutage extends TarmacError {}

export function isLakeOutage(error: unknown): boolean {
  return error instanceof LakeOutage || (error instanceof TarmacError && isLakeOutage(error.cause));
}
