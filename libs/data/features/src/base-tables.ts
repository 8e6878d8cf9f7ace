import type { Session, SqlStep } from '@tarmac/engine';
import { type Dialect, duckDbDialect } from '@tarmac/engine/sql';
import { GROUPS } from './catalogue';
import { dateOf, type DaySpan } from './days';
import { fullDays, HISTORY_DAYS } from './earlier-days';
import { type BaseTable, DAY } from './group';
import { LEG_NUMBERS, LEG_TEXTS, legsOf, LONGEST_DELAY } from './legs';
import type { Moment } from './settings';
import { gapsOf, longestHistoryLag } from './simulated-gaps';
import type { Dictionary } from './timelines/dictionary';

/** The longest window of live operations is under two days, and it counts flights that are long delayed. */
const DAYS_BEFORE = 3 + LONGEST_DELAY / DAY;
const DAYS_AFTER = 2 + LONGEST_DELAY / DAY;

/** The days whose facts bear on a span, the history aside. */
export function reachOf({ first, last }: DaySpan): DaySpan {
  return { first: first - DAYS_BEFORE, last: last + DAYS_AFTER };
}

const date = (day: number): string => `DATE '${dateOf(day)}'`;

function legsBetween(from: string, to: string, dialect: Dialect, more: readonly string[] = []): string {
  const flights = `(SELECT * FROM flights WHERE flight_date BETWEEN ${from} AND ${to}) w`;
  return `SELECT ${[...LEG_TEXTS, ...LEG_NUMBERS, ...more].join(', ')} FROM (${legsOf(flights, dialect)}) l`;
}

/** The history runs back from the last full day, however long ago that was. */
function historyTables(moment?: Moment): BaseTable[] {
  const gaps = gapsOf(moment);
  const legs: BaseTable['sql'] = ({ span, reach }, dialect) => {
    const first = span.first - longestHistoryLag(moment);
    const lastFull = `SELECT coalesce(max(flight_date), ${date(first)}) FROM full_days WHERE day < ${first - 2}`;
    return legsBetween(
      `(${lastFull}) - ${HISTORY_DAYS + DAYS_BEFORE}`,
      date(reach.last),
      dialect,
      gaps && [gaps.column],
    );
  };
  return [
    { name: 'full_days', texts: [], sql: (_, dialect) => fullDays(dialect) },
    { name: 'legs', texts: LEG_TEXTS, sql: legs },
  ];
}

function recentLegsView(span: DaySpan, moment?: Moment): SqlStep {
  const columns = gapsOf(moment)?.shown ?? '*';
  return { name: 'recent_legs', sql: `SELECT ${columns} FROM legs WHERE day >= ${reachOf(span).first}`, view: true };
}

const airportDetails: BaseTable = {
  name: 'airport_details',
  texts: ['airport', 'state'],
  sql: () => 'SELECT airport, state, elevation_ft FROM airports',
};

const OTHERS = [airportDetails, ...GROUPS.flatMap(({ baseTables = [] }) => baseTables)];

/** From the lake's tables, those that timelines read. */
export function baseSteps(span: DaySpan, dialect: Dialect, moment: Moment): SqlStep[] {
  const days = { span, reach: reachOf(span) };
  return [
    ...[...historyTables(moment), ...OTHERS].map((table) => ({ name: table.name, sql: table.sql(days, dialect) })),
    recentLegsView(span, moment),
  ];
}

/** The same for the timelines that update in place, from a few rows of the days within reach. */
export function baseStepsOfFewRows(span: DaySpan, dialect: Dialect): SqlStep[] {
  const reach = reachOf(span);
  return [
    { name: 'legs', sql: legsBetween(date(reach.first), date(reach.last), dialect) },
    ...OTHERS.map((table) => ({ name: table.name, sql: table.sql({ span, reach }, dialect) })),
    recentLegsView(span),
  ];
}

const distinct = (column: string): string => `CAST(list(DISTINCT ${column}) AS STRING[])`;
const ENTITY_NAMES = `
  SELECT unnest(flatten([${['flight_number', 'carrier', 'tail_number', 'origin', 'dest'].map(distinct).join()}])) FROM flights
  UNION ALL SELECT airport FROM airports UNION ALL SELECT state FROM airports`;

function coded(query: string, texts: readonly string[], dictionary: Dictionary): string {
  if (texts.length === 0) return query;
  return `
    SELECT * EXCLUDE (${texts.flatMap((column) => [column, `${column}_code`]).join()}),
      ${texts.map((column) => `${column}_code AS ${column}`).join()}
    FROM (${dictionary.coded(`(${query})`, texts)})`;
}

/** The tables of `baseSteps` in a local session, with codes in place of text. */
export async function defineCodedBase(
  session: Session,
  span: DaySpan,
  dictionary: Dictionary,
  moment?: Moment,
): Promise<void> {
  await dictionary.addFrom(session, ENTITY_NAMES);
  await dictionary.define(session);
  for (const table of [...historyTables(moment), ...OTHERS]) {
    const sql = table.sql({ span, reach: reachOf(span) }, duckDbDialect);
    await session.define({ name: table.name, sql: coded(sql, table.texts, dictionary) });
  }
  await session.define(recentLegsView(span, moment));
}
