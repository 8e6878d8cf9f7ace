import type { Session } from '@tarmac/engine';
import type { AirportNode, Network } from './exploration';

/** More lines than this would paint the whole map. */
const MAX_ROUTES = 500;

export async function networkOf(session: Session): Promise<Network> {
  const airports = await session.all<AirportNode>(`
    SELECT airport, name, latitude, longitude, flights, late_share
    FROM (
      SELECT airport, count(*) AS flights, avg(CAST(late AS INTEGER)) AS late_share
      FROM (SELECT origin AS airport, late FROM flights UNION ALL SELECT dest, late FROM flights) GROUP BY airport
    ) JOIN airports USING (airport)
    WHERE latitude IS NOT NULL AND longitude IS NOT NULL ORDER BY flights DESC, airport`);
  const routes = await session.all<Network['routes'][number]>(`
    SELECT least(origin, dest) AS origin, greatest(origin, dest) AS dest, count(*) AS flights FROM flights
    GROUP BY 1, 2 ORDER BY 3 DESC, 1, 2 LIMIT ${MAX_ROUTES}`);
  return { airports, routes };
}
