import type { Session, SqlStep } from '@tarmac/engine';
import { type Dialect, duckDbDialect } from '@tarmac/engine/sql';
import { dateOf } from './days';
import { HISTORY_DAYS } from './earlier-days';
import { DAY } from './group';
import { LEG_NUMBERS, LEG_WORDS, legsOf, LONGEST_DELAY } from './legs';
import { reportsOf } from './reports';
import type { Timeline } from './timelines/definitions';
import type { Words } from './timelines/words';

/** The days, counted from 1970, in which T and the scheduled departures of some flights lie. */
export interface DaySpan {
  readonly first: number;
  readonly last: number;
}

/** The longest window of live operations is under two days, and it counts flights that are long delayed. */
const DAYS_BEFORE = 3 + LONGEST_DELAY / DAY;
const DAYS_AFTER = 2 + LONGEST_DELAY / DAY;

/** The days whose flights and weather bear on a span, the history aside. */
export function reachOf({ first, last }: DaySpan): DaySpan {
  return { first: first - DAYS_BEFORE, last: last + DAYS_AFTER };
}

/** Whether a timeline reads the legs of the whole history, rather than the recent ones. */
export function readsHistory({ sql, steps = [] }: Timeline): boolean {
  return [sql, ...steps.map((step) => step.sql)].some((query) => /\bFROM legs\b/.test(query));
}

const WORDS = { legs: LEG_WORDS, reports: ['airport'], fields: ['airport', 'state'] } as const;
type BaseTable = keyof typeof WORDS;

/** With `history` false the legs reach only as far back as live operations do. */
function queriesOf({ first, last }: DaySpan, dialect: Dialect, history = true): Record<BaseTable, string> {
  const date = (day: number): string => `DATE '${dateOf(day)}'`;
  // The history runs back from the last day that has outcomes, however long ago that was.
  const lastRecorded = `
    SELECT coalesce(max(flight_date), ${date(first)}) FROM flights
    WHERE flight_date < ${date(first - 2)} AND coalesce(dep_delay_min, arr_delay_min) IS NOT NULL`;
  const from = history ? `(${lastRecorded}) - ${HISTORY_DAYS + DAYS_BEFORE}` : date(first - DAYS_BEFORE);
  const flights = `(SELECT * FROM flights WHERE flight_date BETWEEN ${from} AND ${date(last + DAYS_AFTER)}) w`;
  return {
    legs: `SELECT ${[...LEG_WORDS, ...LEG_NUMBERS].join(', ')} FROM (${legsOf(flights, dialect)}) l`,
    reports: reportsOf(dialect, (first - 2) * DAY, (last + DAYS_AFTER) * DAY),
    fields: 'SELECT airport, state, elevation_ft FROM airports',
  };
}

function recentLegs({ first }: DaySpan): SqlStep {
  return { name: 'recent_legs', sql: `SELECT * FROM legs WHERE day >= ${first - DAYS_BEFORE}`, view: true };
}

/** From `flights`, `weather` and `airports`, the tables that timelines read: `legs`, `recent_legs`, `reports`, `fields`. */
export function baseSteps(span: DaySpan, dialect: Dialect): SqlStep[] {
  return [...Object.entries(queriesOf(span, dialect)).map(([name, sql]) => ({ name, sql })), recentLegs(span)];
}

const distinct = (column: string): string => `CAST(list(DISTINCT ${column}) AS STRING[])`;
const ALL_WORDS = `
  SELECT unnest(flatten([${['flight_number', 'carrier', 'tail_number', 'origin', 'dest'].map(distinct).join()}])) FROM flights
  UNION ALL SELECT airport FROM airports UNION ALL SELECT state FROM airports`;

/** The same tables in a local session, with codes in place of text. */
export async function defineCodedBase(session: Session, span: DaySpan, words: Words, history = true): Promise<void> {
  await words.learn(session, ALL_WORDS);
  await words.define(session);
  for (const [name, query] of Object.entries(queriesOf(span, duckDbDialect, history))) {
    const text = WORDS[name as BaseTable];
    const sql = `
      SELECT * EXCLUDE (${text.flatMap((column) => [column, `${column}_code`]).join()}),
        ${text.map((column) => `${column}_code AS ${column}`).join()}
      FROM (${words.coded(`(${query})`, text)})`;
    await session.define({ name, sql });
  }
  await session.define(recentLegs(span));
}
