import type { Session, SqlStep } from '@tarmac/engine';
import { type Dialect, duckDbDialect } from '@tarmac/sql';
import type { Words } from '@tarmac/timelines';
import { HISTORY_DAYS } from './earlier-days';
import { DAY } from './group';
import { LEG_NUMBERS, LEG_WORDS, legsOf, LONGEST_DELAY } from './legs';
import { reportsOf } from './reports';

/** The days, counted from 1970, in which T and the scheduled departures of some flights lie. */
export interface DaySpan {
  readonly first: number;
  readonly last: number;
}

/** The longest window of live operations is under two days, and it counts flights that are long delayed. */
export const DAYS_BEFORE = 3 + LONGEST_DELAY / DAY;
export const DAYS_AFTER = 2 + LONGEST_DELAY / DAY;

const WORDS = { legs: LEG_WORDS, reports: ['airport'], fields: ['airport', 'state'] } as const;
type BaseTable = keyof typeof WORDS;

function queriesOf({ first, last }: DaySpan, dialect: Dialect): Record<BaseTable, string> {
  const legs = `SELECT ${[...LEG_WORDS, ...LEG_NUMBERS].join(', ')} FROM (${legsOf('flights', dialect)}) l`;
  // The history runs back from the last day that has outcomes, however long ago that was.
  const lastRecorded = `
    SELECT coalesce(max(day), ${first}) FROM (${legs}) l WHERE day < ${first - 2} AND coalesce(out_at, in_at) IS NOT NULL`;
  return {
    legs: `${legs} WHERE day BETWEEN (${lastRecorded}) - ${HISTORY_DAYS + DAYS_BEFORE} AND ${last + DAYS_AFTER}`,
    reports: `SELECT * FROM (${reportsOf(dialect)}) r WHERE known_at BETWEEN ${(first - 2) * DAY} AND ${(last + DAYS_AFTER) * DAY}`,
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

/** The same tables in a local session, with codes in place of text. */
export async function defineCodedBase(session: Session, span: DaySpan, words: Words): Promise<void> {
  const tables = Object.entries(queriesOf(span, duckDbDialect)) as [BaseTable, string][];
  for (const [name, sql] of tables) await session.define({ name: `${name}_in_words`, sql });
  const columns = tables.flatMap(([name]) =>
    WORDS[name].map((word) => `SELECT DISTINCT ${word} FROM ${name}_in_words`),
  );
  await words.learn(session, columns.join(' UNION ALL '));
  for (const [name] of tables) {
    await session.define({ name, sql: words.coded(`${name}_in_words`, WORDS[name]) });
    await session.run(`DROP TABLE ${name}_in_words`);
  }
  await session.define(recentLegs(span));
}
