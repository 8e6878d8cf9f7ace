import type { Session } from '@tarmac/engine';
import type { Cause, DelayedFlight, Dimension, Exploration, Group, Overview } from './exploration';
import { DELAYS } from './views';

/** What flights are grouped by, and the key of a group, written in terms of that `value`. */
export interface Grouping {
  readonly value: string;
  readonly key?: string;
}

function nameSql(names: string): string {
  return `string_split('${names}', ' ')[value]`;
}

const DIMENSIONS: Readonly<Record<Dimension, Grouping>> = {
  hour: { value: 'sched_dep_local // 100' },
  weekday: { value: 'isodow(flight_date)', key: nameSql('Mon Tue Wed Thu Fri Sat Sun') },
  day: { value: 'day(flight_date)' },
  month: { value: 'month(flight_date)', key: nameSql('Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec') },
  date: { value: 'flight_date' },
  carrier: { value: 'carrier' },
  origin: { value: 'origin' },
  dest: { value: 'dest' },
  route: { value: "origin || '-' || dest" },
  // BTS's distance groups.
  distance: {
    value: 'CASE WHEN distance_mi >= 2500 THEN 2500 ELSE distance_mi // 250 * 250 END',
    key: "CASE value WHEN 2500 THEN '2500+' ELSE value || '–' || (value + 249) END",
  },
};

const CAUSES = {
  carrier: 'carrier_delay_min',
  'extreme weather': 'weather_delay_min',
  'air traffic system': 'nas_delay_min',
  security: 'security_delay_min',
  'late aircraft': 'late_aircraft_delay_min',
};

export function groupsOf(session: Session, table: string, { value, key = 'value' }: Grouping): Promise<Group[]> {
  return session.all<Group>(`
    SELECT CAST(${key} AS STRING) AS key, ${DELAYS} FROM (SELECT *, ${value} AS value FROM ${table})
    WHERE value IS NOT NULL GROUP BY value ORDER BY value`);
}

export async function delaysByDimension(session: Session): Promise<Exploration['delay_by']> {
  const found: [string, Group[]][] = [];
  for (const [name, grouping] of Object.entries(DIMENSIONS))
    found.push([name, await groupsOf(session, 'flights', grouping)]);
  return Object.fromEntries(found) as Record<Dimension, Group[]>;
}

export function overviewOf(session: Session): Promise<Overview> {
  return session.one<Overview>(`
    SELECT min(flight_date) AS "from", max(flight_date) AS "to", ${DELAYS}, count(*) FILTER (diverted) AS diverted,
      count(DISTINCT carrier) AS carriers, count(DISTINCT (origin, dest)) AS routes,
      (SELECT count(*) FROM (SELECT origin FROM flights UNION SELECT dest FROM flights)) AS airports,
      (SELECT count(*) FROM weather) AS weather_reports, (SELECT count(DISTINCT station) FROM weather) AS stations
    FROM flights`);
}

export function causesOf(session: Session): Promise<Cause[]> {
  const each = Object.entries(CAUSES).map(
    ([cause, column]) =>
      `SELECT '${cause}' AS cause, count(*) AS flights, sum(${column}) AS minutes FROM flights WHERE ${column} > 0`,
  );
  return session.all<Cause>(
    `SELECT * FROM (${each.join(' UNION ALL ')}) WHERE flights > 0 ORDER BY minutes DESC, cause`,
  );
}

function topTen(groups: readonly Group[], by: 'late' | 'flights' | 'mean_delay_min'): Group[] {
  return groups
    .filter((group) => group[by] !== null)
    .sort((a, b) => b[by]! - a[by]!)
    .slice(0, 10);
}

export async function rankingsOf(
  session: Session,
  by: Exploration['delay_by'],
  { flights }: Overview,
): Promise<Exploration['top']> {
  // Without a floor, the worst airports are those with three flights and one breakdown.
  const minFlights = Math.min(Math.ceil(flights / 1000), 100);
  const byMean = (groups: readonly Group[]): Group[] =>
    topTen(
      groups.filter((group) => group.flights >= minFlights),
      'mean_delay_min',
    );
  return {
    most_delayed_flights: await session.all<DelayedFlight>(`
      SELECT flight_date, carrier, flight_number, origin, dest, delay_min FROM flights WHERE delay_min > 0
      ORDER BY delay_min DESC, sched_dep_utc, carrier, flight_number LIMIT 10`),
    days_by_late: topTen(by.day, 'late'),
    months_by_late: topTen(by.month, 'late'),
    weekdays_by_late: topTen(by.weekday, 'late'),
    carriers_by_delay: byMean(by.carrier),
    origins_by_delay: byMean(by.origin),
    busiest_routes: topTen(by.route, 'flights'),
    min_flights: minFlights,
  };
}
