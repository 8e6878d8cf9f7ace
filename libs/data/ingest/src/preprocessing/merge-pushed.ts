import type { SqlJob, SqlStep, StageContext, WrittenPart } from '@tarmac/engine';
import type { Dialect } from '@tarmac/engine/sql';
import { FACT_TABLES, type FactTable, type FactTableName } from '@tarmac/engine/tables';
import { uniqueName } from '@tarmac/lake';
import type { MonthPlan } from './months';
import { alike } from './sql';

/** The months as their files alone make them. One that only events gave is left out. */
export function withoutPushed(months: readonly MonthPlan[]): MonthPlan[] {
  return months
    .map((month) => ({ ...month, contributions: month.contributions.filter(({ source }) => !source.pushed) }))
    .filter(({ contributions }) => contributions.length > 0);
}

const SAME_FLIGHT = `
  f.flight_date = p.flight_date AND f.origin = p.origin AND f.dest = p.dest AND coalesce(f.carrier = p.carrier, true)
  AND coalesce(f.flight_number = p.flight_number, f.sched_dep_utc = p.sched_dep_utc)`;

/** A flight of the files and a pushed one are the same if each is the other's nearest. Either may have been retimed. */
function flightPairs({ key }: FactTable, dialect: Dialect): string {
  const gap = `abs(${dialect.epochMinutes('f.sched_dep_utc')} - ${dialect.epochMinutes('p.sched_dep_utc')})`;
  const columns = (side: string): string => key.map((column) => `${side}.${column} AS ${side}_${column}`).join(', ');
  const place = (side: string, other: string): string =>
    `rank() OVER (PARTITION BY ${key.map((column) => `${side}.${column}`).join(', ')} ORDER BY ${gap}, ${other}.sched_dep_utc)`;
  return `
    SELECT * FROM (
      SELECT ${columns('f')}, ${columns('p')}, ${place('f', 'p')} AS f_place, ${place('p', 'f')} AS p_place,
        f.arr_delay_min IS NOT NULL OR f.cancelled OR f.diverted AS recorded
      FROM from_files f JOIN pushed p ON ${SAME_FLIGHT}
    ) candidates WHERE f_place = 1 AND p_place = 1`;
}

/** The keys of the files' rows and of the pushed rows that give way. A file's row does only if it is not yet a record. */
function givingWay(table: FactTable, dialect: Dialect): SqlStep[] {
  const keys = (prefix: string, from: string): string =>
    `SELECT DISTINCT ${table.key.map((column) => `${prefix}${column} AS ${column}`).join(', ')}, 1 AS found FROM ${from}`;
  if (table.merge !== 'corrections') {
    return [
      { name: 'from_files_gone', sql: keys('', 'from_files WHERE false'), view: true },
      { name: 'pushed_gone', sql: keys('', 'from_files'), view: true },
    ];
  }
  return [
    { name: 'pairs', sql: flightPairs(table, dialect) },
    { name: 'from_files_gone', sql: keys('f_', 'pairs WHERE NOT recorded'), view: true },
    { name: 'pushed_gone', sql: keys('p_', 'pairs WHERE recorded'), view: true },
  ];
}

function pushedJob(name: FactTableName, inputs: SqlJob['inputs'], dialect: Dialect): SqlJob {
  const table = FACT_TABLES[name];
  const columns = Object.keys(table.columns).map((column) => `r.${column}`);
  const standing = (rows: string): string =>
    `SELECT ${columns.join(', ')} FROM ${rows} r LEFT JOIN ${rows}_gone g ON ${alike(table.key, 'r', 'g')} WHERE g.found IS NULL`;
  const sql = `${standing('from_files')} UNION ALL ${standing('pushed')}`;
  return { inputs, steps: givingWay(table, dialect), outputs: [{ sql, prefix: `tables/${name}/${uniqueName()}` }] };
}

/**
 * Adds the rows that events gave to the months that files gave. A file's record of a report, or of how a flight ended,
 * outranks events, and events outrank a schedule, whichever came first.
 */
export async function addPushed(
  { engine, signal }: StageContext,
  table: FactTableName,
  months: readonly MonthPlan[],
  fromFiles: readonly WrittenPart[],
): Promise<WrittenPart[]> {
  const parts: WrittenPart[] = [];
  for (const { month, contributions } of months) {
    const files = fromFiles.find(({ partition }) => partition === month);
    const pushed = contributions.find(({ source }) => source.pushed);
    if (files && pushed) {
      const job = pushedJob(table, { from_files: files.files, pushed: pushed.files }, engine.dialect);
      parts.push({ ...(await engine.run(job, signal))[0]![0]!, partition: month });
    } else if (pushed) parts.push({ partition: month, files: pushed.files, rows: pushed.rows });
    else if (files) parts.push(files);
  }
  return parts;
}
