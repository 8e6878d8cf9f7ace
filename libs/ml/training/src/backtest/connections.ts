import { TarmacError } from '@tarmac/core';
import type { Session } from '@tarmac/engine';
import { FLIGHT_KEY } from '@tarmac/engine/tables';
import { connectionOf, type Prediction, type TableScorer, USUAL_MIN_CONNECTION } from '@tarmac/predict';
import type { Columns } from './columns';

const LONGEST_LAYOVER = 180;
/** The answers for their first flights are held until the second ones come. */
const MOST_PAIRS = 20_000;

export type PairRows = Columns<'day' | 'slack' | 'made' | 'answer' | 'usual'>;

const LAYOVER = "date_diff('minute', a.sched_arr_utc, b.sched_dep_utc)";

/**
 * Pairs that a passenger could have booked: one carrier, one date, a legal layover, and not straight back. Each first
 * flight draws one onward flight. The draws go by the schedule alone, so cancelled flights have their share.
 */
function pairsSql(flights: string): string {
  const keyOf = (leg: string): string => FLIGHT_KEY.map((column) => `${leg}.${column}`).join(', ');
  const spare = `${LAYOVER} - ${USUAL_MIN_CONNECTION}`;
  const made = `CASE WHEN a.cancelled OR a.diverted OR b.cancelled THEN 0
    ELSE CAST(a.arr_delay_min - b.dep_delay_min <= ${spare} AS INTEGER) END`;
  return `
    WITH legs AS MATERIALIZED (SELECT *, hash(hash(${keyOf('f')})) AS id FROM ${flights} f),
    firsts AS (FROM legs ORDER BY id LIMIT ${4 * MOST_PAIRS}),
    drawn AS (
      SELECT a.id AS first_id, arg_min(b.id, hash(xor(a.id >> 1, b.id))) AS second_id
      FROM firsts a JOIN legs b ON a.flight_date = b.flight_date AND a.carrier = b.carrier AND a.dest = b.origin
      WHERE b.dest <> a.origin AND ${LAYOVER} BETWEEN ${USUAL_MIN_CONNECTION} AND ${LONGEST_LAYOVER}
      GROUP BY 1 ORDER BY 1 LIMIT ${MOST_PAIRS})
    SELECT row_number() OVER (ORDER BY first_id) AS pair, a AS first, b AS second, ${spare} AS slack, ${made} AS made
    FROM drawn JOIN legs a ON a.id = first_id JOIN legs b ON b.id = second_id`;
}

/** Defines `usual_connections`: for each quarter of an hour of slack, the share of the history's pairs that were made. */
export function defineConnectionHistory(session: Session, cut: string): Promise<void> {
  const before = `FROM outcomes WHERE flight_date < DATE '${cut}'`;
  const recent = `(${before} AND flight_date > (SELECT max(flight_date) - 28 ${before}))`;
  const sql = `SELECT slack // 15 AS quarter, avg(made) AS usual FROM (${pairsSql(recent)}) GROUP BY 1`;
  return session.define({ name: 'usual_connections', sql });
}

async function answersFor(
  session: Session,
  scorer: TableScorer,
  leg: 'first' | 'second',
  lead: number,
): Promise<Map<number, Prediction>> {
  const subjects = `(SELECT unnest("${leg}"), pair, "first".sched_dep_utc - INTERVAL ${lead} MINUTE AS asked_at FROM pairs)`;
  const answers = new Map<number, Prediction>();
  for await (const { outcomes, values } of scorer.score(session, { subjects, at: 'asked_at', values: ['pair'] })) {
    outcomes.forEach((outcome, row) => outcome instanceof TarmacError || answers.set(values[0]![row]!, outcome));
  }
  return answers;
}

/** Asks about pairs of the flights of `asked`, both as of `lead` before the first leaves. */
export async function askConnections(session: Session, scorer: TableScorer, lead: number): Promise<PairRows[]> {
  await session.define({ name: 'pairs', sql: `FROM (${pairsSql('asked')}) WHERE made IS NOT NULL` });
  const numbers = [
    'pair',
    `"first".flight_date - DATE '1970-01-01'`,
    'slack',
    'made',
    'coalesce(usual, (SELECT avg(usual) FROM usual_connections))',
  ];
  const [pair, day, slack, made, usual] = await session.columns(
    `SELECT ${numbers.map((sql) => `CAST(${sql} AS FLOAT)`).join(', ')}
    FROM pairs LEFT JOIN usual_connections ON quarter = slack // 15 ORDER BY pair`,
    'FLOAT',
  );
  if (!pair?.length) return [];
  const [firsts, seconds] = [
    await answersFor(session, scorer, 'first', lead),
    await answersFor(session, scorer, 'second', lead),
  ];
  const answer = pair.map((id) => {
    const [first, second] = [firsts.get(id), seconds.get(id)];
    return first && second ? connectionOf(first, second, USUAL_MIN_CONNECTION).probability : NaN;
  });
  return [{ day: day!, slack: slack!, made: made!, usual: usual!, answer }];
}
