import type { SqlStep } from '@tarmac/engine';
import type { Dialect } from '@tarmac/sql';
import type { Formula } from './definitions';
import { fieldName, type Plan, type PlannedLookup, referencesOf, timelinesOf, withFieldNames } from './plan';

type Lookups = readonly [PlannedLookup, ...PlannedLookup[]];

function fieldsOf(lookups: Lookups): { lookup: PlannedLookup; column: string; field: string }[] {
  return lookups.flatMap((lookup) =>
    lookup.columns.map((column) => ({ lookup, column, field: fieldName(lookup.name, column) })),
  );
}

/** Makes sums an as-of question: a fact is added when it becomes known, and taken away when it leaves the window. */
function runningTotals(lookups: Lookups): string {
  const keys = Object.keys(lookups[0].keys);
  const fields = fieldsOf(lookups);
  const windowOf = (lookup: PlannedLookup): number | undefined => (lookup.kind === 'sum' ? lookup.minutes : undefined);
  const changes = (after: number): string => {
    const signed = fields.map(({ lookup, column, field }) => {
      const sign = after === 0 ? 1 : windowOf(lookup) === after ? -1 : 0;
      return `${sign} * coalesce(CAST(${column} AS BIGINT), 0) AS ${field}`;
    });
    return `SELECT ${[...keys, `known_at + ${after} AS known_at`, ...signed].join(', ')} FROM ${lookups[0].timeline.name}`;
  };
  const window = `(${keys.length ? `PARTITION BY ${keys.join(', ')}` : ''} ORDER BY known_at ROWS UNBOUNDED PRECEDING)`;
  const totals = fields.map(({ field }) => `CAST(sum(sum(${field})) OVER ${window} AS BIGINT) AS ${field}`);
  return `
    SELECT ${[...keys, 'known_at', ...totals].join(', ')}
    FROM (${[...new Set([0, ...lookups.flatMap((lookup) => windowOf(lookup) ?? [])])].map(changes).join(' UNION ALL ')}) c
    GROUP BY ${[...keys, 'known_at'].join(', ')}`;
}

function joinSteps(dialect: Dialect, lookups: Lookups, from: string, name: string): SqlStep[] {
  const [{ kind, timeline, keys, at }] = lookups;
  const totals = `${name}_totals`;
  const sql = dialect.asOfJoin({
    left: `SELECT * FROM ${from}`,
    right: kind === 'sum' ? totals : timeline.name,
    keys: Object.entries(keys).map(([column, value]) => [value, column]),
    time: [at, 'known_at'],
    columns: fieldsOf(lookups).map(({ column, field }) => [kind === 'sum' ? field : column, field]),
  });
  return [
    ...(kind === 'sum' ? [{ name: totals, sql: runningTotals(lookups), view: true }] : []),
    { name, sql, view: true },
  ];
}

/** Look-ups that differ only in their window share one join. */
function sharingJoins(lookups: readonly PlannedLookup[]): Lookups[] {
  const groups = new Map<string, Lookups>();
  for (const lookup of lookups) {
    const question = JSON.stringify([lookup.kind, lookup.timeline.name, lookup.keys, lookup.at]);
    groups.set(question, [lookup, ...(groups.get(question) ?? [])]);
  }
  return [...groups.values()];
}

/** The plan's steps in layers, each of which reads only the layers before it. */
function layersOf(plan: Plan): Plan['steps'][number][][] {
  const depths = new Map<string, number>();
  const layers: Plan['steps'][number][][] = [];
  for (const step of plan.steps) {
    const depth = Math.max(0, ...referencesOf(step).map(([name]) => (depths.get(name) ?? -1) + 1));
    depths.set(step.name, depth);
    (layers[depth] ??= []).push(step);
  }
  return layers;
}

/**
 * The plan as SQL for any engine. The last step is called `result`, and has every column of the table `rows` and
 * every formula.
 */
export function sqlStepsOf(plan: Plan, dialect: Dialect, rows: string, result: string): SqlStep[] {
  const steps = timelinesOf(plan).flatMap(({ name, sql, steps = [] }) => [...steps, { name, sql, view: true }]);
  const sums = new Set(plan.steps.filter(({ kind }) => kind === 'sum').map(({ name }) => name));
  const spelled = ({ name, sql }: Formula): string => {
    const zeroed = sql.replace(/\b(\w+)\.\w+/g, (field, of: string) =>
      sums.has(of) ? `coalesce(${field}, 0)` : field,
    );
    return `${withFieldNames(zeroed)} AS ${name}`;
  };
  let from = rows;
  const advance = (next: (name: string) => SqlStep[]): void => {
    const name = `${result}_${steps.length}`;
    steps.push(...next(name));
    from = name;
  };
  for (const layer of layersOf(plan)) {
    for (const lookups of sharingJoins(layer.filter((step) => step.kind !== 'formula'))) {
      advance((name) => joinSteps(dialect, lookups, from, name));
    }
    const formulas = layer.filter((step) => step.kind === 'formula').map(spelled);
    // A table after each layer keeps an engine from unfolding the whole plan into one vast expression.
    advance((name) => [{ name, sql: `SELECT ${['*', ...formulas].join(', ')} FROM ${from}` }]);
  }
  return [...steps, { name: result, sql: `SELECT * FROM ${from}`, view: true }];
}
