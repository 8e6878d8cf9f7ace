import { stationOf } from '@tarmac/airports';
import { CORRECTION, decodeMetar } from '@tarmac/formats';
import { DAY, instantIn, instantText, refuse } from '../question/fields';
import type { EventRow } from './events';

type Values = EventRow['values'];

const CORRECTED = new RegExp(CORRECTION);

/** A report names only its day of the month. This is the last such day, allowing for a clock that is a little ahead. */
function lastInstant(dayOfMonth: number, minute: number, now: number): number | undefined {
  const today = Math.floor(now / DAY);
  return Array.from({ length: 63 }, (_, back) => (today + 1 - back) * DAY + minute).find(
    (instant) => instant <= now + 60 && new Date(instant * 60_000).getUTCDate() === dayOfMonth,
  );
}

/** A weather event with the fields that its raw report gives. Any that stand beside the report win. */
export function withMetar(event: Values, now: number): { readonly event: Values; readonly corrects: boolean } {
  const text = String(event['metar']);
  const example = 'one report, such as KJFK 081851Z 27012KT 10SM FEW250 24/09 A3001';
  const report = decodeMetar(text) ?? refuse('metar', text, example);
  const { station, observed_utc: observed } = event;
  if (station && stationOf(String(station).trim().toUpperCase()) !== stationOf(report.station))
    refuse('station', station, `${report.station}, as the report does, or none`);
  const instant = lastInstant(report.day, report.minute, observed ? instantIn('observed_utc', String(observed)) : now);
  const named = {
    station: report.station,
    observed_utc: observed || instantText(instant ?? refuse('metar', text, example)),
  };
  const beside = Object.entries(event).filter(([, value]) => value != null && value !== '');
  return { event: { ...report.values, ...Object.fromEntries(beside), ...named }, corrects: CORRECTED.test(text) };
}
