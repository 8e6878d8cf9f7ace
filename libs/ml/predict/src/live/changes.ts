import { firstClosing } from '@tarmac/features';
import type { RowChange } from './event-store';

/** The columns that only tell what became of a flight. Any other changes the schedule. */
const OUTCOME = /_min$|^cancelled$|^diverted$/;

/**
 * The first minute as of which a change can be seen in the timelines that sum up whole days. That is the closing of the
 * flight's day. An outcome counts only in the closing that follows it, but a corrected one may leave an earlier closing.
 */
export function inHistoryFrom({ table, day, values, earlier, columns }: RowChange): number {
  if (table !== 'flights') return Infinity;
  if (!columns.every((column) => OUTCOME.test(column))) return firstClosing(day, -Infinity);
  const minuteOf = (instant: unknown, delay: string): number =>
    columns.includes(delay)
      ? Date.parse(String(instant)) / 60_000 + Math.min(Number(values[delay]), Number(earlier[delay] ?? Infinity))
      : Infinity;
  const departs = values['sched_dep_utc'];
  const moved = [minuteOf(departs, 'dep_delay_min'), minuteOf(values['sched_arr_utc'] ?? departs, 'arr_delay_min')];
  return firstClosing(day, Math.min(...moved));
}
