import { duckDbDialect } from '@tarmac/engine/sql';
import type { Header } from '../header';
import { dateFromParts, type DateOrder } from '../moments';
import type { Selection } from '../tabular/sheet';
import { limitedText, TEXT_LIMITS } from '../text-limits';
import type { FlightColumns } from './columns';
import { FLIGHT_FIELDS, type FlightField } from './layouts';

export const CLOCK_FIELDS = ['sched_dep_time', 'sched_arr_time', 'dep_time', 'arr_time'] as const;
const OTHER_FIELDS = (Object.keys(FLIGHT_FIELDS) as FlightField[]).filter(
  (field) => !/^(flight_date|year|month|day|carrier)$/.test(field) && !FLIGHT_FIELDS[field].endsWith('clock'),
);

const NUMBERS = {
  number: { what: 'a number', valid: (v: string) => `${v} BETWEEN -32000 AND 32000` },
  serial: { what: 'a flight number', valid: (v: string) => `${v} BETWEEN 0 AND 1e6` },
  flag: { what: '0 or 1', valid: (v: string) => `(${v} = 0 OR ${v} = 1)` },
};

/** A bad value in one of these costs no row that has the other. */
const STAND_INS: Partial<Record<FlightField, FlightField>> = {
  dep_time: 'dep_delay_min',
  arr_time: 'arr_delay_min',
  sched_arr_time: 'sched_elapsed_min',
};

/** A column of clocks. It is stored as `field`, in hhmm, and as `field_text` wherever it is not plainly that. */
export interface ClockColumn {
  readonly field: (typeof CLOCK_FIELDS)[number];
  readonly title: string;
  readonly latest: number;
  readonly standIn: FlightField | undefined;
  /** Whether its title says so, and whether that of the date does too. */
  readonly utc: boolean;
  readonly onUtcDate: boolean;
}

interface FieldSql {
  readonly field: string;
  readonly type: 'INTEGER' | 'VARCHAR';
  /** All unset if the file lacks the field. */
  readonly derived?: string;
  readonly kept?: string;
  readonly check?: string;
}

function textSql(field: string, sql: string | undefined, title: string, kind: 'code' | 'time' | 'words'): FieldSql {
  const limited = sql === undefined ? undefined : limitedText(sql, title, kind);
  return { field, type: 'VARCHAR', kept: limited?.text, check: limited?.fault };
}

function fieldSql(columns: FlightColumns, field: FlightField): FieldSql {
  const [kind, cell, stated] = [FLIGHT_FIELDS[field], columns.cell(field), columns.stated[field]];
  if (stated) return { field, type: 'VARCHAR', kept: duckDbDialect.text(stated) };
  if (kind === 'code' || kind === 'time' || kind === 'words') return textSql(field, cell, columns.title(field), kind);
  if (!cell) return { field, type: 'INTEGER' };
  const [{ what, valid }, value] = [NUMBERS[kind as keyof typeof NUMBERS], `${field}_read`];
  const message = `${duckDbDialect.text(`${columns.title(field)} is not ${what}: `)} || left(${cell}, 40)`;
  return {
    field,
    type: 'INTEGER',
    derived: `${kind}(${cell}) AS ${value}`,
    kept: `CASE WHEN ${valid(value)} THEN CAST(${value} AS ${kind === 'serial' ? 'INTEGER' : 'SMALLINT'}) END`,
    check: `WHEN NOT ${valid(value)} THEN ${message}`,
  };
}

/** A flight such as `AA302` names its carrier, where no column does. */
function carrierSql(columns: FlightColumns): FieldSql {
  const [own, number] = [fieldSql(columns, 'carrier'), columns.cell('flight_number')];
  const sources = [
    own.kept ?? [],
    number ? `CASE WHEN NOT regexp_full_match(${number}, '\\d+') THEN designator(${number}, 1) END` : [],
  ].flat();
  return { ...own, kept: sources.length > 0 ? `coalesce(${sources.join(', ')})` : undefined };
}

function dateSql(columns: FlightColumns): FieldSql[] {
  const cell = (field: FlightField): string | undefined => columns.cell(field);
  const inParts = !columns.has('flight_date') && columns.has('year', 'month', 'day');
  const date = inParts ? dateFromParts(cell('year')!, cell('month')!, cell('day')!) : cell('flight_date');
  const month = !inParts && columns.has('month') ? `TRY_CAST(${cell('month')} AS TINYINT)` : undefined;
  return [
    textSql('flight_date', date, inParts ? 'the date' : columns.title('flight_date'), 'time'),
    { field: 'month', type: 'INTEGER', kept: month },
  ];
}

const saysUtc = (title: string): boolean => /(^|[^a-z])(utc|gmt|zulu)([^a-z]|$)/i.test(title);

function clockColumn(columns: FlightColumns, field: ClockColumn['field']): ClockColumn {
  const [title, standIn] = [columns.title(field), STAND_INS[field]];
  return {
    field,
    title,
    // Older files go on past 2400 for a flight that left after midnight.
    latest: FLIGHT_FIELDS[field] === 'late_clock' ? 3600 : 2400,
    standIn: standIn && columns.has(standIn) ? standIn : undefined,
    utc: saysUtc(title),
    onUtcDate: field === 'sched_dep_time' && saysUtc(title) && saysUtc(columns.title('flight_date')),
  };
}

function clockSql(columns: FlightColumns, { field, latest }: ClockColumn): FieldSql[] {
  const [cell, value] = [columns.cell(field), `${field}_read`];
  const isHhmm = `${value} BETWEEN 0 AND ${latest} AND ${value} = floor(${value}) AND ${value} - 100 * floor(${value} / 100) < 60`;
  const derived = `CASE WHEN ${cell} < ':' THEN plain_number(${cell}) END AS ${value}`;
  const text = `CASE WHEN ${isHhmm} AND (${value} > 24 OR starts_with(${cell}, '00')) THEN NULL
    WHEN ${cell} <> 'NA' AND ${cell} <> 'M' THEN left(trim(${cell}), ${TEXT_LIMITS.time}) END`;
  return [
    { field, type: 'INTEGER', derived, kept: `CASE WHEN ${isHhmm} THEN CAST(${value} AS SMALLINT) END` },
    { field: `${field}_text`, type: 'VARCHAR', kept: text },
  ];
}

export interface FlightSelection extends Selection {
  /**
   * A select list over what is loaded, with every field but the clocks, null where the file lacks it: numbers and flags
   * as integers, and the rest as the file's own text. Only what the file has is stored, which saves much of the time.
   */
  readonly fields: readonly string[];
  readonly clocks: readonly ClockColumn[];
  /** Where the title of the date says, as in `Date (MM/DD/YYYY)`. */
  readonly dateOrder: DateOrder | undefined;
}

export function selectFlights(header: Header, columns: FlightColumns): FlightSelection {
  const fields = [...dateSql(columns), carrierSql(columns), ...OTHER_FIELDS.map((field) => fieldSql(columns, field))];
  const clocks = CLOCK_FIELDS.filter((field) => columns.has(field)).map((field) => clockColumn(columns, field));
  const all = [...fields, ...clocks.flatMap((clock) => clockSql(columns, clock))];
  const [, monthFirst, dayFirst] = /\b(?:(mm\Wdd)|(dd\Wmm))\Wyy/i.exec(columns.title('flight_date')) ?? [];
  return {
    columns: header.used,
    derived: all.flatMap(({ derived }) => derived ?? []),
    kept: all.flatMap(({ field, kept }) => (kept ? `${kept} AS ${field}` : [])),
    faults: all.flatMap(({ check }) => check ?? []),
    fields: fields.map(({ field, type, kept }) => `CAST(${kept ? field : 'NULL'} AS ${type}) AS ${field}`),
    clocks,
    dateOrder: monthFirst ? 'mdy' : dayFirst ? 'dmy' : undefined,
  };
}
