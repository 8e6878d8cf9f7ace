import type { SqlJob } from '@tarmac/engine';
import type { Dialect } from '@tarmac/engine/sql';
import type { FactTable, Source } from '@tarmac/engine/tables';
import type { MonthPlan } from './months';
import { renamedColumns } from './names';
import { unionAll } from './sql';

/** More than the lines of any file, so that a later source outranks every line of an earlier one. */
const LINES = 10_000_000_000;

/** A row that may have been cut off comes before all others, so it only fills blanks. */
function precedenceOf({ doubtfulEnd }: Source, index: number): string {
  const usual = `line + ${index * LINES}`;
  return doubtfulEnd ? `CASE WHEN line = ${doubtfulEnd.line} THEN ${index - LINES} ELSE ${usual} END` : usual;
}

function mergedColumn({ key, knownAt }: FactTable, column: string): string {
  if (key.includes(column)) return column;
  // A row that is put together from several is known only once all of them are.
  if (column === knownAt) return `max(${column}) AS ${column}`;
  return `max_by(${column}, CASE WHEN ${column} IS NOT NULL THEN precedence END) AS ${column}`;
}

/** The latest row that is flagged as a correction stands alone for its key, nulls and all. */
function lastCorrections({ key }: FactTable, rows: string): string {
  return `
    SELECT * FROM (
      SELECT *, max(CASE WHEN corrects THEN precedence END) OVER (PARTITION BY ${key.join(', ')}) AS corrected
      FROM (${rows}) r
    ) c WHERE corrected IS NULL OR precedence = corrected`;
}

/** The rule `latest_value`: rows of one key become one, in which each value is the latest that anyone gave. */
export function mergeValues(table: FactTable, months: readonly MonthPlan[], prefix: string, dialect: Dialect): SqlJob {
  const parts = months.flatMap(({ contributions }) => contributions);
  const sources = [...new Map(parts.map((part) => [part.source.id, part])).values()].sort((a, b) => a.rank - b.rank);
  const offered = sources.map(
    ({ source, renames }, index) =>
      `SELECT ${renamedColumns(table, renames, dialect)}, ${precedenceOf(source, index)} AS precedence,
        ${source.corrections ? 'corrects' : 'false'} AS corrects FROM raw_${index}`,
  );
  const all = unionAll(offered);
  const rows = sources.some(({ source }) => source.corrections) ? lastCorrections(table, all) : all;
  const period = `concat(CAST(year(${table.time}) AS STRING), '-', lpad(CAST(month(${table.time}) AS STRING), 2, '0'))`;
  const columns = Object.keys(table.columns).map((column) => mergedColumn(table, column));
  const sql = `
    SELECT ${columns.join(', ')}, ${period} AS period
    FROM (${rows}) offered
    WHERE ${period} IN (${months.map(({ month }) => dialect.text(month)).join(', ')})
    GROUP BY ${table.key.join(', ')}`;
  return {
    inputs: Object.fromEntries(sources.map(({ files }, index) => [`raw_${index}`, files])),
    steps: [],
    outputs: [{ sql, prefix, partitionBy: 'period' }],
  };
}
