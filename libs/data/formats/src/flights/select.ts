import { TarmacError } from '@tarmac/core';
import { duckDbDialect } from '@tarmac/engine/sql';
import type { Header } from '../header';
import { dateFromParts } from '../moments';
import type { Selection } from '../tabular/sheet';
import { FLIGHT_FIELDS, type FlightField, flightNames } from './layouts';

const FIELDS = Object.keys(FLIGHT_FIELDS) as FlightField[];

export function flightFieldsIn(header: Header): Set<FlightField> {
  return new Set(FIELDS.filter((field) => header.holds(field, flightNames(field))));
}

/** Refuses a file that does not say when and where its flights were due to go. */
export function requireFlightFields(file: string, fields: ReadonlySet<FlightField>): void {
  const all = (...wanted: FlightField[]): boolean => wanted.every((field) => fields.has(field));
  const needs = [
    ['date', 'FlightDate (FL_DATE)', all('flight_date') || all('year', 'month', 'day') || all('sched_dep_utc')],
    ['origin', 'Origin (ORIGIN)', all('origin')],
    ['destination', 'Dest (DEST)', all('dest')],
    [
      'scheduled departure time',
      'CRSDepTime (CRS_DEP_TIME)',
      all('sched_dep_time') || all('sched_dep_utc') || all('dep_time', 'dep_delay_min'),
    ],
  ] as const;
  const lacking = needs.filter(([, , present]) => !present);
  if (lacking.length === 0) return;
  throw new TarmacError('invalid_input', `these flights have no ${lacking.map(([what]) => what).join(' and no ')}.`, {
    file,
    fix:
      `On the TranStats download form tick ${lacking.map(([, tick]) => tick).join(', ')}, and for a model also ` +
      'Reporting_Airline (OP_UNIQUE_CARRIER), Tail_Number (TAIL_NUM), DepDelay (DEP_DELAY), CRSArrTime (CRS_ARR_TIME), ' +
      'ArrDelay (ARR_DELAY), Cancelled (CANCELLED) and Diverted (DIVERTED). For a layout of your own, use --map.',
  });
}

const KINDS = {
  number: { what: 'a number', valid: (v: string) => `${v} BETWEEN -32000 AND 32000` },
  serial: { what: 'a flight number', valid: (v: string) => `${v} BETWEEN 0 AND 1e6` },
  flag: { what: '0 or 1', valid: (v: string) => `(${v} = 0 OR ${v} = 1)` },
  clock: { what: 'a time of day', valid: (v: string) => isClock(v, 2400) },
  // Older files go on past 2400 for a flight that left after midnight.
  late_clock: { what: 'a time of day', valid: (v: string) => isClock(v, 3600) },
};

function isClock(hhmm: string, latest: number): string {
  return `(${hhmm} BETWEEN 0 AND ${latest} AND ${hhmm} = floor(${hhmm}) AND ${hhmm} - 100 * floor(${hhmm} / 100) < 60)`;
}

/** A bad value in one of these costs no row that has the other. */
const STAND_INS: Partial<Record<FlightField, FlightField>> = {
  dep_time: 'dep_delay_min',
  arr_time: 'arr_delay_min',
  sched_arr_time: 'sched_elapsed_min',
};

interface FieldSql {
  readonly field: string;
  readonly type: 'INTEGER' | 'VARCHAR';
  /** All unset if the file lacks the field. */
  readonly derived?: string;
  readonly kept?: string;
  readonly check?: string;
}

function fieldSql(header: Header, field: FlightField, present: ReadonlySet<FlightField>): FieldSql {
  const [kind, cell] = [FLIGHT_FIELDS[field], header.field(field, flightNames(field))];
  if (kind === 'text') return { field, type: 'VARCHAR', kept: cell };
  if (!cell) return { field, type: 'INTEGER' };
  const [{ what, valid }, value, standIn] = [KINDS[kind], `${field}_read`, STAND_INS[field]];
  const excuse = standIn && present.has(standIn) ? `AND ${standIn}_read IS NULL` : '';
  const message = `${duckDbDialect.text(`${header.titleOf(cell)} is not ${what}: `)} || left(${cell}, 40)`;
  return {
    field,
    type: 'INTEGER',
    derived: `${kind.replace('late_', '')}(${cell}) AS ${value}`,
    kept: `CASE WHEN ${valid(value)} THEN CAST(${value} AS ${kind === 'serial' ? 'INTEGER' : 'SMALLINT'}) END`,
    check: `WHEN NOT ${valid(value)} ${excuse} THEN ${message}`,
  };
}

function dateSql(header: Header, present: ReadonlySet<FlightField>): FieldSql[] {
  const cell = (field: FlightField): string | undefined => header.field(field, flightNames(field));
  const inParts = !present.has('flight_date') && present.has('year') && present.has('month') && present.has('day');
  const date = inParts ? dateFromParts(cell('year')!, cell('month')!, cell('day')!) : cell('flight_date');
  const month = !inParts && present.has('month') ? `TRY_CAST(${cell('month')} AS TINYINT)` : undefined;
  return [
    { field: 'flight_date', type: 'VARCHAR', kept: date },
    { field: 'month', type: 'INTEGER', kept: month },
  ];
}

export interface FlightSelection extends Selection {
  /**
   * A select list over what is loaded, with every field, null where the file lacks it: numbers, flags and clocks (hhmm)
   * as integers, and the rest as the file's own text. Only what the file has is stored, which saves much of the time.
   */
  readonly fields: readonly string[];
}

export function selectFlights(header: Header): FlightSelection {
  const present = flightFieldsIn(header);
  const others = FIELDS.filter((field) => !/^(flight_date|year|month|day)$/.test(field));
  const all = [...dateSql(header, present), ...others.map((field) => fieldSql(header, field, present))];
  return {
    columns: header.used,
    derived: all.flatMap(({ derived }) => derived ?? []),
    kept: all.flatMap(({ field, kept }) => (kept ? `${kept} AS ${field}` : [])),
    faults: all.flatMap(({ check }) => check ?? []),
    fields: all.map(({ field, type, kept }) => `CAST(${kept ? field : 'NULL'} AS ${type}) AS ${field}`),
  };
}
