import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { findAirport, stationOf } from '@tarmac/airports';
import type { Session } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import {
  attachTable,
  byTable,
  type Catalog,
  FACT_TABLE_NAMES,
  type FactTableName,
  INPUT_TABLE_NAMES,
  type InputTableName,
  SCHEMAS,
} from '@tarmac/engine/tables';
import { contextOf, type DaySpan, reachOf } from '@tarmac/features';
import type { Lake } from '@tarmac/lake';
import type { EventRow } from './events';
import { layOver } from './overlay';

type Values = EventRow['values'];

async function defineExtra(session: Session, table: InputTableName, rows: readonly object[]): Promise<void> {
  const path = join(session.scratch, `${table}.jsonl`);
  await writeFile(path, rows.map((row) => JSON.stringify(row)).join('\n'));
  const columns = Object.entries(SCHEMAS[table]).map(([name, type]) => `${name}: '${type}'`);
  const sql = `FROM read_json(${duckDbDialect.text(path)}, format = 'newline_delimited', columns = {${columns.join()}})`;
  await session.define({ name: `extra_${table}`, sql });
}

/** An airport whose own station reports takes that station, whichever one the lake gave it. */
function airportsReporting(reports: readonly Values[]): object[] {
  return [...new Set(reports.map(({ station }) => String(station)))].flatMap((station) => {
    const airport = findAirport(station);
    if (!airport || stationOf(airport.icao) !== station) return [];
    return { airport: airport.code, state: airport.state, elevation_ft: airport.elevationFt, station };
  });
}

/** The latest state of every row that events have told of, by day. */
export class EventStore {
  private readonly days = byTable(FACT_TABLE_NAMES, () => new Map<number, Map<string, Values>>());

  /** Merges an event in, and gives the columns that it changed. */
  add({ table, key, day, values }: EventRow): string[] {
    const rows = this.days[table].get(day) ?? new Map<string, Values>();
    const earlier: Values = rows.get(key) ?? {};
    const changes = Object.entries(values).filter(([name, value]) => value !== undefined && value !== earlier[name]);
    this.days[table].set(day, rows.set(key, { ...earlier, ...Object.fromEntries(changes) }));
    return changes.map(([name]) => name);
  }

  /** Forgets the days before this one. */
  forgetBefore(first: number): void {
    for (const days of Object.values(this.days)) for (const day of days.keys()) if (day < first) days.delete(day);
  }

  /** Defines the input tables for a span, as the lake has them with the events laid over. */
  async attach(session: Session, lake: Lake, catalog: Catalog, span: DaySpan, history: boolean): Promise<void> {
    const { first, last } = reachOf(span);
    const within = (table: FactTableName): Values[] => {
      const from = history && table === 'flights' ? -Infinity : first;
      return [...this.days[table]].flatMap(([day, rows]) => (day >= from && day <= last ? [...rows.values()] : []));
    };
    const rows = byTable(FACT_TABLE_NAMES, within);
    for (const table of FACT_TABLE_NAMES) await defineExtra(session, table, rows[table]);
    await defineExtra(session, 'airports', airportsReporting(rows.weather));
    const context = contextOf(catalog, span, history);
    for (const table of INPUT_TABLE_NAMES) await attachTable(session, lake, table, context[table], `lake_${table}`);
    await layOver(session, { top: 'extra_', under: 'lake_', takesBack: true });
  }
}
