import type { Session } from '@tarmac/engine';
import { airportIn, carrierIn, numberIn } from '../question/fields';
import type { FlightFields } from '../question/flight';

export interface ScheduleFilter {
  readonly flight_date: string;
  readonly carrier?: string | undefined;
  readonly flight_number?: number | undefined;
  readonly origin?: string | undefined;
}

/** The flights of a day that match, in order of departure. The session has the table `flights`. */
export async function findFlights(session: Session, filter: ScheduleFilter): Promise<FlightFields[]> {
  const tests = Object.entries({
    flight_date: filter.flight_date,
    carrier: filter.carrier === undefined ? undefined : carrierIn('carrier', filter.carrier),
    flight_number: numberIn('flight_number', filter.flight_number, 0, 99_999),
    origin: filter.origin === undefined ? undefined : airportIn('origin', filter.origin).code,
  }).filter((test): test is [string, string | number] => test[1] !== undefined);
  const clock = (column: string): string => `printf('%02d:%02d', ${column} // 100, ${column} % 100)`;
  const rows = await session.all<object>(
    `SELECT carrier, flight_number, tail_number, origin, dest, flight_date,
       ${clock('sched_dep_local')} AS sched_dep_time, ${clock('sched_arr_local')} AS sched_arr_time
     FROM flights WHERE carrier IS NOT NULL AND ${tests.map(([column]) => `${column} = ?`).join(' AND ')}
     ORDER BY sched_dep_utc, carrier, flight_number`,
    tests.map(([, value]) => value),
  );
  return rows.map(
    (row) => Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null)) as FlightFields,
  );
}
