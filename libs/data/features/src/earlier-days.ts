import { DAY, formula, HOUR, latest } from './group';
import type { Definition } from './timelines/definitions';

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

/**
 * `history_at` is the last closing known at T that holds outcomes, and is of a day before the flight's own. BTS is
 * weeks late, so it may be long ago.
 */
export const earlierDays: readonly Definition[] = [
  formula('before_own_day', `CASE WHEN t IS NOT NULL THEN least(t, (day + 1) * ${DAY}) END`),
  latest(
    'last_closing',
    {
      name: 'closings',
      reach: 'history',
      sql: `
        SELECT ${closingAfter('day * ' + DAY)} AS known_at FROM legs
        WHERE coalesce(out_at, in_at) <= ${closingAfter('day * ' + DAY)} GROUP BY day`,
    },
    {},
    'before_own_day',
  ),
  formula('history_at', 'last_closing.known_at'),
];
