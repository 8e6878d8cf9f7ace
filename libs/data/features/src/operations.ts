import { clipped, flag, formula, HOUR, sums } from './group';
import type { FeatureSettings } from './settings';
import type { Definition, Timeline } from './timelines/definitions';

/** A flight counts as overdue from this long after it was due, until it moves or is given up. */
export const GRACE = 15;
export const GIVEN_UP = 3 * HOUR;

/** A flight is newly overdue until this long after it was due. */
export const NEWLY = HOUR;

/** So that one flight which is a day late does not drown an airport's mean. */
export const capped = (delay: string): string => clipped(delay, -30, 180);

const overdueFor = (until: number): string => `least(greatest(dep_late, ${GRACE}), ${until}) - ${GRACE}`;

/** Flights by scheduled departure. The schedule is known in advance, so it alone may be asked about after T. */
export const scheduledDepartures: Timeline = {
  name: 'scheduled_departures',
  reach: 'recent',
  sql: 'SELECT dep_at AS known_at, origin, dest, carrier, 1 AS n FROM recent_legs',
};

/** `waited` is a flight's minutes of being overdue, and `first_waited` those of being newly overdue. */
export const departures: Timeline = {
  name: 'departures',
  reach: 'recent',
  sql: `
    SELECT out_at AS known_at, origin, dest, carrier, 1 AS n,
      ${flag('dep_late >= 15')} AS late, ${capped('dep_late')} AS delay,
      ${overdueFor(GIVEN_UP)} AS waited, ${overdueFor(NEWLY)} AS first_waited
    FROM recent_legs WHERE out_at IS NOT NULL`,
};

/** `lost` is the delay that a flight gained after leaving the gate, and `took` its minutes from gate to gate. */
export const arrivals: Timeline = {
  name: 'arrivals',
  reach: 'recent',
  sql: `
    SELECT in_at AS known_at, origin, dest, carrier, 1 AS n,
      ${flag('arr_late >= 15')} AS late, ${capped('arr_late')} AS delay,
      ${flag('dep_late IS NOT NULL AND arr_at IS NOT NULL')} AS timed,
      CASE WHEN arr_at IS NOT NULL THEN ${clipped('arr_late - dep_late', -60, 90)} END AS lost,
      arr_at - dep_at + ${clipped('arr_late - dep_late', -60, 90)} AS took
    FROM recent_legs WHERE in_at IS NOT NULL`,
};

/** Adds 1 when a flight becomes overdue for `moved_at`, and takes it away when it moves or is given up. */
export function overdueTimeline(name: string, due: string, moved: string, givenUp = GIVEN_UP): Timeline {
  const waiting = `FROM recent_legs WHERE coalesce(${moved}, ${due} + ${givenUp}) > ${due} + ${GRACE}`;
  return {
    name,
    reach: 'recent',
    sql: `
      SELECT ${due} + ${GRACE} AS known_at, origin, dest, carrier, 1 AS n ${waiting} UNION ALL
      SELECT least(${moved}, ${due} + ${givenUp}) AS known_at, origin, dest, carrier, -1 AS n ${waiting}`,
  };
}

export const atGate = overdueTimeline('overdue_at_gate', 'dep_at', 'out_at');
export const underWay = overdueTimeline(
  'overdue_under_way',
  'out_at + greatest(coalesce(arr_at - dep_at, 720), 0)',
  'in_at',
);

export const movedAt: Timeline = {
  name: 'moved_at',
  reach: 'recent',
  distinct: true,
  sql: `
    SELECT out_at AS known_at FROM recent_legs WHERE out_at IS NOT NULL UNION ALL
    SELECT in_at AS known_at FROM recent_legs WHERE in_at IS NOT NULL`,
};

const MOVED = 'all_departures_3h.n + all_arrivals_3h.n';

/** A flight moved in the last six hours, and the last three saw at least one movement for every ten flights due. */
const FEED_IS_BUSY = `all_departures_6h.n + all_arrivals_6h.n > 0 AND 10 * (${MOVED}) >= all_due_3h.n`;

/**
 * `live` says whether flights' status is being recorded at T. Without that test a bare schedule would look like a day
 * on which nothing leaves. With coverage it is about this flight, and otherwise about all flights.
 */
export function operations({ coverage }: FeatureSettings): Definition[] {
  return [
    sums('all_due_3h', scheduledDepartures, {}, 3 * HOUR),
    sums('all_departures_3h', departures, {}, 3 * HOUR),
    sums('all_departures_6h', departures, {}, 6 * HOUR),
    sums('all_arrivals_3h', arrivals, {}, 3 * HOUR),
    sums('all_arrivals_6h', arrivals, {}, 6 * HOUR),
    formula('live', coverage ? 'status_heard' : flag(FEED_IS_BUSY)),
    formula('operations_age', 'CASE WHEN live = 1 THEN t - last_heard.known_at END'),
  ];
}
