import { FloatTable, type Session, type SqlStep } from '@tarmac/engine';
import { type Dialect, duckDbDialect } from '@tarmac/sql';
import { SCHEMAS } from '@tarmac/tables';
import { Evaluator, sqlStepsOf, Words } from '@tarmac/timelines';
import { baseSteps, type DaySpan, defineCodedBase } from './base-tables';
import { type FeaturePlan, outputOf } from './catalogue';
import { instantOf, LEG_WORDS, legsOf } from './legs';
import type { FeatureInfo, Moment } from './settings';

/** Which features to work out, and for which flights. The tables `flights`, `weather` and `airports` hold the facts. */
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

function subjectsOf({ subjects, moment }: RowsRequest, dialect: Dialect): string {
  return `SELECT *, ${instantOf(moment)} AS t, flight_date AS flight_day FROM (${legsOf(`${subjects} s`, dialect)}) l`;
}

/** All but the features that are columns of `flights` already. */
function computed({ features }: RowsRequest): FeatureInfo[] {
  return features.filter(({ name }) => !(name in SCHEMAS.flights));
}

function wholeNumbers({ keep }: RowsRequest): string[] {
  return ['knowledge', ...(keep?.numbers ?? [])];
}

function selectList(request: RowsRequest, dialect: Dialect, value: (feature: FeatureInfo) => string): string {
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
    ...baseSteps(request.span, dialect),
    { name: 'subjects', sql: subjectsOf(request, dialect), view: true },
    ...sqlStepsOf(request.plan, dialect, 'subjects', 'answers'),
    { name: FEATURE_ROWS, sql: `SELECT ${selectList(request, dialect, value)} FROM answers s`, view: true },
  ];
}

async function answer(session: Session, request: RowsRequest, words: Words): Promise<void> {
  const evaluator = await Evaluator.compile(session, request.plan);
  await evaluator.load(session);
  await session.run('DROP TABLE legs; DROP TABLE reports');
  // A FLOAT holds no row number beyond 2^24, so the number is kept in two halves.
  const inputs = [...request.plan.inputs, 'id_high', 'id_low'];
  const casts = inputs.map((name) => `CAST(${name === 'flight_day' ? 'day' : name} AS DOUBLE)`);
  const numbered = '(SELECT *, rowid // 65536 AS id_high, rowid % 65536 AS id_low FROM subjects)';
  const columns = await session.columns(
    `SELECT ${casts.join()} FROM (${words.coded(numbered, LEG_WORDS)}) ORDER BY t`,
    'DOUBLE',
  );
  const outputs = [
    'id_high',
    'id_low',
    ...wholeNumbers(request),
    ...computed(request).map(({ name }) => outputOf(name)),
  ];
  const table = await FloatTable.create(session, 'answers', outputs);
  for (let start = 0; start < columns[0]!.length; start += Evaluator.BLOCK) {
    const block = columns.map((column) => column.subarray(start, start + Evaluator.BLOCK));
    inputs.forEach((name, index) => evaluator.column(name).set(block[index]!));
    evaluator.evaluate(block[0]!.length);
    table.append(outputs.map(evaluator.column), block[0]!.length);
    await session.pause();
  }
  table.close();
}

/**
 * The join on one machine. DuckDB makes the timelines, and the look-ups run over typed arrays, as they do for live
 * prediction: a window or an ASOF JOIN for each would sort the flights some thirty times.
 */
export async function defineFeatureRows(session: Session, request: RowsRequest): Promise<void> {
  const words = new Words();
  await defineCodedBase(session, request.span, words);
  await session.define({ name: 'subjects', sql: subjectsOf(request, duckDbDialect) });
  await answer(session, request, words);
  const value = ({ name, kind }: FeatureInfo): string =>
    kind === 'number' ? outputOf(name) : `(SELECT word FROM words WHERE code = ${outputOf(name)})`;
  const sql = `
    SELECT ${selectList(request, duckDbDialect, value)}
    FROM answers JOIN subjects s ON s.rowid = CAST(id_high AS BIGINT) * 65536 + CAST(id_low AS BIGINT)`;
  await session.define({ name: FEATURE_ROWS, sql, view: true });
}
