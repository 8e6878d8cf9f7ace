import type { FlightQuery } from '@tarmac/contracts';
import { flightName } from '../parts/risk';
import { linkTo, type Query } from '../shell/address';

/** `AA 100`, `aa100` or `B61203`: a carrier has two characters, or three letters. */
const FLIGHT = /^([A-Z]{3}|[A-Z0-9]{2}) *(\d+)?$/;

export function parseFlightNumber({ flight = '' }: Query): Pick<FlightQuery, 'carrier' | 'flight_number'> {
  const [, carrier = flight, number] = FLIGHT.exec(flight.toUpperCase()) ?? [];
  return { carrier, flight_number: number ? Number(number) : undefined };
}

/** The flight that an address names by its route and time, if it does. */
export function parseFlight(query: Query): FlightQuery | undefined {
  const { origin, dest, date, time, inbound } = query;
  if (!origin || !dest || !date || !time) return undefined;
  const route = { origin: origin.toUpperCase(), dest: dest.toUpperCase() };
  return {
    ...parseFlightNumber(query),
    ...route,
    flight_date: date,
    sched_dep_time: time,
    inbound_delay_min: inbound ? Number(inbound) : undefined,
  };
}

export function askLink(flight: FlightQuery): string {
  const { origin, dest, flight_date: date, sched_dep_time: time } = flight;
  return linkTo('ask', { flight: flightName(flight), origin, dest, date, time });
}
