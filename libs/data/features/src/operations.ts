import { clipped, flag, formula, HOUR, latest, sums } from './group';
import type { Definition, Timeline } from './timelines/definitions';

/** So that one flight which is a day late does not drown an airport's mean. */
export const capped = (delay: string): string => clipped(delay, -30, 180);

/** Flights by scheduled departure. The schedule is known in advance, so it alone may be asked about after T. */
export const scheduledDepartures: Timeline = {
  name: 'scheduled_departures',
  reach: 'recent',
  sql: 'SELECT dep_at AS known_at, origin, dest, carrier, 1 AS n FROM recent_legs',
};

export const departures: Timeline = {
  name: 'departures',
  reach: 'recent',
  sql: `
    SELECT out_at AS known_at, origin, dest, carrier, 1 AS n,
      ${flag('dep_late >= 15')} AS late, ${capped('dep_late')} AS delay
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

const movedAt: Timeline = {
  name: 'moved_at',
  reach: 'recent',
  sql: `
    SELECT out_at AS known_at FROM recent_legs WHERE out_at IS NOT NULL UNION
    SELECT in_at AS known_at FROM recent_legs WHERE in_at IS NOT NULL`,
};

const MOVED = 'all_departures_3h.n + all_arrivals_3h.n';

/**
 * `live` says whether flights' status is being recorded at T. Without that test a bare schedule would look like a day
 * on which nothing leaves. It holds if a flight moved in the last six hours, and the last three saw at least one
 * movement for every ten flights that were due.
 */
export const operations: readonly Definition[] = [
  sums('all_due_3h', scheduledDepartures, {}, 3 * HOUR),
  sums('all_departures_3h', departures, {}, 3 * HOUR),
  sums('all_departures_6h', departures, {}, 6 * HOUR),
  sums('all_arrivals_3h', arrivals, {}, 3 * HOUR),
  sums('all_arrivals_6h', arrivals, {}, 6 * HOUR),
  formula('live', flag(`all_departures_6h.n + all_arrivals_6h.n > 0 AND 10 * (${MOVED}) >= all_due_3h.n`)),
  latest('last_movement', movedAt, {}),
  formula('operations_age', 'CASE WHEN live = 1 THEN t - last_movement.known_at END'),
];
