import { clipped, DAY, flag, formula, HOUR, latest, sums } from './group';
import { arrivals, atGate, departures, GIVEN_UP, GRACE, movedAt, NEWLY, overdueTimeline, underWay } from './operations';
import type { FeatureSettings } from './settings';
import type { Definition, Lookup, Timeline } from './timelines/definitions';

/** Status older than this says nothing of today. */
const STATUS_SHELF_LIFE = 6 * HOUR;

/** From this coverage on, a flight that has no status is taken not to have left. */
export const trusted = (coverage: string): string => `100 * (${coverage}) >= 94`;

/** The name of the minute as of which status is read. */
export const statusClock = ({ coverage }: FeatureSettings): string => (coverage ? 'status_at' : 't');

export const dueDepartures: Timeline = {
  name: 'due_departures',
  reach: 'recent',
  sql: `
    SELECT dep_at + ${GRACE} AS known_at, origin, dest, carrier, 1 AS n, ${flag('tail IS NOT NULL')} AS tails
    FROM recent_legs`,
};

/** A feed that has a flight has said something of it by the time it is given up, if only that it is cancelled. */
const settledFlights: Timeline = {
  name: 'settled_flights',
  reach: 'recent',
  sql: `
    SELECT dep_at + ${GIVEN_UP} AS known_at, origin, dest, carrier, tail, 1 AS n, called_off,
      ${flag(`called_off = 1 OR least(out_at, in_at) <= dep_at + ${GIVEN_UP}`)} AS heard
    FROM recent_legs`,
};

const newlyAtGate = overdueTimeline('newly_overdue', 'dep_at', 'out_at', NEWLY);

/** The sets of flights whose coverage is worked out, each by the timelines' columns and this flight's values. */
const SCOPES: Readonly<Record<string, Lookup['keys']>> = {
  all: {},
  carrier: { carrier: 'carrier' },
  origin: { origin: 'origin' },
  dest: { dest: 'dest' },
  origin_arrivals: { dest: 'origin' },
  inbound_origin: { origin: 'inbound_origin' },
};

/** Flights have stopped, and the feed has not: it has told of nearly all, and a fifth of them or more are cancelled. */
function standstill(scope: string): string {
  const stands = (settled: string): string =>
    `(${settled}.n >= 5 AND 5 * ${settled}.called_off >= ${settled}.n AND 4 * ${settled}.heard >= 3 * ${settled}.n)`;
  return flag(`${stands(`${scope}_settled_3h`)} OR ${stands(`${scope}_settled_18h`)}`);
}

/**
 * The share of the flights lately due whose silence, if any, is explained. The delays of those that did leave say how
 * many are waiting at any time, and the cancellations how many will never leave. A couple more are put down to chance.
 */
function explainedShare(scope: string, due: string, silent: string, waiting: string, prior: string): string {
  const cancelled = `${due} * ${scope}_settled_3h.called_off / (${scope}_settled_3h.n + 5)`;
  const chance = `least((${due} - ${silent}) / 6, 2)`;
  const unexplained = `greatest(0, ${silent} - ${waiting} - ${cancelled} - ${chance})`;
  // Few flights say little, so a share below `prior` is drawn toward it.
  return `greatest(1 - ${unexplained} / nullif(${due}, 0), (${due} - ${unexplained} + 2 * ${prior}) / (${due} + 2))`;
}

/**
 * Where a share of all status is lost at random, some airports and carriers look complete by luck. So a share counts as
 * above that of all flights only by four standard errors or more.
 */
function unlessByChance(share: string, flights: string): string {
  const excess = `(${share} - all_heard)`;
  const beyondChance = `${flights} * ${excess} * ${excess} >= 16 * all_heard * (1 - all_heard)`;
  return `CASE WHEN ${excess} <= 0 OR ${beyondChance} THEN ${share} ELSE all_heard END`;
}

function scopeDefinitions([scope, keys]: [string, Lookup['keys']]): Definition[] {
  const [due, silent, left, settled] = ['lately_due', 'silent', 'left', 'settled_18h'].map((of) => `${scope}_${of}`);
  const neverHeard = `${settled}.n >= 3 AND ${settled}.heard = 0 AND ${left}.n = 0`;
  const waiting = `${left}.waited / ${GIVEN_UP}`;
  const share = explainedShare(scope, `${due}.n`, `${silent}.n`, waiting, scope === 'all' ? '1' : 'all_heard');
  return [
    sums(`${scope}_settled_3h`, settledFlights, keys, 3 * HOUR, 'heard_until'),
    sums(`${scope}_settled_18h`, settledFlights, keys, 18 * HOUR, 'heard_until'),
    sums(`${scope}_lately_due`, dueDepartures, keys, GIVEN_UP - GRACE, 'status_at'),
    sums(`${scope}_silent`, atGate, keys, undefined, 'status_at'),
    sums(`${scope}_left`, departures, keys, GIVEN_UP, 'status_at'),
    sums(`${scope}_landed`, arrivals, keys, GIVEN_UP, 'status_at'),
    sums(`${scope}_not_landed`, underWay, keys, undefined, 'status_at'),
    formula(`${scope}_standstill`, standstill(scope)),
    formula(`${scope}_explained`, `CASE WHEN ${neverHeard} THEN 0 ELSE ${share} END`),
    formula(`${scope}_heard`, scope === 'all' ? 'all_explained' : unlessByChance(`${scope}_explained`, `${due}.n`)),
    formula(
      `${scope}_coverage`,
      `CASE WHEN feed_running = 0 THEN 0 WHEN all_standstill + ${scope}_standstill > 0 THEN 1
        ELSE ${scope}_heard * keeping_up END`,
    ),
    formula(`${scope}_landings_heard`, `${scope}_landed.n / nullif(${scope}_landed.n + ${scope}_not_landed.n, 0)`),
  ];
}

/** A feed that has just stopped, or is falling behind, has less of the newest flights than of those before them. */
const KEEPING_UP: Definition[] = [
  sums('newly_due', dueDepartures, {}, NEWLY - GRACE, 'status_at'),
  sums('newly_silent', newlyAtGate, {}, undefined, 'status_at'),
  sums('newly_left', departures, {}, NEWLY, 'status_at'),
  formula(
    'newly_heard',
    explainedShare('all', 'newly_due.n', 'newly_silent.n', `newly_left.first_waited / ${NEWLY}`, 'all_heard'),
  ),
  formula('keeping_up', `coalesce(${clipped('(100 * newly_heard + 6) / nullif(100 * all_heard, 0)', 0, 1)}, 1)`),
];

/** We would hear of the inbound flight if the feed has its carrier, or either of its airports. */
const AIRCRAFT: Definition[] = [
  formula('inbound_origin', 'CASE WHEN turn1 IS NOT NULL THEN leg1.origin END'),
  sums('aircraft_settled', settledFlights, { tail: 'tail' }, DAY, 'heard_until'),
  formula(
    'aircraft_coverage',
    `CASE WHEN turn1 IS NULL THEN NULL
      WHEN leg1.out_at <= status_at OR leg1.in_at <= status_at THEN 1
      WHEN (aircraft_settled.n >= 2 AND aircraft_settled.heard = 0) OR inbound_origin_heard = 0 OR 50 * carrier_coverage < 1
        THEN least(carrier_coverage, inbound_origin_coverage, 1 / 2)
      ELSE greatest(carrier_coverage, inbound_origin_coverage, origin_arrivals_coverage) END`,
  ),
];

const MOVEMENTS_NEARBY = ['carrier', 'origin', 'dest', 'origin_arrivals']
  .flatMap((scope) => [`${scope}_left.n`, `${scope}_landed.n`])
  .join(' + ');

/**
 * Silence is not news: how much of the status of a flight's carrier, airports and aircraft we would have heard by T.
 * Status is read as of `status_at`, the last movement heard of, so time that passes with no word makes nothing overdue.
 */
export function coverage({ statusLateBy = 0 }: FeatureSettings): Definition[] {
  const expiry = `heard_until - ${STATUS_SHELF_LIFE}`;
  return [
    formula('heard_until', `t - ${statusLateBy}`),
    latest('last_heard', movedAt, {}, 'heard_until'),
    formula('feed_running', flag(`all_standstill = 1 OR last_heard.known_at > ${expiry}`)),
    formula(
      'status_at',
      `CASE WHEN all_standstill = 0 AND last_heard.known_at > ${expiry} THEN last_heard.known_at ELSE heard_until END`,
    ),
    ...Object.entries(SCOPES).flatMap(scopeDefinitions),
    ...KEEPING_UP,
    ...AIRCRAFT,
    formula('standstill', 'greatest(all_standstill, carrier_standstill, origin_standstill, dest_standstill)'),
    formula('status_heard', flag(`feed_running = 1 AND standstill + ${MOVEMENTS_NEARBY} > 0`)),
  ];
}
