import type { SqlJob } from '@tarmac/engine';
import type { Dialect } from '@tarmac/engine/sql';
import { SCHEMAS } from '@tarmac/engine/tables';
import type { MonthPlan } from './months';
import { renamed } from './names';

const VALUES = Object.keys(SCHEMAS.weather).filter((column) => !/^station$|_utc$/.test(column));
const PERIOD = `concat(CAST(year(observed_utc) AS STRING), '-', lpad(CAST(month(observed_utc) AS STRING), 2, '0'))`;
/** More than the lines of any file, so that a later source outranks every line of an earlier one. */
const LINES = 10_000_000_000;

/** Nested by halves, since a chain of a thousand stations' files is deeper than a parser goes. */
function unionAll(queries: readonly string[]): string {
  const half = queries.length >> 1;
  return half ? `(${unionAll(queries.slice(0, half))}) UNION ALL (${unionAll(queries.slice(half))})` : queries.join();
}

/** Reports of one station and instant become one, in which each value is the latest that anyone gave. */
export function mergeWeather(months: readonly MonthPlan[], prefix: string, dialect: Dialect): SqlJob {
  const parts = months.flatMap(({ contributions }) => contributions);
  const sources = [...new Map(parts.map((part) => [part.source.id, part])).values()].sort((a, b) => a.rank - b.rank);
  const offered = sources.map(
    ({ renames }, index) => `
      SELECT ${renamed('station', renames.stations, dialect)}, observed_utc, known_utc, ${VALUES.join(', ')},
        line + ${index * LINES} AS precedence
      FROM raw_${index}`,
  );
  const latest = VALUES.map(
    (column) => `max_by(${column}, CASE WHEN ${column} IS NOT NULL THEN precedence END) AS ${column}`,
  );
  const sql = `
    SELECT station, observed_utc, max(known_utc) AS known_utc, ${latest.join(', ')}, ${PERIOD} AS period
    FROM (${unionAll(offered)}) offered
    WHERE ${PERIOD} IN (${months.map(({ month }) => dialect.text(month)).join(', ')})
    GROUP BY station, observed_utc`;
  return {
    inputs: Object.fromEntries(sources.map(({ files }, index) => [`raw_${index}`, files])),
    steps: [],
    outputs: [{ sql, prefix, partitionBy: 'period' }],
  };
}
