import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { findAirport, stationOf } from '@tarmac/airports';
import type { Session } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import {
  attachTable,
  type Catalog,
  FACT_TABLE_NAMES,
  type FactTableName,
  INPUT_TABLE_NAMES,
  type InputTableName,
  SCHEMAS,
} from '@tarmac/engine/tables';
import { contextOf, type DaySpan, reachOf } from '@tarmac/features';
import type { Lake } from '@tarmac/lake';
import type { EventStore, Values } from './event-store';
import { layOver } from './overlay';

/** So many rows become text between two turns of the event loop. */
const ROWS_AT_ONCE = 1000;

export function* inParts<Row>(rows: readonly Row[]): Generator<Row[]> {
  for (let start = 0; start < rows.length; start += ROWS_AT_ONCE) yield rows.slice(start, start + ROWS_AT_ONCE);
}

function* jsonLines(rows: readonly object[]): Generator<string> {
  for (const part of inParts(rows)) yield part.map((row) => `${JSON.stringify(row)}\n`).join('');
}

/** Defines the table `extra_TABLE`. */
export async function defineExtra(session: Session, table: InputTableName, rows: readonly object[]): Promise<void> {
  const path = join(session.scratch, `${table}.jsonl`);
  await writeFile(path, jsonLines(rows));
  const columns = Object.entries(SCHEMAS[table]).map(([name, type]) => `${name}: '${type}'`);
  const sql = `FROM read_json(${duckDbDialect.text(path)}, format = 'newline_delimited', columns = {${columns.join()}})`;
  await session.define({ name: `extra_${table}`, sql });
}

/** An airport whose own station reports takes that station, whichever one the lake gave it. */
export function airportReporting(station: string): { readonly airport: string } | undefined {
  const airport = findAirport(station);
  if (!airport || stationOf(airport.icao) !== station) return undefined;
  const row = { airport: airport.code, state: airport.state, elevation_ft: airport.elevationFt, station };
  return row;
}

/** What the input tables are made of. */
export interface TableSources {
  readonly lake: Lake;
  readonly catalog: Catalog;
  readonly events: Pick<EventStore, 'copy'>;
}

/** Defines the input tables for a span as views: the lake's, with the events so far laid over. */
export async function attachWithEvents(
  session: Session,
  { lake, catalog, events }: TableSources,
  span: DaySpan,
  history: boolean,
): Promise<void> {
  const { first, last } = reachOf(span);
  const days = events.copy(({ table, day }) => day <= last && (day >= first || (history && table === 'flights')));
  const rowsOf = (name: FactTableName): Values[] =>
    days.flatMap(({ table, rows }) => (table === name ? rows.map(([, values]) => values) : []));
  for (const table of FACT_TABLE_NAMES) await defineExtra(session, table, rowsOf(table));
  const stations = new Set(rowsOf('weather').map(({ station }) => String(station)));
  await defineExtra(
    session,
    'airports',
    [...stations].flatMap((station) => airportReporting(station) ?? []),
  );
  const context = contextOf(catalog, span, history);
  for (const table of INPUT_TABLE_NAMES) await attachTable(session, lake, table, context[table], `lake_${table}`);
  await layOver(session, { top: 'extra_', under: 'lake_', takesBack: true });
}
