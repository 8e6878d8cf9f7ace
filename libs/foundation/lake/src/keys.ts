import { createHash, randomBytes } from 'node:crypto';
import { TarmacError } from '@tarmac/core';

const SEGMENT = /^[A-Za-z0-9_][A-Za-z0-9_.=-]*$/;

/** Refuses any key that could name something outside the lake. */
export function checkKey(key: string): string {
  if (key.split('/').every((segment) => SEGMENT.test(segment))) return key;
  throw new TarmacError('invalid_input', `${JSON.stringify(key)} is not a name in the lake.`, {
    fix: 'Names are made of letters, digits and _ . = -',
  });
}

function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Names an output by its inputs and settings. The order of an object's keys does not matter. */
export function hashOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value, withSortedKeys)).digest('hex').slice(0, 20);
}

/** A key segment that no other writer has. */
export function uniqueName(): string {
  return randomBytes(8).toString('hex');
}
