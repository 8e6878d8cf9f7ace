import type { Engine } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import type { Catalog, Partition } from '@tarmac/engine/tables';
import { hashOf } from '@tarmac/lake';
import { baseSteps } from './base-tables';
import { planFeatures } from './catalogue';
import { contextOf, type JoinContext, spanOf } from './context';
import { dateOf, dayOf, type DaySpan } from './days';
import type { FeatureSpec } from './settings';

/**
 * Months are joined together up to about one month of US flights. On Spark, where a task takes a minute to start and to
 * plan however small it is, up to about a year of them.
 */
const TASK_ROWS = { duckdb: 400_000, spark: 8_000_000 };

export interface JoinMonth {
  readonly name: string;
  readonly rows: number;
  /** Of all that the month's features depend on, so an output is never stale. */
  readonly hash: string;
}

/** One worker's share of a join. It is plain data. */
export interface JoinTask {
  readonly spec: FeatureSpec;
  readonly months: readonly JoinMonth[];
  readonly span: DaySpan;
  readonly context: JoinContext;
}

export function datesOf(months: readonly { readonly name: string }[]): [first: string, last: string] {
  const next = dateOf(dayOf(`${months.at(-1)!.name}-28`) + 4).slice(0, 7);
  return [`${months[0]!.name}-01`, dateOf(dayOf(`${next}-01`) - 1)];
}

export function flightsBetween(first: string, last: string): string {
  return `(SELECT * FROM flights WHERE flight_date BETWEEN DATE '${first}' AND DATE '${last}')`;
}

export function monthsOf(spec: FeatureSpec, catalog: Catalog): JoinMonth[] {
  const definitions = hashOf([
    spec,
    planFeatures(spec).plan,
    baseSteps({ first: 0, last: 0 }, duckDbDialect, spec.settings.moment),
  ]);
  const hashesOf = (partitions: readonly Partition[]): string[] => partitions.map(({ hash }) => hash);
  return catalog.tables.flights.map(({ name, rows }) => {
    const context = contextOf(catalog, spanOf(...datesOf([{ name }]), spec.settings.moment));
    return { name, rows, hash: hashOf([definitions, name, Object.values(context).map(hashesOf)]) };
  });
}

/** Tasks for some of the lake's months. How months are shared out changes no feature. */
export function tasksFor(
  spec: FeatureSpec,
  catalog: Catalog,
  months: readonly JoinMonth[],
  engine: Engine['name'] = 'duckdb',
): JoinTask[] {
  const placeOf = ({ name }: JoinMonth): number => catalog.tables.flights.findIndex((month) => month.name === name);
  const batches: JoinMonth[][] = [];
  for (const month of months) {
    const batch = batches.at(-1) ?? [];
    const fits = batch.reduce((rows, each) => rows + each.rows, month.rows) <= TASK_ROWS[engine];
    if (batch.length && fits && placeOf(batch.at(-1)!) + 1 === placeOf(month)) batch.push(month);
    else batches.push([month]);
  }
  return batches.map((batch) => {
    const span = spanOf(...datesOf(batch), spec.settings.moment);
    return { spec, months: batch, span, context: contextOf(catalog, span) };
  });
}

/** The tasks of a whole join. Any worker may run any of them, in any order. */
export function planJoin(spec: FeatureSpec, catalog: Catalog): JoinTask[] {
  return tasksFor(spec, catalog, monthsOf(spec, catalog));
}
