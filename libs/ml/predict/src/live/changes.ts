import { type DaySpan, firstClosing } from '@tarmac/features';
import type { EventRow } from './events';

/** The columns that only tell what became of a flight. Any other changes the schedule. */
const OUTCOME = /_min$|^cancelled$|^diverted$/;

/** The first minute at which a changed flight can bear on the history. */
function inHistoryFrom({ day, values }: EventRow, columns: readonly string[]): number {
  if (!columns.every((column) => OUTCOME.test(column))) return -Infinity;
  const minuteOf = (instant: unknown, delay: unknown): number => Date.parse(String(instant)) / 60_000 + Number(delay);
  const moved = [
    columns.includes('dep_delay_min') ? minuteOf(values['sched_dep_utc'], values['dep_delay_min']) : Infinity,
    columns.includes('arr_delay_min')
      ? minuteOf(values['sched_arr_utc'] ?? values['sched_dep_utc'], values['arr_delay_min'])
      : Infinity,
  ];
  return firstClosing(day, Math.min(...moved));
}

/** What some events have made stale. */
export class Changes {
  /** As after an ingest. */
  static readonly EVERYTHING = new Changes({ first: -Infinity, last: Infinity }, -Infinity);

  constructor(
    private days: DaySpan = { first: Infinity, last: -Infinity },
    private inHistory = Infinity,
  ) {}

  note(row: EventRow, columns: readonly string[]): void {
    if (columns.length === 0) return;
    this.days = { first: Math.min(row.day, this.days.first), last: Math.max(row.day, this.days.last) };
    if (row.table === 'flights') this.inHistory = Math.min(this.inHistory, inHistoryFrom(row, columns));
  }

  /** Whether they are of any of these days. */
  overlap({ first, last }: DaySpan): boolean {
    return this.days.first <= last && this.days.last >= first;
  }

  /** The minute until which the history behind these days is as it was. Most news reaches it only when a day closes. */
  historyFrom({ last }: DaySpan): number {
    return this.days.first <= last ? this.inHistory : Infinity;
  }
}
