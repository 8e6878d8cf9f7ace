import type { Directory, FlightQuery, ListedAirport } from '@tarmac/contracts';
import { FLIGHT_QUERY } from './questions';
import { type Sources, withLastMonths } from './sources';

const MONTHS = 3;

export function directory(sources: Sources): Promise<Directory> {
  return withLastMonths(sources, MONTHS, async (session) => ({
    airports: await session.all<ListedAirport>(`
      SELECT airport, name, state, zone, coalesce(departures, 0) AS departures FROM airports
      LEFT JOIN (SELECT origin AS airport, count(*) AS departures FROM flights GROUP BY 1) USING (airport)
      ORDER BY 5 DESC, airport`),
    ...(await session.one<Pick<Directory, 'carriers' | 'last_date'>>(`
      SELECT coalesce(list(carrier ORDER BY flights DESC, carrier) FILTER (carrier IS NOT NULL), []) AS carriers, max(last_date) AS last_date
      FROM (SELECT carrier, count(*) AS flights, max(flight_date) AS last_date FROM flights GROUP BY 1)`)),
    examples: (
      await session.all<{ flight: FlightQuery }>(`
      SELECT ${FLIGHT_QUERY} AS flight FROM flights
      WHERE flight_date = (SELECT max(flight_date) FROM flights) AND carrier IS NOT NULL
      QUALIFY row_number() OVER (PARTITION BY origin, dest ORDER BY abs(sched_dep_local - 1800), carrier, flight_number) = 1
      ORDER BY count(*) OVER (PARTITION BY origin, dest) DESC, origin, dest LIMIT 3`)
    ).map(({ flight }) => flight),
  }));
}
