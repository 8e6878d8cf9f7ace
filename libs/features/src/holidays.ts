import holidays from '@18f/us-federal-holidays';
import type { Timeline } from '@tarmac/timelines';

/** From the first BTS record to well past any schedule. */
const YEARS = { first: 1987, last: 2060 };
const MS_PER_DAY = 86_400_000;

function holidaysOf(year: number): number[] {
  return holidays
    .allForYear(year, { shiftSaturdayHolidays: false, shiftSundayHolidays: false })
    .map(({ dateString }) => {
      const [, month = 1, day] = dateString.split('-').map(Number);
      return Date.UTC(year, month - 1, day) / MS_PER_DAY;
    });
}

let timeline: Timeline | undefined;

/** US federal holidays. Here `known_at` counts days, and each row also has the holiday that follows. */
export function holidayTimeline(): Timeline {
  if (timeline) return timeline;
  const years = Array.from({ length: YEARS.last - YEARS.first + 1 }, (_, index) => YEARS.first + index);
  const days = years.flatMap(holidaysOf).sort((a, b) => a - b);
  const rows = days.slice(1).map((next, index) => `(${days[index]}, ${next})`);
  return (timeline = { name: 'holidays', sql: `SELECT * FROM (VALUES ${rows.join(', ')}) h(known_at, next_day)` });
}
