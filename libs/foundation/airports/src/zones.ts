// Every time here is in minutes since the start of 1970: on the UTC clock, or on a zone's wall clock.
const DAY = 1440;
/** No zone has changed its clocks twice within this span since on-time records began. */
const BLOCK = 16 * DAY;

/** A zone's minutes ahead of UTC, around some instant. */
export interface Offsets {
  readonly before: number;
  readonly after: number;
  /** The UTC instant at which `after` begins. Of no account where the two are the same. */
  readonly change: number;
}

const formats = new Map<string, Intl.DateTimeFormat>();
const blocks = new Map<string, Offsets>();

function formatOf(zone: string): Intl.DateTimeFormat {
  const format = formats.get(zone) ?? new Intl.DateTimeFormat('en-US', { timeZone: zone, timeZoneName: 'longOffset' });
  formats.set(zone, format);
  return format;
}

function lookUp(zone: string, utc: number): number {
  const [, sign, hours = 0, minutes = 0] = /GMT([-+])(\d\d):(\d\d)/.exec(formatOf(zone).format(utc * 60_000)) ?? [];
  const offset = Number(hours) * 60 + Number(minutes);
  return sign === '-' ? -offset : offset;
}

function search(zone: string, from: number, to: number): Offsets {
  const [before, after] = [lookUp(zone, from), lookUp(zone, to)];
  while (before !== after && to - from > 1) {
    const middle = Math.floor((from + to) / 2);
    if (lookUp(zone, middle) === before) from = middle;
    else to = middle;
  }
  return { before, after, change: to };
}

/** What holds from two days before an instant to four days after it. ICU is slow, so it is asked once a block. */
export function offsetsAround(zone: string, instant: number): Offsets {
  const start = Math.floor(instant / BLOCK) * BLOCK;
  const key = `${zone} ${start}`;
  const offsets = blocks.get(key) ?? search(zone, start - 2 * DAY, start + BLOCK + 4 * DAY);
  blocks.set(key, offsets);
  return offsets;
}

export function isZone(zone: string): boolean {
  try {
    return Boolean(formatOf(zone));
  } catch {
    return false;
  }
}

export function utcOffset(zone: string, utc: number): number {
  const { before, after, change } = offsetsAround(zone, utc);
  return utc < change ? before : after;
}

/** The offset without summer time, in the year of an instant. */
export function standardOffset(zone: string, utc: number): number {
  const year = new Date(utc * 60_000).getUTCFullYear();
  return Math.min(...[0, 6].map((month) => utcOffset(zone, Date.UTC(year, month, 15) / 60_000)));
}

/** A clock time that occurs twice is taken as the first. One that is skipped is read on the clock before the change. */
export function localToUtc(zone: string, local: number): number {
  const { before, after, change } = offsetsAround(zone, local);
  return local - (local - Math.max(before, after) >= change ? after : before);
}
