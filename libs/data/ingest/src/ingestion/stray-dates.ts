import { isoDate } from '@tarmac/formats';
import { counted, sumOf } from '../preprocessing/summary';
import type { Reading } from './reading';

/** Dates with this many empty days between them are of separate periods. */
const GAP_DAYS = 180;
/** A period with one row, or with no more than this share of the rows of the largest, is likely a slip. */
const STRAY_SHARE = 0.02;
/** No schedule is published further ahead. */
const FURTHEST_DAYS = 400;

interface Day {
  readonly day: number;
  readonly rows: number;
  readonly line: number;
}

/** Splits days, which are in order, at their gaps. */
function periodsOf<T extends Pick<Day, 'day'>>(days: readonly T[]): T[][] {
  const starts = days.flatMap(({ day }, at) => (day - (days[at - 1]?.day ?? -Infinity) > GAP_DAYS ? at : []));
  return starts.map((start, at) => days.slice(start, starts[at + 1]));
}

const rowsOf = (days: readonly Day[]): number => sumOf(days, ({ rows }) => rows);
const isFarAhead = ({ day }: Pick<Day, 'day'>): boolean => day > Date.now() / 86_400_000 + FURTHEST_DAYS;

/** Warns of rows whose `column` in `checked` is far from the rest or far ahead. `written` are the days that the file names. */
export async function warnOfStrayDates(
  { session, tell }: Reading,
  written: readonly number[],
  column: string,
): Promise<void> {
  const named = written.toSorted((a, b) => a - b).map((day) => ({ day }));
  if (periodsOf(named).length < 2 && !named.some(isFarAhead)) return;
  const days = await session.all<Day>(`
    SELECT CAST(${column} AS DATE) - DATE '1970-01-01' AS day, count(*) AS rows, min(line) AS line
    FROM checked WHERE reason IS NULL GROUP BY 1 ORDER BY 1`);
  const periods = periodsOf(days);
  const most = Math.max(...periods.map(rowsOf));
  const isStray = (period: readonly Day[]): boolean =>
    isFarAhead(period[0]!) || (rowsOf(period) < most && rowsOf(period) <= Math.max(1, STRAY_SHARE * most));
  const [strays, rest] = [periods.filter(isStray).flat(), periods.filter((period) => !isStray(period)).flat()];
  const [first] = strays.toSorted((a, b) => a.line - b.line);
  if (!first) return;
  const span = [...new Set([rest[0], rest.at(-1)].flatMap((end) => (end ? isoDate(end.day) : [])))].join(' to ');
  const far = span ? `far from that of the rest (${span})` : 'far in the future';
  tell(
    'warning',
    `The date of ${counted(rowsOf(strays), 'row')} is ${far}. Line ${first.line} has ${isoDate(first.day)}. Check the year.`,
  );
}
