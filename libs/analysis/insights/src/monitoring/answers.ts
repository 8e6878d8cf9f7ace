import { appendFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Session } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import type { Lake } from '@tarmac/lake';
import { SERVED_PREFIX } from './served-log';

/** BTS publishes a month some six weeks after its end, so outcomes can take ten weeks to come. */
const WINDOW_DAYS = 120;

const COLUMNS = `{flight_date: 'DATE', carrier: 'VARCHAR', origin: 'VARCHAR', dest: 'VARCHAR', sched_dep_utc: 'TIMESTAMP',
  model_id: 'VARCHAR', probability: 'FLOAT', knowledge: 'VARCHAR', served_utc: 'TIMESTAMP', position: 'INTEGER'}`;

/** What names a flight in an answer. A question need not give the flight's number. */
export const ANSWER_KEY = 'flight_date, carrier, origin, dest, sched_dep_utc';

/** Joins the log's objects into one local file, and says whether there were any. */
async function concatLog(lake: Lake, file: string): Promise<boolean> {
  const firstDay = new Date(Date.now() - WINDOW_DAYS * 86_400_000).toISOString().slice(0, 10);
  const entries = (await lake.list(SERVED_PREFIX)).filter(({ key }) => key >= `${SERVED_PREFIX}/${firstDay}`);
  await writeFile(file, '');
  for (const { key } of entries) {
    const body = await lake.read(key);
    // Its writer has just merged it into an object that the listing may lack.
    if (!body) return concatLog(lake, file);
    await appendFile(file, body);
  }
  return entries.length > 0;
}

/** Defines `answers`: the last one about each flight, for each model and level of knowledge. False if there are none. */
export async function defineAnswers(session: Session, lake: Lake): Promise<boolean> {
  const file = join(session.scratch, 'served.ndjson.gz');
  if (!(await concatLog(lake, file))) return false;
  const sql = `
    SELECT model_id, knowledge, ${ANSWER_KEY},
      arg_max(probability, (served_utc, position)) AS probability, max(served_utc) AS served_utc
    FROM read_ndjson(${duckDbDialect.text(file)}, columns = ${COLUMNS}) GROUP BY ALL`;
  await session.define({ name: 'answers', sql });
  return true;
}
