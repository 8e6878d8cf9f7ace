import type { Session } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import { labelSql, type ModelManifest } from '@tarmac/models';
import { ANSWER_KEY } from './answers';

const { text, epochMinutes } = duckDbDialect;

/** A model's answers, with whether they are about a day that it learnt from. */
function answersOf({ model_id, days }: ModelManifest): string {
  const ranges = [days.train, days.validation].flatMap((range) =>
    range ? [`flight_date BETWEEN ${range.map((day) => text(day)).join(' AND ')}`] : [],
  );
  return `(SELECT *, ${ranges.join(' OR ')} AS learnt FROM answers WHERE model_id = ${text(model_id)})`;
}

export async function countInTrainingDays(session: Session, manifest: ModelManifest): Promise<number> {
  const sql = `SELECT count(*) AS rows FROM ${answersOf(manifest)} WHERE learnt`;
  return (await session.one<{ rows: number }>(sql)).rows;
}

/** Defines `joined`: a model's answers about flights, with their labels. */
export function joinFlights(session: Session, manifest: ModelManifest): Promise<void> {
  const label = labelSql(manifest.recipe.target, duckDbDialect);
  const sql = `
    SELECT flight_date, knowledge, value, label FROM ${answersOf(manifest)}
    LEFT JOIN (SELECT ${ANSWER_KEY}, max(${label}) AS label FROM flights SEMI JOIN answers USING (${ANSWER_KEY}) GROUP BY ALL) USING (${ANSWER_KEY})
    WHERE NOT learnt AND onward IS NULL ORDER BY flight_date`;
  return session.define({ name: 'joined', sql });
}

/** Defines `joined`: a model's answers about connections, labelled 1 where both flew with the minimum time between. */
export function joinConnections(session: Session, manifest: ModelManifest): Promise<void> {
  const layover = `(${epochMinutes('b.sched_dep_utc')} + b.dep_delay_min) - (${epochMinutes('a.sched_arr_utc')} + a.arr_delay_min)`;
  const sql = `
    SELECT flight_date, knowledge, value, label FROM (
      SELECT s.*, min(CAST(CASE WHEN a.cancelled OR a.diverted OR b.cancelled THEN false
        ELSE ${layover} >= s.onward.min_connection_min END AS FLOAT)) AS label
      FROM (FROM ${answersOf(manifest)} WHERE NOT learnt AND onward IS NOT NULL) s
      LEFT JOIN flights a ON a.carrier = s.carrier AND a.origin = s.origin AND a.dest = s.dest AND a.sched_dep_utc = s.sched_dep_utc
      LEFT JOIN flights b ON b.carrier = s.onward.carrier AND b.origin = s.dest AND b.dest = s.onward.dest AND b.sched_dep_utc = s.onward.sched_dep_utc
      GROUP BY ALL)`;
  return session.define({ name: 'joined', sql });
}
