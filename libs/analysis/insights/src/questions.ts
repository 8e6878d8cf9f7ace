import { type Airport, findAirport } from '@tarmac/airports';
import { TarmacError } from '@tarmac/core';

export const LATE_MIN = 15;

/** SQL for a `FlightQuery` that names a row of `flights`. */
export const FLIGHT_QUERY = `struct_pack(carrier, flight_number, origin, dest, flight_date,
  sched_dep_time := printf('%02d:%02d', sched_dep_local // 100, sched_dep_local % 100))`;

export function parseAirport(field: string, code: string): Airport {
  const airport = findAirport(code);
  if (airport) return airport;
  throw new TarmacError('invalid_input', `${JSON.stringify(code.slice(0, 20))} is no airport that Tarmac knows.`, {
    place: `field ${field}`,
    fix: 'Give an IATA code, such as JFK.',
  });
}

/** The minutes since 1970 that a local date and clock would be in UTC. */
export function localMinutes(date: string, time: string): number {
  const instant = new Date(`${date}T${time}:00Z`);
  if (instant.getTime() > 0 && instant.toISOString().slice(0, 16) === `${date}T${time}`)
    return instant.getTime() / 60_000;
  throw new TarmacError('invalid_input', 'That is no date and time.', {
    fix: 'Give them as date=2024-09-07 and time=17:30.',
  });
}
