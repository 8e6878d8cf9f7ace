import { distanceKm } from '@tarmac/airports';
import { type Definition, type Evaluator, planOf, type Timeline, type Dictionary } from '@tarmac/features';
import { DAY } from '../question/fields';
import { clockAt, type Flight } from '../question/flight';

const KM_PER_MILE = 1.609344;
/** What became of a flight. */
export const OUTCOMES = [
  'out_at',
  'in_at',
  'dep_late',
  'arr_late',
  'taxi_out_took',
  'air_time_took',
  'called_off',
  'turned_away',
];
/** What the tables know of a flight beyond its name. */
const DETAILS = ['number', 'tail', 'arr_at', 'miles', ...OUTCOMES];

/** What the rows of a table say of a block of flights beyond a query's fields, by the names of a leg's values. */
export type RowValues = Readonly<Record<string, Float64Array>>;

const timetable: Timeline = {
  name: 'timetable',
  reach: 'recent',
  sql: 'SELECT *, dep_at AS known_at FROM recent_legs',
};
const usualRoutes: Timeline = {
  name: 'usual_routes',
  reach: 'history',
  sql: `SELECT origin, dest, 0 AS known_at, round(median(arr_at - dep_at)) AS minutes, median(miles) AS miles
    FROM legs GROUP BY origin, dest`,
};

/** What a flight's news is read from, for the flight itself and for each of its aircraft's earlier ones. */
export const LEG_VALUES = [
  ...['carrier', 'number', 'origin', 'dest', 'day', 'dep_at', 'arr_at'],
  ...['out_at', 'in_at', 'dep_late', 'arr_late', 'called_off', 'turned_away'],
] as const;
export const EARLIER_LEGS = [1, 2, 3] as const;

const formula = (name: string, sql: string): Definition => ({ kind: 'formula', name, sql });

/** The aircraft's flights before this one. The features say which of them it can really have flown in turn. */
const AIRCRAFT: Definition[] = [
  formula('own_tail', 'coalesce(tail, found_tail)'),
  ...EARLIER_LEGS.flatMap((n): Definition[] => [
    formula(`before${n}`, `${n === 1 ? 'dep_at' : `earlier${n - 1}.known_at`} - 1`),
    { kind: 'latest', name: `earlier${n}`, timeline: timetable, keys: { tail: 'own_tail' }, at: `before${n}` },
    ...LEG_VALUES.map((name) => formula(`earlier${n}_${name}`, `earlier${n}.${name}`)),
  ]),
];

const RETIMED: Definition[] = [
  formula('days_later', `dep_at + ${2 * DAY}`),
  {
    kind: 'latest',
    name: 'that_day',
    timeline: timetable,
    keys: { number: 'number', origin: 'origin', day: 'day' },
    at: 'days_later',
  },
  formula(
    'retimed_at',
    'CASE WHEN found_number IS NULL AND that_day.carrier = carrier AND that_day.dest = dest THEN that_day.known_at END',
  ),
];

const route = { origin: 'origin', dest: 'dest' };
const DEFINITIONS: Definition[] = [
  { kind: 'latest', name: 'by_number', timeline: timetable, keys: { number: 'number', ...route }, at: 'dep_at' },
  { kind: 'latest', name: 'by_carrier', timeline: timetable, keys: { carrier: 'carrier', ...route }, at: 'dep_at' },
  { kind: 'latest', name: 'usual', timeline: usualRoutes, keys: route, at: 'dep_at' },
  { kind: 'formula', name: 'usual_minutes', sql: 'usual.minutes' },
  { kind: 'formula', name: 'usual_miles', sql: 'usual.miles' },
  ...DETAILS.map((name): Definition => ({
    kind: 'formula',
    name: `found_${name}`,
    sql: `CASE WHEN by_number.known_at = dep_at AND by_number.carrier = carrier THEN by_number.${name}
      WHEN numbered = 0 AND by_carrier.known_at = dep_at THEN by_carrier.${name} END`,
  })),
  ...AIRCRAFT,
  ...RETIMED,
];

const NAMING = ['carrier', 'number', 'origin', 'dest', 'day', 'dep_at'] as const;

/** Finds a flight in the schedule, or else what is usual on its route. */
export const COMPLETION = planOf(
  [...NAMING, 'numbered', 'tail'],
  DEFINITIONS,
  DEFINITIONS.flatMap(({ kind, name }) => (kind === 'formula' ? name : [])),
);

const orElse = (value: number, fallback: number): number => (Number.isNaN(value) ? fallback : value);

/** How a row's value goes with the one that was found. A file's distance may be only the great circle's. */
function mergerOf(name: string): (given: number, found: number) => number {
  if (OUTCOMES.includes(name)) return (given) => given;
  return name === 'miles' ? (given, found) => orElse(found, given) : orElse;
}

/** Gives a function that writes a block of flights, with all that can be found of them, into the inputs of `target`. */
export function flightCompleter(
  finder: Evaluator,
  target: Evaluator,
  dictionary: Dictionary,
): (flights: readonly Flight[], given?: RowValues) => void {
  const columnsOf = <Name extends string>(of: Evaluator, ...names: Name[]): Record<Name, Float64Array> =>
    Object.fromEntries(names.map((name) => [name, of.column(name)])) as Record<Name, Float64Array>;
  const asked = columnsOf(finder, ...NAMING, 'numbered', 'tail', 'usual_minutes', 'usual_miles');
  const leg = columnsOf(target, 'number', 'tail', 'miles', 'arr_at', 'dep_clock', 'arr_clock', 'flight_day');
  const copies = [
    ...NAMING.map((name) => [asked[name], target.column(name)] as const),
    ...DETAILS.map((name) => [finder.column(`found_${name}`), target.column(name)] as const),
  ];

  function name(flight: Flight, row: number): void {
    asked.carrier[row] = dictionary.codeOf(flight.carrier);
    asked.number[row] = dictionary.codeOf(flight.number?.toString());
    asked.origin[row] = dictionary.codeOf(flight.origin.code);
    asked.dest[row] = dictionary.codeOf(flight.dest.code);
    asked.tail[row] = dictionary.codeOf(flight.tail);
    asked.day[row] = flight.day;
    asked.dep_at[row] = flight.departs;
    asked.numbered[row] = Number(flight.number !== undefined);
  }

  function fill(flight: Flight, row: number): void {
    const { origin, dest, departs } = flight;
    leg.number[row] = orElse(asked.number[row]!, leg.number[row]!);
    if (flight.tail !== undefined) leg.tail[row] = dictionary.codeOf(flight.tail);
    const miles =
      orElse(leg.miles[row]!, asked.usual_miles[row]!) || Math.round(distanceKm(origin, dest) / KM_PER_MILE);
    // On a route never seen: 45 minutes of taxiing, climb and descent, and 8 miles a minute.
    const minutes = orElse(asked.usual_minutes[row]!, Math.round(45 + miles / 8));
    const arrives = flight.arrives ?? orElse(leg.arr_at[row]!, departs + minutes);
    leg.miles[row] = miles;
    leg.arr_at[row] = arrives;
    leg.dep_clock[row] = clockAt(origin, departs);
    leg.arr_clock[row] = clockAt(dest, arrives);
    leg.flight_day[row] = flight.day;
  }

  return (flights, given = {}) => {
    flights.forEach(name);
    finder.evaluate(flights.length);
    for (const [from, to] of copies) for (let row = 0; row < flights.length; row++) to[row] = from[row]!;
    flights.forEach(fill);
    for (const [name, values] of Object.entries(given)) {
      const [column, merge] = [target.column(name), mergerOf(name)];
      values.forEach((value, row) => (column[row] = merge(value, column[row]!)));
    }
  };
}
