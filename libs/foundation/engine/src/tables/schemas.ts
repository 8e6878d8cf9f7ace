import type { Columns, FactTable } from './declaration';
import { flights } from './flights';
import { weather } from './weather';

/** Every table that files and events fill. A new one is declared in a file of its own, and named here. */
const DECLARED = { flights, weather };

export type Declared = typeof DECLARED;
export type FactTableName = keyof Declared;
export const FACT_TABLES: Readonly<Record<FactTableName, FactTable>> = DECLARED;
export const FACT_TABLE_NAMES = Object.keys(DECLARED) as readonly FactTableName[];

/** One row for every airport that a flight names. */
const airports = {
  airport: 'STRING',
  name: 'STRING',
  state: 'STRING',
  zone: 'STRING',
  latitude: 'DOUBLE',
  longitude: 'DOUBLE',
  elevation_ft: 'DOUBLE',
  /** The `weather.station` that stands for this airport, if the lake has one. */
  station: 'STRING',
  station_distance_km: 'DOUBLE',
} as const;

/** One row for every input row that was left out. */
const rejects = { file: 'STRING', line: 'BIGINT', reason: 'STRING' } as const;

/** An object with a value for each of some tables. */
export function byTable<Name extends string, T>(names: readonly Name[], value: (name: Name) => T): Record<Name, T> {
  return Object.fromEntries(names.map((name) => [name, value(name)])) as Record<Name, T>;
}

type FactSchemas = { readonly [Name in FactTableName]: Declared[Name]['columns'] };

/** The columns of every table: those of facts, and the two that an ingest derives. */
export const SCHEMAS = {
  ...(byTable(FACT_TABLE_NAMES, (name) => FACT_TABLES[name].columns) as FactSchemas),
  airports,
  rejects,
} satisfies Record<string, Columns>;
export type TableName = keyof typeof SCHEMAS;
export const TABLE_NAMES = Object.keys(SCHEMAS) as readonly TableName[];

/** The tables that features are made from. */
export type InputTableName = FactTableName | 'airports';
export const INPUT_TABLE_NAMES: readonly InputTableName[] = [...FACT_TABLE_NAMES, 'airports'];

export const FLIGHT_KEY = flights.key;

/** A query with a table's columns and no rows. */
export function emptyTable(table: TableName): string {
  const columns = Object.entries(SCHEMAS[table]).map(([name, type]) => `CAST(NULL AS ${type}) AS ${name}`);
  return `SELECT ${columns.join(', ')} WHERE false`;
}
