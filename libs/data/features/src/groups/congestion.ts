import { statusClock } from '../coverage';
import { DAY, type Feature, type FeatureGroup, formula, HOUR, smoothed, sums } from '../group';
import { arrivals, atGate, departures, GIVEN_UP, scheduledDepartures, underWay } from '../operations';
import type { FeatureSettings } from '../settings';
import type { Definition } from '../timelines/definitions';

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

/** The sets of flights whose coverage vouches for a scope's, besides all flights. */
const VOUCHED_BY = {
  from_origin: ['origin'],
  to_dest: ['dest'],
  carrier: ['carrier'],
  carrier_origin: ['carrier', 'origin'],
} as const;
type WatchedScope = keyof typeof VOUCHED_BY;

/** Only while that kind of movement is being recorded does its absence mean anything. */
function recorded(scope: WatchedScope, movements: 'departures' | 'arrivals', { coverage }: FeatureSettings): string {
  if (!coverage) return `all_${movements}_6h.n > 0`;
  const nearlyAll = (measure: string): string =>
    `100 * greatest(${['all', ...VOUCHED_BY[scope]].map((of) => `${of}_${measure}`).join(', ')}) >= 85`;
  return [nearlyAll('coverage'), ...(movements === 'arrivals' ? [nearlyAll('landings_heard')] : [])].join(' AND ');
}

function overdue(scope: WatchedScope, settings: FeatureSettings): Feature {
  return {
    name: `${scope}_overdue`,
    label: `share of flights ${SCOPES[scope].words} that are overdue at the gate`,
    unit: 'share',
    sql: `CASE WHEN ${recorded(scope, 'departures', settings)} THEN ${scope}_at_gate.n / (${scope}_due.n + 2) END`,
    requires: DEPARTED,
  };
}

function overdueUnderWay(scope: WatchedScope, settings: FeatureSettings): Feature {
  return {
    name: `${scope}_slow`,
    label: `share of flights ${SCOPES[scope].words} that are under way and taking longer than scheduled`,
    unit: 'share',
    sql: `CASE WHEN ${recorded(scope, 'arrivals', settings)} THEN ${scope}_under_way.n / (${scope}_due.n + 2) END`,
    requires: TIMED,
  };
}

function lookupsOf(scope: Scope, at: string): Definition[] {
  const { keys } = SCOPES[scope];
  return [
    ...[1, 3, 6, 24].flatMap((hours) => [
      sums(`${scope}_out_${hours}h`, departures, keys, hours * HOUR, at),
      sums(`${scope}_in_${hours}h`, arrivals, keys, hours * HOUR, at),
    ]),
    sums(`${scope}_due`, scheduledDepartures, keys, GIVEN_UP, at),
    sums(`${scope}_at_gate`, atGate, keys, undefined, at),
    sums(`${scope}_under_way`, underWay, keys, undefined, at),
  ];
}

function throughput(settings: FeatureSettings): Feature {
  const share = '(from_origin_out_1h.n + 2) / (from_origin_due_1h.n + 2)';
  return {
    name: 'origin_throughput',
    label: 'departures from the origin in the last hour, as a share of those scheduled',
    unit: 'share',
    sql: settings.coverage ? `CASE WHEN ${recorded('from_origin', 'departures', settings)} THEN ${share} END` : share,
    requires: DEPARTED,
  };
}

/** How much of the status the figures above rest on, how long before the flight it ends, and what was cancelled. */
const COVERAGE: Feature[] = [
  {
    name: 'status_lead',
    label: 'time from the latest status to the scheduled departure',
    unit: 'min',
    sql: 'dep_at - status_at',
  },
  ...(
    [
      ['all', 'all'],
      ['carrier', 'carrier'],
      ['origin', 'from_origin'],
      ['dest', 'to_dest'],
    ] as const
  ).flatMap(([of, scope]): Feature[] => [
    {
      name: `${of}_status_share`,
      label: `share of flights ${SCOPES[scope].words} whose status is known`,
      unit: 'share',
      sql: `floor(${of}_coverage * 20 + 1 / 2) / 20`,
      requires: DEPARTED,
    },
    {
      name: `${scope}_cancelled`,
      label: `share of flights ${SCOPES[scope].words} that were cancelled in the last hours`,
      unit: 'share',
      sql: `greatest(${['3h', '18h'].map((span) => `${of}_settled_${span}.called_off / (${of}_settled_${span}.heard + 10)`).join(', ')})`,
      requires: DEPARTED,
    },
  ]),
];

const LATE_TODAY: Feature = {
  name: 'origin_late_today',
  label: 'number of flights that have left the origin late so far that day',
  sql: 'origin_until_now.late - origin_until_today.late',
  optional: true,
  requires: DEPARTED,
};

function definitions(at: string): Definition[] {
  const origin = SCOPES.from_origin.keys;
  return [
    ...(Object.keys(SCOPES) as Scope[]).flatMap((scope) => lookupsOf(scope, at)),
    sums('from_origin_due_1h', scheduledDepartures, origin, HOUR, at),
    formula('day_start', `least(${at}, day_end - ${DAY} - 1)`),
    sums('origin_until_now', departures, origin, undefined, at),
    sums('origin_until_today', departures, origin, undefined, 'day_start'),
  ];
}

export const congestion: FeatureGroup = {
  name: 'congestion',
  needs: 'live',
  requires: [[...DEPARTED, ...ARRIVED]],
  definitions: (settings) => definitions(statusClock(settings)),
  features: (settings) => [
    ...RECENT.map(recent),
    ...(['from_origin', 'to_dest', 'carrier', 'carrier_origin'] as const).map((scope) => overdue(scope, settings)),
    ...(['from_origin', 'to_dest'] as const).map((scope) => overdueUnderWay(scope, settings)),
    throughput(settings),
    LATE_TODAY,
    ...(settings.coverage ? COVERAGE : []),
  ],
};
