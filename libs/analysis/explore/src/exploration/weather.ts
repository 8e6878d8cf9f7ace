import type { Session } from '@tarmac/engine';
import { type Grouping, groupsOf } from './delays';
import type { Exploration, Group } from './exploration';

/** An older report says little of the weather at departure. */
const OLDEST_REPORT_HOURS = 3;

function bands(column: string, edges: readonly number[]): Grouping {
  const names = [...edges, undefined].map((edge, at) =>
    at === 0 ? `under ${edge}` : edge === undefined ? `${edges[at - 1]} or more` : `${edges[at - 1]} to ${edge}`,
  );
  return {
    value: edges.map((edge) => `CAST(${column} >= ${edge} AS INTEGER)`).join(' + '),
    key: `${JSON.stringify(names).replaceAll('"', "'")}[value + 1]`,
  };
}

/** A report counts under the first of these that it has. */
const CONDITIONS = {
  thunderstorm: 'TS',
  freezing: 'FZ(RA|DZ)|PL',
  snow: 'SN',
  rain: 'RA|DZ',
  fog: 'FG',
  'mist or haze': 'BR|HZ|FU',
};

const WEATHER: Readonly<Record<string, Grouping>> = {
  visibility_mi: bands('visibility_mi', [1, 3, 5, 10]),
  ceiling_ft: bands('ceiling_ft', [500, 1000, 3000, 10_000]),
  wind_kt: bands('wind_kt', [5, 10, 15, 20, 25]),
  gust_kt: bands('gust_kt', [20, 25, 30, 35]),
  precip_mm: bands('precip_mm', [0.1, 1, 2.5, 7.5]),
  temp_c: bands('temp_c', [-10, 0, 10, 20, 30]),
  conditions: {
    value: `CASE ${Object.entries(CONDITIONS)
      .map(([name, codes]) => `WHEN regexp_matches(conditions, '${codes}') THEN '${name}'`)
      .join(' ')} WHEN station IS NOT NULL THEN 'none of these' END`,
  },
};

/** Defines `departures`: each flight, with the latest report at its origin before it was due to leave. */
export async function defineDepartures(session: Session): Promise<void> {
  const columns = ['station', ...Object.keys(WEATHER)].map(
    (column) =>
      `CASE WHEN known_utc >= sched_dep_utc - INTERVAL ${OLDEST_REPORT_HOURS} HOUR THEN w.${column} END AS ${column}`,
  );
  const sql = `
    SELECT f.*, ${columns.join(', ')} FROM flights f
    LEFT JOIN airports a ON a.airport = f.origin
    ASOF LEFT JOIN all_weather w ON w.station = a.station AND w.known_utc <= f.sched_dep_utc`;
  await session.define({ name: 'departures', sql, view: true });
}

export async function delaysByWeather(session: Session): Promise<Exploration['delay_by_weather']> {
  const sql = `SELECT cancelled, late, delay_min, station, ${Object.keys(WEATHER).join(', ')} FROM departures WHERE station IS NOT NULL`;
  await session.define({ name: 'reported', sql });
  const found: [string, Group[]][] = [];
  for (const [name, grouping] of Object.entries(WEATHER))
    found.push([name, await groupsOf(session, 'reported', grouping)]);
  return Object.fromEntries(found.filter(([, groups]) => groups.length > 1));
}
