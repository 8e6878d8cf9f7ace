import { SCHEMAS } from '@tarmac/engine/tables';

/** What only the whole file shows. */
export interface FlightFacts {
  /** It gives scheduled instants, and not only clocks. */
  readonly instants: boolean;
  /** It has no flag for these, so they are told from blanks. */
  readonly infersCancelled: boolean;
  readonly infersDiverted: boolean;
  /** Its arrival delays are its own, so a blank one is no mere omission. */
  readonly statesArrivalDelay: boolean;
}

const [ORIGIN, DEST] = ['o_before, o_after, o_change', 'd_before, d_after, d_change'];
/** A longer flight is a negative one that has wrapped around the clock. */
const LONGEST_FLIGHT = 22 * 60;
/** With two clocks and nothing else, a flight is between 3 hours early and 21 hours late. */
const USUAL_DELAY = 9 * 60;
/** Early files subtracted the clocks of a flight that was late past midnight. */
const WRAPPED_DELAY = -12 * 60;
const PLACEHOLDER_TAIL = 'N?0+|.NKNO.*|UNK|TBD|X+|[-?*]+';
const DURATIONS = ['taxi_out_min', 'taxi_in_min', 'air_time_min'];

function located({ instants }: FlightFacts): string {
  const instant = (end: string): string =>
    instants ? `${end}.wall - coalesce(${end}.ahead, 0)` : 'CAST(NULL AS INTEGER)';
  const day = instants ? 'coalesce(m.day, dep.day)' : 'm.day';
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

const DEPARTING = `
  SELECT *, coalesce(
    given_dep,
    to_utc(day * 1440 + clock_minutes(nullif(sched_dep_time, 0)), ${ORIGIN}),
    to_utc(day * 1440 + time_of_day(clock_minutes(dep_time) - stated_dep_delay) + stated_dep_delay, ${ORIGIN}) - stated_dep_delay,
    to_utc(day * 1440 + sched_dep_time, ${ORIGIN})) AS dep
  FROM located`;

const nextAt = (offset: string): string => `dep + time_of_day(arr_clock - ${offset} - dep)`;

/** The arrival's own clock holds. The elapsed time settles an hour that occurs twice, and stands in for a bad clock. */
const ARRIVING = `
  SELECT *, coalesce(
    given_arr,
    CASE WHEN time_of_day(to_local(dep + block, ${DEST}) - arr_clock) = 0 THEN dep + block END,
    CASE WHEN by_clock - dep BETWEEN 1 AND ${LONGEST_FLIGHT} THEN by_clock END,
    dep + block) AS arr
  FROM (
    SELECT *, CASE WHEN ${nextAt('d_before')} < d_change THEN ${nextAt('d_before')} ELSE ${nextAt('d_after')} END AS by_clock
    FROM departing)`;

/** The delay nearest to `near` that brings a scheduled instant to a clock. */
function delayTo(clock: string, scheduled: string, zone: string, near: string): string {
  const [before, after, change] = zone.split(', ');
  const at = (offset?: string): string =>
    `${near} + time_of_day(clock_minutes(${clock}) - ${offset} - ${scheduled} - ${near} + 720) - 720`;
  return `CASE WHEN ${clock} IS NULL THEN NULL
    WHEN ${scheduled} < ${change} THEN CASE WHEN ${scheduled} + ${at(before)} < ${change} THEN ${at(before)} ELSE ${at(after)} END
    ELSE CASE WHEN ${scheduled} + ${at(after)} >= ${change} THEN ${at(after)} ELSE ${at(before)} END END`;
}

/** A delay floored at 0 is exact when it is positive. At 0 it leaves open how early the flight was. */
function bestDelay(stated: string, floored: string, derived: string): string {
  return `coalesce(${stated}, nullif(${floored}, 0), least(${floored}, ${derived}))`;
}

const LEFT_GATE = `
  SELECT *, ${bestDelay(
    'stated_dep_delay',
    'dep_late_min',
    `coalesce(
      ${delayTo('dep_time', 'dep', ORIGIN, `coalesce(dep_late_min, stated_arr_delay, ${USUAL_DELAY})`)},
      stated_arr_delay - elapsed + arr - dep)`,
  )} AS dep_delay
  FROM arriving`;

const AT_GATE = `
  SELECT *, ${bestDelay(
    'stated_arr_delay',
    'arr_late_min',
    `coalesce(
      ${delayTo('arr_time', 'arr', DEST, `coalesce(arr_late_min, dep_delay, ${USUAL_DELAY})`)},
      dep_delay + elapsed - arr + dep)`,
  )} AS arr_delay
  FROM left_gate`;

function outcomes({ infersCancelled, infersDiverted, statesArrivalDelay }: FlightFacts): string {
  const neverLeft = `coalesce(dep_delay, dep_time, arr_delay, arr_time, nullif(diverted, 0)) IS NULL`;
  const neverArrived = statesArrivalDelay
    ? 'coalesce(arr_delay_min, arr_late_min) IS NULL'
    : 'coalesce(arr_delay, arr_time) IS NULL';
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

const VALUES: Partial<Record<keyof typeof SCHEMAS.flights, string>> = {
  flight_date: `DATE '1970-01-01' + coalesce(day, CAST(floor(to_local(dep, ${ORIGIN}) / 1440) AS INTEGER))`,
  carrier: 'carrier_code',
  tail_number: `CASE WHEN NOT regexp_full_match(tail_code, '${PLACEHOLDER_TAIL}') THEN tail_code END`,
  origin: 'o_code',
  dest: 'd_code',
  sched_dep_utc: 'as_instant(dep)',
  sched_arr_utc: 'as_instant(arr)',
  sched_dep_local: `as_hhmm(time_of_day(to_local(dep, ${ORIGIN})))`,
  sched_arr_local: `as_hhmm(time_of_day(to_local(arr, ${DEST})))`,
  dep_delay_min: 'dep_delay',
  arr_delay_min: 'CASE WHEN NOT is_cancelled AND NOT is_diverted THEN arr_delay END',
  cancelled: 'is_cancelled',
  diverted: 'is_diverted',
  distance_mi: `CASE WHEN distance_mi > 0 THEN distance_mi ELSE ${GREAT_CIRCLE_MI} END`,
  cancellation_code: 'CASE WHEN is_cancelled THEN code(cancellation_code) END',
  ...Object.fromEntries(DURATIONS.map((column) => [column, `CASE WHEN ${column} >= 0 THEN ${column} END`])),
};

const REASON = `CASE
  WHEN fault IS NOT NULL THEN fault
  WHEN day IS NULL AND flight_date IS NOT NULL THEN 'the date cannot be read: ' || left(flight_date, 40)
  WHEN given_dep IS NULL AND sched_dep_utc IS NOT NULL THEN 'the departure instant cannot be read: ' || left(sched_dep_utc, 40)
  WHEN given_arr IS NULL AND sched_arr_utc IS NOT NULL THEN 'the arrival instant cannot be read: ' || left(sched_arr_utc, 40)
  WHEN day IS NULL AND given_dep IS NULL THEN 'the date is missing'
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
    WITH located AS (${located(facts)}), departing AS (${DEPARTING}), arriving AS (${ARRIVING}),
      left_gate AS (${LEFT_GATE}), at_gate AS (${AT_GATE}), judged AS (${outcomes(facts)})
    SELECT line, ${REASON} AS reason,
      ${columns.join(',\n')}
    FROM (SELECT judged.*, code(tail_number) AS tail_code, c.code AS carrier_code
      FROM judged LEFT JOIN carriers c ON c.text = judged.carrier) f`;
}
