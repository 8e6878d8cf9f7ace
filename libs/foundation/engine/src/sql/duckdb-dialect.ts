import type { Dialect } from './dialect';

export const duckDbDialect: Dialect = {
  text: (value) => `'${value.replaceAll("'", "''").replaceAll('\0', "' || chr(0) || '")}'`,
  identifier: (name) => `"${name.replaceAll('"', '""')}"`,
  epochMinutes: (timestamp) => `CAST(floor(epoch_ms(${timestamp}) / 60000) AS INTEGER)`,
  timestampAt: (epochMinutes) => `make_timestamp(CAST(${epochMinutes} AS BIGINT) * 60000000)`,
  asOfJoin: ({ left, right, keys, time, columns }) => `
    SELECT l.*, ${columns.map(([column, name]) => `r.${column} AS ${name}`).join(', ')}
    FROM (${left}) l ASOF LEFT JOIN ${right} r
    ON ${[...keys.map(([l, r]) => `l.${l} = r.${r}`), `l.${time[0]} >= r.${time[1]}`].join(' AND ')}`,
};
