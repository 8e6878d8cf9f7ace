import { TarmacError } from '@tarmac/errors';
import { duckDbDialect } from '@tarmac/sql';
import type { Selection } from '@tarmac/tabular';
import type { Header } from '../header';
import { dateFromParts } from '../moments';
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
  number: { what: 'a number', valid: (v: string) => `abs(${v}) < 1e6` },
  serial: { what: 'a flight number', valid: (v: string) => `${v} BETWEEN 0 AND 1e6` },
  flag: { what: '0 or 1', valid: (v: string) => `(${v} = 0 OR ${v} = 1)` },
  // Older files go on past 2400 for a flight that left after midnight.
  clock: {
    what: 'a time of day',
    valid: (v: string) => `(${v} BETWEEN 0 AND 3600 AND ${v} = floor(${v}) AND ${v} - 100 * floor(${v} / 100) < 60)`,
  },
};

/** A bad value in one of these costs no row that has the other. */
const STAND_INS: Partial<Record<FlightField, FlightField>> = {
  dep_time: 'dep_delay_min',
  arr_time: 'arr_delay_min',
  sched_arr_time: 'sched_elapsed_min',
};

function numericField(
  header: Header,
  field: FlightField,
  kind: keyof typeof KINDS,
): Record<'derived' | 'kept' | 'check', string> {
  const cell = header.field(field, flightNames(field));
  const value = `${field}_read`;
  if (!cell)
    return { derived: `CAST(NULL AS DOUBLE) AS ${value}`, kept: `CAST(NULL AS INTEGER) AS ${field}`, check: '' };
  const { what, valid } = KINDS[kind];
  const sound =
    field.startsWith('sched_') && kind === 'clock' ? `(${valid(value)} AND ${value} <= 2400)` : valid(value);
  const standIn = STAND_INS[field] ? `AND ${STAND_INS[field]}_read IS NULL` : '';
  const message = `${duckDbDialect.text(`${header.titleOf(cell)} is not ${what}: `)} || left(${cell}, 40)`;
  return {
    derived: `${kind}(${cell}) AS ${value}`,
    kept: `CASE WHEN ${sound} THEN CAST(${value} AS INTEGER) END AS ${field}`,
    check: `WHEN NOT ${sound} ${standIn} THEN ${message}`,
  };
}

function dateFields(header: Header, fields: ReadonlySet<FlightField>): string[] {
  const cell = (field: FlightField): string => header.field(field, flightNames(field)) ?? header.cell();
  // A date in three columns is never ambiguous, but a whole date is cheaper to read and harder to mistake for another.
  if (!fields.has('flight_date') && fields.has('year') && fields.has('month') && fields.has('day')) {
    return [
      `${dateFromParts(cell('year'), cell('month'), cell('day'))} AS flight_date`,
      'CAST(NULL AS INTEGER) AS month',
    ];
  }
  return [`${cell('flight_date')} AS flight_date`, `TRY_CAST(${cell('month')} AS INTEGER) AS month`];
}

/**
 * Reads every field, null where the file lacks it: numbers, flags and clocks (hhmm) as integers, and the rest as the
 * file's own text. `misread` names a row's first cell that could not be read.
 */
export function selectFlights(header: Header): Selection {
  const numeric = FIELDS.flatMap((field) => {
    const kind = FLIGHT_FIELDS[field];
    return kind === 'text' ? [] : [numericField(header, field, kind)];
  });
  const texts = FIELDS.filter(
    (field) => FLIGHT_FIELDS[field] === 'text' && !/^(flight_date|year|month|day)$/.test(field),
  );
  const kept = [
    ...dateFields(header, flightFieldsIn(header)),
    ...texts.map((field) => `${header.field(field, flightNames(field)) ?? header.cell()} AS ${field}`),
    ...numeric.map((field) => field.kept),
    `CASE WHEN false THEN '' ${numeric.map(({ check }) => check).join(' ')} END AS misread`,
  ];
  return { columns: header.used, derived: numeric.map(({ derived }) => derived), kept };
}
