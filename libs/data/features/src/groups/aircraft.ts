import { dueDepartures, statusClock, trusted } from '../coverage';
import { DAY, type Feature, type FeatureGroup, flag, formula, HOUR, latest, sums } from '../group';
import { scheduledDepartures } from '../operations';
import type { FeatureSettings } from '../settings';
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

/** Whether a leg's departure would have been heard of. */
const wouldHear = (n: number): string => trusted(n === 1 ? 'aircraft_coverage' : 'carrier_coverage');

/** A leg's arrival delay if it is in, and otherwise the least that it can be by what is known so far. */
function delaySoFar(n: number, settings: FeatureSettings): string {
  const [leg, at] = [`leg${n}`, statusClock(settings)];
  const carried = n < LEGS.length ? `delay${n + 1} - turn${n + 1} + ${QUICK_TURN}` : 'NULL';
  const landings = settings.coverage
    ? trusted(n === 1 ? 'greatest(carrier_landings_heard, origin_arrivals_landings_heard)' : 'carrier_landings_heard')
    : 'all_arrivals_6h.n > 0';
  const notLeft = settings.coverage
    ? `WHEN ${wouldHear(n)} OR ${leg}.known_at >= ${at} THEN greatest(0, ${at} - ${leg}.known_at, ${carried})
      WHEN ${carried} > 0 THEN ${carried}`
    : `ELSE greatest(0, CASE WHEN all_departures_6h.n > 0 THEN t - ${leg}.known_at END, ${carried})`;
  return `CASE WHEN turn${n} IS NULL THEN NULL
    WHEN ${leg}.in_at <= ${at} THEN ${leg}.arr_late
    WHEN ${leg}.out_at <= ${at} THEN greatest(${leg}.dep_late, CASE WHEN ${landings} THEN ${at} - ${leg}.arr_at END)
    ${notLeft} END`;
}

/**
 * Follows the aircraft back one leg. BTS names the aircraft that finally flew, so a link that the schedule makes
 * impossible betrays a later swap: `turnN` is then null, exactly as for the first flight of the day or a missing tail.
 */
function link(n: number, settings: FeatureSettings): Definition[] {
  const leg = `leg${n}`;
  const [departure, airport] = n === 1 ? ['dep_at', 'origin'] : [`leg${n - 1}.known_at`, `leg${n - 1}.origin`];
  const turn = `${departure} - ${leg}.arr_at`;
  const possible = `${leg}.dest = ${airport} AND ${turn} >= ${SHORTEST_TURN} AND ${turn} <= ${LONGEST_TURN}`;
  return [
    formula(
      `before${n}`,
      n === 1
        ? `CASE WHEN dep_at - t <= ${ASSIGNED} THEN dep_at - 1 END`
        : `CASE WHEN turn${n - 1} IS NOT NULL THEN ${departure} - 1 END`,
    ),
    latest(leg, rotations, { tail: 'tail' }, `before${n}`),
    formula(`turn${n}`, `CASE WHEN ${possible} THEN ${turn} END`),
    formula(`delay${n}`, delaySoFar(n, settings)),
  ];
}

/**
 * Where the data has no departures from the place that the aircraft last flew to, the way back is not in it. The link
 * then holds if there was time to return.
 */
const roundTrip = (at: string): Definition[] => [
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
    `CASE WHEN round_trip_slack IS NULL THEN NULL WHEN leg1.in_at <= ${at} THEN leg1.arr_late
      WHEN leg1.out_at <= ${at} THEN leg1.dep_late END`,
  ),
];

const linked = (sql: string): string => `CASE WHEN turn1 IS NOT NULL THEN ${sql} END`;

/** With coverage, nothing is said of an inbound flight that is due and silent, unless it would have been heard of. */
function unlessUnheard(sql: string, { coverage }: FeatureSettings): string {
  return coverage ? `CASE WHEN leg1.known_at >= status_at OR ${wouldHear(1)} THEN ${sql} END` : sql;
}

/**
 * No inbound flight means the aircraft's first of the day only if it could have been found: the flight has a tail
 * number, so have the carrier's others, and the schedule holds most of those.
 */
const AIRCRAFT_KNOWN: Definition[] = [
  sums('carrier_day', dueDepartures, { carrier: 'carrier' }, DAY),
  formula(
    'aircraft_known',
    flag(`coalesce(turn1, round_trip_slack) IS NOT NULL OR (tail IS NOT NULL AND before1 IS NOT NULL
      AND 10 * carrier_day.tails >= 8 * carrier_day.n AND 2 * carrier_day.n * history_days.n >= carrier_history.n)`),
  ),
];

const COVERAGE: Feature[] = [
  { name: 'aircraft_known', label: "a record of the aircraft's flights", unit: 'flag' },
  {
    name: 'inbound_status_odds',
    label: "chance that the inbound flight's status would be known",
    unit: 'share',
    sql: 'floor(aircraft_coverage * 20 + 1 / 2) / 20',
  },
  {
    name: 'inbound_silence',
    label: 'time that the inbound flight has been due with no status',
    unit: 'min',
    sql: linked(`CASE WHEN leg1.out_at <= status_at OR leg1.in_at <= status_at THEN NULL
      WHEN leg1.known_at < status_at AND 2 * aircraft_coverage > 1 THEN status_at - leg1.known_at END`),
  },
];

/** These come from the schedule, so with coverage they do not wait for live status. */
const SCHEDULED = ['turn', 'legs_before', 'round_trip_spare', 'aircraft_known'];

const features = (settings: FeatureSettings, at = statusClock(settings)): Feature[] => [
  { name: 'turn', label: "aircraft's scheduled turn", unit: 'min', sql: 'turn1' },
  {
    name: 'inbound_stage',
    label: 'stage of the inbound flight (0 not due, 1 overdue at the gate, 2 under way, 3 arrived)',
    sql: linked(`CASE WHEN leg1.in_at <= ${at} THEN 3 WHEN leg1.out_at <= ${at} THEN 2
      ELSE ${unlessUnheard(flag(`leg1.known_at < ${at}`), settings)} END`),
  },
  { name: 'inbound_delay', label: 'delay of the inbound flight so far', unit: 'min', sql: 'delay1' },
  {
    name: 'inbound_overdue',
    label: 'time that the inbound flight is overdue at the gate',
    unit: 'min',
    sql: linked(
      `CASE WHEN leg1.out_at <= ${at} THEN NULL ELSE ${unlessUnheard(`${at} - leg1.known_at`, settings)} END`,
    ),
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
    sql: `CASE WHEN coalesce(turn1, round_trip_slack) IS NOT NULL AND leg1.out_at <= ${at} THEN ${flag('leg1.dep_late >= 15')} END`,
    optional: true,
  },
];

export const aircraft: FeatureGroup = {
  name: 'aircraft',
  needs: 'live',
  requires: ['flights.tail_number', 'flights.sched_arr_utc', 'flights.dep_delay_min'],
  definitions: (settings) => [
    ...LEGS.flatMap((n) => link(n, settings)),
    ...roundTrip(statusClock(settings)),
    ...AIRCRAFT_KNOWN,
  ],
  features: (settings) =>
    settings.coverage
      ? [...features(settings), ...COVERAGE].map((feature) =>
          SCHEDULED.includes(feature.name) ? { ...feature, needs: 'schedule' } : feature,
        )
      : features(settings),
};
