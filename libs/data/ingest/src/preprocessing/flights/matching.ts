import type { SqlStep } from '@tarmac/engine';
import type { Dialect } from '@tarmac/engine/sql';
import { COLUMNS, equal, list, SLOT } from './columns';
import { STATED } from './values';

const DEPARTURE = ['flight_date', 'origin', 'dest', 'sched_dep_utc'];
const NAMES = ['carrier', 'flight_number'];
/** An order that every engine agrees on. */
const BY_VALUES = COLUMNS.map((column) => `${column} NULLS LAST`).join(', ');

/** In how many of some columns two rows contradict each other. A null contradicts nothing. */
function conflicts(a: string, b: string, columns: readonly string[]): string {
  return columns.map((column) => `CASE WHEN ${a}.${column} <> ${b}.${column} THEN 1 ELSE 0 END`).join(' + ');
}

/** A value as evidence of which flight a row is. A flag that its file does not state is none. */
function evidence(table: string, column: string): string {
  if (column !== 'cancelled' && column !== 'diverted') return `${table}.${column}`;
  return `(CASE WHEN ${table}.${column}_weight = ${STATED} THEN ${table}.${column} END)`;
}

/** Lowest for the row that contradicts another least, and among those for the one that agrees with it most. */
function unlikeness(a: string, b: string): string {
  const cost = (column: string): string =>
    `CASE WHEN ${evidence(a, column)} = ${evidence(b, column)} THEN -1
      WHEN ${evidence(a, column)} <> ${evidence(b, column)} THEN ${COLUMNS.length} ELSE 0 END`;
  // The distance is the route's, and differs only where one was derived.
  return COLUMNS.filter((column) => column !== 'distance_mi')
    .map(cost)
    .join(' + ');
}

/** More than any unlikeness. */
const WORSE = 1000;

/**
 * Pairs rows with flights, one to one within each `scope`. `candidates` has the numbers `mine` and `theirs`, and the
 * `cost` of that pair. Each row takes its cheapest flight, and one that loses it to a cheaper row takes its next.
 */
function pairingSteps(name: string, scope: readonly string[], candidates: string): SqlStep[] {
  const round = (from: string): string => `
    SELECT * FROM (
      SELECT *, row_number() OVER (PARTITION BY ${list(scope)}, theirs ORDER BY cost, mine) AS taker FROM (
        SELECT *, row_number() OVER (PARTITION BY ${list(scope)}, mine ORDER BY cost, abs(theirs - mine), theirs) AS choice
        FROM ${from}
      ) chosen WHERE choice = 1
    ) taken WHERE taker = 1`;
  const open = `(
    SELECT c.* FROM ${name}_candidates c
    ANTI JOIN ${name}_first a ON ${equal([...scope, 'mine'], 'c', 'a')}
    ANTI JOIN ${name}_first b ON ${equal([...scope, 'theirs'], 'c', 'b')}) unpaired`;
  return [
    { name: `${name}_candidates`, sql: candidates },
    { name: `${name}_first`, sql: round(`${name}_candidates`) },
    { name, sql: `SELECT * FROM ${name}_first UNION ALL ${round(open)}` },
  ];
}

function missingNames(table: string): string {
  return NAMES.map((column) => `CASE WHEN ${table}.${column} IS NULL THEN 1 ELSE 0 END`).join(' + ');
}

const UNNAMED = `
  SELECT *, row_number() OVER (PARTITION BY part, ${list(DEPARTURE)} ORDER BY ${BY_VALUES}) AS seq
  FROM offered WHERE carrier IS NULL OR flight_number IS NULL`;

/** A row without a carrier or a number may take them from a flight of its route and minute in another file. */
const NAMESAKES = `
  SELECT u.part, ${list(DEPARTURE, 'u')}, ${list(NAMES, 'n')}, u.seq AS mine,
    dense_rank() OVER (PARTITION BY u.part, ${list(DEPARTURE, 'u')} ORDER BY n.carrier NULLS LAST, n.flight_number NULLS LAST) AS theirs,
    ${WORSE} * (${missingNames('n')}) + ${unlikeness('u', 'n')} AS cost
  FROM unnamed u JOIN offered n ON ${equal(DEPARTURE, 'u', 'n')}
  WHERE n.part <> u.part AND ${missingNames('n')} < ${missingNames('u')} AND ${conflicts('u', 'n', NAMES)} = 0
    AND (${missingNames('u')} = 1 OR ${conflicts('u', 'n', ['tail_number', 'sched_arr_utc'])} = 0)`;

function slotted(columns: readonly string[]): string {
  const named = columns.map((column) =>
    NAMES.includes(column) ? `coalesce(u.${column}, f.${column}) AS ${column}` : `u.${column}`,
  );
  return `
    SELECT *, coalesce(carrier, '') AS carrier_key, coalesce(flight_number, -1 - sched_dep_local) AS number_key FROM (
      SELECT ${list(columns)} FROM offered WHERE carrier IS NOT NULL AND flight_number IS NOT NULL
      UNION ALL
      SELECT ${named.join(', ')} FROM unnamed u LEFT JOIN found_names f ON ${equal(['part', ...DEPARTURE], 'u', 'f')} AND f.mine = u.seq
    ) named`;
}

/** Slots with more than one flight: a number flown twice in a day, or flights without one that leave together. */
const SHARED_SLOTS = `
  SELECT DISTINCT ${list(SLOT)} FROM slotted GROUP BY ${list(SLOT)}, batch
  HAVING min(sched_dep_utc) < max(sched_dep_utc) OR (number_key < 0 AND count(*) > 1)`;

/** Numbers and counts such a slot's flights within each `unit`: a command, or for flights without a number a file. */
const SHARING = `
  SELECT *, max(place) OVER (PARTITION BY ${list(SLOT)}, unit) AS flights FROM (
    SELECT *, dense_rank() OVER (PARTITION BY ${list(SLOT)}, unit ORDER BY sched_dep_utc, twin) AS place FROM (
      SELECT *, CASE WHEN number_key < 0 THEN part ELSE batch END AS unit,
        CASE WHEN number_key < 0 THEN row_number() OVER (PARTITION BY ${list(SLOT)}, part ORDER BY ${BY_VALUES}) ELSE 1 END AS twin
      FROM (SELECT s.* FROM slotted s SEMI JOIN shared_slots h ON ${equal(SLOT, 's', 'h')}) shared
    ) twins
  ) placed`;

/** The unit that has most of a slot's flights says which flights there are. */
const FULLEST = `
  SELECT * FROM (
    SELECT *, dense_rank() OVER (PARTITION BY ${list(SLOT)} ORDER BY flights DESC, unit) AS fullness FROM sharing
  ) ranked WHERE fullness = 1`;

/** A unit that has all the flights of a number has them in order. Otherwise the nearest in time is the likeliest. */
function slotMates(dialect: Dialect): string {
  const apart = `abs(${dialect.epochMinutes('s.sched_dep_utc')} - ${dialect.epochMinutes('f.sched_dep_utc')})`;
  return `
    SELECT ${list(SLOT, 's')}, s.unit, s.place AS mine, f.place AS theirs, ${WORSE} * ${apart} + ${unlikeness('s', 'f')} AS cost
    FROM sharing s JOIN (${FULLEST}) f ON ${equal(SLOT, 's', 'f')}
    WHERE s.place = f.place OR s.flights < f.flights OR (s.number_key < 0 AND s.unit <> f.unit)`;
}

/** From `offered` with these columns to `matched`, in which the rows of one flight agree on FLIGHT_ID. */
export function matchingSteps(columns: readonly string[], dialect: Dialect): SqlStep[] {
  const kept = list([...columns, 'carrier_key', 'number_key'], 's');
  const matched = `
    SELECT ${kept}, 1 AS nth FROM slotted s ANTI JOIN shared_slots h ON ${equal(SLOT, 's', 'h')}
    UNION ALL
    SELECT ${kept}, coalesce(p.theirs, -s.place) AS nth
    FROM sharing s LEFT JOIN pairs p ON ${equal([...SLOT, 'unit'], 's', 'p')} AND p.mine = s.place`;
  return [
    { name: 'unnamed', sql: UNNAMED },
    ...pairingSteps('found_names', ['part', ...DEPARTURE], NAMESAKES),
    { name: 'slotted', sql: slotted(columns), view: true },
    { name: 'shared_slots', sql: SHARED_SLOTS },
    { name: 'sharing', sql: SHARING },
    ...pairingSteps('pairs', [...SLOT, 'unit'], slotMates(dialect)),
    { name: 'matched', sql: matched, view: true },
  ];
}
