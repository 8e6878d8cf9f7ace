import { carrierCodeIn } from '@tarmac/airports';
import type { Session } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';

/** What names a flight in an answer. A question need not give the flight's number. */
export const ANSWER_KEY = 'flight_date, carrier, origin, dest, sched_dep_utc';

const SUBJECT = `model_id, ${ANSWER_KEY}, onward`;

/** Older logs have the carrier as it was asked for, such as `AAL`. */
async function carrierSql(session: Session): Promise<string> {
  const asked = await session.all<{ carrier: string }>('SELECT DISTINCT carrier FROM served');
  const cases = asked.flatMap(({ carrier }) => {
    const code = carrierCodeIn(carrier);
    return code === carrier ? [] : `WHEN ${duckDbDialect.text(carrier)} THEN ${duckDbDialect.text(code)}`;
  });
  return cases.length > 0 ? `CASE carrier ${cases.join(' ')} ELSE carrier END` : 'carrier';
}

/**
 * Defines `answers`, the ones that count. For each model and level of knowledge, that is the last one served before the
 * flight was due to leave. A later one may have been asked for with the outcome in hand, so it counts only if it is the
 * model's very first about the flight.
 */
export async function defineAnswers(session: Session, scan: string): Promise<void> {
  await session.define({
    name: 'served',
    sql: `
      SELECT ${SUBJECT}, knowledge, served_utc <= sched_dep_utc AS ahead,
        min({instant: served_utc, place: position}) AS first_served, max(served_utc) AS served_utc,
        arg_min(coalesce(probability, amount), (served_utc, position)) AS first_value,
        arg_max(coalesce(probability, amount), (served_utc, position)) AS last_value
      FROM ${scan} GROUP BY ALL`,
  });
  await session.define({
    name: 'answers',
    sql: `
      SELECT ${SUBJECT}, knowledge, max(served_utc) AS served_utc,
        arg_max(CASE WHEN ahead THEN last_value ELSE first_value END, served_utc) AS value
      FROM (
        FROM (SELECT * REPLACE (${await carrierSql(session)} AS carrier) FROM served)
        QUALIFY ahead OR row_number() OVER (PARTITION BY ${SUBJECT} ORDER BY first_served, knowledge) = 1
      ) GROUP BY ALL`,
  });
}
