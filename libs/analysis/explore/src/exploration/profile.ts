import type { Session } from '@tarmac/engine';
import { type ColumnType, SCHEMAS, type TableName } from '@tarmac/engine/tables';
import type { Bin, ColumnProfile } from './exploration';

const MAX_BINS = 36;
/** The share of rows at either end that may lie outside a histogram, so that one wild value does not flatten it. */
const TAIL = 0.002;

type Summary = Omit<ColumnProfile, 'column' | 'type' | 'histogram' | 'outside_histogram' | 'commonest'>;

/** The least of 1, 2, 5, 10, 20, … that is no less than `width`. */
function roundWidth(width: number): number {
  const power = 10 ** Math.floor(Math.log10(width));
  return power * ([1, 2, 5].find((step) => step * power >= width) ?? 10);
}

async function histogramOf(session: Session, whole: boolean): Promise<Bin[]> {
  const { low, high } = await session.one<{ low: number; high: number }>(`
    SELECT min(value) FILTER (upto > ${TAIL} * total) AS low, min(value) FILTER (upto >= ${1 - TAIL} * total) AS high
    FROM (SELECT value, sum(rows) OVER (ORDER BY value) AS upto, sum(rows) OVER () AS total FROM counts WHERE value IS NOT NULL)`);
  const width = roundWidth(Math.max((high - low) / MAX_BINS, whole ? 1 : 0) || 1);
  // The nudge keeps 0.3 out of the bin that ends at 0.3.
  const binOf = (value: number | string): string => `floor(${value} / CAST(${width} AS DOUBLE) + 1e-9)`;
  const bins = await session.all<{ bin: number; rows: number }>(`
    SELECT ${binOf('value')} AS bin, sum(rows) AS rows FROM counts
    WHERE bin BETWEEN ${binOf(low)} AND ${binOf(high)} GROUP BY bin ORDER BY bin`);
  const edge = (bin: number): number => Number((bin * width).toPrecision(12));
  return bins.map(({ bin, rows }) => ({ from: edge(bin), to: edge(bin + 1), rows }));
}

/** Reads the column once, into the count of each value. Every figure comes from those. */
async function profileColumn(
  session: Session,
  table: TableName,
  column: string,
  type: ColumnType,
): Promise<ColumnProfile> {
  await session.define({
    name: 'counts',
    sql: `SELECT "${column}" AS value, count(*) AS rows FROM ${table} GROUP BY 1`,
  });
  const isNumber = ['INTEGER', 'BIGINT', 'DOUBLE'].includes(type);
  const number = `CAST(${isNumber ? 'value' : 'NULL'} AS DOUBLE)`;
  const summary = await session.one<Summary>(`
    SELECT coalesce(sum(rows), 0) AS rows, coalesce(sum(rows) FILTER (value IS NULL), 0) AS nulls,
      count(value) AS "distinct", min(value) AS min, max(value) AS max,
      any_value(centre) AS mean, weighted_avg(power(${number} - centre, 2), rows) AS variance
    FROM counts, (SELECT weighted_avg(${number}, rows) AS centre FROM counts)`);
  const histogram = isNumber && summary.distinct > 0 ? await histogramOf(session, type !== 'DOUBLE') : [];
  const outside = histogram.reduce((left, { rows }) => left - rows, isNumber ? summary.rows - summary.nulls : 0);
  const commonest = ['STRING', 'BOOLEAN'].includes(type)
    ? await session.all<{ value: string; rows: number }>(
        'SELECT CAST(value AS STRING) AS value, rows FROM counts WHERE value IS NOT NULL ORDER BY rows DESC, 1 LIMIT 10',
      )
    : [];
  return { column, type, ...summary, histogram, outside_histogram: outside, commonest };
}

export async function profileTable(session: Session, table: TableName): Promise<ColumnProfile[]> {
  const profiles: ColumnProfile[] = [];
  for (const [column, type] of Object.entries<ColumnType>(SCHEMAS[table])) {
    profiles.push(await profileColumn(session, table, column, type));
  }
  return profiles;
}
