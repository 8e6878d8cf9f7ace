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

/** The facts that some rows give by themselves, each as a JSON array that starts with its timeline's place. */
function factsOf(table: FactTableName, rows: string, span: DaySpan, timelines: readonly TimelineColumns[]): string {
  const inputs = FACT_TABLE_NAMES.map((name) => ({ name, sql: name === table ? `FROM ${rows}` : emptyTable(name) }));
  const own = timelines.flatMap(({ timeline }) => timeline.steps ?? []);
  const steps = new Map(
    [...inputs, ...baseStepsOfFewRows(span, duckDbDialect), ...own].map(({ name, sql }) => [name, sql]),
  );
  const facts = timelines.map(
    ({ timeline, columns }, place) => `SELECT json_array(${place}, ${columns.join()}) AS fact FROM (${timeline.sql})`,
  );
  return `WITH ${[...steps].map(([name, sql]) => `${name} AS (${sql})`).join()} ${facts.join(' UNION ALL ')}`;
}

/**
 * A query for how some timelines change with some rows: their own SQL runs on the rows as they were and as they are, and
 * what comes out alike cancels. It gives one text, for `readFactChanges`. It reads `airports`.
 */
export function factChangesSql(rows: ChangedRows, span: DaySpan, timelines: readonly TimelineColumns[]): string {
  const side = (name: string, sign: number): string =>
    `SELECT fact, ${sign} AS sign FROM (${factsOf(rows.table, name, span, timelines)})`;
  return `
    SELECT concat('[', string_agg(concat('[', n, ',', fact, ']')), ']') FROM (
      SELECT fact, sum(sign) AS n FROM (${side(rows.before, -1)} UNION ALL ${side(rows.after, 1)})
      GROUP BY fact HAVING n <> 0
    )`;
}

type Cell = string | number | boolean | null;

/** The changes to each of the timelines, in their order. Texts that are new join the dictionary. */
export function readFactChanges(
  json: string,
  timelines: readonly TimelineColumns[],
  dictionary: Dictionary,
): FactChanges[] {
  const all = JSON.parse(json) as [count: number, fact: Cell[]][];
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
