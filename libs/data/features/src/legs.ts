import type { Dialect } from '@tarmac/engine/sql';
import { DAY } from './group';
import type { Moment } from './settings';

/** A flight's own values, as formulas and timelines read them. Instants are minutes since 1970, and `day` is days. */
export const LEG_TEXTS = ['carrier', 'number', 'tail', 'origin', 'dest'] as const;
export const LEG_NUMBERS = [
  ...['day', 'dep_at', 'arr_at', 'dep_clock', 'arr_clock', 'miles'],
  // What became of the flight. A formula may read these only if they are known at T.
  ...['out_at', 'in_at', 'dep_late', 'arr_late', 'taxi_out_took', 'air_time_took', 'called_off', 'turned_away'],
] as const;

/** An outcome later than this never becomes known, which bounds how far back a join has to read. */
export const LONGEST_DELAY = 2 * DAY;

/**
 * The values above for each row of a table of flights. Nothing says when a flight was cancelled, so it is a flight that
 * has not left yet, and `called_off` is known only once it is given up.
 */
export function legsOf(flights: string, dialect: Dialect): string {
  // With no scheduled arrival, a slow flight is assumed, so that its outcome is not known too early.
  const due = 'coalesce(arr_at, dep_at + 90 + CAST(floor(distance_mi / 6) AS INTEGER), dep_at + 720)';
  return `
    SELECT *,
      CASE WHEN dep_late <= ${LONGEST_DELAY} THEN dep_at + dep_late END AS out_at,
      CASE WHEN arr_late <= ${LONGEST_DELAY}
        THEN greatest(${due} + arr_late, dep_at + least(coalesce(dep_late, 0), ${LONGEST_DELAY}) + 1) END AS in_at
    FROM (
      SELECT *,
        CAST(flight_number AS STRING) AS number, tail_number AS tail,
        CAST(floor(${dialect.epochMinutes('flight_date')} / ${DAY}) AS INTEGER) AS day,
        ${dialect.epochMinutes('sched_dep_utc')} AS dep_at, ${dialect.epochMinutes('sched_arr_utc')} AS arr_at,
        sched_dep_local AS dep_clock, sched_arr_local AS arr_clock, distance_mi AS miles,
        dep_delay_min AS dep_late, arr_delay_min AS arr_late, taxi_out_min AS taxi_out_took, air_time_min AS air_time_took,
        CASE WHEN cancelled THEN 1 ELSE 0 END AS called_off, CASE WHEN diverted THEN 1 ELSE 0 END AS turned_away
      FROM ${flights}
    ) f`;
}

/** T, the minute of the prediction. */
export function instantOf(moment: Moment): string {
  if (moment.kind === 'lead') return `dep_at - ${moment.minutes}`;
  if (moment.kind === 'spread') {
    const flight = 'dep_at % 1009 * 31 + abs(coalesce(flight_number, 0)) % 1013 + day';
    const draw = `(${flight} + ${moment.seed ?? 0} * (dep_at % 997)) % ${moment.leads.length}`;
    return `dep_at - CASE ${draw} ${moment.leads.map((lead, place) => `WHEN ${place} THEN ${lead}`).join(' ')} END`;
  }
  return moment.kind === 'gate' ? 'out_at' : 'out_at + taxi_out_took';
}

export function longestLeadOf(moment: Moment): number {
  if (moment.kind === 'spread') return Math.max(...moment.leads);
  return moment.kind === 'lead' ? moment.minutes : 0;
}
