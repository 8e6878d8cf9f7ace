import holidays from '@18f/us-federal-holidays';
import { dayOf } from './days';
import type { Timeline } from './timelines/definitions';

/** From the first BTS record to well past any schedule. */
const YEARS = { first: 1987, last: 2060 };

function holidaysOf(year: number): number[] {
  return holidays
    .allForYear(year, { shiftSaturdayHolidays: false, shiftSundayHolidays: false })
    .map(({ dateString }) => {
      const [, month = 1, day] = dateString.split('-').map(Number);
      return dayOf(new Date(Date.UTC(year, month - 1, day)).toISOString());
    });
}

let timeline: Timeline | undefined;

/** US federal holidays. Here `known_at` counts days, and each row also has the holiday that follows. */
export function holidayTimeline(): Timeline {
  if (timeline) return timeline;
  const years = Array.from({ length: YEARS.last - YEARS.first + 1 }, (_, index) => YEARS.first + index);
  const days = years.flatMap(holidaysOf).sort((a, b) => a - b);
  const rows = days.slice(1).map((next, index) => `(${days[index]}, ${next})`);
  return (timeline = {
    name: 'holidays',
    reach: 'recent',
    sql: `SELECT * FROM (VALUES ${rows.join(', ')}) h(known_at, next_day)`,
  });
}
