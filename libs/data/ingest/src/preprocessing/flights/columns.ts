import { SCHEMAS } from '@tarmac/engine/tables';

export const COLUMNS = Object.keys(SCHEMAS.flights);

/** Shared by the rows of one flight, even if it was retimed. One with no number has only its time to be known by. */
export const SLOT = ['flight_date', 'carrier_key', 'number_key', 'origin', 'dest'];
/** Names a flight across files. `nth` tells apart the few flights that share a slot. */
export const FLIGHT_ID = [...SLOT, 'nth'];

export function list(columns: readonly string[], table?: string): string {
  return columns.map((column) => (table ? `${table}.${column}` : column)).join(', ');
}

export function equal(columns: readonly string[], a: string, b: string): string {
  return columns.map((column) => `${a}.${column} = ${b}.${column}`).join(' AND ');
}
