import type { GetRouteHistoryRequest, RouteHistory, RouteRecord } from '@tarmac/contracts';
import { parseAirport, LATE_MIN } from './questions';
import { type Sources, withLastMonths } from './sources';

const MONTHS = 12;
/** For a 90% interval. */
const Z = 1.645;

function recordsBy(value: string): string {
  return `
    SELECT CAST(value AS STRING) AS key, n AS flights, p AS late_share,
      (p + ${Z * Z} / (2 * n) + ${Z} * sqrt(p * (1 - p) / n + ${Z * Z} / (4 * n * n))) / (1 + ${Z * Z} / n) AS late_share_at_most
    FROM (SELECT ${value} AS value, count(*) AS n, avg(CAST(arr_delay_min >= ${LATE_MIN} AS INTEGER)) AS p FROM route GROUP BY 1)
    WHERE value IS NOT NULL ORDER BY value`;
}

export async function routeHistory(sources: Sources, { origin, dest }: GetRouteHistoryRequest): Promise<RouteHistory> {
  const ends = [parseAirport('origin', origin).code, parseAirport('dest', dest).code];
  return withLastMonths(sources, MONTHS, async (session) => {
    await session.run(
      `CREATE TEMP TABLE route AS SELECT flight_date, carrier, sched_dep_local, arr_delay_min FROM flights
      WHERE origin = $1 AND dest = $2 AND arr_delay_min IS NOT NULL`,
      ends,
    );
    return {
      ...(await session.one<Pick<RouteHistory, 'first_date' | 'last_date'>>(
        'SELECT min(flight_date) AS first_date, max(flight_date) AS last_date FROM route',
      )),
      hours: await session.all<RouteRecord>(recordsBy('sched_dep_local // 100')),
      carriers: await session.all<RouteRecord>(recordsBy('carrier')),
    };
  });
}
