import type { SqlStep } from '@tarmac/engine';
import type { Dialect } from '@tarmac/engine/sql';
import { SCHEMAS } from '@tarmac/engine/tables';
import { baseSteps } from './base-tables';
import { type FeaturePlan, outputOf } from './catalogue';
import type { DaySpan } from './days';
import { instantOf, legsOf } from './legs';
import type { FeatureInfo, Moment } from './settings';
import { sqlStepsOf } from './timelines/sql-steps';

/** Which features to work out, and for which flights. The facts are in tables with the lake's names. */
export interface RowsRequest extends FeaturePlan {
  readonly moment: Moment;
  /** A table or a bracketed query with the columns of `flights`. */
  readonly subjects: string;
  readonly span: DaySpan;
  /** More columns of `subjects`, or whole numbers of the plan, to keep. */
  readonly keep?: { readonly columns?: readonly string[]; readonly numbers?: readonly string[] };
}

/** The name of the result. FeatureTable says what it holds. */
export const FEATURE_ROWS = 'feature_rows';

export function subjectsOf({ subjects, moment }: RowsRequest, dialect: Dialect): string {
  return `SELECT *, ${instantOf(moment)} AS t, flight_date AS flight_day FROM (${legsOf(`${subjects} s`, dialect)}) l`;
}

/** All but the features that are columns of `flights` already. */
export function computed({ features }: RowsRequest): FeatureInfo[] {
  return features.filter(({ name }) => !(name in SCHEMAS.flights));
}

export function wholeNumbers({ keep }: RowsRequest): string[] {
  return ['knowledge', ...(keep?.numbers ?? [])];
}

export function selectList(request: RowsRequest, dialect: Dialect, value: (feature: FeatureInfo) => string): string {
  return [
    ...[...Object.keys(SCHEMAS.flights), ...(request.keep?.columns ?? [])].map((column) => `s.${column}`),
    `${dialect.timestampAt('s.t')} AS predicted_utc`,
    ...wholeNumbers(request).map((name) => `CAST(${name} AS INTEGER) AS ${name}`),
    ...computed(request).map((feature) => `${value(feature)} AS ${feature.name}`),
  ].join(', ');
}

/** The join as SQL alone, for an engine that spreads it over a cluster. */
export function featureRowSteps(request: RowsRequest, dialect: Dialect): SqlStep[] {
  const value = ({ name, kind }: FeatureInfo): string =>
    kind === 'number' ? `CAST(${outputOf(name)} AS FLOAT)` : outputOf(name);
  return [
    ...baseSteps(request.span, dialect, request.moment),
    { name: 'subjects', sql: subjectsOf(request, dialect) },
    ...sqlStepsOf(request.plan, dialect, 'subjects', 'answers'),
    { name: FEATURE_ROWS, sql: `SELECT ${selectList(request, dialect, value)} FROM answers s`, view: true },
  ];
}
