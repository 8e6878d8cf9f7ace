import { TarmacError } from '@tarmac/core';
import type { StageContext } from '@tarmac/engine';
import { attachTable, FLIGHT_KEY, readCatalog, type TableName } from '@tarmac/engine/tables';
import { type Destination, writeRows } from './write-file';

/** The same lake always exports the same file. */
const ORDERS: Readonly<Record<TableName, readonly string[]>> = {
  flights: ['flight_date', 'sched_dep_utc', ...FLIGHT_KEY.slice(1, -1)],
  weather: ['station', 'observed_utc'],
  airports: ['airport'],
  rejects: ['file', 'line', 'reason'],
};

/** Gives the number of rows written. */
export async function exportTable(
  { lake, duckdb, signal }: StageContext,
  table: TableName,
  destination: Destination,
): Promise<number> {
  const { tables } = await readCatalog(lake);
  if (Object.values(tables).flat().length === 0) {
    throw new TarmacError('not_found', `The lake ${lake.location} is empty.`, {
      fix: 'Run `tarmac ingest` first, or give --lake.',
    });
  }
  return duckdb.session(signal, async (session) => {
    await attachTable(session, lake, table, tables[table]);
    return writeRows(session, `FROM ${table} ORDER BY ${ORDERS[table].join(', ')}`, destination);
  });
}

/** Writes lake files that have a row for each flight, such as a feature table's. */
export function exportFlightRows(
  { lake, duckdb, signal }: StageContext,
  keys: readonly string[],
  destination: Destination,
): Promise<number> {
  return duckdb.session(signal, async (session) => {
    await session.attach('matrix', await Promise.all(keys.map((key) => lake.localPath(key))));
    return writeRows(session, `FROM matrix ORDER BY ${ORDERS.flights.join(', ')}`, destination);
  });
}
