import type { Dialect } from '@tarmac/engine/sql';
import { DAY, flag, formula, HOUR, latest, sums } from './group';
import { legsOf } from './legs';
import type { FeatureSettings } from './settings';
import { historyLag, longestHistoryLag } from './simulated-gaps';
import type { Definition, Timeline } from './timelines/definitions';

/** How many days the history looks back from the last one that it has. */
export const HISTORY_DAYS = 28;

/** The day's records close at 08:00 UTC, when the fewest US flights are in the air. */
const CLOSING = 8 * HOUR;

/** The first closing that is after the flight's own day and not before `minute`. */
export function closingAfter(minute: string): string {
  const days = `floor((greatest(${minute}, (day + 1) * ${DAY}) - ${CLOSING} + ${DAY - 1}) / ${DAY})`;
  return `CAST(${days} AS INTEGER) * ${DAY} + ${CLOSING}`;
}

/** `closingAfter`, for one flight. */
export function firstClosing(day: number, minute: number): number {
  return Math.ceil((Math.max(minute, (day + 1) * DAY) - CLOSING) / DAY) * DAY + CLOSING;
}

/** A day is judged against the busiest of so many before it, which reach back to the last month from BTS. */
const DAYS_COMPARED = 84;

/**
 * The days that are recorded in full or nearly so: by their closing, three fifths as many movements as on the busiest
 * day. A feed of a few flights then does not push BTS's weeks-old records out of the history.
 */
export function fullDays(dialect: Dialect): string {
  const known = (minute: string): string => flag(`${minute} <= ${closingAfter(`day * ${DAY}`)}`);
  return `
    SELECT day, flight_date FROM (
      SELECT *, max(n) OVER (ORDER BY day RANGE BETWEEN ${DAYS_COMPARED} PRECEDING AND CURRENT ROW) AS most FROM (
        SELECT day, flight_date, sum(${known('out_at')} + ${known('in_at')}) AS n
        FROM (${legsOf('flights', dialect)}) l GROUP BY day, flight_date
      ) counted
    ) compared WHERE n > 0 AND 5 * n >= 3 * most`;
}

const closings: Timeline = {
  name: 'closings',
  reach: 'history',
  sql: `
    SELECT ${closingAfter('day * ' + DAY)} AS known_at FROM legs
    WHERE coalesce(out_at, in_at) <= ${closingAfter('day * ' + DAY)} GROUP BY day`,
};

const fullClosings: Timeline = {
  name: 'full_closings',
  reach: 'history',
  sql: `SELECT ${closingAfter('day * ' + DAY)} AS known_at, 1 AS n FROM full_days`,
};

/**
 * `history_at` is the last closing known at T that holds outcomes, and is of a day before the flight's own. With
 * coverage that day is a full one. BTS is weeks late, so it may be long ago: `history_age` days before the flight.
 */
export function earlierDays({ coverage, moment }: FeatureSettings): Definition[] {
  const timeline = coverage ? fullClosings : closings;
  return [
    formula('before_own_day', `CASE WHEN t IS NOT NULL THEN least(t, (day + 1) * ${DAY}) END`),
    latest('last_closing', timeline, {}, 'before_own_day'),
    formula('before_lag', `before_own_day - (${historyLag(moment)}) * ${DAY}`),
    latest('lagged_closing', timeline, {}, 'before_lag'),
    formula(
      'history_at',
      longestHistoryLag(moment) ? 'coalesce(lagged_closing.known_at, last_closing.known_at)' : 'last_closing.known_at',
    ),
    formula('history_age', `day + 1 - floor(history_at / ${DAY})`),
    sums('history_days', fullClosings, {}, HISTORY_DAYS * DAY, 'history_at'),
  ];
}
