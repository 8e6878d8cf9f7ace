import { SCHEMAS } from '@tarmac/engine/tables';
import type { CLOCK_FIELDS } from '@tarmac/formats';

/** What only the whole file shows. */
export interface FlightFacts {
  /** It gives scheduled instants, and not only clocks. */
  readonly instants: boolean;
  /** Some of its clocks have a date, a zone or a `+1`. */
  readonly qualified: boolean;
  /** It has no flag for these, so they are told from blanks. */
  readonly infersCancelled: boolean;
  readonly infersDiverted: boolean;
  /** Its arrival delays are its own, so a blank one is no mere omission. */
  readonly statesArrivalDelay: boolean;
  /** Whether a row has a scheduled arrival may depend on its outcome, so the blanks are filled. */
  readonly estimatesArrivals: boolean;
}

/** SQL for the columns of `offsets`. */
type Zone = readonly [before: string, after: string, change: string];
type ClockField = (typeof CLOCK_FIELDS)[number];

const ORIGIN: Zone = ['o_before', 'o_after', 'o_change'];
const DEST: Zone = ['d_before', 'd_after', 'd_change'];
/** A longer flight is a negative one that has wrapped around the clock. */
const LONGEST_FLIGHT = 22 * 60;
/** With two clocks and nothing else, a flight is between 3 hours early and 21 hours late. */
const USUAL_DELAY = 9 * 60;
/** Early files subtracted the clocks of a flight that was late past midnight. */
const WRAPPED_DELAY = -12 * 60;
/** An actual time that is dated later than this has the wrong date. */
const LONGEST_DELAY = 7 * 1440;
const PLACEHOLDER_TAIL = 'N?0+|.NKNO.*|UNK|TBD|X+|[-?*]+';
const DURATIONS = ['taxi_out_min', 'taxi_in_min', 'air_time_min'];

function located({ instants, qualified }: FlightFacts): string {
  const instant = (end: string): string =>
    instants ? `${end}.wall - coalesce(${end}.ahead, 0)` : 'CAST(NULL AS INTEGER)';
  const days = ['m.day', instants ? 'dep.day' : [], qualified ? ['r.sched_dep_time_day', 'r.dep_time_day'] : []];
  const day = `coalesce(${days.flat().join(', ')})`;
  const end = (alias: string, column: string): string => `
    LEFT JOIN places ${alias} ON ${alias}.text = r.${column}
    LEFT JOIN offsets ${alias}z ON ${alias}z.zone = ${alias}.zone AND ${alias}z.day = ${day}`;
  const about = (alias: string): string => `
    ${['code', 'problem', 'latitude', 'longitude'].map((column) => `${alias}.${column} AS ${alias}_${column}`).join(', ')},
    ${['before', 'after', 'change'].map((column) => `${alias}z.${column} AS ${alias}_${column}`).join(', ')}`;
  const unwrapped = (delay: string): string => `${delay} + CASE WHEN ${delay} <= ${WRAPPED_DELAY} THEN 1440 ELSE 0 END`;
  return `
    SELECT r.*, m.day, ${instant('dep')} AS given_dep, ${instant('arr')} AS given_arr, ${about('o')}, ${about('d')},
      ${unwrapped('dep_delay_min')} AS stated_dep_delay, ${unwrapped('arr_delay_min')} AS stated_arr_delay,
      CASE WHEN sched_elapsed_min BETWEEN 1 AND ${LONGEST_FLIGHT} THEN sched_elapsed_min END AS block,
      CASE WHEN elapsed_min > 0 THEN elapsed_min END AS elapsed,
      -- Files of the 1990s have zeros for a schedule that they lack.
      CASE WHEN sched_dep_time = 0 AND sched_arr_time = 0 THEN NULL ELSE clock_minutes(sched_arr_time) END AS arr_clock
    FROM loaded r
    LEFT JOIN moments m ON m.text = r.flight_date
    ${instants ? 'LEFT JOIN moments dep ON dep.text = r.sched_dep_utc LEFT JOIN moments arr ON arr.text = r.sched_arr_utc' : ''}
    ${end('o', 'origin')} ${end('d', 'dest')}`;
}

/** The zone that a clock is on: its airport's, unless it names its own. */
function zoneOf(clock: ClockField, { qualified }: FlightFacts): Zone {
  const [before, after, change] = clock.includes('dep') ? ORIGIN : DEST;
  const own = (offset: string): string => (qualified ? `coalesce(${clock}_ahead, ${offset})` : offset);
  return [own(before), own(after), change];
}

/** The instant of a clock that says which day it is on, and otherwise null. */
function instantOf(clock: ClockField, facts: FlightFacts): string {
  const wall = `coalesce(${clock}_day, day + ${clock}_plus) * 1440 + clock_minutes(${clock})`;
  return facts.qualified ? `to_utc(${wall}, ${zoneOf(clock, facts).join()})` : 'NULL';
}

const between = (value: string, low: string | number, high: string | number): string =>
  `CASE WHEN ${value} BETWEEN ${low} AND ${high} THEN ${value} END`;

/** A time in the hour that is skipped in spring is read on the clock before the change. */
const lastOnOldClock = ([before, after, change]: Zone): string => `${change} + greatest(${after} - ${before}, 0)`;

/** The first instant from `start` on at which a zone's clocks show so many `minutes`. */
function nextAt(minutes: string, start: string, zone: Zone): string {
  const at = (offset: string): string => `${start} + time_of_day(${minutes} - ${offset} - (${start}))`;
  return `CASE WHEN ${at(zone[0])} < ${lastOnOldClock(zone)} THEN ${at(zone[0])} ELSE ${at(zone[1])} END`;
}

function departing(facts: FlightFacts): string {
  const onDay = (minutes: string): string => `to_utc(day * 1440 + ${minutes}, ${ORIGIN.join()})`;
  /** The departure on the flight's date that lies so long before a clock. */
  const before = (clock: ClockField, minutes: string, span: string): string =>
    `${nextAt(minutes, `${onDay('0')} + ${span}`, zoneOf(clock, facts))} - ${span}`;
  const zoned = `CASE WHEN sched_dep_time_ahead IS NOT NULL THEN ${before('sched_dep_time', 'clock_minutes(sched_dep_time)', '0')} END`;
  return `
    SELECT *, coalesce(
      given_dep, ${instantOf('sched_dep_time', facts)}, ${facts.qualified ? zoned : 'NULL'},
      ${onDay('clock_minutes(nullif(sched_dep_time, 0))')},
      ${instantOf('dep_time', facts)} - stated_dep_delay,
      ${before('dep_time', 'clock_minutes(dep_time)', 'stated_dep_delay')},
      ${onDay('sched_dep_time')},
      ${before('sched_arr_time', 'arr_clock', 'block')}) AS dep
    FROM located`;
}

/**
 * The arrival's own clock holds. The elapsed time settles an hour that occurs twice, and stands in for a bad clock.
 * With neither, it is the actual arrival less its delay.
 */
function arriving(facts: FlightFacts): string {
  const possible = (instant: string): string => between(instant, 'dep + 1', `dep + ${LONGEST_FLIGHT}`);
  const zone = zoneOf('sched_arr_time', facts);
  const landed = nextAt('clock_minutes(arr_time)', 'dep + stated_arr_delay', zoneOf('arr_time', facts));
  return `
    SELECT * EXCLUDE (by_clock), coalesce(
      given_arr,
      CASE WHEN time_of_day(to_local(dep + block, ${zone.join()}) - arr_clock) = 0 THEN dep + block END,
      ${possible(instantOf('sched_arr_time', facts))}, ${possible('by_clock')}, dep + block,
      ${possible(`${landed} - stated_arr_delay`)},
      ${possible('dep + stated_dep_delay + elapsed - stated_arr_delay')}) AS arr
    FROM (SELECT *, ${nextAt('arr_clock', 'dep', zone)} AS by_clock FROM departing)`;
}

/** The delay to a clock: by its date if it has one, and otherwise the one nearest to `near`. */
function delayTo(clock: ClockField, scheduled: string, near: string, facts: FlightFacts): string {
  const zone = zoneOf(clock, facts);
  const [before, after, change] = zone;
  const at = (offset: string): string =>
    `${near} + time_of_day(clock_minutes(${clock}) - ${offset} - ${scheduled} - ${near} + 720) - 720`;
  // Some files give every clock the flight's date, even one after midnight.
  const dated = between(`${instantOf(clock, facts)} - ${scheduled}`, WRAPPED_DELAY + 1, LONGEST_DELAY);
  return `coalesce(${dated}, CASE WHEN ${clock} IS NULL THEN NULL
    WHEN ${scheduled} < ${change} THEN CASE WHEN ${scheduled} + ${at(before)} < ${lastOnOldClock(zone)} THEN ${at(before)} ELSE ${at(after)} END
    ELSE CASE WHEN ${scheduled} + ${at(after)} >= ${change} THEN ${at(after)} ELSE ${at(before)} END END)`;
}

/** A delay floored at 0 is exact when it is positive. At 0 it leaves open how early the flight was. */
function bestDelay(stated: string, floored: string, derived: string): string {
  return `coalesce(${stated}, nullif(${floored}, 0), least(${floored}, ${derived}))`;
}

const leftGate = (facts: FlightFacts): string => `
  SELECT *, ${bestDelay(
    'stated_dep_delay',
    'dep_late_min',
    `coalesce(
      ${delayTo('dep_time', 'dep', `coalesce(dep_late_min, stated_arr_delay, ${USUAL_DELAY})`, facts)},
      stated_arr_delay - elapsed + arr - dep)`,
  )} AS dep_delay
  FROM arriving`;

const atGate = (facts: FlightFacts): string => `
  SELECT *, ${bestDelay(
    'stated_arr_delay',
    'arr_late_min',
    `coalesce(
      ${delayTo('arr_time', 'arr', `coalesce(arr_late_min, dep_delay, ${USUAL_DELAY})`, facts)},
      dep_delay + elapsed - arr + dep)`,
  )} AS arr_delay
  FROM left_gate`;

function outcomes({ infersCancelled, infersDiverted, statesArrivalDelay }: FlightFacts): string {
  const flown = 'elapsed_min, nullif(air_time_min, 0)';
  const neverLeft = `coalesce(dep_delay, dep_late_min, dep_time, arr_delay, arr_time, ${flown}, nullif(diverted, 0)) IS NULL`;
  const neverArrived = `coalesce(${statesArrivalDelay ? 'arr_delay_min, arr_late_min' : 'arr_delay, arr_time'}, ${flown}) IS NULL`;
  return `
    SELECT *, coalesce(diverted = 1, ${infersDiverted} AND NOT is_cancelled AND ${neverArrived} AND NOT (${neverLeft})) AS is_diverted
    FROM (
      SELECT *, CASE WHEN cancelled IS NOT NULL THEN cancelled = 1
        WHEN upper(trim(cancellation_code)) IN ('A', 'B', 'C', 'D') THEN true
        ELSE ${infersCancelled} AND ${neverLeft} END AS is_cancelled
      FROM at_gate)`;
}

const GREAT_CIRCLE_MI = `7917.5 * asin(sqrt(pow(sin(radians(d_latitude - o_latitude) / 2), 2)
  + cos(radians(o_latitude)) * cos(radians(d_latitude)) * pow(sin(radians(d_longitude - o_longitude) / 2), 2)))`;

const DISTANCE_MI = `CASE WHEN distance_mi > 0 THEN distance_mi ELSE ${GREAT_CIRCLE_MI} END`;

const medianLength = (partition: string): string => `quantile_disc(arr - dep, 0.5) OVER (${partition})`;
/** Gate to gate, a jet takes about 45 minutes and one more for every 8 miles. */
const LENGTH_BY_DISTANCE = `CAST(45 + ${DISTANCE_MI} / 8 AS INTEGER)`;

/**
 * Only a flight that arrived gives away its scheduled arrival, so a blank one would tell a model of the cancellation.
 * The others take theirs from the same flight's other days. Failing that, one with an outcome gets a rougher estimate.
 * This comes last, so that no delay is derived from an estimate.
 */
const ESTIMATING_ARRIVALS = `
  SELECT * REPLACE (coalesce(
    arr,
    dep + ${medianLength(`PARTITION BY carrier, flight_number, o_code, d_code, time_of_day(to_local(dep, ${ORIGIN.join()}))`)},
    CASE WHEN is_cancelled OR is_diverted OR arr_delay IS NOT NULL
      THEN dep + coalesce(${medianLength('PARTITION BY o_code, d_code')}, ${LENGTH_BY_DISTANCE}, ${medianLength('')}) END) AS arr)
  FROM judged`;

const LOCAL_DAY = `CAST(floor(to_local(dep, ${ORIGIN.join()}) / 1440) AS INTEGER)`;

const VALUES: Partial<Record<keyof typeof SCHEMAS.flights, string>> = {
  flight_date: `DATE '1970-01-01' + coalesce(CASE WHEN coalesce(sched_dep_time_day, sched_dep_time_plus) IS NULL THEN day END, ${LOCAL_DAY})`,
  carrier: 'carrier_code',
  tail_number: `CASE WHEN NOT regexp_full_match(tail_code, '${PLACEHOLDER_TAIL}') THEN tail_code END`,
  origin: 'o_code',
  dest: 'd_code',
  sched_dep_utc: 'as_instant(dep)',
  sched_arr_utc: 'as_instant(arr)',
  sched_dep_local: `as_hhmm(time_of_day(to_local(dep, ${ORIGIN.join()})))`,
  sched_arr_local: `as_hhmm(time_of_day(to_local(arr, ${DEST.join()})))`,
  dep_delay_min: 'dep_delay',
  arr_delay_min: 'CASE WHEN NOT is_cancelled AND NOT is_diverted THEN arr_delay END',
  cancelled: 'is_cancelled',
  diverted: 'is_diverted',
  distance_mi: DISTANCE_MI,
  cancellation_code: 'CASE WHEN is_cancelled THEN code(cancellation_code) END',
  ...Object.fromEntries(DURATIONS.map((column) => [column, `CASE WHEN ${column} >= 0 THEN ${column} END`])),
};

/** An airline's day may run into the small hours, and a clock with a zone may be on a date of that zone. */
const OTHER_DAY = `abs(sched_dep_time_day - day) > 1 OR (sched_dep_time_ahead IS NULL
  AND sched_dep_time_day <> day AND NOT (sched_dep_time_day > day AND sched_dep_time < 600))`;

const REASON = `CASE
  WHEN fault IS NOT NULL THEN fault
  WHEN day IS NULL AND flight_date IS NOT NULL THEN 'the date cannot be read: ' || left(flight_date, 40)
  WHEN given_dep IS NULL AND sched_dep_utc IS NOT NULL THEN 'the departure instant cannot be read: ' || left(sched_dep_utc, 40)
  WHEN given_arr IS NULL AND sched_arr_utc IS NOT NULL THEN 'the arrival instant cannot be read: ' || left(sched_arr_utc, 40)
  WHEN coalesce(day, given_dep, sched_dep_time_day, dep_time_day) IS NULL THEN 'the date is missing'
  WHEN ${OTHER_DAY} THEN 'the date of the scheduled departure is not that of the flight: ' || left(flight_date, 40)
  WHEN o_code IS NULL THEN coalesce(o_problem, 'the origin is missing')
  WHEN d_code IS NULL THEN coalesce(d_problem, 'the destination is missing')
  WHEN dep IS NULL THEN 'the scheduled departure is missing, and cannot be derived' END`;

/** Conditions on `loaded`: a value was impossible, or the schedule is only zeros. */
export const MENDED = `least(dep_delay_min, arr_delay_min) <= ${WRAPPED_DELAY}
  OR least(sched_elapsed_min, elapsed_min, ${DURATIONS.join(', ')}) < 0`;
export const PLACEHOLDER = 'sched_dep_time = 0 AND sched_arr_time = 0 AND dep_delay_min IS NULL';

/** From `loaded`, `moments`, `places`, `carriers` and `offsets` to the columns of `flights`, with `line` and `reason`. */
export function checkedFlights(facts: FlightFacts): string {
  const columns = Object.entries(SCHEMAS.flights).map(
    ([name, type]) => `CAST(${VALUES[name as keyof typeof VALUES] ?? `f.${name}`} AS ${type}) AS ${name}`,
  );
  return `
    WITH located AS (${located(facts)}), departing AS (${departing(facts)}), arriving AS (${arriving(facts)}),
      left_gate AS (${leftGate(facts)}), at_gate AS (${atGate(facts)}), judged AS (${outcomes(facts)})
    SELECT line, ${REASON} AS reason,
      ${columns.join(',\n')}
    FROM (SELECT j.*, code(tail_number) AS tail_code, c.code AS carrier_code
      FROM ${facts.estimatesArrivals ? `(${ESTIMATING_ARRIVALS})` : 'judged'} j LEFT JOIN carriers c ON c.text = j.carrier) f`;
}
