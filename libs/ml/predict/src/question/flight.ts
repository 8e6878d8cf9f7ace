import { type Airport, localToUtc, utcOffset } from '@tarmac/airports';
import { isoDate } from '@tarmac/formats';
import { airportIn, carrierIn, clockIn, codeIn, DAY, dayIn, numberIn, refuse } from './fields';

/** A flight as a caller names it. Clocks are local, unless they name a zone. */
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

type Clock = ReturnType<typeof clockIn>;

function instantOf(day: number, { minute, offset }: Clock, { zone }: Airport): number {
  return offset === undefined ? localToUtc(zone, day * DAY + minute) : day * DAY + minute - offset;
}

const dayAt = ({ zone }: Airport, instant: number): number => Math.floor((instant + utcOffset(zone, instant)) / DAY);

/** The first instant after `start` at which the airport's clocks, or those of the zone that it names, show that time. */
function nextAt(start: number, clock: Clock, airport: Airport): number {
  const day = clock.offset === undefined ? dayAt(airport, start) : Math.floor((start + clock.offset) / DAY);
  const time = { ...clock, minute: clock.minute % DAY };
  const sameDay = instantOf(day, time, airport);
  return sameDay > start ? sameDay : instantOf(day + 1, time, airport);
}

/** A time that has its own date needs no `flight_date`, and must agree with one. */
function departureOf(
  { flight_date: date, sched_dep_time: time }: FlightFields,
  origin: Airport,
): Pick<Flight, 'day' | 'departs'> {
  const given = date ? dayIn('flight_date', date) : undefined;
  const clock = clockIn('sched_dep_time', time);
  if (clock.days) refuse('sched_dep_time', time, 'the time alone, and its own date as the date of the flight');
  if (clock.day === undefined) {
    const day = given ?? dayIn('flight_date', date);
    const zoned = (): number => nextAt(localToUtc(origin.zone, day * DAY) - 1, clock, origin);
    return { day, departs: clock.offset === undefined ? instantOf(day, clock, origin) : zoned() };
  }
  const departs = instantOf(clock.day, clock, origin);
  const day = dayIn('sched_dep_time', isoDate(dayAt(origin, departs)));
  if (given !== undefined && given !== day)
    refuse('flight_date', date, `the local date of the departure, ${isoDate(day)}`);
  return { day, departs };
}

export function parseFlight(fields: FlightFields): Flight {
  const carrier = carrierIn('carrier', fields.carrier);
  const [origin, dest] = [airportIn('origin', fields.origin), airportIn('dest', fields.dest)];
  if (origin === dest) refuse('dest', fields.dest, 'another airport than the origin');
  const { day, departs } = departureOf(fields, origin);
  const { sched_arr_time: arrival, tail_number: tail } = fields;
  return {
    date: fields.flight_date || isoDate(day),
    day,
    carrier,
    number: numberIn('flight_number', fields.flight_number, 0, 99_999),
    tail: tail ? codeIn('tail_number', tail, 'N930XJ') : undefined,
    origin,
    dest,
    departs,
    // No flight takes a day, so the arrival's own date or +1 adds nothing.
    arrives: arrival ? nextAt(departs, clockIn('sched_arr_time', arrival), dest) : undefined,
  };
}

/** The airport's wall clock at an instant, as the number hhmm. */
export function clockAt({ zone }: Place, instant: number): number {
  const minute = (instant + utcOffset(zone, instant)) % DAY;
  return Math.floor(minute / 60) * 100 + (minute % 60);
}
