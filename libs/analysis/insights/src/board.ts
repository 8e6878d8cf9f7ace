import { localToUtc } from '@tarmac/airports';
import type { Board, BoardWeather, Congestion, Departure, GetBoardRequest } from '@tarmac/contracts';
import type { Session } from '@tarmac/engine';
import { parseAirport, FLIGHT_QUERY, LATE_MIN, localMinutes } from './questions';
import type { Sources } from './sources';

const HOURS_AHEAD = 3;

function instantAt(minutes: number): string {
  return new Date(minutes * 60_000).toISOString().replace('.000Z', 'Z');
}

async function readBoard(session: Session, airport: string, asOf: string): Promise<Board> {
  const [values, now] = [[airport, asOf], 'CAST($2 AS TIMESTAMP)'];
  const departures = await session.all<Departure>(
    `SELECT ${FLIGHT_QUERY} AS flight, dep_delay_min, arr_delay_min, cancelled, diverted FROM flights
    WHERE origin = $1 AND carrier IS NOT NULL AND sched_dep_utc >= ${now} AND sched_dep_utc < ${now} + INTERVAL ${HOURS_AHEAD} HOUR
    ORDER BY sched_dep_utc, carrier, flight_number`,
    values,
  );
  const [weather] = await session.all<BoardWeather>(
    `SELECT observed_utc, temp_c, wind_kt, gust_kt, visibility_mi, conditions FROM weather
    WHERE station = coalesce((SELECT station FROM airports WHERE airport = $1), $1) AND known_utc BETWEEN ${now} - INTERVAL 3 HOUR AND ${now}
    ORDER BY known_utc DESC LIMIT 1`,
    values,
  );
  const congestion = await session.one<Congestion>(
    `SELECT count(*) FILTER (recent) AS departed, avg(CAST(dep_delay_min >= ${LATE_MIN} AS INTEGER)) FILTER (recent) AS late_share,
      avg(dep_delay_min) FILTER (recent) AS mean_delay_min,
      count(*) FILTER (sched_dep_utc BETWEEN ${now} - INTERVAL 2 HOUR AND ${now} - INTERVAL ${LATE_MIN} MINUTE AND (cancelled OR left_utc > ${now})) AS overdue
    FROM (
      SELECT *, sched_dep_utc + to_minutes(dep_delay_min) AS left_utc, left_utc BETWEEN ${now} - INTERVAL 2 HOUR AND ${now} AS recent
      FROM flights WHERE origin = $1)`,
    values,
  );
  return { airport, as_of: asOf, departures, weather, congestion };
}

export async function departuresBoard(sources: Sources, question: GetBoardRequest): Promise<Board> {
  const { code, zone } = parseAirport('airport', question.airport);
  const now = localToUtc(zone, localMinutes(question.date, question.time));
  return sources.duckdb.session(sources.signal, async (session) => {
    await sources.events.attach(session, now * 60_000, now * 60_000);
    return readBoard(session, code, instantAt(now));
  });
}
