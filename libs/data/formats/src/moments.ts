import { parseClock } from './clock';

export const DATE_ORDERS = ['mdy', 'dmy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** A date, perhaps with a time, as a file writes it. */
export interface Moment {
  /** Since the start of 1970. */
  readonly day: number;
  readonly minute: number;
  /** Minutes ahead of UTC, where the text says. */
  readonly offset?: number;
  /** Whether the text has a time, and is not a date alone. */
  readonly timed?: boolean;
}

const DAY_MS = 86_400_000;
const MONTHS = ['JAN', 'FEB', 'MAR', 'APR', 'MAY', 'JUN', 'JUL', 'AUG', 'SEP', 'OCT', 'NOV', 'DEC'];
/** The day that a spreadsheet numbers 0. */
const SPREADSHEET_EPOCH = -25_569;
/** Where the time begins, after the date. */
const TIME = /(?:(?<=\d)T|[\s,]+(?:AT\s+)?)(?=\d\d?(?:[:H]\d\d|\.\d\d$|\s?[AP]\.?M?\b)|(?<=T)\d{4})/;
const WEEKDAY = /^(?:MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*\.?,?\s+/;

function monthNumber(text: string): number {
  return /^\d+$/.test(text) ? Number(text) : MONTHS.indexOf(text.slice(0, 3)) + 1;
}

function dayOf(yearText = '', monthText = '', dayText = ''): number | undefined {
  const [short, month, day] = [Number(yearText), monthNumber(monthText) - 1, Number(dayText)];
  const year = yearText.length === 2 ? short + (short < 70 ? 2000 : 1900) : short;
  const date = new Date(Date.UTC(year, month, day));
  const real = year >= 1900 && year < 2100 && date.getUTCMonth() === month && date.getUTCDate() === day;
  return real ? date.getTime() / DAY_MS : undefined;
}

function parseDay(text: string, order: DateOrder): number | undefined {
  // Parts that came from columns of their own may be written as floats.
  const parts = (text.includes('|') ? text.replace(/[.,]0+\b/g, '').trim() : text)
    .replace(WEEKDAY, '')
    .replace(/(?<=\d)(?:ST|ND|RD|TH)\b/, '')
    .replace(/^(\d{4})(\d\d)(\d\d)(?:[.,]0+)?$|^(\d\d?)([A-Z]{3})(\d+)$/, '$1$4-$2$5-$3$6')
    .split(/[-/.,|\s]+/);
  const [first = '', second = '', third = ''] = parts;
  if (parts.length !== 3) return undefined;
  if (first.length === 4 && /^\d/.test(first)) return dayOf(first, second, third);
  const dayFirst = /^[A-Z]/.test(second) || (order === 'dmy' && /^\d/.test(first));
  return dayFirst ? dayOf(third, second, first) : dayOf(third, first, second);
}

function atMinute(minutes: number, offset?: number): Moment {
  const day = Math.floor(minutes / 1440);
  return { day, minute: minutes - day * 1440, offset, timed: offset !== undefined || minutes % 1440 !== 0 };
}

/** A spreadsheet's serial day, yyyymmddhhmm, or Unix time in seconds or milliseconds. */
function parseNumber(text: string): Moment | undefined {
  const value = Number(text.replace(',', '.'));
  if (value > 30_000 && value < 70_000) return atMinute(Math.round((value + SPREADSHEET_EPOCH) * 1440));
  if (/^(19|20)\d{10}$/.test(text)) return parseMoment(text.replace(/(\d\d)(\d\d)$/, ' $1:$2'), 'mdy');
  const seconds = value > 1e11 ? value / 1000 : value;
  return seconds > 5e8 && seconds < 4e9 ? atMinute(Math.floor(seconds / 60), 0) : undefined;
}

/** Reads any common spelling. `order` matters only where the day and the month are numbers before the year. */
export function parseMoment(written: string, order: DateOrder): Moment | undefined {
  const text = written.trim().replace(/^'/, '').toUpperCase();
  if (/^(\d{5}|\d{9,13})([.,]\d+)?$/.test(text)) return parseNumber(text);
  const time = TIME.exec(text);
  const day = parseDay(text.slice(0, time?.index), order);
  if (day === undefined || !time) return day === undefined ? undefined : { day, minute: 0 };
  const clock = parseClock(text.slice(time.index + time[0].length).replace(/^(\d\d)(\d\d)(\d\d)/, '$1:$2:$3'));
  if (!clock || clock.minute > 1440 || clock.days !== undefined) return undefined;
  return { day, minute: clock.minute, offset: clock.offset, timed: true };
}

export function isoDate(day: number): string {
  return new Date(day * DAY_MS).toISOString().slice(0, 10);
}

/** SQL for a date as text, from a year, a month and a day in columns of their own. */
export function dateFromParts(year: string, month: string, day: string): string {
  return `concat(${year}, '|', ${month}, '|', ${day})`;
}
