import { type Airport, airportCodeIn, carrierCodeIn, findAirport } from '@tarmac/airports';
import { TarmacError } from '@tarmac/core';
import { type Clock, parseClock, parseMoment, TEXT_LIMITS } from '@tarmac/formats';

const MS_PER_MINUTE = 60_000;
export const DAY = 1440;

export function refuse(field: string, value: unknown, wanted: string): never {
  const given =
    value === undefined || value === '' ? 'it is missing' : `${JSON.stringify(value).slice(0, 60)} is not valid`;
  throw new TarmacError('invalid_input', `${given}.`, { place: field, fix: `Give ${wanted}.` });
}

export function airportIn(field: string, code: string | undefined): Airport {
  const text = code && code.length <= TEXT_LIMITS.words ? code : '';
  return (
    findAirport(text) ??
    findAirport(airportCodeIn(text) ?? '') ??
    refuse(field, code, "a known airport's IATA code, such as JFK")
  );
}

export function codeIn(field: string, code: string | undefined, example: string): string {
  const upper = code?.trim().toUpperCase() ?? '';
  return /^[A-Z0-9][A-Z0-9 ()-]{0,11}$/.test(upper) ? upper : refuse(field, code, `a code such as ${example}`);
}

/** The IATA code, from that, the ICAO code or the name. */
export function carrierIn(field: string, text: string | undefined): string {
  return codeIn(field, text && text.length <= TEXT_LIMITS.code ? carrierCodeIn(text.trim()) : text, 'AA');
}

/** Days since 1970. */
export function dayIn(field: string, text: string | undefined): number {
  const [, year, month, day] = /^(19[89]\d|20\d\d)-(\d\d)-(\d\d)$/.exec(text ?? '') ?? [];
  const date = new Date(Date.UTC(Number(year), Number(month) - 1, Number(day)));
  if (date.getUTCMonth() + 1 !== Number(month)) refuse(field, text, 'a date from 1980 to 2099, such as 2024-09-07');
  return date.getTime() / MS_PER_MINUTE / DAY;
}

/** A time with its own date, as in `2024-09-07T17:29-04:00`. One whose day and month could be swapped is none. */
function datedClock(text: string): (Clock & { readonly day: number }) | undefined {
  const [monthFirst, dayFirst] = [parseMoment(text, 'mdy'), parseMoment(text, 'dmy')];
  const moment = monthFirst ?? dayFirst;
  return moment?.timed && (dayFirst ?? moment).day === moment.day ? moment : undefined;
}

/** A time of day in any spelling that a file may have. `24:00` is the end of the day. */
export function clockIn(field: string, text: string | undefined): Clock & { readonly day?: number } {
  const clock = text && text.length <= TEXT_LIMITS.time ? (parseClock(text) ?? datedClock(text)) : undefined;
  return clock && clock.minute <= DAY ? clock : refuse(field, text, 'the local time as HH:MM, such as 17:30');
}

/** Minutes since 1970, with any seconds as a fraction. */
export function instantIn(field: string, text: string | undefined): number {
  const zoned = /^(?:19|20)\d\d-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[-+]\d\d:\d\d)$/.test(text ?? '');
  const minute = zoned ? Date.parse(text ?? '') / MS_PER_MINUTE : NaN;
  return Number.isNaN(minute) ? refuse(field, text, 'an instant with its zone, such as 2024-09-07T15:30:00Z') : minute;
}

/** Undefined if it is left out. */
export function numberIn(
  field: string,
  value: number | null | undefined,
  low: number,
  high: number,
  whole = true,
): number | undefined {
  if (value == null) return undefined;
  const valid = typeof value === 'number' && value >= low && value <= high && (!whole || Number.isInteger(value));
  return valid ? value : refuse(field, value, `a ${whole ? 'whole ' : ''}number from ${low} to ${high}`);
}

const dates = new Map<number, string>();
const twoDigits = (value: number): string => (value < 10 ? `0${value}` : String(value));

export function clockText(minute: number): string {
  return `${twoDigits(Math.floor(minute / 60))}:${twoDigits(minute % 60)}`;
}

/** A whole minute as ISO 8601. Date's own formatting would be a large part of the cost of an answer. */
export function instantText(minute: number): string {
  const day = Math.floor(minute / DAY);
  if (!dates.has(day)) dates.set(day, new Date(day * DAY * MS_PER_MINUTE).toISOString().slice(0, 11));
  return `${dates.get(day)}${clockText(minute - day * DAY)}:00Z`;
}
