import { type Airport, localToUtc, utcOffset } from '@tarmac/airports';
import { airportIn, clockIn, codeIn, DAY, dayIn, numberIn, refuse } from './fields';

/** A flight as a caller names it. Clocks are local, as `HH:MM`. */
export interface FlightFields {
  readonly carrier: string;
  readonly origin: string;
  readonly dest: string;
  readonly flight_date: string;
  readonly sched_dep_time: string;
  readonly sched_arr_time?: string | undefined;
  readonly flight_number?: number | undefined;
  readonly tail_number?: string | undefined;
}

/** Answers from what was known at this instant, or so many minutes before the scheduled departure. */
export interface When {
  readonly as_of?: string | undefined;
  readonly lead_min?: number | undefined;
}

export interface FlightQuery extends FlightFields, When {
  /** How late the aircraft's inbound flight is, if the caller knows. */
  readonly inbound_delay_min?: number | undefined;
  readonly reasons?: boolean | undefined;
}

/** What an answer needs of an airport. A file may name one that Tarmac's own list lacks. */
export type Place = Pick<Airport, 'code' | 'zone' | 'latitude' | 'longitude'>;

/** A flight whose fields have been checked. Instants are minutes since 1970. */
export interface Flight {
  readonly date: string;
  readonly day: number;
  /** Only a file can leave it out. */
  readonly carrier: string | undefined;
  readonly number: number | undefined;
  readonly tail: string | undefined;
  readonly origin: Place;
  readonly dest: Place;
  readonly departs: number;
  readonly arrives: number | undefined;
}

/** The first instant after the departure at which the destination's clocks show that time. */
function arrivalOf(departs: number, dest: Airport, clock: number): number {
  const midnight = Math.floor((departs + utcOffset(dest.zone, departs)) / DAY) * DAY;
  const sameDay = localToUtc(dest.zone, midnight + (clock % DAY));
  return sameDay > departs ? sameDay : localToUtc(dest.zone, midnight + DAY + (clock % DAY));
}

export function parseFlight(fields: FlightFields): Flight {
  const carrier = codeIn('carrier', fields.carrier, 'AA');
  const [origin, dest] = [airportIn('origin', fields.origin), airportIn('dest', fields.dest)];
  if (origin === dest) refuse('dest', fields.dest, 'another airport than the origin');
  const day = dayIn('flight_date', fields.flight_date);
  const departs = localToUtc(origin.zone, day * DAY + clockIn('sched_dep_time', fields.sched_dep_time));
  const { sched_arr_time: arrival, tail_number: tail } = fields;
  return {
    date: fields.flight_date,
    day,
    carrier,
    number: numberIn('flight_number', fields.flight_number, 0, 99_999),
    tail: tail ? codeIn('tail_number', tail, 'N930XJ') : undefined,
    origin,
    dest,
    departs,
    arrives: arrival ? arrivalOf(departs, dest, clockIn('sched_arr_time', arrival)) : undefined,
  };
}

/** The airport's wall clock at an instant, as the number hhmm. */
export function clockAt({ zone }: Place, instant: number): number {
  const minute = (instant + utcOffset(zone, instant)) % DAY;
  return Math.floor(minute / 60) * 100 + (minute % 60);
}
