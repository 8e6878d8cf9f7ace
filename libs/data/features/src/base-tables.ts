import type { Session, SqlStep } from '@tarmac/engine';
import { type Dialect, duckDbDialect } from '@tarmac/engine/sql';
import { GROUPS } from './catalogue';
import { dateOf, type DaySpan } from './days';
import { HISTORY_DAYS } from './earlier-days';
import { type BaseTable, DAY } from './group';
import { LEG_NUMBERS, LEG_TEXTS, legsOf, LONGEST_DELAY } from './legs';
import type { Dictionary } from './timelines/dictionary';

/** The longest window of live operations is under two days, and it counts flights that are long delayed. */
const DAYS_BEFORE = 3 + LONGEST_DELAY / DAY;
const DAYS_AFTER = 2 + LONGEST_DELAY / DAY;

/** The days whose facts bear on a span, the history aside. */
export function reachOf({ first, last }: DaySpan): DaySpan {
  return { first: first - DAYS_BEFORE, last: last + DAYS_AFTER };
}

const date = (day: number): string => `DATE '${dateOf(day)}'`;

function legsBetween(from: string, to: string, dialect: Dialect): string {
  const flights = `(SELECT * FROM flights WHERE flight_date BETWEEN ${from} AND ${to}) w`;
  return `SELECT ${[...LEG_TEXTS, ...LEG_NUMBERS].join(', ')} FROM (${legsOf(flights, dialect)}) l`;
}

const legs: BaseTable = {
  name: 'legs',
  texts: LEG_TEXTS,
  sql({ span: { first }, reach }, dialect) {
    // The history runs back from the last day that has outcomes, however long ago that was.
    const lastRecorded = `
      SELECT coalesce(max(flight_date), ${date(first)}) FROM flights
      WHERE flight_date < ${date(first - 2)} AND coalesce(dep_delay_min, arr_delay_min) IS NOT NULL`;
    return legsBetween(`(${lastRecorded}) - ${HISTORY_DAYS + DAYS_BEFORE}`, date(reach.last), dialect);
  },
};

/** For when the history is not read. Beside `legs` it is a view of them. */
const recentLegs: BaseTable = {
  name: 'recent_legs',
  texts: LEG_TEXTS,
  sql: ({ reach }, dialect) => legsBetween(date(reach.first), date(reach.last), dialect),
};

function recentLegsView(span: DaySpan): SqlStep {
  return { name: recentLegs.name, sql: `SELECT * FROM legs WHERE day >= ${reachOf(span).first}`, view: true };
}

const airportDetails: BaseTable = {
  name: 'airport_details',
  texts: ['airport', 'state'],
  sql: () => 'SELECT airport, state, elevation_ft FROM airports',
};

const OTHERS = [airportDetails, ...GROUPS.flatMap(({ baseTables = [] }) => baseTables)];

/** From the lake's tables, those that timelines read. */
export function baseSteps(span: DaySpan, dialect: Dialect): SqlStep[] {
  const days = { span, reach: reachOf(span) };
  return [
    ...[legs, ...OTHERS].map((table) => ({ name: table.name, sql: table.sql(days, dialect) })),
    recentLegsView(span),
  ];
}

const distinct = (column: string): string => `CAST(list(DISTINCT ${column}) AS STRING[])`;
const ENTITY_NAMES = `
  SELECT unnest(flatten([${['flight_number', 'carrier', 'tail_number', 'origin', 'dest'].map(distinct).join()}])) FROM flights
  UNION ALL SELECT airport FROM airports UNION ALL SELECT state FROM airports`;

/**
 * The same tables in a local session, with codes in place of text. With `history` false there is no `legs`, so a
 * timeline that reads further back than it declares fails.
 */
export async function defineCodedBase(
  session: Session,
  span: DaySpan,
  dictionary: Dictionary,
  history = true,
): Promise<void> {
  await dictionary.addFrom(session, ENTITY_NAMES);
  await dictionary.define(session);
  for (const table of [history ? legs : recentLegs, ...OTHERS]) {
    const { name, texts } = table;
    const sql = `
      SELECT * EXCLUDE (${texts.flatMap((column) => [column, `${column}_code`]).join()}),
        ${texts.map((column) => `${column}_code AS ${column}`).join()}
      FROM (${dictionary.coded(`(${table.sql({ span, reach: reachOf(span) }, duckDbDialect)})`, texts)})`;
    await session.define({ name, sql });
  }
  if (history) await session.define(recentLegsView(span));
}
