import { DAY, type Feature, type FeatureGroup, flag, formula, HOUR, latest, sums } from '../group';
import { scheduledDepartures } from '../operations';
import type { Definition, Timeline } from '../timelines/definitions';

/** No schedule has a shorter turn. After a longer one than the longest, a flight is the aircraft's first of the day. */
const SHORTEST_TURN = 20;
const LONGEST_TURN = 6 * HOUR;
/** What a crew in a hurry needs. */
const QUICK_TURN = 35;
/** How far back an earlier departure counts, where the flights in between are not in the data. */
const LONGEST_ROUND_TRIP = 36 * HOUR;
/** Earlier than this before a flight, nobody knows which aircraft will fly it. */
const ASSIGNED = DAY;
const LEGS = [1, 2, 3, 4] as const;

const COLUMNS = ['origin', 'dest', 'arr_at', 'out_at', 'in_at', 'dep_late', 'arr_late'];

/**
 * Each aircraft's legs by scheduled departure. A leg's outcome is in its row from the start, so every formula below
 * reads it only once `out_at` or `in_at` has passed. Two legs at one minute betray a swap, and neither counts.
 */
const rotations: Timeline = {
  name: 'rotations',
  reach: 'recent',
  sql: `
    SELECT tail, dep_at AS known_at, ${COLUMNS.map((column) => `min(${column}) AS ${column}`).join(', ')}
    FROM recent_legs WHERE tail IS NOT NULL GROUP BY tail, dep_at HAVING count(*) = 1`,
};

/**
 * Follows the aircraft back one leg. BTS names the aircraft that finally flew, so a link that the schedule makes
 * impossible betrays a later swap: `turnN` is then null, exactly as for the first flight of the day or a missing tail.
 */
function link(n: number): Definition[] {
  const leg = `leg${n}`;
  const [departure, airport] = n === 1 ? ['dep_at', 'origin'] : [`leg${n - 1}.known_at`, `leg${n - 1}.origin`];
  const turn = `${departure} - ${leg}.arr_at`;
  const possible = `${leg}.dest = ${airport} AND ${turn} >= ${SHORTEST_TURN} AND ${turn} <= ${LONGEST_TURN}`;
  const carried = n < LEGS.length ? `delay${n + 1} - turn${n + 1} + ${QUICK_TURN}` : 'NULL';
  return [
    formula(
      `before${n}`,
      n === 1
        ? `CASE WHEN dep_at - t <= ${ASSIGNED} THEN dep_at - 1 END`
        : `CASE WHEN turn${n - 1} IS NOT NULL THEN ${departure} - 1 END`,
    ),
    latest(leg, rotations, { tail: 'tail' }, `before${n}`),
    formula(`turn${n}`, `CASE WHEN ${possible} THEN ${turn} END`),
    // The arrival delay if it is in, and otherwise the least that it can be by what is known so far.
    formula(
      `delay${n}`,
      `CASE WHEN turn${n} IS NULL THEN NULL
        WHEN ${leg}.in_at <= t THEN ${leg}.arr_late
        WHEN ${leg}.out_at <= t THEN greatest(${leg}.dep_late, CASE WHEN all_arrivals_6h.n > 0 THEN t - ${leg}.arr_at END)
        ELSE greatest(0, CASE WHEN all_departures_6h.n > 0 THEN t - ${leg}.known_at END, ${carried}) END`,
    ),
  ];
}

/**
 * Where the data has no departures from the place that the aircraft last flew to, the way back is not in it. The link
 * then holds if there was time to return.
 */
const ROUND_TRIP: Definition[] = [
  formula('last_stop', 'leg1.dest'),
  sums('last_stop_departures', scheduledDepartures, { origin: 'last_stop' }, DAY, 'dep_at'),
  formula('return_slack', `dep_at - leg1.arr_at - (leg1.arr_at - leg1.known_at)`),
  formula(
    'round_trip_slack',
    `CASE WHEN last_stop_departures.n = 0 AND dep_at - leg1.known_at <= ${LONGEST_ROUND_TRIP}
      AND return_slack >= ${SHORTEST_TURN} THEN return_slack END`,
  ),
  formula(
    'round_trip_delay',
    `CASE WHEN round_trip_slack IS NULL THEN NULL WHEN leg1.in_at <= t THEN leg1.arr_late
      WHEN leg1.out_at <= t THEN leg1.dep_late END`,
  ),
];

const linked = (sql: string): string => `CASE WHEN turn1 IS NOT NULL THEN ${sql} END`;

const FEATURES: Feature[] = [
  { name: 'turn', label: "aircraft's scheduled turn", unit: 'min', sql: 'turn1' },
  {
    name: 'inbound_stage',
    label: 'stage of the inbound flight (0 not due, 1 overdue at the gate, 2 under way, 3 arrived)',
    sql: linked(`CASE WHEN leg1.in_at <= t THEN 3 WHEN leg1.out_at <= t THEN 2 ELSE ${flag('leg1.known_at < t')} END`),
  },
  { name: 'inbound_delay', label: 'delay of the inbound flight so far', unit: 'min', sql: 'delay1' },
  {
    name: 'inbound_overdue',
    label: 'time that the inbound flight is overdue at the gate',
    unit: 'min',
    sql: linked('CASE WHEN leg1.out_at <= t THEN NULL ELSE t - leg1.known_at END'),
  },
  { name: 'turn_slack', label: 'time that the inbound flight leaves for the turn', unit: 'min', sql: 'turn1 - delay1' },
  {
    name: 'legs_before',
    label: 'number of legs that the aircraft flies before this one',
    sql: linked(LEGS.map((n) => flag(`turn${n} IS NOT NULL`)).join(' + ')),
  },
  {
    name: 'second_turn_slack',
    label: "time left for the aircraft's turn before the inbound flight",
    unit: 'min',
    sql: 'turn2 - delay2',
  },
  { name: 'second_leg_delay', label: 'delay of the leg before the inbound flight', unit: 'min', sql: 'delay2' },
  {
    name: 'round_trip_spare',
    label: "time to spare in the aircraft's scheduled round trip",
    unit: 'min',
    sql: 'round_trip_slack',
  },
  {
    name: 'earlier_delay',
    label: "delay of the aircraft's previous departure in the data",
    unit: 'min',
    sql: 'round_trip_delay',
  },
  {
    name: 'round_trip_left',
    label: "time left to spare in the aircraft's round trip",
    unit: 'min',
    sql: 'round_trip_slack - round_trip_delay',
  },
  {
    name: 'inbound_left_late',
    label: "a late start of the aircraft's previous flight",
    unit: 'flag',
    sql: `CASE WHEN coalesce(turn1, round_trip_slack) IS NOT NULL AND leg1.out_at <= t THEN ${flag('leg1.dep_late >= 15')} END`,
    optional: true,
  },
];

export const aircraft: FeatureGroup = {
  name: 'aircraft',
  needs: 'live',
  requires: ['flights.tail_number', 'flights.sched_arr_utc', 'flights.dep_delay_min'],
  definitions: () => [...LEGS.flatMap(link), ...ROUND_TRIP],
  features: () => FEATURES,
};
