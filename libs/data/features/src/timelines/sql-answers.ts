import type { Dialect } from '@tarmac/engine/sql';
import { fieldName, type PlannedLookup } from './plan';

/** Look-ups that are asked with the same values of a row, and so share one table of answers. */
export interface Question {
  /** The table of answers. It has the columns k0, k1, … for `keys`, `asked_at`, and the look-ups' fields. */
  readonly name: string;
  /** The names of the row's values. */
  readonly keys: readonly string[];
  readonly at: string;
  readonly lookups: PlannedLookup[];
}

/** Pairs of a timeline's column and a row's value, in an order that all look-ups of a question agree on. */
function keysOf({ keys }: PlannedLookup): [column: string, value: string][] {
  return Object.entries(keys).sort(([, a], [, b]) => (a < b ? -1 : 1));
}

function grouped(lookups: readonly PlannedLookup[], by: (lookup: PlannedLookup) => unknown): PlannedLookup[][] {
  const groups = new Map<string, PlannedLookup[]>();
  for (const lookup of lookups) {
    const key = JSON.stringify(by(lookup));
    groups.set(key, [...(groups.get(key) ?? []), lookup]);
  }
  return [...groups.values()];
}

function sourceOf(lookup: PlannedLookup): unknown {
  return [lookup.timeline.name, keysOf(lookup)];
}

/** In the order of the look-ups, so each comes after those that it depends on. Sums share even across timelines. */
export function questionsOf(lookups: readonly PlannedLookup[], prefix: string): Question[] {
  const valuesOf = (lookup: PlannedLookup): string[] => keysOf(lookup).map(([, value]) => value);
  const groups = grouped(lookups, (lookup) => [lookup.at, lookup.kind === 'sum' ? valuesOf(lookup) : sourceOf(lookup)]);
  return groups.map((group) => {
    const first = group[0]!;
    return { name: `${prefix}_${first.name}`, keys: valuesOf(first), at: first.at, lookups: group };
  });
}

export function fieldsOf({ lookups }: Question): { lookup: PlannedLookup; column: string; field: string }[] {
  return lookups.flatMap((lookup) =>
    lookup.columns.map((column) => ({ lookup, column, field: fieldName(lookup.name, column) })),
  );
}

function askedColumns({ keys, at }: Question): string[] {
  return [...keys.map((value, index) => `${value} AS k${index}`), `${at} AS asked_at`];
}

function windowOf(lookup: PlannedLookup): number | undefined {
  return lookup.kind === 'sum' ? lookup.minutes : undefined;
}

/** A fact is added when it becomes known, and taken away when it leaves a look-up's window. */
function changes(question: Question, own: readonly PlannedLookup[]): string {
  const amounts = fieldsOf(question).map(({ lookup, column }) => {
    if (!own.includes(lookup)) return 'NULL';
    const leaves = windowOf(lookup) ? `WHEN ${windowOf(lookup)} THEN -1` : '';
    return `CAST(${column} AS BIGINT) * CASE minutes_on WHEN 0 THEN 1 ${leaves} END`;
  });
  const offsets = [...new Set([0, ...own.flatMap((lookup) => windowOf(lookup) ?? [])])].map(
    (minutes) => `(${minutes})`,
  );
  return `
    SELECT ${[...keysOf(own[0]!).map(([column]) => column), 'known_at + minutes_on', 0, ...amounts].join(', ')}
    FROM ${own[0]!.timeline.name} CROSS JOIN (VALUES ${offsets.join(', ')}) o(minutes_on)`;
}

/** The questions are sorted in among the changes, where each reads off the running totals. */
function sums(question: Question, rows: string): string {
  const fields = fieldsOf(question).map(({ field }) => field);
  const keys = question.keys.map((_, index) => `k${index}`);
  const place = [...keys, 'asked_at'].join(', ');
  const asked = [...askedColumns(question), '1 AS asked', ...fields.map((field) => `CAST(NULL AS BIGINT) AS ${field}`)];
  const events = grouped(question.lookups, sourceOf).map((own) => changes(question, own));
  const window = `(${keys.length ? `PARTITION BY ${keys.join(', ')}` : ''} ORDER BY asked_at ROWS UNBOUNDED PRECEDING)`;
  const totals = fields.map((field) => `CAST(sum(sum(${field})) OVER ${window} AS BIGINT) AS ${field}`);
  return `
    SELECT ${place}, ${fields.join(', ')} FROM (
      SELECT ${place}, max(asked) AS asked, ${totals.join(', ')}
      FROM (${[`SELECT ${asked.join(', ')} FROM ${rows} r`, ...events].join(' UNION ALL ')}) e
      GROUP BY ${place}
    ) t WHERE asked = 1`;
}

function latest(question: Question, rows: string, dialect: Dialect): string {
  const first = question.lookups[0]!;
  return dialect.asOfJoin({
    left: `SELECT DISTINCT ${askedColumns(question).join(', ')} FROM ${rows} r`,
    right: first.timeline.name,
    keys: keysOf(first).map(([column], index) => [`k${index}`, column]),
    time: ['asked_at', 'known_at'],
    columns: fieldsOf(question).map(({ column, field }) => [column, field]),
  });
}

/** A query with one row for each distinct way in which `rows` ask the question. */
export function answersTo(question: Question, rows: string, dialect: Dialect): string {
  return question.lookups[0]!.kind === 'sum' ? sums(question, rows) : latest(question, rows, dialect);
}
