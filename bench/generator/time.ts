// Instants are minutes since 1970, and days are days since then.
export const HOUR = 60;
export const DAY = 24 * HOUR;

const FIRST_YEAR = 2019;

/** The first day of a month, counted from the first that is generated. */
export function firstDayOf(month: number): number {
  return Date.UTC(FIRST_YEAR, month) / 60_000 / DAY;
}

export function timeOfDay(minute: number): number {
  return ((minute % DAY) + DAY) % DAY;
}

export const twoDigits = (value: number): string => String(value).padStart(2, '0');

const CLOCKS = Array.from({ length: DAY }, (_, at) => twoDigits(Math.floor(at / HOUR)) + twoDigits(at % HOUR));

/** As `hhmm`. */
export function clockOf(minute: number): string {
  return CLOCKS[timeOfDay(minute)]!;
}
