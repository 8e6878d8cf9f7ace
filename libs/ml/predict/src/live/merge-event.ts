import type { Report } from '../news/flight-news';
import { clockAt } from '../question/flight';
import { airportIn, instantText } from '../question/fields';
import type { EventRow } from './events';

type Values = EventRow['values'];

/** A flight's row has, beside a column, the latest `known_utc` of the events that gave it. */
const KNOWN = '@';
/** These name the flight, so no event changes them. */
const FIXED = new Set(['flight_date', 'carrier', 'flight_number', 'origin', 'dest']);

const minuteOf = (instant: unknown): number => Date.parse(String(instant)) / 60_000;

function given(values: Values): Values {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
}

function stamped(values: Values, known: unknown): Values {
  if (known === undefined) return values;
  const columns = Object.keys(values).filter((column) => !FIXED.has(column));
  return { ...values, ...Object.fromEntries(columns.map((column) => [column + KNOWN, minuteOf(known)])) };
}

function movedArrival({ dest, sched_arr_utc }: Values, minutes: number): Values {
  const arrives = minuteOf(sched_arr_utc) + minutes;
  return { sched_arr_utc: instantText(arrives), sched_arr_local: clockAt(airportIn('dest', String(dest)), arrives) };
}

/**
 * Two accounts of one flight as one. Each column is `next`'s, unless that was known before `earlier`'s. The arrival
 * moves with the departure, if that has changed since the arrival was given.
 */
export function mergeFlights(earlier: Values, next: Values): Values {
  const isLate = (column: string): boolean => Number(next[column + KNOWN]) < Number(earlier[column + KNOWN]);
  const merged = { ...earlier };
  for (const [name, value] of Object.entries(next))
    if (!isLate(name.endsWith(KNOWN) ? name.slice(0, -1) : name)) merged[name] = value;
  const timing = next['sched_arr_utc'] === undefined || isLate('sched_arr_utc') ? earlier : next;
  const moved = minuteOf(merged['sched_dep_utc']) - minuteOf(timing['sched_dep_utc']);
  return moved && timing['sched_arr_utc'] !== undefined ? { ...merged, ...movedArrival(timing, moved) } : merged;
}

/** A row's values once an event with its key has come. */
export function mergeEvent(earlier: Values | undefined, { table, values, extras, replaces }: EventRow): Values {
  if (table !== 'flights') return { ...(!replaces && earlier), ...given(values) };
  const own = stamped(given(values), extras['known_utc']);
  return earlier ? mergeFlights(earlier, own) : own;
}

/**
 * A flight's row with the flags that its answers have: the last word on each. A flight that has arrived, or has left
 * since its cancellation was announced, flew after all.
 */
export function withFate(row: Values, reports: readonly Report[], now = Infinity): Values {
  const cancellation = reports.findLast(({ cancelled }) => cancelled !== undefined);
  const diverted = reports.findLast((report) => report.diverted !== undefined)?.diverted;
  const left = minuteOf(row['sched_dep_utc']) + Number(row['dep_delay_min']);
  const flew = row['arr_delay_min'] !== undefined || (left > (cancellation?.known ?? Infinity) && left <= now);
  return { ...row, ...given({ cancelled: flew ? false : cancellation?.cancelled, diverted }) };
}
