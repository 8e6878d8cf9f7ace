import { DAY, type Feature, type FeatureGroup, formula, HOUR, smoothed, sums } from '../group';
import { arrivals, departures, scheduledDepartures } from '../operations';
import type { Definition, Timeline } from '../timelines/definitions';

/** A flight counts as overdue from this long after it was due, until it moves or is given up. */
const GRACE = 15;
const GIVEN_UP = 3 * HOUR;

/** Adds 1 when a flight becomes overdue for `moved_at`, and takes it away when it moves or is given up. */
function overdueTimeline(name: string, due: string, moved: string): Timeline {
  const waiting = `FROM recent_legs WHERE coalesce(${moved}, ${due} + ${GIVEN_UP}) > ${due} + ${GRACE}`;
  return {
    name,
    reach: 'recent',
    sql: `
      SELECT ${due} + ${GRACE} AS known_at, origin, dest, carrier, 1 AS n ${waiting} UNION ALL
      SELECT least(${moved}, ${due} + ${GIVEN_UP}) AS known_at, origin, dest, carrier, -1 AS n ${waiting}`,
  };
}

const atGate = overdueTimeline('overdue_at_gate', 'dep_at', 'out_at');
const underWay = overdueTimeline('overdue_under_way', 'out_at + greatest(coalesce(arr_at - dep_at, 720), 0)', 'in_at');

/** The sets of other flights that say something of this one: the timelines' columns, with this flight's values. */
const SCOPES = {
  all: { keys: {}, words: 'anywhere' },
  from_origin: { keys: { origin: 'origin' }, words: 'from the origin' },
  to_origin: { keys: { dest: 'origin' }, words: 'to the origin' },
  from_dest: { keys: { origin: 'dest' }, words: 'from the destination' },
  to_dest: { keys: { dest: 'dest' }, words: 'to the destination' },
  carrier: { keys: { carrier: 'carrier' }, words: 'of the carrier' },
  carrier_origin: { keys: { carrier: 'carrier', origin: 'origin' }, words: 'of the carrier from the origin' },
} as const;
type Scope = keyof typeof SCOPES;

const DEPARTED = ['flights.dep_delay_min'] as const;
const ARRIVED = ['flights.arr_delay_min'] as const;
const TIMED = [...DEPARTED, ...ARRIVED, 'flights.sched_arr_utc'] as const;

/** `prior` is a rough figure for a quiet day. Few flights say little, so a mean is drawn toward it. */
const MEASURES = {
  dep_late: {
    of: 'out',
    total: 'late',
    count: 'n',
    prior: '15 / 100',
    unit: 'share',
    words: 'share of late departures',
    requires: DEPARTED,
  },
  dep_delay: {
    of: 'out',
    total: 'delay',
    count: 'n',
    prior: '5',
    unit: 'min',
    words: 'mean delay of departures',
    requires: DEPARTED,
  },
  arr_late: {
    of: 'in',
    total: 'late',
    count: 'n',
    prior: '15 / 100',
    unit: 'share',
    words: 'share of late arrivals among flights',
    requires: ARRIVED,
  },
  arr_delay: {
    of: 'in',
    total: 'delay',
    count: 'n',
    prior: '0',
    unit: 'min',
    words: 'mean arrival delay of flights',
    requires: ARRIVED,
  },
  time_lost: {
    of: 'in',
    total: 'lost',
    count: 'timed',
    prior: '-5',
    unit: 'min',
    words: 'time lost after leaving the gate by flights',
    requires: TIMED,
  },
} as const;

const RECENT: readonly (readonly [Scope, keyof typeof MEASURES, hours: number])[] = [
  ['from_origin', 'dep_delay', 1],
  ['from_origin', 'dep_late', 3],
  ['from_origin', 'time_lost', 3],
  ['from_origin', 'arr_late', 24],
  ['to_origin', 'arr_delay', 3],
  ['from_dest', 'dep_late', 3],
  ['to_dest', 'dep_delay', 3],
  ['to_dest', 'arr_late', 3],
  ['to_dest', 'time_lost', 1],
  ['to_dest', 'time_lost', 6],
  ['to_dest', 'time_lost', 24],
  ['all', 'dep_late', 3],
  ['carrier', 'time_lost', 6],
  ['carrier', 'dep_late', 3],
  ['carrier', 'arr_delay', 3],
  ['carrier', 'arr_late', 24],
  ['carrier_origin', 'dep_delay', 6],
  ['carrier_origin', 'time_lost', 24],
];

function recent([scope, measure, hours]: (typeof RECENT)[number]): Feature {
  const { of, total, count, prior, unit, words, requires } = MEASURES[measure];
  const lookup = `${scope}_${of}_${hours}h`;
  return {
    name: `${scope}_${measure}_${hours}h`,
    label: `${words} ${SCOPES[scope].words} in the last ${hours === 1 ? 'hour' : `${hours} hours`}`,
    unit,
    sql: `CASE WHEN ${lookup}.${count} > 0 THEN ${smoothed(`${lookup}.${total}`, `${lookup}.${count}`, prior, 3)} END`,
    requires,
  };
}

/** Only while that kind of movement is being recorded does its absence mean anything. */
function overdue(scope: Scope): Feature {
  return {
    name: `${scope}_overdue`,
    label: `share of flights ${SCOPES[scope].words} that are overdue at the gate`,
    unit: 'share',
    sql: `CASE WHEN all_departures_6h.n > 0 THEN ${scope}_at_gate.n / (${scope}_due.n + 2) END`,
    requires: DEPARTED,
  };
}

function overdueUnderWay(scope: Scope): Feature {
  return {
    name: `${scope}_slow`,
    label: `share of flights ${SCOPES[scope].words} that are under way and taking longer than scheduled`,
    unit: 'share',
    sql: `CASE WHEN all_arrivals_6h.n > 0 THEN ${scope}_under_way.n / (${scope}_due.n + 2) END`,
    requires: TIMED,
  };
}

function lookupsOf(scope: Scope): Definition[] {
  const { keys } = SCOPES[scope];
  return [
    ...[1, 3, 6, 24].flatMap((hours) => [
      sums(`${scope}_out_${hours}h`, departures, keys, hours * HOUR),
      sums(`${scope}_in_${hours}h`, arrivals, keys, hours * HOUR),
    ]),
    sums(`${scope}_due`, scheduledDepartures, keys, GIVEN_UP),
    sums(`${scope}_at_gate`, atGate, keys),
    sums(`${scope}_under_way`, underWay, keys),
  ];
}

const THROUGHPUT: Feature = {
  name: 'origin_throughput',
  label: 'departures from the origin in the last hour, as a share of those scheduled',
  unit: 'share',
  sql: '(from_origin_out_1h.n + 2) / (from_origin_due_1h.n + 2)',
  requires: DEPARTED,
};

const LATE_TODAY: Feature = {
  name: 'origin_late_today',
  label: 'number of flights that have left the origin late so far that day',
  sql: 'origin_until_now.late - origin_until_today.late',
  optional: true,
  requires: DEPARTED,
};

export const congestion: FeatureGroup = {
  name: 'congestion',
  needs: 'live',
  requires: [[...DEPARTED, ...ARRIVED]],
  definitions: () => [
    ...(Object.keys(SCOPES) as Scope[]).flatMap(lookupsOf),
    sums('from_origin_due_1h', scheduledDepartures, SCOPES.from_origin.keys, HOUR),
    formula('day_start', `least(t, day_end - ${DAY} - 1)`),
    sums('origin_until_now', departures, SCOPES.from_origin.keys),
    sums('origin_until_today', departures, SCOPES.from_origin.keys, undefined, 'day_start'),
  ],
  features: () => [
    ...RECENT.map(recent),
    ...(['from_origin', 'to_dest', 'carrier', 'carrier_origin'] as const).map(overdue),
    ...(['from_origin', 'to_dest'] as const).map(overdueUnderWay),
    THROUGHPUT,
    LATE_TODAY,
  ],
};
