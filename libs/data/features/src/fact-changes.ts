import { duckDbDialect } from '@tarmac/engine/sql';
import { emptyTable, FACT_TABLE_NAMES, FACT_TABLES, type FactTableName } from '@tarmac/engine/tables';
import { baseStepsOfFewRows } from './base-tables';
import type { DaySpan } from './days';
import { knownMinute } from './group';
import type { Dictionary } from './timelines/dictionary';
import type { FactChanges } from './timelines/edits';
import type { TimelineColumns } from './timelines/evaluator';

/**
 * SQL for a text that the rows of a table share if they may bear on one fact, as `Timeline.reach` lays down. Where it is
 * null, a row stands alone. Unless less is known to do, it takes in all rows of a station or an airport.
 */
export function neighbourhoodOf(table: FactTableName): string {
  const narrow: Partial<Record<FactTableName, string>> = {
    flights: `tail_number || ${duckDbDialect.epochMinutes('sched_dep_utc')}`,
    weather: `station || ${knownMinute('weather', duckDbDialect)}`,
  };
  return narrow[table] ?? `concat(${Object.keys(FACT_TABLES[table].ids).join()})`;
}

/** Some rows of a table, with the whole of their neighbourhoods, as they were and as they are. Each is the name of a table. */
export interface ChangedRows {
  readonly table: FactTableName;
  readonly before: string;
  readonly after: string;
}

/** Tells whether a query reads a table, itself or through some steps, each of which reads only those before it. */
function readsTable(table: string, steps: ReadonlyMap<string, string>): (sql: string) => boolean {
  const readers = [table];
  const reads = (sql: string): boolean => new RegExp(`\\b(${readers.join('|')})\\b`).test(sql);
  for (const [name, sql] of steps) if (reads(sql)) readers.push(name);
  return reads;
}

/** The facts that some rows give by themselves, each as a JSON array that starts with its timeline's place. */
function factsOf(table: FactTableName, rows: string, span: DaySpan, timelines: readonly TimelineColumns[]): string {
  const inputs = FACT_TABLE_NAMES.map((name) => ({ name, sql: name === table ? `FROM ${rows}` : emptyTable(name) }));
  const own = timelines.flatMap(({ timeline }) => timeline.steps ?? []);
  const steps = new Map(
    [...inputs, ...baseStepsOfFewRows(span, duckDbDialect), ...own].map(({ name, sql }) => [name, sql]),
  );
  const reads = readsTable(table, steps);
  const facts = timelines.flatMap(({ timeline: { sql }, columns }, place) =>
    reads(sql) ? `SELECT json_array(${place}, ${columns.join()}) AS fact FROM (${sql})` : [],
  );
  const all = facts.join(' UNION ALL ') || 'SELECT NULL AS fact WHERE false';
  return `WITH ${[...steps].map(([name, sql]) => `${name} AS (${sql})`).join()} ${all}`;
}

/**
 * A query for how some timelines change with some rows: their own SQL runs on the rows as they were and as they are.
 * It gives one text for `readFactChanges`, with a line for each fact after its sign. It reads `airports`.
 */
export function factChangesSql(rows: ChangedRows, span: DaySpan, timelines: readonly TimelineColumns[]): string {
  const side = (name: string, sign: string): string =>
    `SELECT concat('${sign}', fact) AS line FROM (${factsOf(rows.table, name, span, timelines)})`;
  return `SELECT string_agg(line, chr(10)) FROM (${side(rows.before, '-')} UNION ALL ${side(rows.after, '+')})`;
}

/** Facts that come out alike cancel. In SQL that would take a hash table for each timeline, and most of a push's time. */
function netFacts(lines: string): [count: number, fact: Cell[]][] {
  const counts = new Map<string, number>();
  for (const line of lines ? lines.split('\n') : []) {
    const fact = line.slice(1);
    counts.set(fact, (counts.get(fact) ?? 0) + (line.startsWith('+') ? 1 : -1));
  }
  return [...counts].filter(([, count]) => count).map(([fact, count]) => [count, JSON.parse(fact) as Cell[]]);
}

type Cell = string | number | boolean | null;

/** The changes to each of the timelines, in their order. Texts that are new join the dictionary. */
export function readFactChanges(
  lines: string,
  timelines: readonly TimelineColumns[],
  dictionary: Dictionary,
): FactChanges[] {
  const all = netFacts(lines);
  dictionary.add(all.flatMap(([, fact]) => fact.filter((cell) => typeof cell === 'string')));
  const numberOf = (cell?: Cell): number => (typeof cell === 'string' ? dictionary.codeOf(cell) : Number(cell ?? NaN));
  return timelines.map(({ columns }, place) => {
    const own = all.filter(([, fact]) => fact[0] === place);
    const column = (index: number): Float64Array => new Float64Array(own.map(([, fact]) => numberOf(fact[index + 1])));
    return {
      counts: own.map(([count]) => count),
      columns: new Map(columns.map((name, index) => [name, column(index)])),
    };
  });
}
