import { defineRows, SCHEMAS } from '@tarmac/engine/tables';
import { MEASURE_NAMES, metarDecoder } from '@tarmac/formats';
import type { Reading } from './reading';

const VALUES = [...MEASURE_NAMES, 'conditions'] as const;
const BATCH_LINES = 20_000;

/** Gives a query over `table` in which the raw METAR fills whatever the columns leave empty. */
export async function decodeMetars({ session }: Reading, table: string): Promise<string> {
  const decode = await metarDecoder();
  const columns = { line: 'BIGINT', ...SCHEMAS.weather } as const;
  await defineRows(session, 'decoded', columns, []);
  await session.define({ name: 'raw_metars', sql: `SELECT line, metar FROM ${table} WHERE metar IS NOT NULL` });
  const { last } = await session.one<{ last: number | null }>('SELECT max(line) AS last FROM raw_metars');
  for (let from = 0; from <= (last ?? 0); from += BATCH_LINES) {
    const texts = await session.all<{ line: number; metar: string }>(
      `FROM raw_metars WHERE line >= ${from} AND line < ${from + BATCH_LINES}`,
    );
    const rows = texts.flatMap(({ line, metar }) => {
      const report = decode(metar);
      return report ? { line, ...report.values } : [];
    });
    await defineRows(session, 'decoded_batch', columns, rows);
    await session.run('INSERT INTO decoded FROM decoded_batch');
  }
  const undecoded = `CASE WHEN d.line IS NULL AND coalesce(${MEASURE_NAMES.map((name) => `r.${name}`).join(', ')}) IS NULL
    THEN concat('the METAR cannot be read: ', left(metar, 40)) END`;
  return `
    SELECT r.* REPLACE (
      ${VALUES.map((name) => `coalesce(r.${name}, d.${name}) AS ${name}`).join(', ')}, coalesce(unwanted, ${undecoded}) AS unwanted)
    FROM ${table} r LEFT JOIN decoded d ON d.line = r.line`;
}
