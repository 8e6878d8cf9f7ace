import { clockAt } from '../question/flight';
import { airportIn, instantText } from '../question/fields';
import type { EventRow } from './events';

type Values = EventRow['values'];

/** Beside a flight's columns: the latest `known_utc` that its events have given. */
export const LATEST_WORD = 'known_utc';

const minuteOf = (instant: unknown): number => Date.parse(String(instant)) / 60_000;

function given(values: Values): Values {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
}

/** `newer` over `older`. Unless it is given, the arrival of a retimed flight moves with its departure. */
function flightOver(newer: Values, older: Values): Values {
  const moved = minuteOf(newer['sched_dep_utc']) - minuteOf(older['sched_dep_utc']);
  if (!moved || older['sched_arr_utc'] === undefined) return { ...older, ...newer };
  const arrives = minuteOf(older['sched_arr_utc']) + moved;
  const clock = clockAt(airportIn('dest', String(older['dest'])), arrives);
  return { ...older, sched_arr_utc: instantText(arrives), sched_arr_local: clock, ...newer };
}

/**
 * A row's values once an event with its key has come. The last to come has the last word, unless it says that it was
 * known before one that came earlier: it then only fills blanks.
 */
export function mergeEvent(earlier: Values | undefined, { table, values, extras, replaces }: EventRow): Values {
  if (table !== 'flights') return { ...(!replaces && earlier), ...given(values) };
  const own = given({ ...values, [LATEST_WORD]: extras['known_utc'] });
  if (!earlier) return own;
  const late = minuteOf(own[LATEST_WORD]) < minuteOf(earlier[LATEST_WORD]);
  return late ? flightOver(earlier, own) : flightOver(own, earlier);
}
