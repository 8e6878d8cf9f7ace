import type { SqlStep } from '@tarmac/engine';
import type { Dialect } from '@tarmac/engine/sql';
import type { Source } from '@tarmac/engine/tables';
import { COLUMNS, equal, FLIGHT_ID, list } from './columns';

/** A value's weight. A later file outranks an earlier one only among values of the same weight. */
const [GUESSED, IMPLIED] = [0, 1];
export const STATED = 2;
/** More than the files of any job. */
const PARTS = 1_000_000;
/** BTS gives the causes of a delay from this many minutes on. */
const EXPLAINED_DELAY = 15;

const CAUSES = ['carrier', 'weather', 'nas', 'security', 'late_aircraft'].map((cause) => `${cause}_delay_min`);
const OF_ARRIVING = ['arr_delay_min', 'taxi_in_min', 'air_time_min', ...CAUSES];
const OF_FLYING = ['dep_delay_min', 'taxi_out_min', ...OF_ARRIVING];

/**
 * What a row's values are worth, by the fields that its file has. A flag's weight is null where the row says nothing
 * of what became of the flight, so that a schedule changes no outcome. A flag that was guessed from blanks gives way
 * to any evidence. A file of the first reader version lists no fields, and is believed.
 */
export function weightsOf({ fields, estimatesArrivals }: Source): Record<string, string> {
  const has = (field: string): boolean => fields?.includes(field) ?? false;
  const weight = (field: string, otherwise: number): number => (!fields || has(field) ? STATED : otherwise);
  const floored = (end: string): boolean => has(`${end}_late_min`) && !has(`${end}_delay_min`) && !has(`${end}_time`);
  const statesCancelled = `(${weight('cancelled', GUESSED) === STATED} OR cancellation_code IS NOT NULL)`;
  return {
    cancelled_weight: `CASE WHEN cancelled AND ${statesCancelled} THEN ${STATED} WHEN cancelled THEN ${GUESSED}
      WHEN arr_delay_min IS NOT NULL THEN ${STATED} WHEN diverted THEN ${weight('diverted', IMPLIED)}
      WHEN dep_delay_min IS NOT NULL THEN ${has('cancelled') ? STATED : IMPLIED} END`,
    diverted_weight: `CASE WHEN diverted THEN ${weight('diverted', GUESSED)}
      WHEN cancelled AND ${statesCancelled} THEN ${STATED}
      WHEN arr_delay_min IS NOT NULL THEN ${has('diverted') ? STATED : weight('arr_delay_min', IMPLIED)}
      WHEN dep_delay_min IS NOT NULL AND ${has('diverted')} THEN ${STATED} END`,
    // Without the column, the distance is the great circle's.
    distance_weight: String(has('distance_mi') ? STATED : IMPLIED),
    // A scheduled arrival that may be an estimate gives way to one that is stated.
    arrival_weight: `${timedBy('arr_delay_min')} - ${estimatesArrivals ? 1 : 0}`,
    dep_floored: String(floored('dep')),
    arr_floored: String(floored('arr')),
  };
}

/** Orders the rows of one weight, by their file. A row that may have been cut off is below any weight. */
export function precedenceOf({ doubtfulEnd }: Source, part: number, dialect: Dialect): string {
  if (!doubtfulEnd?.flight) return String(part);
  const { carrier, number, origin, dest, departs } = doubtfulEnd.flight;
  const isLast = [
    `origin = ${dialect.text(origin)} AND dest = ${dialect.text(dest)}`,
    `${dialect.epochMinutes('sched_dep_utc')} = ${departs}`,
    carrier === null ? 'carrier IS NULL' : `carrier = ${dialect.text(carrier)}`,
    number === null ? 'flight_number IS NULL' : `flight_number = ${number}`,
  ];
  return `CASE WHEN ${isLast.join(' AND ')} THEN ${part - (STATED + 1) * PARTS} ELSE ${part} END`;
}

/** The value of the latest file among the rows of `m` that have one and meet a condition. */
function latest(value: string, { when = 'true', weight = '0' } = {}): string {
  return `max_by(${value}, CASE WHEN ${value} IS NOT NULL AND ${when} THEN ${weight} * ${PARTS} + m.precedence END)`;
}

/** A delay counts from its own row's schedule, so that schedule holds against one without an outcome. */
const timedBy = (delay: string): string => `CASE WHEN ${delay} IS NULL THEN ${IMPLIED} ELSE ${STATED} END`;
const DEPARTURE_WEIGHT = timedBy('coalesce(m.dep_delay_min, m.arr_delay_min)');

/** What the other values depend on. */
const SETTLED: Readonly<Record<string, string>> = {
  cancelled: `coalesce(${latest('m.cancelled', { weight: 'm.cancelled_weight' })}, false)`,
  diverted: `coalesce(${latest('m.diverted', { weight: 'm.diverted_weight' })}, false)`,
  sched_dep_utc: latest('m.sched_dep_utc', { weight: DEPARTURE_WEIGHT }),
};

/** Leaves out the values of a row whose account of the flight a later one has overturned. */
function stillTrue(column: string): string {
  const overturned = [
    OF_FLYING.includes(column) && '(s.cancelled AND NOT m.cancelled AND m.cancelled_weight IS NOT NULL)',
    OF_ARRIVING.includes(column) && '(s.diverted AND m.arr_delay_min IS NOT NULL)',
    CAUSES.includes(column) &&
      `coalesce(s.arr_delay_min < ${EXPLAINED_DELAY} AND m.arr_delay_min >= ${EXPLAINED_DELAY}, false)`,
    column === 'cancellation_code' && 'NOT s.cancelled',
  ].filter(Boolean);
  return overturned.length ? `NOT (${overturned.join(' OR ')})` : 'true';
}

/** A file that records an early flight as 0 leaves standing how early it was. */
function delay(end: 'dep' | 'arr'): string {
  const [value, when] = [`m.${end}_delay_min`, stillTrue(`${end}_delay_min`)];
  const exact = latest(value, { when: `${when} AND NOT (m.${end}_floored AND ${value} = 0)` });
  return `CASE WHEN ${latest(value, { when })} = 0 THEN least(0, ${exact}) ELSE ${latest(value, { when })} END`;
}

/** A flight that was retimed by a file without arrivals keeps its length. */
function arrival(dialect: Dialect): Record<string, string> {
  const shift = `(${dialect.epochMinutes('s.sched_dep_utc')} - ${dialect.epochMinutes('m.sched_dep_utc')})`;
  const minute = `(((floor(m.sched_arr_local / 100) * 60 + m.sched_arr_local % 100 + ${shift}) % 1440 + 1440) % 1440)`;
  const shifted = (column: string, moved: string): string =>
    `max_by(CASE WHEN m.sched_dep_utc = s.sched_dep_utc THEN m.${column} ELSE ${moved} END,
      CASE WHEN m.${column} IS NOT NULL THEN m.arrival_weight * ${PARTS} + m.precedence END)`;
  return {
    sched_arr_utc: shifted(
      'sched_arr_utc',
      dialect.timestampAt(`${dialect.epochMinutes('m.sched_arr_utc')} + ${shift}`),
    ),
    sched_arr_local: shifted('sched_arr_local', `CAST(floor(${minute} / 60) * 100 + ${minute} % 60 AS INTEGER)`),
  };
}

/** From the rows of each flight in `from` to `merged`, which has one. A blank never replaces a value. */
export function valueSteps(from: string, dialect: Dialect): SqlStep[] {
  const settled = Object.entries({ ...SETTLED, arr_delay_min: latest('m.arr_delay_min') });
  const values: Partial<Record<string, string>> = {
    ...Object.fromEntries(Object.keys(SETTLED).map((column) => [column, `s.${column}`])),
    ...Object.fromEntries(FLIGHT_ID.map((column) => [column, `m.${column}`])),
    ...arrival(dialect),
    sched_dep_local: latest('m.sched_dep_local', { weight: DEPARTURE_WEIGHT }),
    dep_delay_min: delay('dep'),
    arr_delay_min: delay('arr'),
    distance_mi: latest('m.distance_mi', { weight: 'm.distance_weight' }),
  };
  const columns = COLUMNS.map(
    (column) => `${values[column] ?? latest(`m.${column}`, { when: stillTrue(column) })} AS ${column}`,
  );
  const settling = `
    SELECT ${list(FLIGHT_ID)}, ${settled.map(([column, sql]) => `${sql} AS ${column}`).join(', ')}
    FROM ${from} m GROUP BY ${list(FLIGHT_ID)}`;
  const merged = `
    SELECT ${columns.join(', ')}, m.period FROM ${from} m JOIN settled s ON ${equal(FLIGHT_ID, 'm', 's')}
    GROUP BY m.period, ${list(FLIGHT_ID, 'm')}, ${list(Object.keys(SETTLED), 's')}`;
  return [
    { name: 'settled', sql: settling },
    { name: 'merged', sql: merged, view: true },
  ];
}
