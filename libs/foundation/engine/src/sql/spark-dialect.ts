import type { AsOfJoin, Dialect } from './dialect';

/**
 * Spark's own ASOF JOIN is quadratic within a key. Here both sides are sorted together instead, and each left row takes
 * the last right row before it. Rows travel as structs, so a null in the matching row is not filled from an older one.
 */
function asOfJoin({ left, right, keys, time, columns }: AsOfJoin): string {
  const pairs = [...keys, time];
  const names = pairs.map((_, index) => `k${index}`);
  const place = (side: 0 | 1): string => pairs.map((pair, index) => `${pair[side]} AS k${index}`).join(', ');
  const partition = keys.length ? `PARTITION BY ${names.slice(0, -1).join(', ')}` : '';
  const order = `ORDER BY k${keys.length} NULLS FIRST, is_left ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW`;
  return `
    SELECT l.*, ${columns.map(([, name], index) => `r.c${index} AS ${name}`).join(', ')}
    FROM (
      SELECT is_left, l, last(r, true) OVER (${partition} ${order}) AS r
      FROM (
        SELECT ${place(0)}, true AS is_left, struct(*) AS l, NULL AS r FROM (${left})
        UNION ALL
        SELECT ${place(1)}, false, NULL, struct(${columns.map(([column], index) => `${column} AS c${index}`).join(', ')})
        FROM ${right} WHERE ${pairs.map(([, column]) => `${column} IS NOT NULL`).join(' AND ')}
      )
    )
    WHERE is_left`;
}

/** For a session in UTC that substitutes no variables, as the Spark engine sets it up. */
export const sparkDialect: Dialect = {
  text: (value) => `'${value.replace(/['\\]/g, '\\$&')}'`,
  identifier: (name) => `\`${name.replaceAll('`', '``')}\``,
  epochMinutes: (timestamp) => `CAST(floor(unix_seconds(CAST(${timestamp} AS TIMESTAMP_LTZ)) / 60) AS INTEGER)`,
  timestampAt: (epochMinutes) => `CAST(timestamp_seconds(CAST(${epochMinutes} AS BIGINT) * 60) AS TIMESTAMP_NTZ)`,
  asOfJoin,
};
